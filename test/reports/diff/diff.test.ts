import { describe, expect, it } from "vitest";
import { isEmpty } from "../../../generator/reports/diff/diff.js";
import type { FormChanges, SpecDiff } from "../../../generator/reports/diff/types.js";
import { edited, original } from "../../support/tiny-spec.js";
import { diffFiles, everyKind } from "./support.js";

function formFindings({ added, removed, renamed, changed }: FormChanges) {
  return [
    ...added.map((name) => `+${name}`),
    ...removed.map((name) => `-${name}`),
    ...renamed.map(({ from, to }) => `${from} -> ${to}`),
    ...changed.map(({ encoding, aspects }) => `${encoding}: ${aspects.join(" ")}`),
  ];
}

/** Everything that a diff reports, in short. */
function findings(diff: SpecDiff) {
  const { added, removed, changed } = diff.functions;
  return [
    ...formFindings(diff),
    ...formFindings(diff.aliases).map((line) => `alias ${line}`),
    ...added.map((name) => `+${name}()`),
    ...removed.map((name) => `-${name}()`),
    ...changed.map(({ name, reachedBy }) => `${name}() from ${reachedBy.join(" ")}`),
    ...diff.breaking.map(({ encoding, reason }) => `! ${encoding}: ${reason}`),
  ];
}

const lostWords = (name: string) => `! ${name}: some of its words are no longer this encoding`;

describe("a planted edit is found, and nothing else", () => {
  it.each<[string, [string, string][], string[]]>([
    [
      "fixed bit",
      [["00000000101 mode", "00000001101 mode"]],
      ["BUMP_64: fixed-bits", lostWords("BUMP_64")],
    ],
    ["should-be bit", [["mode:2 000000000", "mode:2 00000000(0)"]], ["BUMP_64: fixed-bits"]],
    [
      "constraint",
      [["BUMP_64:", "BUMP_64 where Rn!=11111:"]],
      ["BUMP_64: fixed-bits", lostWords("BUMP_64")],
    ],
    [
      "constraint on what was undefined",
      [["BUMP_64:", "BUMP_64 where mode!=11:"]],
      ["BUMP_64: fixed-bits"],
    ],
    [
      "field's name",
      [["mode", "pace"]],
      [
        "BUMP_64: fields",
        "! BUMP_64: field mode is gone",
        "! BUMP_64: encode needs the new field pace",
      ],
    ],
    [
      "fields' places",
      [["000000000 Rn:5 Rd:5\n  <how>", "000000000 Rd:5 Rn:5\n  <how>"]],
      ["BUMP_64: fields"],
    ],
    ["further feature", [["FEAT_BUMP", "FEAT_BUMP || FEAT_MORE"]], ["BUMP_64: features"]],
    [
      "other feature",
      [["FEAT_BUMP", "FEAT_MORE"]],
      ["BUMP_64: features", "! BUMP_64: it no longer comes with FEAT_BUMP"],
    ],
    ["template", [["<Xn>, <how>", "[<Xn>], <how>"]], ["BUMP_64: syntax"]],
    [
      "mnemonic",
      [[": BUMP <Xd>", ": NUDGE <Xd>"]],
      ["BUMP_64: syntax", "! BUMP_64: its mnemonic is now NUDGE"],
    ],
    ["table row", [["01 TWO", "01 PAIR"]], ["BUMP_64: syntax"]],
    ["operand's value", [["decimal count", "decimal UInt(count) * 8"]], ["TURN_64: syntax"]],
    [
      "alias condition",
      [["Rd != Rn", "Rd == Rn"]],
      ["TURN_64: aliases", "alias HALVES_TURN_64: aliases"],
    ],
    [
      "alias template",
      [[": HALVES", ": SWAP"]],
      ["TURN_64: aliases", "alias HALVES_TURN_64: syntax"],
    ],
    ["alias name", [["HALVES_TURN_64", "SWAP_64"]], ["alias HALVES_TURN_64 -> SWAP_64"]],
    [
      "new alias",
      [["FETCH <Xd>, <Xn>\n", "FETCH <Xd>, <Xn>\n    alias CLEAR where Rn=11111: CLEAR <Xd>\n"]],
      ["FETCH_64: aliases", "alias +CLEAR"],
    ],
    ["decode", [["8 * UInt(count)", "4 * UInt(count)"]], ["TURN_64: decode"]],
    ["operation", [["ROR(", "LSR("]], ["TURN_64: operation"]],
    [
      "name",
      [["FETCH_64", "COPY_64"]],
      ["FETCH_64 -> COPY_64", "! FETCH_64: it is renamed to COPY_64"],
    ],
    [
      "name with its bits",
      [
        ["FETCH_64", "COPY_64"],
        ["0000000011100", "0000000011101"],
      ],
      ["+COPY_64", "-FETCH_64", "! FETCH_64: it is removed"],
    ],
    ["function", [["times + 1", "times + 2"]], ["StepFor() from BUMP_64"]],
    ["constant", [["STEP : integer = 1", "STEP : integer = 2"]], ["STEP() from BUMP_64"]],
    [
      "function's name",
      [["StepFor", "Stride"]],
      ["+Stride()", "-StepFor()", "Bumped() from BUMP_64"],
    ],
    [
      "overload",
      [["constant STEP", "func StepFor() => integer;\nconstant STEP"]],
      ["StepFor() from BUMP_64"],
    ],
  ])("%s", async (_, edits, expected) => {
    expect(findings(await diffFiles(original, edited(...edits)))).toEqual(expected);
  });
});

