// The states in which a witness is looked for.

import type { CaseOptions, StepCase } from "../../../host/step/case.js";
import { randomCase } from "../../../host/step/random-case.js";
import type { Random } from "./words.js";

export interface Stage {
  /** What its states have that plainer ones lack. */
  readonly needs?: string;
  /** Of an encoding's states. */
  readonly share: number;
  readonly modes: readonly CaseOptions[];
  /** Bits of FPCR to set at random. */
  readonly controls?: number;
  /** With SP as the base, not aligned, and mostly with no active element. */
  readonly isCorner?: true;
  /** Every general register points near the end of memory, so that an access may fault part-way. */
  readonly isAtEdge?: true;
}

const plain: readonly CaseOptions[] = [{ vl: 128 }, { vl: 256 }, { vl: 128 }, { vl: 384 }];
const streaming = [128, 256].map((vl): CaseOptions => ({ vl, streaming: true }));

/** Plainer states come first, so that a witness needs no more than it must. */
export function stagesFor(isStreamingCommon: boolean): Stage[] {
  const modes = isStreamingCommon ? [...plain, ...streaming, ...streaming] : plain;
  return [
    { share: 0.4, modes },
    { share: 0.15, modes, isAtEdge: true },
    { share: 0.3, modes, controls: 0x2007, needs: "FPCR.AH, FIZ, NEP or EBF set" },
    { share: 0.05, modes, isCorner: true, needs: "a misaligned SP as its base" },
    // Where only one side has streaming mode, most vector code differs there, which says little.
    { share: 0.05, modes: streaming, needs: isStreamingCommon ? undefined : "streaming mode" },
    {
      share: 0.05,
      modes: streaming.map((mode) => ({ ...mode, fa64: false })),
      needs: "streaming mode, and FA64 off",
    },
  ];
}

/** Loads and stores have their base register in bits 9 to 5. */
export const hasStackBase = (word: number): boolean => ((word >>> 5) & 31) === 31;

export function stateFor(word: number, stage: Stage, attempt: number, random: Random): StepCase {
  const { modes, controls = 0, isCorner, isAtEdge } = stage;
  const drawn = randomCase(word, random, modes[attempt % modes.length]);
  const registers = { ...drawn.registers };
  registers.fpcr = `0x${(Number(registers.fpcr) | (controls & (random() | random()))).toString(16)}`;
  if (isCorner) {
    registers.sp = `0x${(Number(registers.sp) + 8).toString(16)}`;
    if (attempt % 3 < 2) for (let n = 0; n < 16; n++) delete registers[`p${n}`];
  }
  if (isAtEdge) {
    const [[start, digits]] = Object.entries(drawn.memory!);
    const end = BigInt(start) + BigInt(digits.length / 2);
    for (let n = 0; n < 31; n++)
      registers[`x${n}`] =
        `0x${BigInt.asUintN(64, end - BigInt(4 << (random() % 4))).toString(16)}`;
  }
  return { ...drawn, registers };
}

/** Whether a case that has been made short still has what its stage adds. */
export function stillNeeds({ registers = {} }: StepCase, { controls, isCorner }: Stage): boolean {
  if (controls) return (Number(registers.fpcr ?? 0) & controls) !== 0;
  return !isCorner || registers.sp !== undefined;
}
