// The few files of /dev, /proc and /sys that libraries count on. None of them touches the host.
import { fail } from "../abi.js";
import type { Capabilities } from "../cpu/capabilities.js";
import type { Process } from "../process.js";
import { OpenFile, ownStatus, S_IFCHR, type FileStatus } from "./open-file.js";
import type { MakeFile } from "./place.js";

const S_IFREG = 0o100000;
const [SEEK_SET, SEEK_CUR] = [0, 1];

/** It takes any write. */
class Device extends OpenFile {
  constructor(
    flags: number,
    private readonly source: (length: number) => Uint8Array,
  ) {
    super(flags);
  }

  override read(length: number): Uint8Array {
    return this.source(length);
  }

  override write(bytes: Uint8Array): number {
    return bytes.length;
  }

  override seek(): number {
    return 0;
  }

  override status(): FileStatus {
    return ownStatus(S_IFCHR | 0o666);
  }
}

class Text extends OpenFile {
  private position = 0;

  constructor(
    flags: number,
    private readonly text: string,
  ) {
    super(flags);
    if (this.isWritable) fail("EACCES");
  }

  override read(length: number, position?: number): Uint8Array {
    const from = position ?? this.position;
    const bytes = Buffer.from(this.text.slice(from, from + length));
    if (position === undefined) this.position += bytes.length;
    return bytes;
  }

  override seek(offset: number, whence: number): number {
    const target = whence === SEEK_SET ? offset : whence === SEEK_CUR ? this.position + offset : -1;
    return target < 0 ? fail("EINVAL") : (this.position = target);
  }

  override status(): FileStatus {
    return ownStatus(S_IFREG | 0o444);
  }
}

/** The last five lines are the fields of MIDR_EL1. */
const cpuInfo = ({ names }: Capabilities): string => `processor\t: 0
BogoMIPS\t: 125.00
Features\t: ${names.join(" ")}
CPU implementer\t: 0x00
CPU architecture: 8
CPU variant\t: 0x0
CPU part\t: 0x051
CPU revision\t: 0

`;

export function madeUpFiles(process: Process): Map<string, MakeFile> {
  const devices: Record<string, (length: number) => Uint8Array> = {
    "/dev/null": () => new Uint8Array(),
    "/dev/zero": (length) => new Uint8Array(length),
    "/dev/random": (length) => process.randomBytes(length),
    "/dev/urandom": (length) => process.randomBytes(length),
  };
  const texts: Record<string, string> = { "/proc/cpuinfo": cpuInfo(process.capabilities) };
  for (const name of ["online", "possible", "present", "kernel_max"])
    texts[`/sys/devices/system/cpu/${name}`] = "0\n";
  const files = new Map<string, MakeFile>();
  for (const [path, source] of Object.entries(devices))
    files.set(path, (flags) => new Device(flags, source));
  for (const [path, text] of Object.entries(texts))
    files.set(path, (flags) => new Text(flags, text));
  return files;
}
