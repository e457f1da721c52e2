// A function's parameters, and the types of its arguments and result once those are known.
import type * as ast from "../../../asl/ast.js";
import type { FunctionDefinition, Program } from "../../program.js";
import { apply, constant, OPEN, type Term } from "../types/term.js";
import { exactInteger, UNKNOWN_VALUE, type Type, type Value } from "../types/type.js";
import type { Environment, Scope } from "./scope.js";

function namesInSize(size: ast.Expression | undefined): string[] {
  switch (size?.kind) {
    case "name":
      return [size.name];
    case "unary":
      return namesInSize(size.operand);
    case "binary":
      return [size.left, size.right].flatMap(namesInSize);
    case "conditional":
      return [size.condition, size.then, size.otherwise].flatMap(namesInSize);
    default:
      return [];
  }
}

export function sizesOf(type: ast.Type | undefined): ast.Expression[] {
  if (type?.kind === "bits") return [type.width];
  if (type?.kind === "tuple") return type.items.flatMap(sizesOf);
  if (type?.kind === "array") return [type.length, ...sizesOf(type.element)];
  if (type?.kind !== "integer") return [];
  return (type.constraints ?? []).flatMap((one) =>
    one.kind === "value"
      ? one.value
      : one.kind === "range"
        ? [one.low ?? [], one.high ?? []].flat()
        : [],
  );
}

/** The types of a signature in the order that gives its parameters: an accessor's value comes first. */
export function signatureTypes({ role, args, result }: ast.FunctionDeclaration): ast.Type[] {
  const types = args.map(({ type }) => type);
  const first = role === "setter" ? types.pop() : result;
  return first ? [first, ...types] : types;
}

/** The names that a signature's types depend on, other than globals. */
export function freeNames(declaration: ast.FunctionDeclaration, program: Program): string[] {
  const names = signatureTypes(declaration).flatMap(sizesOf).flatMap(namesInSize);
  const isGlobal = (name: string): boolean =>
    program.globals.has(name) ||
    program.types.has(name) ||
    program.labelTypes.has(name) ||
    !!program.functions.get(name)?.some((one) => one.declaration.args.length === 0);
  const isDeclared = (name: string): boolean =>
    [...declaration.parameters, ...declaration.args].some((one) => one.name === name);
  return [...new Set(names.filter((name) => isDeclared(name) || !isGlobal(name)))];
}

export interface Signature {
  /** Those in braces, then those that ASL0 leaves to be found in the types. */
  readonly parameters: readonly { readonly name: string; readonly type?: ast.Type }[];
  /** With every parameter open. */
  readonly args: readonly Type[];
}

const signatures = new WeakMap<FunctionDefinition, Signature>();

export function signatureOf(environment: Environment, definition: FunctionDefinition): Signature {
  const known = signatures.get(definition);
  if (known) return known;
  const { declaration } = definition;
  const named = [...declaration.parameters, ...declaration.args].map(({ name }) => name);
  const implicit = freeNames(declaration, environment.program).filter(
    (name) => !named.includes(name),
  );
  const parameters = [...declaration.parameters, ...implicit.map((name) => ({ name }))];
  // A signature that calls its own function meets this instead of itself.
  signatures.set(definition, { parameters, args: declaration.args.map(() => UNKNOWN_VALUE.type) });
  const scope = environment.scopeOf(definition);
  for (const name of [...named, ...implicit])
    scope.bind(name, { ...UNKNOWN_VALUE, mutable: false });
  const signature = { parameters, args: declaration.args.map(({ type }) => scope.resolve(type)) };
  signatures.set(definition, signature);
  return signature;
}

/** One call's view of a function. */
export class Instance {
  readonly scope: Scope;
  private readonly open: Set<string>;

  constructor(environment: Environment, definition: FunctionDefinition) {
    this.scope = environment.scopeOf(definition);
    this.open = new Set(signatureOf(environment, definition).parameters.map(({ name }) => name));
    for (const name of this.open) this.scope.bind(name, { ...exactInteger(OPEN), mutable: false });
  }

  give(name: string, value: Value): void {
    this.open.delete(name);
    const exact = value.type.kind === "integer" ? exactInteger(value.term) : value;
    this.scope.bind(name, { ...exact, mutable: false });
  }

  /** Finds the parameters that are still open, where a type shows them. */
  unify(written: ast.Type | undefined, actual: Type | undefined): void {
    if (written?.kind === "bits" && actual?.kind === "bits")
      this.solve(written.width, actual.width);
    if (written?.kind === "tuple" && actual?.kind === "tuple")
      written.items.forEach((item, index) => this.unify(item, actual.items[index]));
  }

  private solve(written: ast.Expression, width: Term): void {
    if (width === OPEN) return;
    if (written.kind === "name" && this.open.has(written.name))
      this.give(written.name, exactInteger(width));
    if (written.kind !== "binary") return;
    const { operator, left, right } = written;
    const [sought, factor] =
      operator === "*" && left.kind === "integer" ? [right, left] : [left, right];
    if (factor.kind !== "integer") return;
    if (operator === "*") this.solve(sought, apply("DIV", width, constant(factor.value)));
    if (operator === "DIV") this.solve(sought, apply("*", width, constant(factor.value)));
  }
}