describe("is no change", () => {
  it.each<[string, [string, string][]]>([
    ["nothing", []],
    [
      "locals, arguments and comments",
      [
        ["amount", "by"],
        ["source", "input"],
        ["times", "n"],
        ["return step;", "return /* it */ step;"],
      ],
    ],
    ["a constraint written another way", [["count!=000", "count in {1xx, 01x, 001}"]]],
    [
      "a table grouped another way",
      [["00 ONE, 01 TWO, 1x MANY", "11 MANY, 10 MANY, 01 TWO, 00 ONE"]],
    ],
    ["a name for fixed bits", [["00000000101 mode", "group=000 00000101 mode"]]],
    ["a description", [["no flags", "the flags"]]],
  ])("%s", async (_, edits) => {
    const diff = await diffFiles(original, edited(...edits));
    expect(findings(diff)).toEqual([]);
    expect(isEmpty(diff)).toBe(true);
  });

  it("a register's letter in the template, not in its table", async () => {
    const withOperand = (symbol: string, row: string, spelling: string) =>
      edited(
        ["table mode { 00 ONE, 01 TWO, 1x MANY }", `table mode { 0x ${row} Rn, 1x ${row} Rd }`],
        ["<Xn>, <how>", spelling],
        ["<how>", symbol],
      );
    const outside = withOperand("<m>", "=", "V<m>");
    const [same, other] = ["V =", "Z ="].map((row) => withOperand("<Vm>", row, "<Vm>"));
    expect(findings(await diffFiles(same, outside))).toEqual([]);
    expect(findings(await diffFiles(outside, same))).toEqual([]);
    expect(findings(await diffFiles(other, outside))).toEqual(["BUMP_64: syntax"]);
  });

  it("a library in the other dialect", async () => {
    const library = `
constant integer STEP = 1;
bits(64) Bumped(bits(64) value, integer times)
    return value + StepFor(times);
integer StepFor(integer times)
    step = STEP * (times + 1);
    return step;
`;
    expect(findings(await diffFiles({ ...original, "library.asl": library }, original))).toEqual(
      [],
    );
  });
});

it("compares descriptions on request", async () => {
  const diff = await diffFiles(original, edited(["no flags", "the flags"]), { descriptions: true });
  expect(diff.changed).toMatchObject([{ encoding: "TURN_64", aspects: ["description"] }]);
  expect(diff.changed[0].edits.description?.slice(-2)).toEqual([
    "- It sets no flags.",
    "+ It sets the flags.",
  ]);
});

it("groups additions by feature", async () => {
  expect((await diffFiles(original, edited(...everyKind))).addedByFeature).toEqual({
    FEAT_HALT: ["HALT_0"],
  });
});

it("says so where only one side has shared pseudocode", async () => {
  const diff = await diffFiles({ "pages.spec": original["pages.spec"] }, original);
  expect(findings(diff)).toEqual([]);
  expect(diff.notes).toEqual([expect.stringContaining("the old spec has no shared pseudocode")]);
});

describe("narrowing", () => {
  const narrowed = async (options: object) =>
    findings(await diffFiles(original, edited(...everyKind), options));

  it("keeps a page, and the functions that it reaches", async () => {
    expect(await narrowed({ only: ["bump", "halt"] })).toEqual(["+HALT_0", "STEP() from BUMP_64"]);
  });

  it("keeps a feature, with or without its prefix", async () => {
    expect(await narrowed({ features: ["halt"] })).toEqual(["+HALT_0"]);
  });

  it("suggests a name for a mistyped one", async () => {
    await expect(narrowed({ only: ["bumb"] })).rejects.toThrow("did you mean bump?");
    await expect(narrowed({ features: ["FEAT_TRUN"] })).rejects.toThrow("did you mean FEAT_TURN?");
  });
});
