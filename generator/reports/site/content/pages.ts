import { namesIn } from "../../../asl/walk.js";
import type { Omission } from "../../../emit/common/omission.js";
import { maskOf } from "../../../model/fields.js";
import type { Alias, Diagram, Encoding, Page } from "../../../model/spec.js";
import type { Operand } from "../../../model/syntax.js";
import { printOperand } from "../../../read/operands/print.js";
import { conditionsOf, outlineOf } from "../../diff/outlines.js";
import type { FormDetails, OperandDetails, PageDetails } from "../data.js";
import { fileAndLine } from "./definitions.js";
import { localsIn, pseudocodeOf, type Scope } from "./pseudocode.js";
import { textPattern } from "./text-pattern.js";

export function formsOf({ encodings, aliases }: Page): (Encoding | Alias)[] {
  return [...encodings, ...aliases];
}

/** The bits that decide only whether an operand applies are not its own. */
function bitsOf({ meaning }: Operand, { fields, fixed }: Diagram): number {
  if (meaning.kind === "unread") return 0;
  const formulas =
    meaning.kind === "value"
      ? [meaning.value]
      : [meaning.selector, ...meaning.rows.flatMap(({ value }) => value ?? [])];
  const names = new Set(formulas.flatMap(({ tree }) => [...namesIn(tree)]));
  const used = fields.filter(({ name }) => names.has(name));
  return (used.reduce((bits, field) => bits | maskOf(field), 0) & ~fixed.mask) >>> 0;
}

function operandDetails(operand: Operand, diagram: Diagram): OperandDetails {
  const { symbol } = operand;
  const definition = printOperand(operand).slice(`<${symbol}> `.length);
  return { symbol, bits: bitsOf(operand, diagram), definition };
}

export function pageDetails(
  page: Page,
  defined: Scope["defined"],
  omissions: ReadonlyMap<string, readonly Omission[]>,
): PageDetails {
  const { description, operation, encodings, location } = page;
  const blocks = [...encodings.flatMap(({ decode }) => decode), ...(operation ? [operation] : [])];
  const fieldNames = formsOf(page).flatMap(({ diagram }) => diagram.fields.map(({ name }) => name));
  const locals = new Set([...fieldNames, ...localsIn(blocks.map(({ tree }) => tree))]);
  const scope = { defined, locals };

  function formDetails(form: Encoding | Alias): FormDetails {
    const { name, label, diagram, syntax } = form;
    const outline = outlineOf({ form, page });
    return {
      name,
      label,
      bits: outline.bits,
      fields: diagram.fields,
      shouldBe: diagram.shouldBe,
      excluded: diagram.excluded,
      conditions: conditionsOf({ ...outline, of: undefined }),
      operands: syntax.operands.map((operand) => operandDetails(operand, diagram)),
      pattern: textPattern(syntax),
      decode: "decode" in form ? form.decode.map((block) => pseudocodeOf(block, scope)) : [],
      preferredWhen: "of" in form ? pseudocodeOf(form.preferredWhen, scope) : undefined,
      omissions: (omissions.get(name) ?? []).map(({ part, cause }) => [part, cause]),
    };
  }

  return {
    description,
    file: fileAndLine(location),
    forms: formsOf(page).map(formDetails),
    operation: operation && pseudocodeOf(operation, scope),
  };
}
