// Removes variables that only hand a value on to the next statement.
import { PURE, WRITES, type Block, type Statement, type Variable } from "../ir/ir.js";
import {
  countUses,
  declares,
  expressionsOf,
  mapAssignments,
  mapBlocks,
  refersTo,
} from "../ir/walk.js";

/** `const r = f(); x = r`, where `f` has an effect and so could not move further than that. */
function takingCall(
  previous: Statement | undefined,
  next: Statement,
  pastLocals: boolean,
): Statement | undefined {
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
  const isSteady = places.every(
    (place) => place.effect === PURE || (pastLocals && place.op === "variable"),
  );
  return isSteady && refersTo(variable)(next.value) ? { ...next, value } : undefined;
}

/** With `pastLocals`, a call also moves into an assignment to a local array, which it cannot reach. */
export function handOver(root: Block, pastLocals = false): Block {
  const uses = countUses(root);
  const isGoBetween = (variable: Variable): boolean =>
    !variable.mutable && uses.get(variable) === 1;

  /** Where one join only feeds an outer one, its branches can assign that. */
  function joiningOuter(earlier: Block, next: Statement): Block | undefined {
    if (next.kind !== "assign" || next.variable.mutable || next.value.op !== "variable")
      return undefined;
    const [inner, outer] = [next.value.variable, next.variable];
    if (!isGoBetween(inner) || earlier.some((each) => declares(each, outer))) return undefined;
    const index = earlier.findIndex(
      (each) => each.kind === "declare" && each.variable === inner && !each.value,
    );
    if (index < 0) return undefined;
    return mapAssignments(earlier.toSpliced(index, 1), inner, (each) => ({
      ...each,
      variable: outer,
    }));
  }

  function append(earlier: Block, next: Statement): Block {
    const previous = earlier.at(-1);
    const merged =
      previous?.kind === "declare" &&
      isGoBetween(previous.variable) &&
      takingCall(previous, next, pastLocals);
    if (merged) return earlier.with(-1, merged);
    const joined = joiningOuter(earlier, next);
    if (!joined) earlier.push(next);
    return joined ?? earlier;
  }

  const visit = (block: Block): Block =>
    block.map((statement) => mapBlocks(statement, visit)).reduce(append, []);
  return visit(root);
}
