// Which bit of the instruction word to fix next, so that an expression comes closer to a constant.
import { PURE, type Expr, type Variable } from "./ir.js";
import { smallValue } from "./nodes.js";
import { UINT32, within } from "./range.js";

const ALL = -1;

function sourcesOf(variable: Variable): readonly Expr[] {
  if (variable.definition) return [variable.definition];
  return variable.join ? [...variable.join.conditions, ...variable.join.values] : [];
}

/** Whether nothing but the word has a say. */
export function isFromWord(expr: Expr): boolean {
  if (expr.op !== "variable") return expr.effect === PURE && expr.args.every(isFromWord);
  const sources = sourcesOf(expr.variable);
  return sources.length > 0 && sources.every(isFromWord);
}

/** `undefined` where no open bit of the word has a say. */
export function decidingBit(root: Expr): number | undefined {
  const exhausted = new Set<Variable>();

  function first(exprs: readonly Expr[], wanted: number, fromLow: boolean): number | undefined {
    for (const expr of fromLow ? exprs.toReversed() : exprs) {
      const bit = search(expr, wanted, fromLow);
      if (bit !== undefined) return bit;
    }
    return undefined;
  }

  function search(expr: Expr, wantedBits: number, fromLow: boolean): number | undefined {
    const isNarrow = expr.sort === "integer" && within(expr.range, UINT32);
    const wanted = isNarrow ? wantedBits & ~(expr.zeros | expr.ones) : ALL;
    if (wanted === 0) return undefined;
    const count = expr.args.length > 1 ? smallValue(expr.args[expr.args.length - 1]) : undefined;
    const byPosition = isNarrow && count !== undefined && count < 32;
    switch (expr.op) {
      case "word":
        return 31 - Math.clz32(fromLow ? wanted & -wanted : wanted);
      case "variable": {
        const { variable } = expr;
        if (variable.definition && isNarrow) return search(variable.definition, wanted, fromLow);
        if (exhausted.has(variable)) return undefined;
        exhausted.add(variable);
        return first(sourcesOf(variable), ALL, false);
      }
      case "shiftRight":
        return byPosition
          ? search(expr.args[0], wanted << count, fromLow)
          : first(expr.args.toReversed(), ALL, false);
      case "concat": {
        if (!byPosition) return first(expr.args, ALL, fromLow);
        const high = (): number | undefined => search(expr.args[0], wanted >>> count, fromLow);
        const low = (): number | undefined => search(expr.args[1], wanted, fromLow);
        return fromLow ? (low() ?? high()) : (high() ?? low());
      }
      case "truncate":
      case "and":
      case "or":
      case "xor":
        // A mask is settled before what it selects from.
        return search(expr.args[1], wanted, fromLow) ?? search(expr.args[0], wanted, fromLow);
      case "lowestSetBit":
        return search(expr.args[0], ALL, true);
      default:
        return expr.effect === PURE ? first(expr.args, ALL, false) : undefined;
    }
  }

  return search(root, ALL, false);
}

/** At most how many values the word can give an expression. State counts as one. */
export function choicesOf(expr: Expr, depth = 0): number {
  if (expr.op === "constant" || expr.effect !== PURE) return 1;
  const span = expr.sort === "integer" ? Number(expr.range.max - expr.range.min) + 1 : Infinity;
  if (expr.op === "word" || depth > 16) return span;
  const inner = (part: Expr): number => choicesOf(part, depth + 1);
  if (expr.op !== "variable")
    return Math.min(
      span,
      expr.args.reduce((product, arg) => product * inner(arg), 1),
    );
  const { definition, join } = expr.variable;
  if (definition) return inner(definition);
  return join
    ? Math.min(
        span,
        join.values.reduce((sum, value) => sum + inner(value), 0),
      )
    : 1;
}
