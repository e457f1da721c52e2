// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Turns the formulas of a package's semantics into functions over a trace.
import { countBits, highestBit, lowestBit, power, replicate } from "./counting.js";
import * as integers from "./integers.js";
import { bitsOf, Unknown, type Integer } from "./integers.js";
import { callNative } from "./natives.js";
import { decide } from "./paths.js";
import {
  readGlobal,
  writeGlobal,
  FILES,
  fromPort,
  readRegister,
  SERVICES,
  SETTINGS,
  writeRegister,
} from "./processor.js";
import type { Formula, Operand, Port } from "./semantics.js";
import { NoBoundedForm } from "./terms.js";
import { choose, DEAD_END, type Trace, type Value } from "./trace.js";

export type Compute<Result = Value> = (trace: Trace) => Result;

export interface Context {
  /** How many slots are in use here. */
  readonly scope: number;
  /** Gives what runs a shared function. */
  functionFor(key: string): (trace: Trace, args: Value[]) => Value;
}

const { equal, less, logic, not } = integers;

type Operator = (...args: Integer[]) => Integer;

const OPERATORS: ReadonlyMap<string, Operator> = new Map(
  Object.entries<Operator>({
    add: integers.add,
    subtract: integers.subtract,
    multiply: integers.multiply,
    divide: integers.divide,
    modulo: integers.modulo,
    shiftLeft: integers.shiftLeft,
    shiftRight: integers.shiftRight,
    and: (a, b) => logic("and", a, b),
    or: (a, b) => logic("or", a, b),
    xor: (a, b) => logic("xor", a, b),
    min: integers.minimum,
    max: integers.maximum,
    truncate: integers.truncate,
    signed: integers.signExtend,
    concat: integers.concat,
    slice: integers.slice,
    insert: integers.insert,
    within: (value, min, max) => integers.within(value, min as bigint, max as bigint),
    bitCount: countBits,
    highestSetBit: highestBit,
    lowestSetBit: lowestBit,
    replicate,
    power,
    equal,
    unequal: (a, b) => not(equal(a, b)),
    less,
    lessOrEqual: (a, b) => not(less(b, a)),
    greater: (a, b) => less(b, a),
    greaterOrEqual: (a, b) => not(less(a, b)),
    not,
  }),
);

const SMALL = Array.from({ length: 256 }, (_, value) => BigInt(value));

function refuse(): never {
  throw new NoBoundedForm();
}

function applying(operator: Operator, args: readonly Compute<Integer>[]): Compute {
  const [a, b, c, d] = args;
  if (args.length === 1) return (trace) => operator(a(trace));
  if (args.length === 2) {
    return (trace) => {
      const left = a(trace);
      const right = b(trace);
      if (typeof left === "bigint" && typeof right !== "bigint" && right.choice)
        return integers.forEachChoice(right, (each) => operator(left, each));
      if (typeof right === "bigint" && typeof left !== "bigint" && left.choice)
        return integers.forEachChoice(left, (each) => operator(each, right));
      return operator(left, right);
    };
  }
  if (args.length === 3) return (trace) => operator(a(trace), b(trace), c(trace));
  return (trace) => operator(a(trace), b(trace), c(trace), d(trace));
}

/** A choice that was made earlier is settled where the path repeats its condition. */
function onPath(trace: Trace, value: Value): Value {
  if (!(value instanceof Unknown)) return value;
  if (value.choice) {
    const holds = decide(trace.path, value.choice.condition.term);
    return holds === undefined
      ? value
      : onPath(trace, holds ? value.choice.then : value.choice.otherwise);
  }
  if (value.term.op !== "ite") return value;
  const [condition, then, otherwise] = value.term.args;
  const holds = decide(trace.path, condition);
  return holds === undefined ? value : fromPort(holds ? then : otherwise, [0, value.min < 0n]);
}

function choice(condition: Compute<Integer>, then: Compute, otherwise: Compute): Compute {
  return (trace) => {
    const test = condition(trace);
    if (typeof test === "bigint") return test === 0n ? otherwise(trace) : then(trace);
    return choose(test.term, then(trace), otherwise(trace));
  };
}

/** For arms that may do something. The value travels in the slot of the function's result. */
function branching(scope: number, condition: Compute<Integer>, ...arms: Compute[]): Compute {
  const [then, otherwise] = arms.map((arm) => (trace: Trace): void => {
    const value = arm(trace);
    trace.slots[0] = value;
  });
  return (trace) => {
    trace.branch(condition(trace), scope, then, otherwise);
    if (!trace.isLive) throw DEAD_END;
    const [value] = trace.slots;
    trace.slots[0] = undefined;
    return value;
  };
}

function item(array: Value, index: Integer): Value {
  const items = array as readonly Value[];
  if (typeof index === "bigint") return items[Number(index)] ?? items[0];
  return items.reduceRight((rest, each, place) =>
    choose(bitsOf(equal(index, BigInt(place)), 1), each, rest),
  );
}

