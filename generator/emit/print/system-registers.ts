import { readFileSync } from "node:fs";
import type { Module } from "../common/module.js";
import type { SystemRegister } from "../../model/spec.js";
import { bundledPath } from "../../source/paths.js";

/** The registers that a program at EL0 meets, which are named without a SysReg release. */
function bundledRegisters(): SystemRegister[] {
  const text = readFileSync(bundledPath("spec/operands/system-registers.txt"), "utf8");
  return text
    .split(/\r?\n/)
    .filter((line) => /^\w/.test(line))
    .flatMap((line) => {
      const columns = line.trim().split(/\s+/);
      const [op0, op1, CRn, CRm, op2] = columns.slice(1).map(Number);
      const [access, count = "1"] = columns.slice(6);
      return Array.from({ length: Number(count) }, (_, n) => ({
        name: columns[0].replace("<n>", String(n)),
        code: ((op0 << 14) | (op1 << 11) | (CRn << 7) | (CRm << 3) | op2) + n,
        readable: access.includes("read"),
        writable: access.includes("write"),
      }));
    });
}

function nameMap(name: string, registers: readonly SystemRegister[]): string {
  const entries = [...new Map(registers.map(({ code, name }) => [code, name]))]
    .sort(([left], [right]) => left - right)
    .map(([code, name]) => `[0x${code.toString(16)}, ${JSON.stringify(name)}]`);
  return `
    /** Names by op0:op1:CRn:CRm:op2. */
    export const ${name}: ReadonlyMap<number, string> = new Map([${entries.join(",\n")}]);`;
}

export function emitSystemRegisters(fromSpec: readonly SystemRegister[]): Module {
  const registers = [...bundledRegisters(), ...fromSpec];
  return {
    path: "text/system-registers",
    imports: [],
    statements: [
      nameMap(
        "readableRegisters",
        registers.filter(({ readable }) => readable),
      ),
      nameMap(
        "writableRegisters",
        registers.filter(({ writable }) => writable),
      ),
    ],
  };
}
