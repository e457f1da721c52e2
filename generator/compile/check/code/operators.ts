// What each operator takes and gives.
import type * as ast from "../../../asl/ast.js";
import { applyToConstraints, exactly, isEmpty } from "../types/constraints.js";
import { clashes } from "../types/relations.js";
import { apply, constant, describeTerm, ONE, OPEN, ZERO, type Term } from "../types/term.js";
import {
  bitsOf,
  BOOLEAN,
  describe,
  INTEGER,
  integerOf,
  REAL,
  resultOf,
  STRING,
} from "../types/type.js";
import { UNKNOWN, UNKNOWN_VALUE, type Type, type TypeOf, type Value } from "../types/type.js";
import type { Scope } from "./scope.js";

type Operator = ast.BinaryOperator;
type Test = (a: bigint, b: bigint) => boolean;

const ORDERINGS: Partial<Record<Operator, Test>> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const EQUALITIES: Partial<Record<Operator, Test>> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

const CONNECTIVES: Partial<Record<Operator, Test>> = {
  "&&": (a, b) => a + b === 2n,
  "||": (a, b) => a + b > 0n,
  "==>": (a, b) => a <= b,
  "<=>": (a, b) => a === b,
};

const TESTS = { ...ORDERINGS, ...EQUALITIES, ...CONNECTIVES };

const ON_INTEGERS: readonly Operator[] = ["+", "-", "*", "DIV", "DIVRM", "MOD", "<<", ">>", "^"];

/** What can be printed or compared. */
export function isSingular({ kind }: Type): boolean {
  return ["unknown", "integer", "real", "boolean", "string", "bits", "enumeration"].includes(kind);
}

export const truthOf = (holds: boolean): Value => ({ type: BOOLEAN, term: holds ? ONE : ZERO });

export function areComparable(scope: Scope, a: Type, b: Type): boolean {
  if (a.kind === "bits" && b.kind === "bits") return scope.standard.widthsAgree(a.width, b.width);
  return clashes(a, b);
}

/** By the language reference. */
function resultType(scope: Scope, operator: Operator, a: Type, b: Type): Type | undefined {
  const kinds = `${a.kind} ${b.kind}`;
  if (operator in CONNECTIVES) return kinds === "boolean boolean" ? BOOLEAN : undefined;
  if (operator in EQUALITIES)
    return isSingular(a) && areComparable(scope, a, b) ? BOOLEAN : undefined;
  if (operator in ORDERINGS)
    return kinds === "integer integer" || kinds === "real real" ? BOOLEAN : undefined;
  if (operator === "++") return isSingular(a) && isSingular(b) ? STRING : undefined;
  const isSum = operator === "+" || operator === "-";
  if (a.kind === "bits" && b.kind === "bits") {
    if (operator === "::") return bitsOf(apply("+", a.width, b.width));
    const applies = isSum || ["AND", "OR", "XOR"].includes(operator);
    if (!applies || !areComparable(scope, a, b)) return undefined;
    return bitsOf(a.width === OPEN ? b.width : a.width);
  }
  if (a.kind === "bits" && b.kind === "integer" && isSum) return bitsOf(a.width);
  if (kinds === "real real")
    return isSum || operator === "*" || operator === "/" ? REAL : undefined;
  if (kinds === "real integer") return operator === "*" || operator === "^" ? REAL : undefined;
  return kinds === "integer real" && operator === "*" ? REAL : undefined;
}

/** What ASL0 has besides, and the compiler therefore takes. */
function olderResultType(scope: Scope, operator: Operator, a: Type, b: Type): Type | undefined {
  const isNumber = ({ kind }: Type): boolean => kind === "integer" || kind === "real";
  if (operator === "::") return a.kind === "string" && isSingular(b) ? STRING : undefined;
  if (operator === "QUOT" || operator === "REM")
    return a.kind === "integer" && b.kind === "integer" ? INTEGER : undefined;
  if (isNumber(a) && isNumber(b)) return resultType(scope, operator, REAL, REAL);
  if (operator in EQUALITIES) return areComparable(scope, a, b) ? BOOLEAN : undefined;
  const [bits, other] = a.kind === "bits" ? [a, b] : [b, a];
  const fits = other.kind === "integer" || areComparable(scope, a, b);
  return bits.kind === "bits" && fits && ["+", "-", "*"].includes(operator)
    ? bitsOf(bits.width)
    : undefined;
}

