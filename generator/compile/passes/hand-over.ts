// Removes variables that only hand a value on to the next statement.
import { PURE, WRITES, type Block, type Statement, type Variable } from "../ir/ir.js";
import { countUses, expressionsOf, mapBlocks, refersTo } from "../ir/walk.js";

function renamed(block: Block, from: Variable, to: Variable): Block {
  return block.map((statement) =>
    statement.kind === "assign" && statement.variable === from
      ? { ...statement, variable: to }
      : mapBlocks(statement, (inner) => renamed(inner, from, to)),
  );
}

/** `const r = f(); x = r`, where `f` has an effect and so could not move further than that. */
function takingCall(previous: Statement | undefined, next: Statement): Statement | undefined {
  if (previous?.kind !== "declare" || previous.value?.effect !== WRITES) return undefined;
  const { variable, value } = previous;
  if (next.kind === "return")
    return next.values.length === 1 && refersTo(variable)(next.values[0])
      ? { ...next, values: [value] }
      : undefined;
  if (next.kind !== "assign" && next.kind !== "store" && next.kind !== "insert") return undefined;
  // JavaScript finds the place before it calls, so the call must not be able to move the place.
  const places = expressionsOf(next)
    .slice(0, -1)
    .flatMap((expr, index) => (index === 0 ? expr.args : [expr]));
  const isSteady = places.every(({ effect }) => effect === PURE);
  return isSteady && refersTo(variable)(next.value) ? { ...next, value } : undefined;
}

export function handOver(root: Block): Block {
  const uses = countUses(root);
  const isGoBetween = (variable: Variable): boolean =>
    !variable.mutable && uses.get(variable) === 1;

  function visit(block: Block): Block {
    let result: Block = [];
    for (const original of block) {
      const statement = mapBlocks(original, visit);
      const previous = result.at(-1);
      const merged =
        previous?.kind === "declare" &&
        isGoBetween(previous.variable) &&
        takingCall(previous, statement);
      if (merged) {
        result[result.length - 1] = merged;
        continue;
      }
      // Where one join only feeds another, its branches can assign the other.
      const inner = statement.kind === "assign" && !statement.variable.mutable && statement.value;
      const declared =
        inner && inner.op === "variable" && isGoBetween(inner.variable)
          ? result.findIndex(
              (each) => each.kind === "declare" && each.variable === inner.variable && !each.value,
            )
          : -1;
      const isOuter =
        statement.kind === "assign" &&
        !result.some((each) => each.kind === "declare" && each.variable === statement.variable);
      if (declared >= 0 && isOuter && inner && inner.op === "variable")
        result = renamed(result.toSpliced(declared, 1), inner.variable, statement.variable);
      else result.push(statement);
    }
    return result;
  }

  return visit(root);
}
