// The few files of /dev, /proc and /sys that libraries count on. None of them touches the host.
import { fail } from "../abi.js";
import type { Capabilities } from "../cpu/capabilities.js";
import { describeMappings } from "../memory/maps.js";
import type { Process } from "../process.js";
import { inodeOf, OpenFile, ownStatus, S_IFCHR, S_IFREG, SEEK_CUR, SEEK_SET } from "./open-file.js";
import type { FileStatus } from "./open-file.js";
import type { MakeFile } from "./place.js";

const zeros = (length: number): Uint8Array => new Uint8Array(length);

/** It takes any write. */
class Device extends OpenFile {
  constructor(
    flags: number,
    private readonly source: (length: number) => Uint8Array,
  ) {
    super(flags);
  }

  override get mapsZeros(): boolean {
    return this.source === zeros;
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
    return ownStatus(S_IFCHR | 0o666, this.inode);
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
    const bytes = Buffer.from(this.text.slice(from, from + length), "latin1");
    if (position === undefined) this.position += bytes.length;
    return bytes;
  }

  override seek(offset: number, whence: number): number {
    const target = whence === SEEK_SET ? offset : whence === SEEK_CUR ? this.position + offset : -1;
    return target < 0 ? fail("EINVAL") : (this.position = target);
  }

  override status(): FileStatus {
    return ownStatus(S_IFREG | 0o444, this.inode);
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
    "/dev/zero": zeros,
    "/dev/random": (length) => process.randomBytes(length),
    "/dev/urandom": (length) => process.randomBytes(length),
  };
  const texts: Record<string, string> = { "/proc/cpuinfo": cpuInfo(process.capabilities) };
  for (const name of ["online", "possible", "present", "kernel_max"])
    texts[`/sys/devices/system/cpu/${name}`] = "0\n";
  const files = new Map<string, MakeFile>();
  const add = (path: string, make: MakeFile): void =>
    void files.set(path, (flags) => Object.assign(make(flags), { inode: inodeOf(path) }));
  for (const [path, source] of Object.entries(devices))
    add(path, (flags) => new Device(flags, source));
  for (const [path, text] of Object.entries(texts)) add(path, (flags) => new Text(flags, text));
  add("/proc/self/maps", (flags) => new Text(flags, describeMappings(process)));
  for (const [number, name] of ["stdin", "stdout", "stderr"].entries())
    files.set(`/dev/${name}`, () => process.descriptors.find(number) ?? fail("ENOENT"));
  return files;
}
