import { expect } from "vitest";
import { diffSpecs } from "../../generator/diff/diff.js";
import type { DiffOptions } from "../../generator/diff/types.js";
import { loadSpec } from "../../generator/read/load.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { scratchFolder } from "../support/scratch.js";

export type Files = Record<string, string>;

/** Three invented instructions and their library, to plant edits in. */
export const original: Files = {
  "pages.spec": `aslgen 1

<Xd> x Rd
<Xn> x Rn

page turn: TURN
  description Rotates a register by whole bytes. It sets no flags.
  features FEAT_TURN
  bits 00000000011 count:3 0000000(0) Rn:5 Rd:5
  <count> decimal count
  encoding TURN_64 where count!=000: TURN <Xd>, <Xn>, #<count>
    alias HALVES_TURN_64 where count=100: HALVES <Xd>, <Xn>
      when Rd != Rn
  decode
    let amount : integer = 8 * UInt(count);
    let d : integer = UInt(Rd);
  operation
    let source : bits(64) = X{64}(UInt(Rn));
    X{64}(d) = ROR(source, amount);

page bump: BUMP
  features FEAT_BUMP
  bits 00000000101 mode:2 000000000 Rn:5 Rd:5
  <how> table mode { 00 ONE, 01 TWO, 1x MANY }
  encoding BUMP_64: BUMP <Xd>, <Xn>, <how>
  decode
    if mode == '11' then Undefined(); end;
  operation
    X{64}(UInt(Rd)) = Bumped(X{64}(UInt(Rn)), UInt(mode));

page fetch: FETCH
  bits 0000000011100000000000 Rn:5 Rd:5
  encoding FETCH_64: FETCH <Xd>, <Xn>
  operation
    X{64}(UInt(Rd)) = X{64}(UInt(Rn));
`,
  "library.asl": `
constant STEP : integer = 1;

func Bumped(value : bits(64), times : integer) => bits(64)
begin
    return value + StepFor(times);
end;

func StepFor(times : integer) => integer
begin
    let step : integer = STEP * (times + 1);
    return step;
end;
`,
};

/** Replaces every occurrence of each text, which must occur. */
export function edited(...edits: (readonly [from: string, to: string])[]): Files {
  const files = { ...original };
  for (const [from, to] of edits) {
    expect(Object.values(files).join()).toContain(from);
    for (const name in files) files[name] = files[name].replaceAll(from, () => to);
  }
  return files;
}

export async function specAt(path: string) {
  const diagnostics = new Diagnostics();
  const spec = await loadSpec([path], { diagnostics });
  expect(diagnostics.all.map(({ message }) => message)).toEqual([]);
  return spec;
}

export async function diffFiles(before: Files, after: Files, options?: DiffOptions) {
  return diffSpecs(
    await specAt(scratchFolder(before)),
    await specAt(scratchFolder(after)),
    options,
  );
}

/** One of each kind of change. */
export const everyKind = [
  ["encoding FETCH_64", "encoding COPY_64"],
  ["00000000011 count", "00000000010 count"],
  ["ROR(source, amount)", "ROR(source, amount + 1)"],
  ["STEP : integer = 1", "STEP : integer = 2"],
  [
    "page fetch:",
    "page halt: HALT\n  features FEAT_HALT\n  bits 00000000111111111111111111111111\n  encoding HALT_0: HALT\n\npage fetch:",
  ],
] as const;
