import type { OperandForm } from "../../model/syntax.js";
import type { Text } from "./code.js";
import type { NumberCode } from "./expressions.js";
import type { Pool } from "./pool.js";

export type Base = "decimal" | "hex";

const nameTables: Partial<Record<OperandForm, string>> = {
  x: "xNames",
  w: "wNames",
  "x|sp": "xOrSpNames",
  "w|sp": "wOrSpNames",
  r: "generalSuffixes",
  condition: "conditionNames",
};

const numberFormatters: Partial<Record<OperandForm, string>> = {
  hex: "formatHex",
  float: "formatFloat",
  bitmask: "formatBitmask",
  bitmask32: "formatBitmask32",
  bitmask64: "formatBitmask64",
  "signed-bitmask32": "formatSignedBitmask32",
  "signed-bitmask64": "formatSignedBitmask64",
  bytemask: "formatBytemask",
  wide32: "formatWide32",
  wide64: "formatWide64",
  inverse32: "formatInverse32",
  inverse64: "formatInverse64",
};

export function constantText(value: number, base: Base): string {
  if (base === "decimal") return String(value);
  return `${value < 0 ? "-" : ""}0x${Math.abs(value).toString(16)}`;
}

export function valueText(form: OperandForm, value: NumberCode, pool: Pool): Text {
  const { code, constant, long } = value;
  if (constant !== undefined && (form === "hex" || form === "decimal")) {
    return [constantText(constant, form)];
  }
  const names = nameTables[form];
  if (names) return [{ code: `${pool.runtime("text-names", names)}[${code}]` }];
  const call = (file: string, name: string, ...args: string[]): Text => [
    { code: `${pool.runtime(file, name)}(${args.join(", ")})` },
  ];
  if (long && form === "hex") return call("text-numbers", "formatLongHex", long());
  if (long && form === "decimal") return [{ code: `String(${long()})` }];
  const formatter = numberFormatters[form];
  if (formatter) return call("text-numbers", formatter, code);
  switch (form) {
    case "decimal":
      return call("text-numbers", "formatDecimal", code);
    case "label":
      return call("text-numbers", "formatLabel", code, "address");
    case "page":
      return call("text-numbers", "formatPage", code, "address");
    case "tiles":
      return call("text-names", "formatTiles", code);
    case "sysreg-read":
    case "sysreg-write": {
      const name = form === "sysreg-read" ? "readableRegisters" : "writableRegisters";
      pool.import({ name, from: "text/system-registers" });
      return call("text-names", "formatSystemRegister", name, code);
    }
    default:
      return [form, ...call("text-numbers", "formatDecimal", code)];
  }
}
