// The calls that change what is recorded about a file: its mode, owner and times.
import * as fs from "node:fs";
import { fail, int, long, type SystemCalls } from "../abi.js";
import type { Process } from "../process.js";
import { HostFile } from "./host-file.js";
import { AT_EMPTY_PATH, AT_SYMLINK_NOFOLLOW } from "./open-file.js";
import { done, existing, type Place } from "./place.js";
import { splitTime } from "./status.js";

const [UTIME_NOW, UTIME_OMIT] = [2n ** 30n - 1n, 2n ** 30n - 2n];

/**
 * As text, because Node takes a negative number for the present. It cuts a time down to whole
 * microseconds, so the middle of one is given, which rounding cannot move into the one before.
 */
function timeForNode(seconds: bigint, fraction: bigint): string {
  const microseconds = Number(fraction / 1000n);
  return String(long(seconds) + (microseconds && microseconds + 0.5) / 1e6);
}

export function attributeCalls(process: Process): SystemCalls {
  const { memory, descriptors } = process;

  function hostFile(descriptor: bigint): HostFile {
    const file = descriptors.get(descriptor);
    return file instanceof HostFile ? file : fail("EINVAL");
  }

  const placeAt = (folder: bigint, path: bigint, flags = 0n): Place =>
    existing(process.placeAt(folder, path, !(int(flags) & AT_SYMLINK_NOFOLLOW)));

  function utimensat(folder: bigint, path: bigint, address: bigint, flags: bigint): number {
    const target = path ? placeAt(folder, path, flags) : hostFile(folder);
    const { atimeNs, mtimeNs } = target.status();
    const fields = address ? memory.readLongs(address, 4) : [0n, UTIME_NOW, 0n, UTIME_NOW];
    const [accessed, modified] = [atimeNs, mtimeNs].map((old, index) => {
      const [seconds, fraction] = fields.slice(2 * index);
      if (fraction === UTIME_NOW) return String(Date.now() / 1000);
      if (fraction === UTIME_OMIT) return timeForNode(...splitTime(old));
      return fraction < 1e9 ? timeForNode(seconds, fraction) : fail("EINVAL");
    });
    return done(() =>
      target instanceof HostFile
        ? fs.futimesSync(target.changeable, accessed, modified)
        : fs.lutimesSync(target.writable(), accessed, modified),
    );
  }

  /** The program's user is not root, and has one group, so it can only confirm the owner. */
  function fchownat(...[folder, path, user, group, flags]: bigint[]): number {
    const isOpen = int(flags) & AT_EMPTY_PATH && (!path || !memory.readString(path, 1));
    const { uid = 0n, gid = 0n } = (
      isOpen ? descriptors.get(folder) : placeAt(folder, path, flags)
    ).status();
    const keeps = (wanted: bigint, id: bigint): boolean => [-1, int(id)].includes(int(wanted));
    return keeps(user, uid) && keeps(group, gid) ? 0 : fail("EPERM");
  }

  // As on a file system without extended attributes, which callers expect and do not report.
  const extended = ["set", "get", "list", "remove"].flatMap((verb) =>
    ["", "l", "f"].map((prefix) => [`${prefix}${verb}xattr`, () => fail("ENOTSUP")] as const),
  );
  return {
    fchmod: (file, mode) =>
      done(() => fs.fchmodSync(hostFile(file).changeable, int(mode) & 0o7777)),
    fchmodat: (folder, path, mode) =>
      done(() => fs.chmodSync(placeAt(folder, path).writable(), int(mode) & 0o7777)),
    fchown: (file, user, group) => fchownat(file, 0n, user, group, BigInt(AT_EMPTY_PATH)),
    fchownat,
    utimensat,
    ...Object.fromEntries(extended),
  };
}
