// What `stat` and `statx` tell of a file.
import { ints, longs, pageSize } from "../abi.js";
import type { FileStatus } from "./open-file.js";

const STATX_BASIC_STATS = 0x7ff;
const statxSize = 256;

/** The fraction is never negative, even before 1970. */
export function splitTime(nanoseconds = 0n): [seconds: bigint, fraction: bigint] {
  const fraction = ((nanoseconds % 10n ** 9n) + 10n ** 9n) % 10n ** 9n;
  return [(nanoseconds - fraction) / 10n ** 9n, fraction];
}

const smallFields = (fields: readonly (bigint | number | undefined)[]): Buffer =>
  ints(fields.map((field = 0) => Number(field)));

const majorAndMinor = (device = 0n): bigint[] => [
  (device >> 8n) & 0xfffn,
  (device & 0xffn) | ((device >> 12n) & 0xffffff00n),
];

export function statBytes(status: FileStatus): Buffer {
  const { dev = 0n, ino = 0n, rdev = 0n, size = 0n, blocks = 0n } = status;
  const times = [status.atimeNs, status.mtimeNs, status.ctimeNs].flatMap((each) => splitTime(each));
  return Buffer.concat([
    longs([dev, ino]),
    smallFields([status.mode, status.nlink, status.uid, status.gid]),
    longs([rdev, 0, size, pageSize, blocks, ...times, 0]),
  ]);
}

export function statxBytes(status: FileStatus): Buffer {
  const { ino = 0n, size = 0n, blocks = 0n, nlink, uid, gid, mode } = status;
  const times = [status.atimeNs, 0n, status.ctimeNs, status.mtimeNs];
  const parts = [
    smallFields([STATX_BASIC_STATS, pageSize, 0, 0, nlink, uid, gid, mode]),
    longs([ino, size, blocks, 0, ...times.flatMap((each) => splitTime(each))]),
    smallFields([status.rdev, status.dev].flatMap((each) => majorAndMinor(each))),
  ];
  return Buffer.concat(parts, statxSize);
}
