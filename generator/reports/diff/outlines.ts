import { printExpression } from "../../asl/print.js";
import { allFields } from "../../model/fields.js";
import { patternDigits } from "../../model/patterns.js";
import type { BitPattern, Diagram } from "../../model/spec.js";
import { diagramBits, spellBit } from "../common/bits.js";
import { featureNames, type Placed } from "./pairing.js";
import type { Outline, Side } from "./types.js";

function describeConstraint(pattern: BitPattern, diagram: Diagram): string {
  const digits = patternDigits({ ...pattern, mask: pattern.mask & ~diagram.fixed.mask });
  const parts = allFields(diagram)
    .map(({ name, low, width }) => [name, digits.slice(32 - low - width, 32 - low)])
    .filter(([, part]) => /[01]/.test(part));
  return `${parts.map(([name]) => name).join(":")} != ${parts.map(([, part]) => part).join("")}`;
}

export function outlineOf({ form, page }: Placed): Outline {
  return {
    page: page.name,
    title: page.title,
    features: featureNames(form),
    syntax: form.syntax.template,
    bits: diagramBits(form.diagram),
    fields: form.diagram.fields,
    constraints: form.diagram.excluded.map((one) => describeConstraint(one, form.diagram)),
    ...("of" in form && { of: form.of, when: printExpression(form.preferredWhen.tree) }),
  };
}

export function outlineIn({ outlines }: Side, name: string): Outline | undefined {
  return Object.hasOwn(outlines, name) ? outlines[name] : undefined;
}

/** As a `bits` line has them: `0001 size=1x Rn:5`. */
export function bitsLine({ bits, fields }: Outline): string {
  const spelt = (from: number, to: number): string =>
    [...bits.slice(from, to)].map(spellBit).join("");
  const parts: string[] = [];
  let done = 0;
  for (const { name, low, width } of fields) {
    const [from, to] = [32 - low - width, 32 - low];
    const digits = spelt(from, to);
    if (from < done || !digits.includes("x")) continue;
    parts.push(spelt(done, from), /^x+$/.test(digits) ? `${name}:${width}` : `${name}=${digits}`);
    done = to;
  }
  return [...parts, spelt(done, 32)].filter(Boolean).join(" ");
}

/** What the bits do not say. */
export function conditionsOf({ constraints = [], of, when }: Outline): string[] {
  const preference =
    when === "TRUE" ? "" : when === "FALSE" ? ", never preferred" : `, preferred when ${when}`;
  return [
    ...(constraints.length > 0 ? [`where ${constraints.join(", ")}`] : []),
    ...(of ? [`alias of ${of}${preference}`] : []),
  ];
}
