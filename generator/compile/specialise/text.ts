// Values as text: `print` and `++`.
import * as text from "../../../runtime/asl/text.js";
import type * as ast from "../../asl/ast.js";
import { select } from "../ir/conditions.js";
import { WRITES, type Expr, type Extern } from "../ir/ir.js";
import { callExtern, factsOf, integerValue, smallValue, string } from "../ir/nodes.js";
import { native } from "../ir/vectors.js";
import type { Frame } from "./frame.js";
import { describe, isBits, unsigned, type Value } from "./values.js";

const STRING = factsOf("string");

const LONGEST_FOLDED = 4096;

const PRINT: Extern = { name: "print", parameters: ["string"], effect: WRITES };

export function textOf(frame: Frame, value: Value, at = frame.at): Expr {
  const { type, expr } = value;
  if (isBits(value)) {
    const [digits, { width }] = [unsigned(value), value.type];
    return digits.op === "constant" && width.op === "constant"
      ? string(text.bitsText(integerValue(digits)!, smallValue(width)!))
      : native("text", "bitsText", STRING, [digits, width], [0]);
  }
  switch (type.kind) {
    case "string":
    case "enumeration":
      return expr!;
    case "boolean":
      return select(expr!, string("TRUE"), string("FALSE"));
    case "integer":
      return expr!.op === "constant"
        ? string(String(expr!.value))
        : native("text", "integerText", STRING, [expr!], [0]);
    case "real":
      return native("text", "realText", STRING, [expr!]);
    default:
      throw frame.error(`${describe(type)} cannot be made text`, at);
  }
}

export function joinText(a: Expr, b: Expr): Expr {
  const joined = a.op === "constant" && b.op === "constant" && `${a.value}${b.value}`;
  if (joined !== false && joined.length <= LONGEST_FOLDED) return string(joined);
  return native("text", "joinText", STRING, [a, b]);
}

export const isPrint = (frame: Frame, { name }: ast.Call): boolean =>
  (name === "print" || name === "println") && !frame.session.program.functions.has(name);

export function print(frame: Frame, { name, args }: ast.Call): void {
  const { flow } = frame;
  const parts = args.map((arg) => flow.pin(textOf(frame, frame.evaluate(arg), arg.at), "text"));
  if (name === "println") parts.push(string("\n"));
  if (parts.length === 0) return;
  const value = callExtern(PRINT, factsOf("boolean"), [parts.reduce(joinText)]);
  flow.emit({ kind: "effect", value, final: false });
}
