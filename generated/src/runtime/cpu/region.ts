// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Joins hot instructions into one function, which only calls their closures. Each call then has one
// target, so the engine inlines it and folds what was decoded.
import { BRANCHED } from "./bus.js";
import { PC, type Core, type Execute } from "./core.js";

/** A decoded instruction, with what has been seen of its successors. */
export interface Instruction {
  readonly execute: Execute;
  readonly address: bigint;
  /** The halves of `address`, signed. */
  readonly low: number;
  readonly high: number;
  next: Instruction | undefined;
  /** Where it last branched to. */
  target: Instruction | undefined;
  /** Outside any region: how often it went on to the next instruction, and how often it branched. */
  fallen: number;
  branched: number;
  /** Times it was reached by a branch or from a region. */
  arrivals: number;
  /** A region that can be entered here, and this instruction's position in it. */
  region: Region | undefined;
  position: number;
}

export interface Region {
  readonly instructions: readonly Instruction[];
  /** Runs until control leaves the region or an instruction throws, within `budget` instructions. */
  run(position: number, budget: number): void;
  /** Which instruction ran last. Its `exit` is left for the caller. */
  last: number;
  /** How many instructions ran before that one. */
  completed: number;
}

type Bind = (core: Core, region: Region, ...steps: Execute[]) => Region["run"];

export const MAX_REGION = 64;
/** A way out of an instruction that was taken less often than this stays outside. */
const WARM = 16;

let regionCount = 0;

/** The likelier one first. */
function successors({ next, target, fallen, branched }: Instruction): Instruction[] {
  const ways = [fallen >= WARM ? next : undefined, branched >= WARM ? target : undefined];
  return (branched > fallen ? ways.reverse() : ways).filter((way) => way !== undefined);
}

/** Follows the likeliest way from the head, and then the ways that it has passed by. */
function gather(head: Instruction): Instruction[] {
  const members: Instruction[] = [];
  const starts = [head];
  for (const start of starts) {
    let next: Instruction | undefined = start;
    while (next && !next.region && !members.includes(next) && members.length < MAX_REGION) {
      members.push(next);
      const ways = successors(next);
      next = ways.shift();
      starts.push(...ways);
    }
  }
  return members;
}

/** The statements for one instruction. Adds the positions that they jump to, to `entries`. */
function stepSource(members: readonly Instruction[], at: number, entries: Set<number>): string {
  const { next, target } = members[at];
  const goTo = (successor: Instruction | undefined, first = ""): string => {
    const position = successor ? members.indexOf(successor) : -1;
    if (position < 0) return "break run;";
    if (position === at + 1) return `${first} done++;`;
    entries.add(position);
    return `if (done > limit) break run; ${first} done++; entry = ${position}; continue;`;
  };
  const elsewhere =
    target &&
    `core.exit !== ${BRANCHED} || (w[${2 * PC}] | 0) !== ${target.low} || (w[${2 * PC + 1}] | 0) !== ${target.high}`;
  const taken = `${elsewhere ? `if (${elsewhere}) break run;` : ""} ${goTo(target, "core.exit = 0;")}`;
  return `at = ${at}; step${at}(core); if (core.exit === 0) { ${goTo(next)} } else { ${taken} }`;
}

function source(members: readonly Instruction[], entries: Set<number>): string {
  const steps = members.map((_, at) => stepSource(members, at, entries));
  // The number keeps the engine from sharing one compiled function between equal texts.
  return `"use strict";
    const w = core.w;
    return function region${regionCount++}(entry, budget) {
      const limit = budget - ${members.length + 2};
      let at = 0, done = 0;
      try {
        run: for (;;) switch (entry) {
          ${steps.map((step, at) => (entries.has(at) ? `case ${at}: ${step}` : step)).join("\n")}
        }
      } finally {
        region.last = at;
        region.completed = done;
      }
    };`;
}

/** Gives `false` where eval is forbidden. */
export function compileRegion(core: Core, head: Instruction): boolean {
  const instructions = gather(head);
  const entries = new Set([0]);
  const names = instructions.map((_, at) => `step${at}`);
  let bind: Bind;
  try {
    bind = new Function("core", "region", ...names, source(instructions, entries)) as Bind;
  } catch (error) {
    if (error instanceof EvalError) return false;
    throw error;
  }
  const region: Region = { instructions, run: () => undefined, last: 0, completed: 0 };
  region.run = bind(core, region, ...instructions.map(({ execute }) => execute));
  for (const instruction of instructions) instruction.arrivals = 0;
  for (const position of entries) Object.assign(instructions[position], { region, position });
  return true;
}
