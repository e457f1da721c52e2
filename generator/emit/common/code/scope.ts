// The names of one generated module: what it imports, its constants, and its local variables.
import * as bits from "../../../../runtime/asl/bits.js";
import * as integers from "../../../../runtime/asl/integers.js";
import * as limits from "../../../../runtime/asl/limits.js";
import * as mem from "../../../../runtime/asl/mem.js";
import * as real from "../../../../runtime/asl/real.js";
import * as text from "../../../../runtime/asl/text.js";
import * as vector from "../../../../runtime/asl/vector.js";
import type { Block, Instance, Variable } from "../../../compile/ir/ir.js";
import { forEachExpr, forEachStatement } from "../../../compile/ir/walk.js";
import type { ImportedSymbol, Module } from "../module.js";
import { identifier } from "../names.js";

/** The runtime's files that the compiler calls on by itself. */
export const ASL_RUNTIME = { bits, integers, limits, mem, real, text, vector };

const RESERVED = new Set([
  ...Object.values(ASL_RUNTIME).flatMap((module) => Object.keys(module)),
  ...[
    "cpu",
    "word",
    "pc",
    "BigInt",
    "Math",
    "Number",
    "Array",
    "Core",
    "Execute",
    "Real",
    "Vector",
    "Globals",
    "createGlobals",
  ],
]);

/** A spec may call a function `min`, or `Number`. */
export function functionName({ name }: Instance): string {
  return RESERVED.has(name) ? `${name}$` : identifier(name);
}

/** Where the functions that a module calls are found. */
export type InstancePath = (instance: Instance) => string;

/** Some of a module's statements, with what they need. */
export interface ModulePart extends Module {
  readonly constants: readonly string[];
}

export function joinParts(parts: readonly ModulePart[]): Module {
  const constants = [...new Set(parts.flatMap((part) => part.constants))].join("\n");
  return {
    path: parts[0].path,
    imports: parts.flatMap((part) => part.imports),
    statements: [...(constants ? [constants] : []), ...parts.flatMap((part) => part.statements)],
  };
}

export class ModuleScope {
  readonly imports: ImportedSymbol[] = [];
  private readonly imported = new Set<string>();
  private readonly constants = new Set<string>();

  constructor(
    readonly path: string,
    private readonly instancePath: InstancePath,
  ) {}

  use(name: string, from: string, typeOnly = false): string {
    if (from !== this.path && !this.imported.has(name)) this.imports.push({ name, from, typeOnly });
    this.imported.add(name);
    return name;
  }

  useInstance(instance: Instance): string {
    return this.use(functionName(instance), this.instancePath(instance));
  }

  /** A value that is computed once, when the module loads. Its name has to follow from its code. */
  constant(name: string, code: string): string {
    this.constants.add(`const ${name} = ${code};`);
    return name;
  }

  part(statements: Module["statements"]): ModulePart {
    return { path: this.path, imports: this.imports, constants: [...this.constants], statements };
  }

  module(statements: Module["statements"]): Module {
    return joinParts([this.part(statements)]);
  }
}

/** Gives each variable of one function the spec's name, or another where that is taken. */
export class LocalNames {
  private readonly names = new Map<Variable | object, string>();
  private readonly taken = new Set<string>();
  private readonly given: string[] = [];
  private readonly earlier = new Map<object, Variable>();
  private readonly continued = new Set<Variable>();

  constructor(private readonly body: Block) {
    forEachExpr(body, (expr) => {
      if (expr.op === "extern" && expr.extern.module) this.taken.add(expr.extern.name);
      if (expr.op === "call") this.taken.add(expr.instance.name);
    });
  }

  /** Takes variables that are to share the name and the declaration of an earlier one. */
  merge(earlier: ReadonlyMap<Variable, Variable>): void {
    for (const [later, first] of earlier) {
      this.earlier.set(later, first);
      this.continued.add(first);
    }
  }

  continues(variable: Variable): boolean {
    return this.earlier.has(variable);
  }

  isContinued(variable: Variable): boolean {
    return this.continued.has(variable);
  }

  /** The names that are given within a block are free again after it. */
  scoped(write: () => string): string {
    const mark = this.given.length;
    const text = write();
    for (const name of this.given.splice(mark)) this.taken.delete(name);
    return text;
  }

  of(named: { readonly name: string }): string {
    const first = this.earlier.get(named);
    if (first) return this.of(first);
    let name = this.names.get(named);
    if (name !== undefined) return name;
    const base = identifier(named.name);
    name = RESERVED.has(base) ? `${base}_` : base;
    if (this.taken.has(name)) name = this.afterCallee(named) ?? name;
    for (let count = 2; this.taken.has(name); count++) name = `${base}_${count}`;
    this.taken.add(name);
    this.given.push(name);
    this.names.set(named, name);
    return name;
  }

  /** For a call's result that the spec did not name: `fpAdd` for that of `FPAdd`, if it is free. */
  private afterCallee(named: object): string | undefined {
    const declared = new Set<string>();
    let callee: string | undefined;
    forEachStatement(this.body, (statement) => {
      if ("variable" in statement) declared.add(statement.variable.name);
      if (statement.kind !== "declare" || statement.variable !== named) return;
      if (statement.variable.temporary && statement.value?.op === "call")
        callee = statement.value.instance.functionName;
    });
    if (callee === undefined) return undefined;
    const name = identifier(
      callee.replace(/^.(?:[A-Z]*(?![a-z]))?/, (start) => start.toLowerCase()),
    );
    return [declared, this.taken, RESERVED].some((names) => names.has(name)) ? undefined : name;
  }
}
