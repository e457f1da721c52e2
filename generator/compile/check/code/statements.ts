// Statements, and the ways in which control can leave them.
import type * as ast from "../../../asl/ast.js";
import { constraintsOf } from "../types/constraints.js";
import {
  BOOLEAN,
  describe,
  INTEGER,
  integerOf,
  someValue,
  UNKNOWN,
  viewedAs,
} from "../types/type.js";
import type { Type, Value } from "../types/type.js";
import { checkAssignment, itemsOf } from "./assignments.js";
import { checkCall, definitionsOf, requestOf } from "./calls.js";
import { inBranch, outcomeOf } from "./expressions.js";
import { isSingular } from "./operators.js";
import { checkPatterns } from "./patterns.js";
import type { Scope } from "./scope.js";
import { storageOf } from "./written-types.js";

type Of<Kind> = Extract<ast.Statement, { kind: Kind }>;

/** These end an instruction, whichever layer defines them and however it qualifies them. */
export const ENDINGS = [
  "Unreachable",
  "Undefined",
  "See",
  "EndOfInstruction",
  "UnpredictableStop",
  "ImpDefStop",
];

/** `undefined` is not known. */
function both(a: boolean | undefined, b: boolean | undefined): boolean | undefined {
  return a === false || b === false ? false : a && b;
}

function declare(scope: Scope, statement: Of<"declare">): void {
  const { at, names, mutable, value } = statement;
  if (!mutable && !value) scope.report(at, "`let` needs a value", "asl1");
  if (names.every((name) => name === "-"))
    scope.report(at, "this declares nothing; discard a value with `- = …;`", "reference");
  const { type, first, isStable } = storageOf(scope, statement);
  const types = names.length > 1 ? itemsOf(scope, value?.at ?? at, type, names.length) : [type];
  const isKnown = first && !mutable && isStable && names.length === 1;
  names.forEach((name, index) => {
    // ASL0 has no constraints, so `x = 0` does not hold `x` to that value.
    const type =
      mutable && !scope.holdsTo("asl1") && types[index].kind === "integer" ? INTEGER : types[index];
    const held = isKnown ? viewedAs(type, first) : someValue(type, name);
    if (name !== "-") scope.declare(at, name, { ...held, mutable });
  });
}

function print(scope: Scope, call: ast.Call): void {
  for (const arg of call.args) {
    const { type } = scope.typeOf(arg);
    if (!isSingular(type)) scope.report(arg.at, `${describe(type)} cannot be printed`);
  }
  scope.note(call.at, "change", "it prints");
}

function checkException(scope: Scope, at: number, type: Type): void {
  if (type.kind !== "exception" && type.kind !== "unknown")
    scope.report(at, `${describe(type)} is not an exception`, "asl1");
}

export function checkLimit(scope: Scope, limit: ast.Expression | undefined): void {
  if (limit) scope.size(limit, "a limit");
}

export class BodyChecker {
  /** Where the first `return` stands. */
  returnsAt: number | undefined;
  private catchers = 0;

  /** @param result What `return` gives. Absent in a procedure and in a page. */
  constructor(
    private readonly scope: Scope,
    private readonly result?: Type,
  ) {}

  /** Gives whether control can reach the end. Its declarations stay in the scope. */
  sequence(block: ast.Block): boolean {
    return block.map((statement) => this.statement(statement)).every((goesOn) => goesOn);
  }

  private block(block: ast.Block, taken?: boolean): boolean {
    return inBranch(this.scope, taken, () => this.scope.inBlock(() => this.sequence(block)));
  }

  private nested(block: ast.Block, before: () => void = () => {}): boolean {
    const { reached } = this.scope;
    const goesOn = this.scope.inBlock(() => (before(), this.sequence(block)));
    this.scope.reached = reached;
    return goesOn;
  }

  private condition(expression: ast.Expression): Value {
    return this.scope.typeAs(expression, BOOLEAN);
  }

  /** The reference takes no account of a condition's value in asking where control goes. */
  private isSurely(condition: Value, wanted: boolean): boolean {
    return !this.scope.holdsTo("reference") && outcomeOf(condition, wanted) === true;
  }

