// Gives every variable a name of its own, such as `result#3`. After this no rule can confuse two
// variables, or a variable and a global, however it moves code about.

import type { Block, Expression, Statement } from "../../../asl/ast.js";
import { rewrite, type Rewriter } from "../../../asl/walk.js";
import type { Vocabulary } from "./vocabulary.js";

export const isVariable = (name: string): boolean => name.includes("#");

/** The name as it was written. */
export const plainName = (name: string): string => name.replace(/#.*/, "");

/** Of a field or an argument. */
export const inputName = (name: string): string => `${name}#0`;

export function renaming(newName: (name: string) => string): Rewriter {
  return {
    expression: (part) =>
      part.kind === "name" && isVariable(part.name) ? { ...part, name: newName(part.name) } : part,
    statement(part) {
      if (part.kind === "for") return { ...part, name: newName(part.name) };
      return part.kind === "declare" ? { ...part, names: part.names.map(newName) } : part;
    },
  };
}

type Scope = Map<string, string>;

class Resolver {
  /** Names that were used where no variable had them. */
  readonly unbound = new Set<string>();
  /** Names that an assignment declared. */
  readonly implicit = new Set<string>();
  private count = 0;

  /** `lasting` are the implicit variables that outlive their blocks. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly lasting: ReadonlySet<string>,
  ) {}

  block(block: Block, scope: Scope): Block {
    return block.map((statement) => this.statement(statement, scope));
  }

  private declare(name: string, scope: Scope): string {
    if (name === "-") return name;
    scope.set(name, `${name}#${++this.count}`);
    return scope.get(name)!;
  }

  private find(name: string, scope: Scope): string | undefined {
    const found = scope.get(name) ?? (this.lasting.has(name) ? `${name}#` : undefined);
    if (!found) this.unbound.add(name);
    return found;
  }

  private uses(scope: Scope): Rewriter {
    return {
      expression: (part): Expression => {
        const isElement = part.kind === "call" && part.bracketed && part.args.length === 1;
        const name = (part.kind === "name" || isElement) && this.find(part.name, scope);
        if (!name) return part;
        const base: Expression = { kind: "name", at: part.at, name };
        return isElement ? { kind: "index", at: part.at, base, index: part.args[0] } : base;
      },
    };
  }

  private statement(statement: Statement, scope: Scope): Statement {
    const uses = this.uses(scope);
    const inner = (block: Block): Block => this.block(block, new Map(scope));
    /** For a statement whose blocks have been emptied. */
    const head = <Kind extends Statement>(own: Kind): Kind => rewrite([own], uses)[0] as Kind;
    switch (statement.kind) {
      case "declare":
        return {
          ...head(statement),
          names: statement.names.map((one) => this.declare(one, scope)),
        };
      case "assign":
        return this.assignment(statement, scope);
      case "if": {
        const condition = rewrite(statement.condition, uses);
        const [then, otherwise] = [statement.then, statement.otherwise].map(inner);
        return { ...statement, condition, then, otherwise };
      }
      case "case": {
        const { arms, otherwise } = statement;
        const own = head({
          ...statement,
          arms: arms.map((arm) => ({ ...arm, body: [] })),
          otherwise: undefined,
        });
        const resolved = own.arms.map((arm, index) => ({ ...arm, body: inner(arms[index].body) }));
        return { ...own, arms: resolved, otherwise: otherwise && inner(otherwise) };
      }
      case "for": {
        const own = head({ ...statement, body: [] });
        const inLoop = new Map(scope);
        const name = this.declare(statement.name, inLoop);
        return { ...own, name, body: this.block(statement.body, inLoop) };
      }
      case "while":
      case "repeat":
        return { ...head({ ...statement, body: [] }), body: inner(statement.body) };
      default:
        return head(statement);
    }
  }

  /** One that only declares new variables becomes a declaration. */
  private assignment(statement: Statement & { kind: "assign" }, scope: Scope): Statement {
    const { at, target, mayDeclare } = statement;
    const value = rewrite(statement.value, this.uses(scope));
    const items = target.kind === "tuple" ? target.items : [target];
    const names = items.map((item) => {
      if (item.kind === "discard") return "-";
      if (!mayDeclare || item.kind !== "name" || scope.has(item.name)) return undefined;
      if (this.lasting.has(item.name) || this.vocabulary.isGlobal(item.name)) return undefined;
      this.implicit.add(item.name);
      return this.declare(item.name, scope);
    });
    if (names.every((name) => name !== undefined) && names.some(isVariable))
      return { kind: "declare", at, mutable: true, names, value };
    const resolved = rewrite(target, this.uses(scope));
    // Only the keyword tells whether an unknown name is an error or a new variable.
    const isOpen = items.some((item) => item.kind === "name" && !this.find(item.name, scope));
    const isDefined = (item: Expression): boolean =>
      item.kind !== "name" || this.vocabulary.declarationsOf(item.name).length > 0;
    const keepsKeyword = mayDeclare && isOpen && !items.every(isDefined);
    return { kind: "assign", at, target: resolved, value, ...(keepsKeyword && { mayDeclare }) };
  }
}

/**
 * The blocks run in one scope. A variable that ASL0 declares by assigning it lasts to the end, but
 * where nothing uses it past its block it is the same as one declared there.
 */
export function resolveScopes(
  blocks: readonly Block[],
  inputs: readonly string[],
  vocabulary: Vocabulary,
): Block[] {
  const lasting = new Set<string>();
  for (;;) {
    const resolver = new Resolver(vocabulary, lasting);
    const scope = new Map(inputs.map((name) => [name, inputName(name)]));
    const resolved = blocks.map((block) => resolver.block(block, scope));
    const escaped = [...resolver.implicit].filter((name) => resolver.unbound.has(name));
    if (escaped.length === 0) return resolved;
    for (const name of escaped) lasting.add(name);
  }
}
