// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Gathers the instructions around a hot one into blocks.
import type { Instruction } from "../cpu/code-cache.js";
import type { Term } from "../lift/terms.js";
import type { Plans } from "./plan.js";

export interface Step {
  readonly instruction: Instruction;
  readonly plans: Plans;
}

export interface Block {
  readonly address: bigint;
  readonly steps: Step[];
  successors: Block[];
  isEntry: boolean;
}

export interface Gatherer {
  /** `undefined` for an instruction that is to stay outside. */
  stepAt(address: bigint): Step | undefined;
  /** Whether the instruction there has run, and only the TypeScript can run it. */
  isOpaque(address: bigint): boolean;
}

const LARGEST_REGION = 600;

/** The addresses that a term can be, if it is a constant or a choice of two. */
export function targetsOf(next: Term): bigint[] {
  const choices = next.op === "ite" ? next.args.slice(1) : [next];
  return choices.every(({ op }) => op === "const") ? choices.map(({ value }) => value) : [];
}

/** A branch that keeps the address after it. The callee is left out, and that address is a way back in. */
function isCall({ instruction, plans: { general } }: Step): boolean {
  const after = instruction.address + 4n;
  const goesOn = targetsOf(general.next).includes(after);
  return (
    !goesOn && general.writes.some(({ value }) => value.op === "const" && value.value === after)
  );
}

/** The head's block comes first. There is none if the head itself stays outside. */
export function gather(head: bigint, gatherer: Gatherer): Block[] {
  const steps = new Map<bigint, Step>();
  const entries = new Set([head]);
  const starts = new Set([head]);
  const within = (step: Step): bigint[] => (isCall(step) ? [] : targetsOf(step.plans.general.next));
  for (const start of starts) {
    for (let address = start; !steps.has(address) && steps.size < LARGEST_REGION; address += 4n) {
      const step = gatherer.stepAt(address);
      if (!step && address === head) return [];
      if (step) steps.set(address, step);
      if (step ? isCall(step) : gatherer.isOpaque(address))
        [entries, starts].forEach((set) => set.add(address + 4n));
      if (!step) break;
      const targets = within(step);
      if (targets.length === 1 && targets[0] === address + 4n) continue;
      for (const target of targets) starts.add(target);
      break;
    }
  }

  const blocks = new Map<bigint, Block>();
  for (const address of starts) {
    if (steps.has(address))
      blocks.set(address, { address, steps: [], successors: [], isEntry: entries.has(address) });
  }
  for (const block of blocks.values()) {
    let targets = [block.address];
    do {
      block.steps.push(steps.get(targets[0])!);
      targets = within(block.steps.at(-1)!);
    } while (targets.length === 1 && steps.has(targets[0]) && !blocks.has(targets[0]));
    block.successors = targets.flatMap((target) => blocks.get(target) ?? []);
  }
  return [...blocks.values()];
}