  private statement(node: ast.Statement): boolean {
    const { scope } = this;
    switch (node.kind) {
      case "declare":
        declare(scope, node);
        return true;
      case "assign":
        checkAssignment(scope, node);
        return true;
      case "call":
        return this.call(node);
      case "pragma":
        for (const arg of node.args) scope.typeOf(arg);
        return true;
      case "assert": {
        const holds = scope.demanding("readonly", "an assertion", "asl1", () =>
          this.condition(node.condition),
        );
        scope.isNarrowed = true;
        return !this.isSurely(holds, false);
      }
      case "if": {
        const condition = this.condition(node.condition);
        const then = this.block(node.then, outcomeOf(condition, true));
        const otherwise = this.block(node.otherwise, outcomeOf(condition, false));
        // An early exit that is always taken.
        if (then !== otherwise && outcomeOf(condition, then) === false) scope.reached = "never";
        return then || otherwise;
      }
      case "case":
        return this.case(node);
      case "for":
        this.for(node);
        return true;
      case "while": {
        const condition = this.condition(node.condition);
        checkLimit(scope, node.limit);
        this.nested(node.body);
        return !this.isSurely(condition, true);
      }
      case "repeat": {
        checkLimit(scope, node.limit);
        // ASL0's condition sees what the body declares.
        const goesOn = scope.holdsTo("asl1") ? this.nested(node.body) : this.sequence(node.body);
        return !this.isSurely(this.condition(node.until), false) && goesOn;
      }
      case "return":
        this.return(node);
        return false;
      case "throw":
        if (node.value) checkException(scope, node.value.at, scope.typeOf(node.value).type);
        else if (this.catchers === 0)
          scope.report(node.at, "`throw` needs an exception, outside a `catch`", "asl1");
        scope.note(node.at, "change", "it throws");
        return false;
      case "try":
        return this.try(node);
    }
  }

  private call(call: ast.Call): boolean {
    const { scope } = this;
    if (/^print(ln)?$/.test(call.name) && definitionsOf(scope, call.name).length === 0) {
      print(scope, call);
      return true;
    }
    const { definition } = checkCall(scope, requestOf(scope, call), "statement");
    return !ENDINGS.includes(call.name) && !definition?.declaration.qualifiers.includes("noreturn");
  }

  /** A value that no arm matches is an error at run time, so control does not go on that way. */
  private case({ at, subject, arms, otherwise }: Of<"case">): boolean {
    const { scope } = this;
    const value = scope.typeOf(subject);
    // Whether no earlier arm is taken.
    let isOpen: boolean | undefined = true;
    const ends = arms.map(({ patterns, guard, body }) => {
      const { matches } = checkPatterns(scope, at, value, patterns);
      const holds = both(matches, guard ? outcomeOf(this.condition(guard), true) : true);
      const goesOn = this.block(body, both(isOpen, holds));
      isOpen = both(isOpen, holds === undefined ? undefined : !holds);
      return goesOn;
    });
    return [...ends, otherwise && this.block(otherwise, isOpen)].includes(true);
  }

  private for({ at, name, from, to, downward, limit, body }: Of<"for">): void {
    const { scope } = this;
    const [low, high] = (downward ? [to, from] : [from, to]).map((bound) => {
      const readsBefore = scope.unstableReads;
      const value = scope.demanding("readonly", "a loop's bound", "asl1", () =>
        scope.typeAs(bound, INTEGER),
      );
      const isStable = scope.unstableReads === readsBefore;
      return isStable ? value : someValue(value.type, "…");
    });
    checkLimit(scope, limit);
    const kinds = [low.type, high.type];
    const isConstrained = kinds.every((type) => type.kind === "integer" && type.constraints);
    const index = kinds.some(({ kind }) => kind !== "integer")
      ? UNKNOWN
      : integerOf(isConstrained ? constraintsOf([[low.term, high.term]]) : undefined);
    this.nested(body, () => scope.declare(at, name, { ...someValue(index, name), mutable: false }));
  }

  private return({ at, value }: Of<"return">): void {
    const { scope, result } = this;
    this.returnsAt ??= at;
    if (!value) {
      if (result) scope.report(at, `this must return ${describe(result)}`);
      return;
    }
    const given = scope.typeOf(value, scope.holdsTo("reference") ? undefined : result);
    if (result) scope.require(value.at, scope.bestType(given, result), result);
    else scope.report(value.at, "there is no result to return here");
  }

  private try({ at, body, catchers }: Of<"try">): boolean {
    const { scope } = this;
    const goesOn = this.block(body);
    this.catchers++;
    const ends = catchers.map(({ name, type: written, body }) =>
      this.nested(body, () => {
        if (!written) return;
        const type = scope.resolve(written);
        checkException(scope, written.at, type);
        if (name) scope.declare(at, name, { ...someValue(type, name), mutable: false });
      }),
    );
    this.catchers--;
    return goesOn || ends.includes(true);
  }
}
