// What a user's functions and globals lead to, going by names alone.
import type * as ast from "../asl/ast.js";
import { walk, type Tree } from "../asl/walk.js";
import { isFunction, type Definition, type FunctionDefinition, type Program } from "./program.js";
import { rulesOf } from "./rules.js";

/** Functions that can all call each other. */
export interface Cycle {
  readonly members: ReadonlySet<Definition>;
  /** Those with a `recurselimit`. */
  readonly limited: readonly FunctionDefinition[];
  readonly mayThrow: boolean;
}

interface Mentions {
  readonly definitions: ReadonlySet<Definition>;
  readonly assigned: ReadonlySet<string>;
  readonly throws: boolean;
}

export const isUsers = ({ source, layer }: Definition): boolean =>
  rulesOf(source, layer) !== "trusted";

/** The variables and accessors at the roots of an assignment's target. */
export function rootsOf(target: ast.Expression): ast.Expression[] {
  if (target.kind === "tuple") return target.items.flatMap(rootsOf);
  if (target.kind === "binary") return [target.left, target.right].flatMap(rootsOf);
  return "base" in target ? rootsOf(target.base) : [target];
}

export class CallGraph {
  private readonly mentions = new Map<Definition, Mentions>();
  private readonly cycles = new Map<Definition, Cycle | undefined>();

  constructor(private readonly program: Program) {}

  private callees(name: string, count: number, isSetter: boolean): FunctionDefinition[] {
    return (this.program.functions.get(name) ?? []).filter(
      ({ declaration: { role, args } }) =>
        (role === "setter") === isSetter && args.length === count + Number(isSetter),
    );
  }

  private mentionsIn(tree: Tree): Mentions {
    const { globals, types } = this.program;
    const found: (Definition | undefined)[] = [];
    const assigned = new Set<string>();
    const onlyWritten = new Set<ast.Expression>();
    let throws = false;
    const called = (use: ast.Expression, isSetter: boolean): FunctionDefinition[] => {
      if (use.kind === "call") return this.callees(use.name, use.args.length, isSetter);
      if (use.kind !== "name" || globals.has(use.name)) return [];
      return this.callees(use.name, 0, isSetter).filter(
        ({ declaration }) => declaration.role !== "function",
      );
    };
    walk(tree, {
      statement(statement) {
        throws ||= statement.kind === "throw";
        if (statement.kind !== "assign") return;
        onlyWritten.add(statement.target);
        for (const root of rootsOf(statement.target)) {
          if ("name" in root) assigned.add(root.name);
          found.push(...called(root, true));
        }
      },
    });
    walk(tree, {
      expression(use) {
        if (!onlyWritten.has(use)) found.push(...called(use, false));
        if (use.kind === "name" || (use.kind === "call" && use.bracketed))
          found.push(globals.get(use.name));
        if (use.kind === "record") found.push(types.get(use.type));
      },
      type: (type) => type.kind === "named" && found.push(types.get(type.name)),
    });
    const definitions = new Set(found.filter((each) => each !== undefined).filter(isUsers));
    return { definitions, assigned, throws };
  }

  private mentionsOf(definition: Definition): Mentions {
    const known = this.mentions.get(definition) ?? this.mentionsIn([definition.declaration]);
    this.mentions.set(definition, known);
    return known;
  }

  private functionsReached({ definitions }: Mentions): Set<FunctionDefinition> {
    const reached = new Set([...definitions].filter(isFunction));
    for (const each of reached) {
      for (const next of this.mentionsOf(each).definitions) if (isFunction(next)) reached.add(next);
    }
    return reached;
  }

  cycleOf(definition: FunctionDefinition): Cycle | undefined {
    if (!isUsers(definition)) return undefined;
    if (this.cycles.has(definition)) return this.cycles.get(definition);
    const reached = this.functionsReached(this.mentionsOf(definition));
    const members = reached.has(definition)
      ? [...reached].filter((each) => this.functionsReached(this.mentionsOf(each)).has(definition))
      : [];
    const order = ({ rank, declaration }: FunctionDefinition): string =>
      `${declaration.name} ${declaration.role} ${rank} ${declaration.at}`;
    const cycle: Cycle = {
      members: new Set(members),
      limited: members
        .filter(({ declaration }) => declaration.limit)
        .sort((a, b) => (order(a) < order(b) ? -1 : 1)),
      mayThrow: [...reached].some((each) => this.mentionsOf(each).throws),
    };
    this.cycles.set(definition, undefined);
    for (const member of members) this.cycles.set(member, cycle);
    return this.cycles.get(definition);
  }

  /** Whether evaluating the expression may assign a global. */
  mayAssign(expression: ast.Expression, global: string): boolean {
    return [...this.functionsReached(this.mentionsIn(expression))].some((each) =>
      this.mentionsOf(each).assigned.has(global),
    );
  }

  /** In the order given, but each after those that it leads to. */
  dependenciesFirst<D extends Definition>(definitions: readonly D[]): D[] {
    const [wanted, seen] = [new Set<Definition>(definitions), new Set<Definition>()];
    const ordered: D[] = [];
    const visit = (definition: Definition): void => {
      if (seen.has(definition)) return;
      seen.add(definition);
      this.mentionsOf(definition).definitions.forEach(visit);
      if (wanted.has(definition)) ordered.push(definition as D);
    };
    definitions.forEach(visit);
    return ordered;
  }
}
