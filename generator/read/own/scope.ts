import type { Block } from "../../asl/ast.js";
import type { Diagram, Origin } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import type { Operand } from "../../model/syntax.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import type { CodeParser } from "../code.js";
import { parseFeatures } from "../features.js";
import type { Features } from "../features.js";
import { attempt, Mistake } from "../mistake.js";
import { parseOperand } from "../operands/parse.js";
import { applyWhere, parseBits } from "./bits.js";
import { codeOf, notationOf } from "./outline.js";
import { entriesOf, entryOf } from "./part.js";
import type { Part } from "./part.js";

/** What a part hands down to the parts inside it. */
export interface Scope {
  readonly diagnostics: Diagnostics;
  readonly code: CodeParser;
  readonly origin: Origin;
  /** `faulty` once a mistake in it was reported, so that it is reported only once. */
  readonly diagram?: Diagram | "faulty";
  readonly features: Features;
  readonly operands: readonly Operand[];
  /** `undefined` stands for a block with a syntax error. */
  readonly decode: readonly (Code<Block> | undefined)[];
  readonly postdecode: readonly (Code<Block> | undefined)[];
  readonly operation?: Code<Block>;
}

export function operandsOf(part: Part, diagnostics: Diagnostics): Operand[] {
  return entriesOf(part, "<").map((entry) => {
    const source = notationOf(entry);
    // A faulty operand still defines its symbol, or every template would report it as missing.
    const symbol = /^<([^>]*)/.exec(source.text)?.[1] ?? "";
    const value = { source, tree: { kind: "integer", at: 0, value: 0n } } as const;
    const standIn: Operand = { symbol, meaning: { kind: "value", form: "number", value } };
    return parseOperand(source, diagnostics) ?? standIn;
  });
}

function diagramOf(part: Part, outer: Scope): Scope["diagram"] {
  const bits = entryOf(part, "bits");
  const diagram = bits ? parseBits(notationOf(bits), bits.location) : outer.diagram;
  const clauses = [
    ...(part.where ? [part.where] : []),
    ...entriesOf(part, "where").map(notationOf),
  ];
  if (diagram === "faulty" || clauses.length === 0) return diagram;
  if (diagram) return clauses.reduce(applyWhere, diagram);
  throw new Mistake("there is no diagram for where to narrow: add a bits line", part.location);
}

/** Adds what a part says to what it inherits. */
export function enter(part: Part, outer: Scope): Scope {
  const { diagnostics, code } = outer;
  const blocks = (keyword: string): Scope["decode"] =>
    entriesOf(part, keyword).map((entry) => code.block(codeOf(entry)));
  const features = entryOf(part, "features");
  const read = attempt(diagnostics, () => ({ diagram: diagramOf(part, outer) }));
  const operands = operandsOf(part, diagnostics);
  return {
    ...outer,
    diagram: read ? read.diagram : "faulty",
    features:
      (features && attempt(diagnostics, () => parseFeatures(notationOf(features)))) ??
      outer.features,
    operands: operands.length > 0 ? [...outer.operands, ...operands] : outer.operands,
    decode: [...outer.decode, ...blocks("decode")],
    postdecode: [...blocks("postdecode"), ...outer.postdecode],
    operation: entryOf(part, "operation") ? blocks("operation")[0] : outer.operation,
  };
}
