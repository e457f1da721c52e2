// Choosing among overloads, and working out a call's widths from its arguments and its context.
import type * as ast from "../../asl/ast.js";
import * as ints from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { integer, integerValue } from "../ir/nodes.js";
import { OVERRIDDEN, type FunctionDefinition, type Program } from "../program.js";
import { sameKind } from "./conform.js";
import { Frame, OpenWidthError } from "./frame.js";
import { constantPlace } from "./locals.js";
import { MAX_CALL_DEPTH, namedType } from "./types.js";
import { describe, integerOf, zeroOf, type Hint, type Type, type Value } from "./values.js";

export interface Signature {
  /** Those in braces. In ASL0 the free names of its types, the result's first, as ASL1 lists them. */
  readonly parameters: readonly string[];
  /** Every name that one of its types uses, arguments among them. */
  readonly widthNames: ReadonlySet<string>;
  /** How many parameters no argument gives. */
  readonly open: number;
}

function namesIn(expression: ast.Expression): string[] {
  if (expression.kind === "name") return [expression.name];
  return expression.kind === "binary"
    ? [...namesIn(expression.left), ...namesIn(expression.right)]
    : [];
}

function namesOfType(type: ast.Type | undefined): string[] {
  if (type?.kind === "bits") return namesIn(type.width);
  if (type?.kind === "array") return [...namesIn(type.length), ...namesOfType(type.element)];
  return type?.kind === "tuple" ? type.items.flatMap(namesOfType) : [];
}

const signatures = new WeakMap<FunctionDefinition, Signature>();

function signatureOf(definition: FunctionDefinition, program: Program): Signature {
  const known = signatures.get(definition);
  if (known) return known;
  const { args, result, parameters: written, role } = definition.declaration;
  const given = (role === "setter" ? args.slice(0, -1) : args).flatMap(({ type }) =>
    namesOfType(type),
  );
  const widthNames = new Set([result, ...args.map(({ type }) => type)].flatMap(namesOfType));
  const isFree = (name: string): boolean =>
    !args.some((arg) => arg.name === name) &&
    !program.globals.has(name) &&
    !program.enumerations.has(name) &&
    !program.functions.get(name)?.some(({ declaration }) => declaration.args.length === 0);
  const parameters = [
    ...new Set([...written.map(({ name }) => name), ...[...widthNames].filter(isFree)]),
  ];
  const signature = {
    parameters,
    widthNames,
    open: parameters.filter((name) => !given.includes(name)).length,
  };
  signatures.set(definition, signature);
  return signature;
}

/** A call whose arguments were evaluated, but for those that take their width from the callee. */
export interface Request {
  readonly call: ast.Call;
  readonly braces: readonly (Expr | undefined)[] | undefined;
  /** A setter's value comes last. */
  readonly args: readonly (Value | undefined)[];
  readonly setter: boolean;
}

function accepts(frame: Frame, written: ast.Type, value: Value | undefined): boolean {
  if (written.kind === "named") {
    const { types } = frame.session.program;
    if (
      written.name !== "AnyLabel" &&
      written.name !== "Feature" &&
      !types.get(written.name)?.declaration.type
    )
      return false;
    const type = namedType(frame, written.name);
    return value ? sameKind(value.type, type, value) : type.kind === "bits";
  }
  const type = value?.type;
  if (written.kind === "tuple" && type?.kind === "tuple") {
    return (
      written.items.length === type.items.length &&
      written.items.every((item, index) => accepts(frame, item, value!.items![index]))
    );
  }
  if (written.kind === "array" && type?.kind === "array")
    return accepts(frame, written.element, zeroOf(type.element, false));
  return (type?.kind ?? "bits") === written.kind;
}

function acceptsAll(
  frame: Frame,
  written: ast.FunctionDeclaration["args"],
  args: Request["args"],
  setter: boolean,
): boolean {
  // A setter is also looked up before its value is known.
  const count = setter && !args[args.length - 1] ? args.length - 1 : args.length;
  for (let index = 0; index < count; index++)
    if (!accepts(frame, written[index].type, args[index])) return false;
  return true;
}

function widthClashes(written: ast.Type, value: Value | undefined): boolean {
  if (written.kind !== "bits" || written.width.kind !== "integer" || value?.type.kind !== "bits")
    return false;
  return (integerValue(value.type.width) ?? written.width.value) !== written.width.value;
}

/** Whether a result of fixed width may not be the width that its context asks for. */
function resultClashes(written: ast.Type | undefined, hint: Hint): boolean {
  if (written?.kind !== "bits" || written.width.kind !== "integer" || hint?.kind !== "bits")
    return false;
  return integerValue(hint.width) !== written.width.value;
}

function candidatesFor(frame: Frame, name: string): readonly FunctionDefinition[] {
  const { functions } = frame.session.program;
  if (!name.startsWith(OVERRIDDEN)) return functions.get(name) ?? [];
  const rank = frame.definition?.rank ?? Infinity;
  return (
    functions.get(name.slice(OVERRIDDEN.length))?.filter((definition) => definition.rank < rank) ??
    []
  );
}

