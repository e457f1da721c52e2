// Turns what inlining and joining leave behind into the control flow that a person would write.
import { both, not, select } from "../ir/conditions.js";
import { WRITES, type Block, type Label, type Statement } from "../ir/ir.js";
import { exits, mapBlocks, someStatement } from "../ir/walk.js";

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
  return [...block.slice(0, index), { ...statement, then, otherwise }];
}

function tidyIf(statement: Statement & { kind: "if" }): Block {
  const { condition, then, otherwise } = statement;
  if (condition.op === "constant") return condition.value ? then : otherwise;
  if (then.length === 0)
    return otherwise.length === 0
      ? [statement]
      : tidyIf({ kind: "if", condition: not(condition), then: otherwise, otherwise: [] });
  const [a, b] = [then[0], otherwise[0]];
  if (then.length > 1 || otherwise.length > 1 || condition.effect === WRITES) return [statement];
  if (a.kind === "assign" && b?.kind === "assign" && a.variable === b.variable) {
    return [{ ...a, value: select(condition, a.value, b.value) }];
  }
  return a.kind === "if" && !b && a.otherwise.length === 0
    ? [{ ...a, condition: both(condition, a.condition) }]
    : [statement];
}

function tidy(statement: Statement): Block {
  if (statement.kind === "if") return tidyIf(statement);
  if (statement.kind !== "block") return [statement];
  const body = restructure(withoutTailBreaks(statement.body, statement.label));
  return breaksTo(body, statement.label) ? [{ ...statement, body }] : body;
}

/** `let x; … x = value` is `const x = value` where nothing else assigns it. */
function mergeDeclarations(block: Block): Block {
  const merged: (Statement | undefined)[] = [...block];
  block.forEach((statement, index) => {
    if (statement.kind !== "assign") return;
    const { variable, value } = statement;
    const declared = block.findIndex(
      (other) => other.kind === "declare" && other.variable === variable && !other.value,
    );
    if (declared < 0) return;
    [merged[declared], merged[index]] = [undefined, { kind: "declare", variable, value }];
  });
  return merged.filter((statement) => statement !== undefined);
}

export function restructure(block: Block): Block {
  const result: Block = [];
  for (const statement of block) {
    result.push(
      ...tidy(statement.kind === "block" ? statement : mapBlocks(statement, restructure)),
    );
    if (exits(result)) break;
  }
  return mergeDeclarations(result);
}
