// The IR gives each value of a pseudocode variable a variable of its own. Those whose lives do not
// overlap are written as one again, so that `addr = addr + 16` needs no `addr_2`.
import type { Block, Label, Statement, Variable } from "../../../compile/ir/ir.js";
import { blocksOf, expressionsOf, forEachStatement, someExpr } from "../../../compile/ir/walk.js";
import { representationOf, type Target } from "./expression-code.js";

type Live = ReadonlySet<Variable>;
type Declaration = Extract<Statement, { kind: "declare" }>;

/** For each of `candidates`, those that are still needed where it gets a value, and the other way round. */
function findClashes(root: Block, candidates: ReadonlySet<Variable>): Map<Variable, Set<Variable>> {
  const clashes = new Map([...candidates].map((variable) => [variable, new Set<Variable>()]));
  const afterLabel = new Map<Label, Live>();

  function throughLoop(body: Block, atEnd: Live): Live {
    for (let live = atEnd; ;) {
      const more = new Set([...live, ...before(body, live)]);
      if (more.size === live.size) return live;
      live = more;
    }
  }

  function inside(statement: Statement, after: Live): Live {
    switch (statement.kind) {
      case "if":
        return new Set([...before(statement.then, after), ...before(statement.otherwise, after)]);
      case "for":
        // Its last value is read in every round.
        return throughLoop(statement.body, withUses(statement, after));
      case "loop":
        afterLabel.set(statement.label, after);
        return throughLoop(statement.body, new Set());
      case "block":
        afterLabel.set(statement.label, after);
        return before(statement.body, after);
      case "break":
        return afterLabel.get(statement.label)!;
      case "declare":
      case "assign": {
        const { variable, value } = statement;
        if (!candidates.has(variable)) return after;
        const others = [...after].filter((other) => other !== variable);
        for (const other of value ? others : []) {
          if (value!.op === "variable" && value!.variable === other) continue;
          clashes.get(variable)!.add(other);
          clashes.get(other)!.add(variable);
        }
        return new Set(others);
      }
      default:
        return after;
    }
  }

  function withUses(statement: Statement, live: Live): Live {
    const all = new Set(live);
    for (const whole of expressionsOf(statement))
      someExpr(
        whole,
        (expr) => (
          expr.op === "variable" && candidates.has(expr.variable) && all.add(expr.variable),
          false
        ),
      );
    return all;
  }

  function before(block: Block, after: Live): Live {
    return block.reduceRight(
      (live, statement) => withUses(statement, inside(statement, live)),
      after,
    );
  }

  before(root, new Set());
  return clashes;
}

/** Gives, for each variable that can continue an earlier one, that one. */
export function mergeVersions(root: Block, target: Target): Map<Variable, Variable> {
  const kindOf = ({ name, facts }: Variable): string =>
    `${name} ${representationOf(facts, target)}`;
  const byKind = new Map<string, Variable[]>();
  forEachStatement(root, (statement) => {
    if (statement.kind !== "declare" || statement.variable.inPlace) return;
    const { variable } = statement;
    // TypeScript would narrow a boolean or a string by what was last assigned.
    if (variable.facts.sort !== "integer" && variable.facts.sort !== "real") return;
    byKind.set(kindOf(variable), [...(byKind.get(kindOf(variable)) ?? []), variable]);
  });
  const candidates = new Set([...byKind.values()].filter(({ length }) => length > 1).flat());
  const earlier = new Map<Variable, Variable>();
  if (candidates.size === 0) return earlier;
  const clashes = findClashes(root, candidates);

  function place({ variable }: Declaration, visible: Variable[][]): void {
    const fits = (group: Variable[]): boolean =>
      kindOf(group[0]) === kindOf(variable) &&
      !group.some((each) => clashes.get(variable)!.has(each));
    const group = visible.findLast(fits);
    if (!group) return void visible.push([variable]);
    group.push(variable);
    earlier.set(variable, group[0]);
  }

  function visit(block: Block, outer: readonly Variable[][]): void {
    const visible = [...outer];
    for (const statement of block) {
      if (statement.kind === "declare" && candidates.has(statement.variable))
        place(statement, visible);
      for (const inner of blocksOf(statement)) visit(inner, visible);
    }
  }

  visit(root, []);
  return earlier;
}
