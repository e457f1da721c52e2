// Naming a part of an expression is no change, so temporaries are put back where they are used.
// Only values that read nothing but locals move; reads of state and calls stay in their order.

import type { Block, Expression, Statement } from "../../../asl/ast.js";
import { namesIn, rewrite, walk } from "../../../asl/walk.js";
import { definitionIn, namesWrittenBy } from "./locals.js";

const pureFunctions = new Set(
  "UInt SInt Int Zeros Ones ZeroExtend SignExtend Extend Replicate Abs Min Max RShr".split(" "),
);

/** Substitution can double a value's size at each step. */
const largestValue = 80;

interface Value {
  readonly expression: Expression;
  readonly reads: ReadonlySet<string>;
}

type Values = Map<string, Value>;

export interface Scope {
  /** Locals, fields and arguments. Any other name may be state. */
  readonly isVariable: (name: string) => boolean;
  readonly isTemporary: (name: string) => boolean;
  /** Whether code that runs later reads it. */
  readonly isKept: (name: string) => boolean;
}

function pureValue(expression: Expression, scope: Scope): Value | undefined {
  const reads = new Set<string>();
  let size = 0;
  let isPure = true;
  walk(expression, {
    expression(part) {
      size++;
      if (part.kind === "name" || (part.kind === "call" && part.bracketed)) {
        reads.add(part.name);
        isPure &&= scope.isVariable(part.name);
      } else if (part.kind === "call") isPure &&= pureFunctions.has(part.name);
      else if (part.kind === "arbitrary" || part.kind === "implementationDefined") isPure = false;
    },
  });
  return isPure && size <= largestValue ? { expression, reads } : undefined;
}

function forget(values: Values, statement: Statement): void {
  walk([statement], {
    statement(inner) {
      for (const written of namesWrittenBy(inner)) {
        for (const [name, { reads }] of values) {
          if (name === written || reads.has(written)) values.delete(name);
        }
      }
    },
  });
}

function substitute(expression: Expression, values: Values): Expression {
  return rewrite(expression, {
    expression: (part) => (part.kind === "name" && values.get(part.name)?.expression) || part,
  });
}

function propagateInto(statement: Statement, values: Values, scope: Scope): Statement {
  const inBlock = (block: Block): Block => propagate(block, new Map(values), scope);
  const inExpression = (expression: Expression): Expression => substitute(expression, values);
  switch (statement.kind) {
    case "if": {
      const [then, otherwise] = [statement.then, statement.otherwise].map(inBlock);
      return { ...statement, condition: inExpression(statement.condition), then, otherwise };
    }
    case "case":
      return {
        ...statement,
        subject: inExpression(statement.subject),
        arms: statement.arms.map((arm) => ({ ...arm, body: inBlock(arm.body) })),
        otherwise: statement.otherwise && inBlock(statement.otherwise),
      };
    case "for": {
      const [from, to] = [statement.from, statement.to].map(inExpression);
      forget(values, statement);
      return { ...statement, from, to, body: inBlock(statement.body) };
    }
    case "while":
    case "repeat":
    case "try":
      forget(values, statement);
      return { ...statement, body: inBlock(statement.body) };
    case "assign": {
      const value = inExpression(statement.value);
      const others = new Map(values);
      for (const name of namesWrittenBy(statement)) others.delete(name);
      return { ...statement, target: substitute(statement.target, others), value };
    }
    default:
      return rewrite([statement], {
        expression: (part) => (part.kind === "name" ? inExpression(part) : part),
      })[0];
  }
}

function propagate(block: Block, values: Values, scope: Scope): Block {
  return block.map((original) => {
    const statement = propagateInto(original, values, scope);
    forget(values, original);
    const [name, expression] = definitionIn(statement) ?? [];
    if (name === undefined || !expression || !scope.isTemporary(name)) return statement;
    const value = pureValue(expression, scope);
    if (value && !value.reads.has(name)) values.set(name, value);
    return statement;
  });
}

function namesRead(block: Block): Set<string> {
  return namesIn(
    rewrite(block, {
      statement(statement) {
        const value = definitionIn(statement)?.[1];
        return value ? { kind: "return", at: statement.at, value } : statement;
      },
    }),
  );
}

/** Independent definitions that follow one another could stand in any order. */
function sortDefinitions(block: Block, scope: Scope): Block {
  const sorted: Statement[] = [];
  let run = new Map<string, Statement>();
  const readByRun = new Set<string>();
  function endRun(): void {
    for (const [, statement] of [...run].sort(([a], [b]) => (a < b ? -1 : 1)))
      sorted.push(statement);
    run = new Map();
    readByRun.clear();
  }
  for (const statement of block) {
    const [name = "", expression] = definitionIn(statement) ?? [];
    const value = expression && scope.isKept(name) ? pureValue(expression, scope) : undefined;
    const reads = [...(value?.reads ?? [])];
    if (!value || run.has(name) || readByRun.has(name) || reads.some((read) => run.has(read))) {
      endRun();
    }
    if (value) run.set(name, statement);
    else sorted.push(statement);
    reads.forEach((read) => readByRun.add(read));
  }
  endRun();
  return sorted;
}

export function inlineTemporaries(block: Block, scope: Scope): Block {
  const propagated = propagate(block, new Map(), scope);
  const [readBefore, readAfter] = [namesRead(block), namesRead(propagated)];
  const inlined = rewrite(propagated, {
    statement(statement) {
      const [name = "", value] = definitionIn(statement) ?? [];
      const isSpent = readBefore.has(name) && !readAfter.has(name) && !scope.isKept(name);
      return isSpent && value && scope.isTemporary(name) && pureValue(value, scope)
        ? []
        : statement;
    },
  });
  return sortDefinitions(inlined, scope);
}