/** Of the definitions that fit, the highest layer's; within a layer, the one with least left open. */
export function resolve(
  frame: Frame,
  { call, braces, args, setter }: Request,
  hint?: Hint,
): FunctionDefinition {
  const candidates = candidatesFor(frame, call.name);
  if (candidates.length === 0) throw frame.missing(`${call.name} is not defined`);
  let best: FunctionDefinition | undefined;
  let leastCost = Infinity;
  let topRank: number | undefined;
  for (const definition of candidates) {
    const { declaration } = definition;
    if ((declaration.role === "setter") !== setter || declaration.args.length !== args.length)
      continue;
    const { parameters, open } = signatureOf(definition, frame.session.program);
    if (braces && braces.length > parameters.length) continue;
    if (!acceptsAll(frame, declaration.args, args, setter)) continue;
    if (candidates.length === 1) return definition;
    const clashes = declaration.args.some(({ type }, index) => widthClashes(type, args[index]));
    topRank ??= definition.rank;
    const cost =
      (clashes ? 100 : 0) +
      (definition.rank < topRank ? 20 : 0) +
      (resultClashes(declaration.result, hint) ? 10 : 0) +
      (braces ? 0 : open) +
      // An `implementation` replaces it, whichever comes first.
      (declaration.qualifiers.includes("impdef") ? 0.5 : 0);
    if (cost >= leastCost) continue;
    best = definition;
    leastCost = cost;
  }
  if (best) return best;
  const given = args.map((arg) => (arg ? describe(arg.type) : "bits")).join(", ");
  const fault = frame.layer === "own" || !frame.definition ? "invalid" : "missing";
  throw frame.error(
    `no ${setter ? "setter" : "definition"} of ${call.name} takes (${given})`,
    undefined,
    fault,
  );
}

/** A call with everything known: the frame has the parameters and the arguments that are widths. */
export interface BoundCall {
  readonly call: ast.Call;
  readonly definition: FunctionDefinition;
  readonly frame: Frame;
  readonly widths: ReadonlyMap<string, Expr>;
  readonly args: readonly Value[];
  readonly result: Type | undefined;
}

export class Binder {
  readonly frame: Frame;
  private readonly widths = new Map<string, Expr>();
  private readonly signature: Signature;

  constructor(
    private readonly caller: Frame,
    private readonly definition: FunctionDefinition,
    private readonly request: Request,
  ) {
    if (caller.depth > MAX_CALL_DEPTH)
      throw caller.error(`calls nest more than ${MAX_CALL_DEPTH} deep`);
    const { declaration } = definition;
    this.frame = new Frame(caller.task, definition.source, definition.layer, definition, caller);
    this.frame.at = declaration.at;
    this.signature = signatureOf(definition, caller.session.program);
    request.braces?.forEach(
      (width, index) => width && this.give(this.signature.parameters[index], width),
    );
    const { args } = declaration;
    for (let index = 0; index < args.length; index++) {
      const value = request.args[index];
      if (value?.type.kind === "integer" && this.signature.widthNames.has(args[index].name))
        this.give(args[index].name, value.expr!);
    }
    if (this.signature.parameters.length === 0) return;
    for (let index = 0; index < args.length; index++)
      this.unify(args[index].type, request.args[index]?.type);
  }

  private give(name: string, expr: Expr): void {
    const { caller } = this;
    // A user's parameter need not be a width. Where it is one, its types will say so.
    const isAnyInteger = this.frame.rules !== "trusted";
    if (isAnyInteger && !caller.definition) caller.task.wishes?.width(expr);
    const width = isAnyInteger ? caller.flow.pin(expr, "width") : caller.width(expr);
    this.widths.set(name, width);
    this.frame.declare(name, constantPlace(this.frame, name, integerOf(width)));
  }

  private isOpen(name: string): boolean {
    return this.signature.parameters.includes(name) && !this.widths.has(name);
  }

  /** Solves `written = width` where that is a parameter, alone or scaled by a number. */
  private solve(written: ast.Expression, width: Expr): void {
    if (written.kind === "name" && this.isOpen(written.name)) this.give(written.name, width);
    if (written.kind !== "binary") return;
    const { operator, left, right } = written;
    const [unknown, known] =
      operator === "*" && left.kind === "integer" ? [right, left] : [left, right];
    if (known.kind !== "integer" || known.value === 0n) return;
    if (operator === "*") this.solve(unknown, ints.divide(width, integer(known.value)));
    if (operator === "DIV" || operator === "DIVRM")
      this.solve(unknown, ints.multiply(width, integer(known.value)));
  }

  private unify(written: ast.Type | undefined, actual: Hint): void {
    if (written?.kind === "bits" && actual?.kind === "bits")
      this.solve(written.width, actual.width);
    if (written?.kind === "array" && actual?.kind === "array") {
      this.solve(written.length, actual.length);
      this.unify(written.element, actual.element);
    }
    if (written?.kind === "tuple" && (actual?.kind === "tuple" || actual?.kind === "some")) {
      written.items.forEach((item, index) => this.unify(item, actual.items[index]));
    }
  }

  /** `undefined` while it depends on a parameter that is not known. */
  typeOf(written: ast.Type): Type | undefined {
    if (namesOfType(written).some((name) => this.isOpen(name))) return undefined;
    return this.resolve(written);
  }

  private resolve(written: ast.Type): Type {
    return this.caller.session.walker.resolveType(this.frame, written);
  }

  bind(hint: Hint): BoundCall {
    const { caller, definition, frame, widths, request } = this;
    const { call } = request;
    const { declaration } = definition;
    this.unify(declaration.result, hint);
    const open = this.signature.parameters.find((name) => this.isOpen(name));
    if (open !== undefined) {
      throw caller.error(
        `nothing here gives the width ${open} of ${call.name}`,
        undefined,
        "invalid",
        OpenWidthError,
      );
    }
    const args = declaration.args.map((arg, index) => {
      const type = this.resolve(arg.type);
      const width = widths.get(arg.name);
      const value = width
        ? integerOf(width)
        : (request.args[index] ?? caller.evaluate(call.args[index], type));
      return caller.require(value, type, call.args[index]?.at);
    });
    return {
      call,
      definition,
      frame,
      widths,
      args,
      result: declaration.result && this.resolve(declaration.result),
    };
  }
}
