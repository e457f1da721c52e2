import { BRANCHED } from "./bus.js";
import { PC, type Core } from "./core.js";

/** A decoded instruction, with what has been seen of its successors. */
export interface Instruction {
  readonly execute: () => void;
  readonly address: bigint;
  /** The halves of `address`, signed. */
  readonly low: number;
  readonly high: number;
  next: Instruction | undefined;
  /** Where it last branched to. */
  target: Instruction | undefined;
  /** Times it branched, less times it did not. */
  bias: number;
  /** Times it was reached by a branch or from the end of a hot path. */
  arrivals: number;
  path: HotPath | undefined;
}

/** The likeliest run of instructions from one address on, as one function. */
export interface HotPath {
  readonly instructions: readonly Instruction[];
  /** Runs until control leaves the path or an instruction throws, within `budget` instructions. */
  run(budget: number): void;
  /** Which instruction ran last. Its `exit` is left for the caller. */
  position: number;
  /** How many instructions ran before that one. */
  completed: number;
}

type Bind = (core: Core, path: HotPath, ...steps: (() => void)[]) => HotPath["run"];

const MAX_LENGTH = 32;

let pathCount = 0;

function likelySuccessor(instruction: Instruction): Instruction | undefined {
  return instruction.bias > 0 ? instruction.target : instruction.next;
}

function follow(head: Instruction): { instructions: Instruction[]; loops: boolean } {
  const instructions = [head];
  let next = likelySuccessor(head);
  while (next && !next.path && !instructions.includes(next) && instructions.length < MAX_LENGTH) {
    instructions.push(next);
    next = likelySuccessor(next);
  }
  return { instructions, loops: next === head };
}

/** Statements that leave the path unless the instruction went its likely way. */
function guard({ bias, target }: Instruction): string {
  if (bias <= 0 || !target) return "if (core.exit !== 0) break;";
  const elsewhere = `(w[${2 * PC}] | 0) !== ${target.low} || (w[${2 * PC + 1}] | 0) !== ${target.high}`;
  return `if (core.exit !== ${BRANCHED} || ${elsewhere}) break; core.exit = 0;`;
}

function source(instructions: readonly Instruction[], loops: boolean): string {
  const { length } = instructions;
  const end = loops
    ? `if (budget - done < ${2 * length}) break; ${guard(instructions[length - 1])} done += ${length};`
    : "break;";
  const steps = instructions.map(
    (instruction, at) => `at = ${at}; step${at}(); ${at < length - 1 ? guard(instruction) : end}`,
  );
  // The number keeps the engine from sharing one compiled function between equal texts.
  return `"use strict";
    const w = core.w;
    return function hotPath${pathCount++}(budget) {
      let at = 0, done = 0;
      try {
        for (;;) {
          ${steps.join("\n")}
        }
      } finally {
        path.position = at;
        path.completed = done + at;
      }
    };`;
}

/**
 * The compiled function only calls the instructions' closures in turn. Each call then has one
 * target, so the engine inlines it and folds what was decoded. `undefined` where eval is forbidden.
 */
export function compileHotPath(core: Core, head: Instruction): HotPath | undefined {
  const { instructions, loops } = follow(head);
  const names = instructions.map((_, at) => `step${at}`);
  let bind: Bind;
  try {
    bind = new Function("core", "path", ...names, source(instructions, loops)) as Bind;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
  const path: HotPath = { instructions, run: () => undefined, position: 0, completed: 0 };
  path.run = bind(core, path, ...instructions.map(({ execute }) => execute));
  return path;
}