function onIntegers(
  scope: Scope,
  operator: Operator,
  a: TypeOf<"integer">,
  b: TypeOf<"integer">,
): Type | undefined {
  if (!a.constraints || !b.constraints) return INTEGER;
  const constraints = applyToConstraints(
    operator,
    a.constraints,
    b.constraints,
    scope.holdsTo("reference"),
  );
  const alwaysFails = isEmpty(constraints) && !isEmpty(a.constraints) && !isEmpty(b.constraints);
  return alwaysFails ? undefined : integerOf(constraints);
}

function labelOf(term: Term, { kind }: Type): string {
  return kind === "boolean" && term.constant !== undefined
    ? String(term === ONE).toUpperCase()
    : describeTerm(term);
}

export function binary(
  scope: Scope,
  at: number,
  operator: Operator,
  left: Value,
  right: Value,
): Value {
  const [a, b] = [left.type, right.type];
  const test = TESTS[operator];
  if (a.kind === "unknown" || b.kind === "unknown")
    return { type: test ? BOOLEAN : UNKNOWN, term: OPEN };
  const operands = (): string => `${describe(a)} and ${describe(b)}`;
  if (a.kind === "integer" && b.kind === "integer" && ON_INTEGERS.includes(operator)) {
    const type = onIntegers(scope, operator, a, b);
    if (type) return { type, term: apply(operator, left.term, right.term) };
    // In a signature, for one call's parameters: the width is then one that nothing else has.
    if (scope.isSilent) return { type: INTEGER, term: apply(operator, left.term, right.term) };
    if (!scope.isRuledOut) scope.report(at, `${operator} has no result for ${operands()}`, "asl1");
    return UNKNOWN_VALUE;
  }
  let type = resultType(scope, operator, a, b);
  if (!type) {
    type = olderResultType(scope, operator, a, b);
    scope.report(at, `${operator} does not apply to ${operands()}`, type ? "reference" : "asl0");
    if (!type) return { type: test ? BOOLEAN : UNKNOWN, term: OPEN };
  }
  const [p, q] = [left.term.constant, right.term.constant];
  if (test && p !== undefined && q !== undefined) return truthOf(test(p, q));
  const shift = b.kind === "bits" ? b.width.constant : undefined;
  if (operator === "::" && p !== undefined && q !== undefined && shift !== undefined)
    return { type, term: apply("+", apply("<<", left.term, constant(shift)), right.term) };
  if ((operator === "&&" && (p ?? q) === 0n) || (operator === "||" && (p ?? q) === 1n))
    return truthOf(operator === "||");
  const label = `${labelOf(left.term, a)} ${operator} ${labelOf(right.term, b)}`;
  return resultOf(type, operator, [left, right], label);
}

export function unary(
  scope: Scope,
  at: number,
  operator: ast.UnaryOperator,
  operand: Value,
): Value {
  const { type, term } = operand;
  if (type.kind === "unknown") return operand;
  if (operator === "-" && type.kind === "integer") {
    const constraints =
      type.constraints && applyToConstraints("-", exactly(ZERO), type.constraints);
    return { type: integerOf(constraints), term: apply("-", ZERO, term) };
  }
  if (type.kind !== { "-": "real", "!": "boolean", NOT: "bits" }[operator]) {
    scope.report(at, `${operator} does not apply to ${describe(type)}`);
    return UNKNOWN_VALUE;
  }
  if (operator === "!" && term.constant !== undefined) return truthOf(term.constant === 0n);
  const result = operator === "NOT" ? type : operator === "!" ? BOOLEAN : REAL;
  return resultOf(result, operator, [operand], `${operator}(${describeTerm(term)})`);
}
