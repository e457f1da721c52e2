import type { Notation } from "./notations.js";
import type { Spelling } from "./operands.js";
import type { Bank } from "./registers.js";

/** The kinds of step. */
export const Kind = {
  /** Letters and digits, with no space before them. */
  word: 0,
  /** One character of punctuation, with any spaces around it. */
  mark: 1,
  /** Spaces, which are needed only between two words. */
  gap: 2,
  /** A `#`, which may be left out. */
  hash: 3,
  register: 4,
  /** What a notation reads: an operand's value, or a constant of the template. */
  value: 5,
  /** Reads nothing, and gives an operand a row of its table, its default or its place in a range. */
  implied: 6,
  /** Reads nothing, and makes this reading yield to any that is closer to its template. */
  liberty: 7,
  branch: 8,
  end: 9,
} as const;

export type Kind = (typeof Kind)[keyof typeof Kind];

/** A template is matched as a graph of these. One class for all kinds keeps the matcher quick. */
export class Step {
  /** Of a word or a mark. */
  text = "";
  codes: readonly number[] = [];
  /** The first of those. */
  code = 0;
  spelling: Spelling | undefined = undefined;
  bank: Bank | undefined = undefined;
  notation: Notation | undefined = undefined;
  /** What a constant has to be, or what is implied. */
  value = 0;
  /** How far into a list of consecutive registers this one is, or else -1. */
  position = -1;
  /** How much of the text a number takes, given what the template has next. */
  extent: "expression" | "term" | "digits" = "expression";
  alternatives: readonly Step[] = [];
  readonly next: Step;

  constructor(
    readonly kind: Kind,
    next?: Step,
  ) {
    this.next = next ?? this;
  }
}

export function step(kind: Kind, next: Step, more: Partial<Step> = {}): Step {
  return Object.assign(new Step(kind, next), more);
}

export function branch(alternatives: readonly Step[]): Step {
  if (alternatives.length === 1) return alternatives[0];
  return Object.assign(new Step(Kind.branch), { alternatives });
}

/** The steps that could be the next to read something. */
export function firstSteps(start: Step, passes: readonly Kind[] = []): Step[] {
  const reached = new Set([start]);
  const found: Step[] = [];
  for (const at of reached) {
    if (at.kind === Kind.branch) for (const each of at.alternatives) reached.add(each);
    else if ([Kind.implied, Kind.liberty, ...passes].includes(at.kind)) reached.add(at.next);
    else found.push(at);
  }
  return found;
}
