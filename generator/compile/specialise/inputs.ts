// What an instance of a function is specialised for, what it is passed, and the name that says so.
import { shortHash } from "../../source/hash.js";
import type { Facts } from "../ir/ir.js";
import { factsOf } from "../ir/nodes.js";
import { between, magnitude, UNBOUNDED } from "../ir/range.js";
import type { BoundCall } from "./signatures.js";
import { integerOf, leavesOf, type Scalar, type Type } from "./values.js";

/** Integer arguments are sorted into these classes of size, each with an instance of its own. */
const SIZE_CLASSES = [5, 6, 12, 24, 32, 48, 64];

/** For reading, all small numbers are one class, which the name need not mention. */
const SMALL = 12;

/** Recursion this deep no longer gets an instance for each width. */
const DEEPEST_SPECIALISED = 40;

const COUNT = factsOf("integer", between(0n, 1n << 30n));

export interface Input {
  readonly name: string;
  readonly value: Scalar;
  /** Otherwise the instance is specialised for this very value. */
  readonly isPassed: boolean;
  /** Of a passed integer, where more is known than its type says. */
  readonly facts?: Facts;
  /** What it adds to the instance's name. */
  readonly tag: string;
}

/** In the order in which they are passed. */
export interface Inputs {
  readonly parameters: readonly Input[];
  /** For each argument, one for each of its leaves. */
  readonly args: readonly (readonly Input[])[];
  readonly counts: readonly Input[];
}

export const allOf = ({ parameters, args, counts }: Inputs): Input[] => [
  ...parameters,
  ...args.flat(),
  ...counts,
];

const passed = (name: string, value: Scalar): Input => ({ name, value, isPassed: true, tag: "" });

function sizedInput(name: string, value: Scalar, forReading: boolean): Input {
  const { range } = value.expr;
  const size = SIZE_CLASSES.find(
    (bits) => magnitude(range) <= 1n << BigInt(bits) && !(forReading && bits < SMALL),
  );
  if (size === undefined) {
    const tag = forReading ? `${name}Any` : "";
    return { ...passed(name, value), facts: factsOf("integer", UNBOUNDED), tag };
  }
  const limit = 1n << BigInt(size);
  const facts = factsOf("integer", between(range.min < 0n ? -limit : 0n, limit));
  const isUsual = forReading && size === SMALL && range.min >= 0n;
  const tag = isUsual ? "" : `${name}${range.min < 0n ? "S" : "U"}${size}`;
  return { ...passed(name, value), facts, tag };
}

/** Without its first word, where that tells it from no other label. */
function shortLabel(label: string, { labels = [] }: Type & { kind: "enumeration" }): string {
  const shorten = (each: string): string => each.replace(/^[^_]*_/, "");
  const short = shorten(label);
  return labels.some((other) => other !== label && shorten(other) === short) ? label : short;
}

function constantText({ type, expr }: Scalar): string | undefined {
  if (expr.op !== "constant") return undefined;
  const text = String(expr.value);
  if (type.kind === "boolean") return expr.value ? "On" : "Off";
  if (type.kind === "enumeration") return shortLabel(text, type);
  if (type.kind === "string") return Buffer.from(text).toString("hex");
  if (type.kind !== "integer") return undefined;
  return text.length > 40 ? `Hash${shortHash(text)}` : text.replace("-", "Minus");
}

function inputOf(name: string, value: Scalar, forReading: boolean): Input {
  const text = constantText(value);
  if (text !== undefined) return { name, value, isPassed: false, tag: `${name}${text}` };
  return value.type.kind === "integer" ? sizedInput(name, value, forReading) : passed(name, value);
}

export function inputsOf({ definition, frame, widths, args }: BoundCall): Inputs {
  const { pending } = frame;
  const { forReading = false } = frame.session;
  const written = definition.declaration.args;
  // A recursion's arguments change from call to call, so one instance has to serve them all.
  const choose = (name: string, value: Scalar): Input => {
    if (!pending) return inputOf(name, value, forReading);
    if (!widths.has(name)) return passed(name, value);
    return (frame.depth > DEEPEST_SPECIALISED ? sizedInput : inputOf)(name, value, forReading);
  };
  const parameters = [...widths].filter(([name]) => !written.some((arg) => arg.name === name));
  // Widths are found in an order that depends on the call.
  parameters.sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    parameters: parameters.map(([name, width]) => choose(name, integerOf(width))),
    args: written.map(({ name }, index) => leavesOf(args[index]).map((leaf) => choose(name, leaf))),
    counts: (pending?.counts ?? []).map((count) => ({
      ...passed("depth", integerOf(count)),
      facts: COUNT,
    })),
  };
}

/** Such as `FPAdd_32`, `setX_64` or `Load_members2_notTagChecked`. */
function nameForReading({ definition, frame }: BoundCall, inputs: Inputs): string[] {
  const { name, role } = definition.declaration;
  const isSetter = role === "setter";
  const overloads = frame.session.program.functions
    .get(name)!
    .filter(({ declaration }) => (declaration.role === "setter") === isSetter);
  // The form with its widths in braces is the usual one, and needs no number.
  const usual =
    overloads.find(({ declaration }) => declaration.parameters.length > 0) ?? overloads[0];
  const number =
    definition === usual ? "" : `__${overloads.length - overloads.indexOf(definition)}`;
  const tagOf = (input: Input): string => {
    const { expr } = input.value;
    if (input.isPassed || expr.op !== "constant") return input.tag;
    if (expr.sort === "boolean")
      return expr.value ? input.name : `not${input.name[0].toUpperCase()}${input.name.slice(1)}`;
    const isTheWidth = inputs.parameters.length === 1 && input === inputs.parameters[0];
    return isTheWidth ? input.tag.slice(input.name.length) : input.tag;
  };
  return [`${isSetter ? "set" : ""}${name}${number}`, ...allOf(inputs).map(tagOf)];
}

/** `name` reads well, and `key` is the same only for the same instance. */
export function nameOf(bound: BoundCall, inputs: Inputs): { name: string; key: string } {
  const { definition, frame } = bound;
  const { name } = definition.declaration;
  const overloads = frame.session.program.functions.get(name)!;
  const position = overloads.length - overloads.indexOf(definition);
  const all = allOf(inputs);
  const exactly = ({ isPassed, tag, value: { expr } }: Input): string =>
    !isPassed && expr.op === "constant" ? JSON.stringify(String(expr.value)) : tag;
  const key = [name, position, ...all.map(exactly)].join();
  const parts = frame.session.forReading
    ? nameForReading(bound, inputs)
    : [definition === overloads[0] ? name : `${name}__${position}`, ...all.map(({ tag }) => tag)];
  const [base, ...tags] = parts.filter(Boolean);
  const hasAggregate = inputs.args.some((leaves) => leaves.length > 1);
  const whole = [base, ...tags].join("_");
  const isAnothers = whole !== name && frame.session.program.functions.has(whole);
  return {
    name: isAnothers || (hasAggregate && tags.length > 0) ? `${base}_${shortHash(key)}` : whole,
    key,
  };
}
