import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder } from "../../support/scratch.js";
import { findingsInSpec } from "./support.js";

const sound = `aslgen 1
<Xd> x Rd
<src> x Rn

page halve: HALVE
  features FEAT_HALVE
  bits 0000000001100000 wide 00000 Rn:5 Rd:5
  encoding HALVE_64: HALVE <Xd>, <src>
  decode
    if !IsFeatureImplemented(FEAT_HALVE) then Undefined(); end;
    let d = UInt(Rd);
  operation
    var value : integer = UInt(X{64}(UInt(Rn)));
    while value > 9 do value = value DIVRM 2; end;
    X{64}(d) = value[63:0];
`;

async function findingsAfter(edits: string[], later?: string) {
  let text = sound;
  for (let at = 0; at < edits.length; at += 2) {
    expect(text).toContain(edits[at]);
    text = text.replace(edits[at], edits[at + 1]);
  }
  const files = { "first.spec": text, ...(later && { "later.spec": later }) };
  const folder = scratchFolder(files);
  const found = await findingsInSpec(...Object.keys(files).map((name) => join(folder, name)));
  return found.map(({ line, message }) => `${line}: ${message}`);
}

const gate = "if !IsFeatureImplemented(FEAT_HALVE) then Undefined(); end;";
const write = "X{64}(d) = value[63:0];";

it.each<[string, string[], string]>([
  [
    "an endless loop",
    ["value = value DIVRM 2;", "X{64}(d) = Zeros{64};"],
    "14: nothing in this loop",
  ],
  [
    "a mistyped feature",
    ["(FEAT_HALVE)", "(FEAT_HAVLE)"],
    "10: no page lists the feature FEAT_HAVLE; did you mean FEAT_HALVE?",
  ],
  [
    "an untested feature",
    [gate, ""],
    "8: HALVE_64 lists FEAT_HALVE, but its decode does not test it",
  ],
  [
    "no operation",
    [sound.slice(sound.indexOf("  operation")), ""],
    "5: the page halve has no operation",
  ],
  [
    "a fault in code that is not reached",
    [write, "if FALSE then X{64}(d) = vaule; end;"],
    "15: vaule is not defined",
  ],
  [
    "an operand past its bank",
    ["<Xd> x Rd", "<Xd> x wide :: Rd"],
    "8: in 0x006083ff, <Xd> of HALVE_64 is general register 63",
  ],
  [
    "a write past the bank",
    ["X{64}(d) =", "X{64}(d + 1) ="],
    "15: in 0x006083ff, this names general register 32",
  ],
  [
    "a write that is always past it",
    [write, `if value > 0 then X{64}(40) = value[63:0]; end;`],
    "general register 40",
  ],
  [
    "a list that does not wrap",
    [write, "for r = 0 to 3 do V{64}(UInt(Rn) + r) = value[63:0]; end;"],
    "vector register 34",
  ],
  ["a symbol of another bank", ["<Xd> x Rd", "<Xd> w Rd"], "2: <Xd> is printed as a w register"],
  [
    "an operand of another bank",
    ["<src> x Rn", "<src> z Rn"],
    "3: <src> is printed as a z register, but HALVE_64 uses a general register",
  ],
])("warns of %s", async (_, edits, finding) => {
  expect(await findingsAfter(edits)).toEqual([expect.stringContaining(finding)]);
});

it.each<[string, string[]]>([
  ["a sound page", []],
  [
    "a loop that waits on memory or a register",
    ["value > 9 do value = value DIVRM 2;", "!IsZero(X{64}(1)) do X{64}(1) = LSR(X{64}(1), 1);"],
  ],
  [
    "a feature that a function tests",
    [gate, "Gate();", "page halve", `library\n  func Gate() begin ${gate} end;\npage halve`],
  ],
  [
    "a pair whose first register is even",
    [gate, `${gate} if Rd[0] == '1' then Undefined(); end;`, "X{64}(d) =", "X{64}(d + 1) ="],
  ],
  [
    "a register that a condition keeps in range",
    [write, "if d != 31 then X{64}(d + 1) = value[63:0]; end;"],
  ],
  [
    "a wide field whose top bit is fixed",
    ["<Xd> x Rd", "<Xd> x wide :: Rd", "0 wide ", "0 wide=0 "],
  ],
])("says nothing of %s", async (_, edits) => {
  expect(await findingsAfter(edits)).toEqual([]);
});

it("warns of an encoding that takes another's words, unless that one gives them up", async () => {
  const inner =
    "aslgen 1\npage one\n  bits 0000000001100000100000 Rn:5 Rd:5\n  encoding ONE: ONE\n  operation\n    pass;\n";
  expect(await findingsAfter([], inner)).toEqual([
    "4: ONE lies inside the diagram of HALVE_64, and takes words such as 0x00608000 from it",
  ]);
  expect(
    await findingsAfter([gate, `${gate} if wide == '1' then See("ONE"); end;`], inner),
  ).toEqual([]);
});

it("finds nothing in the bundled spec", async () => {
  expect(await findingsInSpec()).toEqual([]);
});
