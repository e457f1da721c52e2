// Loops that nothing can end.
import type * as ast from "../../../asl/ast.js";
import { namesIn, walk } from "../../../asl/walk.js";
import type { Code } from "../../../model/code.js";
import { rootsOf } from "../../call-graph.js";
import { allows } from "../code/effects.js";
import type { Environment, Report } from "../code/scope.js";
import { ENDINGS } from "../code/statements.js";

/** Whether a name may stand for something else on each round, whatever the body assigns to. */
function readsState({ program, effects }: Environment, name: string): boolean {
  return (
    program.globals.get(name)?.declaration.mutable ||
    (program.functions.get(name) ?? []).some((one) => !allows("stable", effects.effectOf(one)))
  );
}

function canEnd(environment: Environment, condition: ast.Expression, body: ast.Block): boolean {
  const watched = namesIn(condition);
  const { functions } = environment.program;
  let found = [...watched].some((name) => readsState(environment, name));
  // Such a loop waits for something in its body to end the instruction.
  const isDeliberate = condition.kind === "boolean";
  const writes = (target: ast.Expression): boolean =>
    [...namesIn(target)].some((name) => watched.has(name));
  walk(condition, { expression: ({ kind }) => (found ||= kind === "arbitrary") });
  walk(body, {
    expression(node) {
      if (node.kind !== "call") return;
      const callees = (functions.get(node.name) ?? []).map(({ declaration }) => declaration);
      found ||=
        isDeliberate ||
        ENDINGS.includes(node.name) ||
        callees.some(({ qualifiers }) => qualifiers.includes("noreturn")) ||
        callees.some(({ args }) =>
          node.args.some((arg, index) => args[index]?.byReference && writes(arg)),
        );
    },
    statement(node) {
      found ||= node.kind === "return" || node.kind === "throw";
      if (node.kind === "declare") found ||= node.names.some((name) => watched.has(name));
      if (node.kind === "assign")
        found ||= rootsOf(node.target).some((root) => "name" in root && watched.has(root.name));
    },
  });
  return found;
}

export function checkLoops(
  environment: Environment,
  { source, tree }: Code<ast.Block | readonly ast.Declaration[]>,
  report: Report,
): void {
  walk(tree, {
    statement(loop) {
      if ((loop.kind !== "while" && loop.kind !== "repeat") || loop.limit) return;
      const condition = loop.kind === "while" ? loop.condition : loop.until;
      const endsAtOnce =
        condition.kind === "boolean" && condition.value === (loop.kind === "repeat");
      if (endsAtOnce || canEnd(environment, condition, loop.body)) return;
      report(
        "nothing in this loop changes its condition, so once it repeats it never ends",
        source.locate(loop.at),
      );
    },
  });
}
