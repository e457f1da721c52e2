import { isDeepStrictEqual } from "node:util";
import type { StepCase } from "../../../host/step/case.js";
import type { CaseRunner, StepReply } from "../../../host/step/runner.js";
import type { Pair } from "../pair.js";

export async function repliesTo(
  stepCase: StepCase,
  runners: Pair<CaseRunner>,
): Promise<Pair<StepReply>> {
  return [await runners[0].run(stepCase), await runners[1].run(stepCase)];
}

/** A reason is only wording. */
export function disagree([before, after]: Pair<StepReply>): boolean {
  return !isDeepStrictEqual({ ...before, reason: "" }, { ...after, reason: "" });
}

type StillDiffers = (candidate: StepCase) => Promise<boolean>;

/** Drops registers in ever smaller groups. */
async function withFewerRegisters(found: StepCase, stillDiffers: StillDiffers): Promise<StepCase> {
  let entries = Object.entries(found.registers ?? {});
  for (const size of [32, 8, 1]) {
    for (let start = 0; start < entries.length;) {
      const fewer = entries.toSpliced(start, size);
      if (await stillDiffers({ ...found, registers: Object.fromEntries(fewer) })) entries = fewer;
      else start += size;
    }
  }
  return { ...found, registers: Object.fromEntries(entries) };
}

/** Trims the one region of a random case from both ends. */
async function withLessMemory(found: StepCase, stillDiffers: StillDiffers): Promise<StepCase> {
  const [region] = Object.entries(found.memory ?? {});
  const without = { ...found, memory: undefined };
  if (!region || (await stillDiffers(without))) return without;
  let [address, digits] = [BigInt(region[0]), region[1]];
  const withRegion = (start: bigint, bytes: string): StepCase => ({
    ...found,
    memory: { [`0x${BigInt.asUintN(64, start).toString(16)}`]: bytes },
  });
  for (let cut = digits.length >> 2; cut > 0; cut >>= 1) {
    if (
      2 * cut < digits.length &&
      (await stillDiffers(withRegion(address, digits.slice(0, -2 * cut))))
    ) {
      digits = digits.slice(0, -2 * cut);
    }
    const later = address + BigInt(cut);
    if (2 * cut < digits.length && (await stillDiffers(withRegion(later, digits.slice(2 * cut))))) {
      [address, digits] = [later, digits.slice(2 * cut)];
    }
  }
  return withRegion(address, digits);
}

/** A case that is short enough to read, on which the sides still differ with the same outcomes. */
export async function shrink(found: StepCase, runners: Pair<CaseRunner>): Promise<StepCase> {
  const original = await repliesTo(found, runners);
  async function stillDiffers(candidate: StepCase): Promise<boolean> {
    const replies = await repliesTo(candidate, runners);
    return (
      disagree(replies) && replies.every(({ outcome }, side) => outcome === original[side].outcome)
    );
  }
  return withLessMemory(await withFewerRegisters(found, stillDiffers), stillDiffers);
}
