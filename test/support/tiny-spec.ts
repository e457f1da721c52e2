import { join } from "node:path";
import { expect } from "vitest";
import { shortHash } from "../../generator/source/hash.js";
import { cached } from "./cache.js";
import { generatedFolder } from "./packages.js";
import { writeFiles } from "./scratch.js";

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
    let d : integer = UInt(Rd); if !IsFeatureImplemented(FEAT_TURN) then Undefined(); end;
  operation
    let source : bits(64) = X{64}(UInt(Rn));
    X{64}(d) = ROR(source, amount);

page bump: BUMP
  features FEAT_BUMP
  bits 00000000101 mode:2 000000000 Rn:5 Rd:5
  <how> table mode { 00 ONE, 01 TWO, 1x MANY }
  encoding BUMP_64: BUMP <Xd>, <Xn>, <how>
  decode
    if mode == '11' then Undefined(); end; if !IsFeatureImplemented(FEAT_BUMP) then Undefined(); end;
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

/** The package of `original`, generated from a folder named `tiny`. Tests must not change it. */
export async function tinyFolder(): Promise<string> {
  const hash = shortHash(JSON.stringify(original));
  const folder = await cached(`spec-${hash}`, hash, async (to) =>
    writeFiles(join(to, "tiny"), original),
  );
  return generatedFolder("tiny", [join(folder, "tiny")]);
}
