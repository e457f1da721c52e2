import { type ByteSource, headOf, sliceOf } from "../binary/byte-source.js";
import { Records } from "../binary/records.js";
import { arm64, cpuNames } from "./mach-o.js";

export interface Slice {
  /** Such as `arm64`, `arm64e` or `x86_64`. */
  readonly arch: string;
  readonly isArm64: boolean;
  readonly source: ByteSource;
}

/** A Java class starts alike, but has its version, which is at least 45, in place of the count. */
export function isUniversal(source: ByteSource): boolean {
  const head = headOf(source, 8);
  return /^\xca\xfe\xba[\xbe\xbf](\0\0\0[\0-\x2c]|\0{0,3}$)/.test(head);
}

export function universalSlices(source: ByteSource): Slice[] {
  const records = new Records(source, "universal file", false);
  const header = records.one("the universal header", 0, 8);
  const isWide = header.u8(3) === 0xbf;
  const table = records.table("the table of slices", 8, header.u32(4), isWide ? 32 : 20);
  return Array.from(table, (fields): Slice => {
    const [cpu, subtype] = [fields.u32(0), fields.u32(4) & 0xffffff];
    const offset = isWide ? fields.size(8) : fields.u32(8);
    const size = isWide ? fields.size(16) : fields.u32(12);
    const isArm64 = cpu === arm64;
    const arch = isArm64 ? (subtype === 2 ? "arm64e" : "arm64") : (cpuNames[cpu] ?? `CPU ${cpu}`);
    records.requireRange(`the slice for ${arch}`, offset, size);
    return { arch, isArm64, source: sliceOf(source, `${source.name} (${arch})`, offset, size) };
  });
}
