// What an instance of a function is specialised for, what it is passed, and the name that says so.
import { shortHash } from "../../source/hash.js";
import type { Facts } from "../ir/ir.js";
import { factsOf } from "../ir/nodes.js";
import { between, magnitude, UNBOUNDED } from "../ir/range.js";
import type { BoundCall } from "./signatures.js";
import { integerOf, leavesOf, type Scalar, type Type } from "./values.js";

/** Integer arguments are sorted into these classes of size, each with an instance of its own. */
const SIZE_CLASSES = [5, 6, 12, 24, 32, 48, 64].map((size) => {
  const limit = 1n << BigInt(size);
  const [unsigned, signed] = [0n, -limit].map((min) => factsOf("integer", between(min, limit)));
  return { size, limit, unsigned, signed };
});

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
  /** What the size of a passed integer adds to the instance's name. */
  readonly tag: string;
}

/** In the order in which they are passed. */
export interface Inputs {
  readonly parameters: readonly Input[];
  /** For each argument, one for each of its leaves. */
  readonly args: readonly (readonly Input[])[];
  readonly counts: readonly Input[];
  /** Those three, one after another. */
  readonly all: readonly Input[];
}

function passed(name: string, value: Scalar, facts?: Facts, tag = ""): Input {
  return { name, value, isPassed: true, facts, tag };
}

function sizedInput(name: string, value: Scalar, forReading: boolean): Input {
  const { range } = value.expr;
  const most = magnitude(range);
  const found = SIZE_CLASSES.find(
    ({ size, limit }) => most <= limit && !(forReading && size < SMALL),
  );
  if (!found)
    return passed(name, value, factsOf("integer", UNBOUNDED), forReading ? `${name}Any` : "");
  const { size, signed, unsigned } = found;
  if (range.min < 0n) return passed(name, value, signed, `${name}S${size}`);
  return passed(name, value, unsigned, forReading && size === SMALL ? "" : `${name}U${size}`);
}

/** Without its first word, where that tells it from no other label. */
function shortLabel(label: string, { labels = [] }: Type & { kind: "enumeration" }): string {
  const shorten = (each: string): string => each.replace(/^[^_]*_/, "");
  const short = shorten(label);
  return labels.some((other) => other !== label && shorten(other) === short) ? label : short;
}

/** What an input adds to the instance's name. */
function tagOf({ name, isPassed, tag, value: { type, expr } }: Input): string {
  if (isPassed || expr.op !== "constant") return tag;
  const text = String(expr.value);
  if (type.kind === "boolean") return name + (expr.value ? "On" : "Off");
  if (type.kind === "enumeration") return name + shortLabel(text, type);
  if (type.kind === "string") return name + Buffer.from(text).toString("hex");
  return name + (text.length > 40 ? `Hash${shortHash(text)}` : text.replace("-", "Minus"));
}

const SPECIALISED_KINDS: readonly Type["kind"][] = ["integer", "boolean", "enumeration", "string"];

function inputOf(name: string, value: Scalar, forReading: boolean): Input {
  const { kind } = value.type;
  if (value.expr.op === "constant" && SPECIALISED_KINDS.includes(kind))
    return { name, value, isPassed: false, facts: undefined, tag: "" };
  return kind === "integer" ? sizedInput(name, value, forReading) : passed(name, value);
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
  const parameters: Input[] = [];
  widths.forEach((width, name) => {
    if (!written.some((arg) => arg.name === name)) parameters.push(choose(name, integerOf(width)));
  });
  // Widths are found in an order that depends on the call.
  if (parameters.length > 1) parameters.sort((a, b) => (a.name < b.name ? -1 : 1));
  const given = written.map(({ name }, index) =>
    leavesOf(args[index]).map((leaf) => choose(name, leaf)),
  );
  const counts = pending?.counts.map((count) => passed("depth", integerOf(count), COUNT)) ?? [];
  const all = parameters.slice();
  for (const leaves of given) for (const leaf of leaves) all.push(leaf);
  for (const count of counts) all.push(count);
  return { parameters, args: given, counts, all };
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
  const shortTag = (input: Input): string => {
    const { expr } = input.value;
    if (input.isPassed || expr.op !== "constant") return input.tag;
    if (expr.sort === "boolean")
      return expr.value ? input.name : `not${input.name[0].toUpperCase()}${input.name.slice(1)}`;
    const isTheWidth = inputs.parameters.length === 1 && input === inputs.parameters[0];
    return tagOf(input).slice(isTheWidth ? input.name.length : 0);
  };
  return [`${isSetter ? "set" : ""}${name}${number}`, ...inputs.all.map(shortTag)];
}

function positionOf({ definition, frame }: BoundCall): number {
  const overloads = frame.session.program.functions.get(definition.declaration.name)!;
  return overloads.length - overloads.indexOf(definition);
}

/** The same only for the same instance. */
export function keyOf(bound: BoundCall, { all }: Inputs): string {
  let key = `${bound.definition.declaration.name},${positionOf(bound)}`;
  for (const { isPassed, tag, value } of all) {
    const { expr } = value;
    if (isPassed || expr.op !== "constant") key += `,${tag}`;
    else
      key += typeof expr.value === "string" ? `,${JSON.stringify(expr.value)}` : `,"${expr.value}"`;
  }
  return key;
}

/** One that reads well, which another instance may have too. */
export function nameOf(bound: BoundCall, inputs: Inputs, key: string): string {
  const { definition, frame } = bound;
  const { name } = definition.declaration;
  const isTopmost = definition === frame.session.program.functions.get(name)![0];
  const parts = frame.session.forReading
    ? nameForReading(bound, inputs)
    : [isTopmost ? name : `${name}__${positionOf(bound)}`, ...inputs.all.map(tagOf)];
  const [base, ...tags] = parts.filter(Boolean);
  const hasAggregate = inputs.args.some((leaves) => leaves.length > 1);
  const whole = [base, ...tags].join("_");
  const isAnothers = whole !== name && frame.session.program.functions.has(whole);
  return isAnothers || (hasAggregate && tags.length > 0) ? `${base}_${shortHash(key)}` : whole;
}
