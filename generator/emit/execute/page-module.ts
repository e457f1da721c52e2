// The execution module of one page.
import type { FunctionDeclarationStructure } from "ts-morph";
import type { Block, Expr, Variable } from "../../compile/ir/ir.js";
import { searchThroughCalls } from "../../compile/ir/reach.js";
import { countUses, someExpr, someExprIn } from "../../compile/ir/walk.js";
import { handOver } from "../../compile/passes/hand-over.js";
import { mayFail, stage } from "../../compile/passes/stage.js";
import type { Variant } from "../../compile/variants.js";
import { hex } from "../../model/patterns.js";
import { functionStructure } from "../common/module.js";
import { identifier } from "../common/names.js";
import { commentText } from "../common/source-text.js";
import type { BitPattern, Encoding, Page } from "../../model/spec.js";
import { ExpressionCode, type Target } from "../common/code/expression-code.js";
import { LocalNames, type ModuleScope } from "../common/code/scope.js";
import { StatementCode } from "../common/code/statement-code.js";
import { mergeVersions } from "../common/code/versions.js";

const takesFromPool = ({ op, sort }: Expr): boolean =>
  sort === "vector" && (op === "extern" || op === "subvector");

const poolUses = searchThroughCalls((expr) => takesFromPool(expr) || undefined);

interface VariantCode {
  /** Its opening constants, each with those that it is computed from. */
  readonly constants: ReadonlyMap<string, readonly string[]>;
  readonly rest: string;
}

function variantCode(body: Block, scope: ModuleScope, target: Target): VariantCode {
  const { once, each } = target.optimise ? stage(handOver(body, true)) : { once: [], each: body };
  const code = new ExpressionCode(scope, new LocalNames(body), target);
  const statements = new StatementCode(code);
  const constants = new Map<string, string[]>();
  const lines = new Map<Variable, string>();
  const isUnsafe = (expr: Expr): boolean =>
    mayFail(expr) || (expr.op === "variable" && !lines.has(expr.variable));
  code.names.merge(mergeVersions(each, target));
  for (const statement of once) {
    if (statement.kind !== "declare" || statement.variable.mutable) break;
    if (!statement.value || someExpr(statement.value, isUnsafe)) break;
    const line = statements.block([statement]);
    constants.set(
      line,
      [...countUses([statement]).keys()].map((used) => lines.get(used)!),
    );
    lines.set(statement.variable, line);
  }
  const decode = statements.block(once.slice(lines.size));
  if (once.at(-1)?.kind === "stop") return { constants, rest: decode };
  const release = poolUses(each).size > 0 ? `${code.runtime("vector", "releaseVectors")};\n` : "";
  return {
    constants,
    rest: `${decode}\nreturn (cpu) => {\n${release}${statements.block(each)}\n};`.trimStart(),
  };
}

/** The statements of a function that takes `cpu` and gives what executes the body. */
export function instructionCode(body: Block, scope: ModuleScope, target: Target): string {
  const { constants, rest } = variantCode(body, scope, target);
  return [...constants.keys(), rest].join("\n");
}

/** What all the variants open with is written once. */
function commonConstants(variants: readonly VariantCode[]): string[] {
  const common: string[] = [];
  for (const [line, needs] of variants[0]?.constants ?? []) {
    const isEverywhere = variants.every(({ constants }) => constants.has(line));
    if (isEverywhere && needs.every((need) => common.includes(need))) common.push(line);
  }
  return common;
}

/** Such as `size = 01, Q = 1`. */
function describeWords({ mask, value }: BitPattern, { diagram }: Encoding): string {
  const chosen = diagram.fields.filter(
    ({ low, width }) => ((mask & ~diagram.fixed.mask) >>> low) % 2 ** width !== 0,
  );
  const digit = (bit: number): string => ((mask >>> bit) & 1 ? String((value >>> bit) & 1) : "x");
  return chosen
    .map(
      ({ name, low, width }) =>
        `${name} = ${Array.from({ length: width }, (_, index) => digit(low + width - 1 - index)).join("")}`,
    )
    .join(", ");
}

function test({ mask, value }: BitPattern, { diagram }: Encoding): string {
  const open = mask & ~diagram.fixed.mask;
  return `${open < 0 ? `(word & ${hex(open)}) >>> 0` : `(word & ${hex(open)})`} === ${hex(value & open)}`;
}

function isUndefined({ body }: Variant): boolean {
  return (
    body.length === 1 &&
    body[0].kind === "stop" &&
    (body[0].outcome === "undefined" || body[0].outcome === "see")
  );
}

function dispatch(
  encoding: Encoding,
  variants: readonly Variant[],
  scope: ModuleScope,
  target: Target,
): string {
  // The undefined words come last, so that they take no test.
  const defined = variants.filter((variant) => !isUndefined(variant));
  const ordered = [...defined, ...variants.filter(isUndefined)];
  const codes = ordered.map(({ body }) => variantCode(body, scope, target));
  const common = commonConstants(codes.slice(0, defined.length));
  const groups = new Map<string, BitPattern[]>();
  codes.forEach(({ constants, rest }, index) => {
    const code = [...[...constants.keys()].filter((line) => !common.includes(line)), rest].join(
      "\n",
    );
    groups.set(code, [...(groups.get(code) ?? []), ordered[index].words]);
  });
  if (groups.size === 1) return [...common, ...groups.keys()].join("\n");
  const parts = [...groups].map(([code, sets], index) => {
    const comment = `// ${commentText(sets.map((words) => describeWords(words, encoding)).join(" or "))}`;
    return index === groups.size - 1
      ? `${comment}\n${code}`
      : `${comment}\nif (${sets.map((words) => test(words, encoding)).join(" || ")}) {\n${code}\n}`;
  });
  return [...common, ...parts].join("\n");
}

export function encodingFunction(
  page: Page,
  encoding: Encoding,
  variants: readonly Variant[],
  scope: ModuleScope,
  target: Target,
): FunctionDeclarationStructure {
  const usesAddress = variants.some(({ body }) => someExprIn(body, ({ op }) => op === "address"));
  return functionStructure({
    isExported: true,
    docs: [commentText([page.title, encoding.label].filter(Boolean).join(": "))],
    name: identifier(encoding.name),
    parameters: [
      { name: "cpu", type: scope.use("Core", "runtime/cpu/core", true) },
      { name: "word", type: "number" },
      ...(usesAddress ? [{ name: "pc", type: "bigint" }] : []),
    ],
    returnType: scope.use("Execute", "runtime/cpu/core", true),
    statements: dispatch(encoding, variants, scope, target),
  });
}
