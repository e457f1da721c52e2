// Turns what inlining and joining leave behind into the control flow that a person would write.
import { both, not, select } from "../ir/conditions.js";
import { PURE, WRITES, type Block, type Expr, type Label, type Statement } from "../ir/ir.js";
import { same } from "../ir/nodes.js";
import { declares, exits, mapBlocks, someExprIn, someStatement } from "../ir/walk.js";

const breaksTo = (block: readonly Statement[], label: Label): boolean =>
  someStatement(block, (statement) => statement.kind === "break" && statement.label === label);

/** Drops the breaks that only skip the rest of `block`, by moving that rest into an `else`. */
function withoutTailBreaks(block: Block, label: Label): Block {
  const index = block.findIndex((statement) => breaksTo([statement], label));
  const [statement, rest] = [block[index], block.slice(index + 1)];
  if (statement?.kind === "break") return block.slice(0, index);
  if (statement?.kind !== "if") return block;
  const arms = [statement.then, statement.otherwise];
  if (rest.length > 0 && !arms.some(exits)) return block;
  const [then, otherwise] = arms.map((arm) =>
    withoutTailBreaks(exits(arm) ? arm : [...arm, ...rest], label),
  );
  return [
    ...block.slice(0, index),
    { kind: "if", condition: statement.condition, then, otherwise },
  ];
}

/** Arms that end by reading or writing one of two registers, such as SP or Xn, choose only the index. */
function registerChoice({
  condition,
  then,
  otherwise,
}: Statement & { kind: "if" }): Block | undefined {
  const a = then.at(-1);
  const b = otherwise.at(-1);
  if (!a || !b || condition.effect !== PURE) return undefined;
  let merged: Statement | undefined;
  if (a.kind === "assign" && b.kind === "assign" && a.variable === b.variable) {
    const value = select(condition, a.value, b.value);
    if (value.op === "state") merged = { ...a, value };
  } else if (a.kind === "store" && b.kind === "store" && same(a.value, b.value)) {
    const target = select(condition, a.target, b.target);
    if (target.op === "state") merged = { ...a, target };
  }
  if (!merged) return undefined;
  const arms = { then: then.slice(0, -1), otherwise: otherwise.slice(0, -1) };
  const isLocal = (expr: Expr): boolean =>
    expr.op === "variable" &&
    [...arms.then, ...arms.otherwise].some((each) => declares(each, expr.variable));
  if (someExprIn([merged], isLocal)) return undefined;
  const isEmpty = arms.then.length + arms.otherwise.length === 0;
  return [...(isEmpty ? [] : tidyIf({ kind: "if", condition, ...arms })), merged];
}

function tidyIf(statement: Statement & { kind: "if" }): Block {
  const { condition, then, otherwise } = statement;
  if (condition.op === "constant") return condition.value ? then : otherwise;
  if (then.length === 0)
    return otherwise.length === 0
      ? [statement]
      : tidyIf({ kind: "if", condition: not(condition), then: otherwise, otherwise: [] });
  const access = registerChoice(statement);
  if (access) return access;
  const [a, b] = [then[0], otherwise[0]];
  if (then.length > 1 || otherwise.length > 1 || condition.effect === WRITES) return [statement];
  if (a.kind === "assign" && b?.kind === "assign" && a.variable === b.variable) {
    return [{ kind: "assign", variable: a.variable, value: select(condition, a.value, b.value) }];
  }
  return a.kind === "if" && !b && a.otherwise.length === 0
    ? [{ kind: "if", condition: both(condition, a.condition), then: a.then, otherwise: [] }]
    : [statement];
}

function tidy(statement: Statement): Block {
  if (statement.kind === "if") return tidyIf(statement);
  if (statement.kind !== "block") return [statement];
  const body = restructure(withoutTailBreaks(statement.body, statement.label));
  const last = body.at(-1);
  if (last?.kind === "break" && last.label === statement.label) body.pop();
  return breaksTo(body, statement.label) ? [mapBlocks(statement, () => body)] : body;
}

/** `let x; … x = value` is `const x = value` where nothing else assigns it. */
function mergeDeclarations(block: Block): Block {
  if (!block.some(({ kind }) => kind === "assign")) return block;
  const merged: (Statement | undefined)[] = [...block];
  block.forEach((statement, index) => {
    if (statement.kind !== "assign") return;
    const { variable, value } = statement;
    const declared = block.findIndex(
      (other) => other.kind === "declare" && other.variable === variable && !other.value,
    );
    if (
      declared < 0 ||
      someStatement(
        block.slice(declared, index),
        (other) => other.kind === "assign" && other.variable === variable,
      )
    )
      return;
    [merged[declared], merged[index]] = [undefined, { kind: "declare", variable, value }];
  });
  return merged.filter((statement) => statement !== undefined);
}

export function restructure(block: Block): Block {
  const result: Block = [];
  for (const statement of block) {
    if (statement.kind === "if") result.push(...tidy(mapBlocks(statement, restructure)));
    else if (statement.kind === "block") result.push(...tidy(statement));
    else result.push(mapBlocks(statement, restructure));
    if (exits(result)) break;
  }
  return mergeDeclarations(result);
}
