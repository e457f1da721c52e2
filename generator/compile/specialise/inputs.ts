// What an instance of a function is specialised for, what it is passed, and the name that says so.
import { shortHash } from "../../source/hash.js";
import type { Facts } from "../ir/ir.js";
import { factsOf } from "../ir/nodes.js";
import { between, magnitude, UNBOUNDED } from "../ir/range.js";
import type { BoundCall } from "./signatures.js";
import { integerOf, leavesOf, type Scalar, type Type } from "./values.js";

/** Integer arguments are sorted into these classes of size, each with an instance of its own. */
const SIZE_CLASSES = [5, 6, 12, 24, 32, 48, 64];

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

function sizedInput(name: string, value: Scalar): Input {
  const { range } = value.expr;
  const size = SIZE_CLASSES.find((bits) => magnitude(range) <= 1n << BigInt(bits));
  if (size === undefined) return { ...passed(name, value), facts: factsOf("integer", UNBOUNDED) };
  const limit = 1n << BigInt(size);
  const facts = factsOf("integer", between(range.min < 0n ? -limit : 0n, limit));
  return { ...passed(name, value), facts, tag: `${name}${range.min < 0n ? "S" : "U"}${size}` };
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

function inputOf(name: string, value: Scalar): Input {
  const text = constantText(value);
  if (text !== undefined) return { name, value, isPassed: false, tag: `${name}${text}` };
  return value.type.kind === "integer" ? sizedInput(name, value) : passed(name, value);
}

export function inputsOf({ definition, frame, widths, args }: BoundCall): Inputs {
  const { pending } = frame;
  const written = definition.declaration.args;
  // A recursion's arguments change from call to call, so one instance has to serve them all.
  const choose = (name: string, value: Scalar): Input => {
    if (!pending) return inputOf(name, value);
    if (!widths.has(name)) return passed(name, value);
    return (frame.depth > DEEPEST_SPECIALISED ? sizedInput : inputOf)(name, value);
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

/** `name` reads well, and `key` is the same only for the same instance. */
export function nameOf(
  { definition, frame }: BoundCall,
  inputs: Inputs,
): { name: string; key: string } {
  const { name } = definition.declaration;
  const overloads = frame.session.program.functions.get(name)!;
  const position = overloads.length - overloads.indexOf(definition);
  const all = allOf(inputs);
  const base = definition === overloads[0] ? name : `${name}__${position}`;
  const exactly = ({ isPassed, tag, value: { expr } }: Input): string =>
    !isPassed && expr.op === "constant" ? JSON.stringify(String(expr.value)) : tag;
  const key = [name, position, ...all.map(exactly)].join();
  const tags = all.map(({ tag }) => tag).filter(Boolean);
  const hasAggregate = inputs.args.some((leaves) => leaves.length > 1);
  return {
    name: [base, ...(hasAggregate && tags.length > 0 ? [shortHash(key)] : tags)].join("_"),
    key,
  };
}
