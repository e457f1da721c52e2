import type { SystemRegister } from "../../model/spec.js";
import type { Snippet } from "../../source/source.js";
import { Mistake } from "../mistake.js";
import { Scanner } from "../scanner.js";
import { unquoted } from "./outline.js";

/** Of op0, op1, CRn, CRm and op2. */
const registerCodeWidths = [2, 3, 4, 4, 3];

/** Reads `TPIDR_EL0 S3_3_C13_C0_2`, which `read-only` or `write-only` may follow. */
export function parseRegister(source: Snippet): SystemRegister {
  const scanner = new Scanner(source);
  const [text] = scanner.expect(/"(?:[^"\\]|\\.)*"|\w+(?!\S)/y, "a register's name");
  const { location } = scanner;
  const [, ...parts] = scanner.expect(
    /S(\d+)_(\d+)_C(\d+)_C(\d+)_(\d+)/iy,
    "the register's generic name, such as S3_3_C13_C0_2",
  );
  const code = registerCodeWidths.reduce((higher, width, index) => {
    const part = Number(parts[index]);
    if (part >= 2 ** width) throw new Mistake(`${part} does not fit in ${width} bits`, location);
    return (higher << width) | part;
  }, 0);
  const access = scanner.take(/(read|write)-only/y)?.[1];
  if (!scanner.atEnd) scanner.fail("read-only, write-only or the end of the line");
  const name = unquoted({ ...source, text })?.text ?? text;
  return { name, code, readable: access !== "write", writable: access !== "read" };
}

/** What follows the name in a `register` line. */
export function printCodeAndAccess({ code, readable, writable }: SystemRegister): string {
  let low = registerCodeWidths.reduce((sum, width) => sum + width);
  const [op0, op1, CRn, CRm, op2] = registerCodeWidths.map(
    (width) => (code >> (low -= width)) % 2 ** width,
  );
  const access = readable && writable ? "" : readable ? " read-only" : " write-only";
  return `S${op0}_${op1}_C${CRn}_C${CRm}_${op2}${access}`;
}
