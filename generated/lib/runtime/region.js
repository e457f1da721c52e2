// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Joins hot instructions into one function, which only calls their closures. Each call then has one
// target, so the engine inlines it and folds what was decoded.
import { BRANCHED } from "./bus.js";
import { PC, } from "./core.js";

export const MAX_REGION = 64;
/** A way out of an instruction that was taken less often than this stays outside. */
const WARM = 16;

let regionCount = 0;

/** The likelier one first. */
function successors({ next, target, fallen, branched }) {
  const ways = [fallen >= WARM ? next : undefined, branched >= WARM ? target : undefined];
  return (branched > fallen ? ways.reverse() : ways).filter((way) => way !== undefined);
}

/** Follows the likeliest way from the head, and then the ways that it has passed by. */
function gather(head) {
  const members = [];
  const starts = [head];
  for (const start of starts) {
    let next = start;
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
function stepSource(members, at, entries) {
  const { next, target } = members[at];
  const goTo = (successor, first = "") => {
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

function source(members, entries) {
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
export function compileRegion(core, head) {
  const instructions = gather(head);
  const entries = new Set([0]);
  const names = instructions.map((_, at) => `step${at}`);
  let bind;
  try {
    bind = new Function("core", "region", ...names, source(instructions, entries));
  } catch (error) {
    if (error instanceof EvalError) return false;
    throw error;
  }
  const region = { instructions, run: () => undefined, last: 0, completed: 0 };
  region.run = bind(core, region, ...instructions.map(({ execute }) => execute));
  for (const instruction of instructions) instruction.arrivals = 0;
  for (const position of entries) Object.assign(instructions[position], { region, position });
  return true;
}
