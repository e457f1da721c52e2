// A function's signature and body.
import type * as ast from "../../../asl/ast.js";
import { printExpression } from "../../../asl/print.js";
import type { FunctionDefinition } from "../../program.js";
import { exactInteger, someValue, INTEGER, type Value } from "../types/type.js";
import type { Scope } from "./scope.js";
import { freeNames, signatureOf, signatureTypes, sizesOf } from "./signatures.js";
import { BodyChecker, checkLimit } from "./statements.js";

function isPlainSize(size: ast.Expression): boolean {
  if (size.kind === "unary") return isPlainSize(size.operand);
  if (size.kind === "binary") return isPlainSize(size.left) && isPlainSize(size.right);
  if (size.kind === "conditional")
    return [size.condition, size.then, size.otherwise].every(isPlainSize);
  return ["name", "integer", "boolean", "bits", "real", "string"].includes(size.kind);
}

/** The reference wants the parameters listed as the result's type and then the arguments' name them. */
function checkParameterList(scope: Scope, declaration: ast.FunctionDeclaration): void {
  const { at, name, parameters } = declaration;
  const odd = signatureTypes(declaration)
    .flatMap(sizesOf)
    .find((size) => !isPlainSize(size));
  if (odd) {
    const message = `a signature can hold only names, numbers and operators, not ${printExpression(odd)}`;
    return scope.report(odd.at, message, "reference");
  }
  const { program } = scope.environment;
  const declared = [...parameters, ...declaration.args].map((one) => one.name);
  const free = freeNames(declaration, program).find((used) => !declared.includes(used));
  if (free)
    return scope.report(
      at,
      `${free} is not defined; if it is a parameter, put it in braces after ${name}`,
      "reference",
    );
  const [written, wanted] = [
    parameters.map((parameter) => parameter.name),
    freeNames(declaration, program),
  ].map((names) => `{${names.join(", ")}}`);
  if (written !== wanted)
    scope.report(
      at,
      `the types of ${name} make its parameters ${wanted}, not ${written}`,
      "reference",
    );
}

function declareParameters(scope: Scope, definition: FunctionDefinition): void {
  const { at, args } = definition.declaration;
  for (const { name, type: written } of signatureOf(scope.environment, definition).parameters) {
    const type = written ? scope.resolve(written) : INTEGER;
    if (written) scope.require(written.at, type, INTEGER);
    const some = someValue(type, name);
    const value: Value =
      type.kind === "integer" && !type.constraints ? exactInteger(some.term) : some;
    scope.declare(at, name, { ...value, mutable: false });
  }
  // ASL0 lets an argument's type name a later argument, so the integers come first.
  const isEarly = ({ type }: ast.Argument): boolean => type.kind === "integer" && !type.constraints;
  for (const { name, type: written, byReference } of [
    ...args.filter(isEarly),
    ...args.filter((arg) => !isEarly(arg)),
  ]) {
    const type = scope.resolve(written);
    scope.declare(written.at, name, { ...someValue(type, name), mutable: byReference ?? false });
  }
}

export function checkFunction(scope: Scope, definition: FunctionDefinition): void {
  const { declaration } = definition;
  const { at, name, qualifiers, limit, body } = declaration;
  const check = (): void => {
    checkLimit(scope, limit);
    checkParameterList(scope, declaration);
    declareParameters(scope, definition);
    const result = declaration.result && scope.resolve(declaration.result);
    const neverReturns = qualifiers.includes("noreturn");
    if (neverReturns && result) scope.report(at, `${name} is noreturn, so it cannot have a result`);
    if (!body) return scope.report(at, `${name} has no body`, "reference");
    const checker = new BodyChecker(scope, result);
    const reachesEnd = checker.sequence(body);
    if (neverReturns && (reachesEnd || checker.returnsAt !== undefined))
      scope.report(checker.returnsAt ?? at, `${name} is noreturn, but can return`);
    else if (result && reachesEnd)
      scope.report(at, `${name} can reach its end without returning a value`, "asl1");
  };
  const purity = qualifiers.find((qualifier) => qualifier === "pure" || qualifier === "readonly");
  if (purity) scope.demanding(purity, `the function ${name}`, "asl1", check);
  else check();
}
