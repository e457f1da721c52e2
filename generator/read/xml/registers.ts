import type { SystemRegister } from "../../model/spec.js";
import { Mistake } from "../mistake.js";
import { attribute, children, descendants, locationOf, proseOf } from "./element.js";
import type { XmlElement } from "./element.js";

const codeParts = ["op0", "op1", "CRn", "CRm", "op2"];
const codeWidth = 16;
const longestArray = 1024;

/** An accessor such as `DBGBVR<m>_EL1` stands for one register for each index. */
interface Index {
  readonly variable: string;
  readonly value: number;
}

function indicesOf(encoding: XmlElement): (Index | undefined)[] {
  const [array] = children(encoding, "acc_array");
  if (!array) return [undefined];
  const variable = attribute(array, "var") ?? "";
  return children(array, "acc_array_range").flatMap((range) => {
    const [first, last = first] = proseOf(range).split("-").map(Number);
    if (!(first <= last && last < longestArray)) {
      throw new Mistake("expected a range of indices, such as 0-15", locationOf(range));
    }
    return Array.from({ length: last - first + 1 }, (_, n) => ({ variable, value: first + n }));
  });
}

/** The bits of a value such as `0b10:m[4:3]`. What is left open stays as written. */
function digitsOf(written: string, index: Index | undefined): string {
  return written
    .replace(/(\w+)\[(\d)(?::(\d))?\]/g, (slice, name: string, high: string, low = high) => {
      if (name !== index?.variable) return slice;
      const digits = index.value.toString(2).padStart(10, "0");
      return digits.slice(9 - Number(high), 10 - Number(low));
    })
    .replace(/(^|:)(0b)?/g, "");
}

function readAccessor(mechanism: XmlElement): SystemRegister[] {
  const [instruction, written] = (attribute(mechanism, "accessor") ?? "").trim().split(/\s+/);
  const readable = /^MRR?S$/.test(instruction);
  const writable = /^MSRR?(register)?$/.test(instruction);
  if (!written || !(readable || writable)) return [];
  return children(mechanism, "encoding").flatMap((encoding) => {
    const values = new Map(
      children(encoding, "enc").map((part) => [attribute(part, "n"), attribute(part, "v")]),
    );
    return indicesOf(encoding).flatMap((index) => {
      const name = index ? written.replace(`<${index.variable}>`, String(index.value)) : written;
      // A name that still has a blank, `S3_<op1>_…`, is the generic spelling and no register.
      if (name.includes("<")) return [];
      const digits = codeParts.map((part) => digitsOf(values.get(part) ?? "", index)).join("");
      if (digits.length !== codeWidth || /[^01]/.test(digits)) {
        throw new Mistake(`the encoding of ${name} is not 16 fixed bits`, locationOf(encoding));
      }
      return [{ name, code: parseInt(digits, 2), readable, writable }];
    });
  });
}

/** One entry for each way that a `<register_page>` gives to read or write an AArch64 register. */
export function readRegisters(root: XmlElement): SystemRegister[] {
  return children(root, "registers", "register")
    .filter((register) => attribute(register, "execution_state") === "AArch64")
    .flatMap((register) => descendants(register, "access_mechanism"))
    .flatMap(readAccessor);
}