export function compileFormula(formula: Operand, context: Context): Compute {
  if (typeof formula === "number") {
    const value = BigInt(formula);
    return () => value;
  }
  if (typeof formula === "string") {
    const slot = Number(formula);
    return (trace) => (trace.path ? onPath(trace, trace.slots[slot]) : trace.slots[slot]);
  }
  const [op, ...operands] = formula as Exclude<Formula, number | string>;
  const from = (first: number): Compute<Integer>[] =>
    operands.slice(first).map((operand) => compileFormula(operand, context) as Compute<Integer>);
  const operator = OPERATORS.get(op);
  const [inner, width] = operands;
  if (
    op === "truncate" &&
    typeof width === "number" &&
    Array.isArray(inner) &&
    inner[0] === "add"
  ) {
    const [a, b] = [compileFormula(inner[1], context), compileFormula(inner[2], context)];
    return (trace) => integers.wrappingAdd(a(trace) as Integer, b(trace) as Integer, width);
  }
  if (operator) return applying(operator, from(0));
  const name = operands[0] as string;
  switch (op) {
    case "big": {
      const value = BigInt(name);
      return () => value;
    }
    case "real": {
      const value = callNative("parseReal", "s", [name]);
      return () => value;
    }
    case "text":
      return () => name;
    case "label": {
      const labels = new Map(operands[0] as [number, string][]);
      const [value] = from(1);
      return (trace) => labels.get(Number(value(trace))) ?? refuse();
    }
    case "word":
      return (trace) => BigInt(trace.word);
    case "field": {
      const [low, mask] = [operands[0] as number, 2 ** (operands[1] as number) - 1];
      if (mask < SMALL.length) return (trace) => SMALL[(trace.word >>> low) & mask];
      return (trace) => BigInt(((trace.word >>> low) & mask) >>> 0);
    }
    case "address":
      return (trace) => trace.address;
    case "select":
    case "branch": {
      const [condition, then, otherwise] = from(0);
      return op === "select"
        ? choice(condition, then, otherwise)
        : branching(context.scope, condition, then, otherwise);
    }
    case "list": {
      const items = from(0);
      return (trace) => items.map((each) => each(trace));
    }
    case "array": {
      const [length, element] = from(0);
      return (trace) => Array<Value>(Number(length(trace))).fill(element(trace));
    }
    case "item": {
      const [array, index] = from(0);
      return (trace) => item(array(trace), index(trace));
    }
    case "state": {
      const [file, setting] = [FILES.get(name), SETTINGS.get(name)];
      const [index = (): Integer => 0n] = from(1);
      if (file) return (trace) => readRegister(trace, file, index(trace));
      if (name === "hooksSystemRegisters")
        return (trace) => (trace.transaction?.hooksSystemRegisters ? 1n : 0n);
      return setting ? (trace) => BigInt(setting(trace.settings)) : refuse;
    }
    case "global": {
      const port = operands[1] as Port;
      return (trace) => readGlobal(trace, name, port);
    }
    case "service": {
      const [service = refuse, args] = [SERVICES.get(name), from(1)];
      return (trace) =>
        service(
          trace,
          args.map((arg) => arg(trace)),
        );
    }
    case "native": {
      const args = from(2);
      return (trace) =>
        callNative(
          name,
          operands[1] as string,
          args.map((arg) => arg(trace)),
        );
    }
    case "call": {
      const args = from(1);
      let run: ReturnType<Context["functionFor"]> | undefined;
      return (trace) =>
        (run ??= context.functionFor(name))(
          trace,
          args.map((arg) => arg(trace)),
        );
    }
    default:
      return refuse;
  }
}

export function compileTarget(
  target: Formula,
  context: Context,
): (trace: Trace, value: Value) => void {
  if (typeof target !== "object") {
    const slot = Number(target);
    return (trace, value) => void (trace.slots[slot] = value);
  }
  const [op, first, second = 0] = target;
  if (op === "global") {
    const [width] = second as Port;
    return (trace, value) => writeGlobal(trace, first as string, bitsOf(value as Integer, width));
  }
  const index = compileFormula(second, context) as Compute<Integer>;
  if (op === "item") {
    const [array, store] = [
      compileFormula(first, context),
      compileTarget(first as Formula, context),
    ];
    return (trace, value) => {
      const chosen = index(trace);
      const replace = (old: Value, place: number): Value =>
        choose(bitsOf(equal(chosen, BigInt(place)), 1), value, old);
      store(trace, (array(trace) as readonly Value[]).map(replace));
    };
  }
  const file = op === "state" ? FILES.get(first as string) : undefined;
  return file
    ? (trace, value) => writeRegister(trace, file, index(trace), value as Integer)
    : refuse;
}
