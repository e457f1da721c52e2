import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { isEmpty } from "../../../generator/reports/diff/diff.js";
import type { FormChanges, SpecDiff } from "../../../generator/reports/diff/types.js";
import { edited, original, type Files } from "../../support/tiny-spec.js";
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
    ...diff.systemRegisters.changed.map((name) => `register ${name}`),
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
    [
      "further feature",
      [["features FEAT_BUMP", "features FEAT_BUMP || FEAT_MORE"]],
      ["BUMP_64: features"],
    ],
    [
      "other feature",
      [["features FEAT_BUMP", "features FEAT_MORE"]],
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

it("compares a library that only one side has", async () => {
  const diff = await diffFiles({ "pages.spec": original["pages.spec"] }, original);
  expect(findings(diff)).toEqual(["+Bumped()", "+STEP()", "+StepFor()"]);
  expect(diff.functions.overriding).toMatchObject([{ name: "Bumped", reachedBy: ["BUMP_64"] }]);
});

it.each([
  ["accumulator-moved-out-of-loop", ["T_64: operation"]],
  ["index-rounding", ["T_64: operation"]],
  ["library-added", ["+ROR()"]],
  ["register-name", ["register MY_EL0"]],
  ["stale-index", ["T_64: operation"]],
  ["swap-fixed-field-names", ["T_64: fields"]],
])("finds the edit in %s, in both directions", async (name, expected) => {
  const [before, after] = ["old", "new"].map((side) => ({
    "t.spec": readFileSync(join(import.meta.dirname, "cases", `${name}.${side}.spec`), "utf8"),
  }));
  expect(findings(await diffFiles(before, after))).toEqual(expected);
  expect(isEmpty(await diffFiles(after, before))).toBe(false);
});

describe("shared definitions", () => {
  const withFiles = (files: Files) => ({ ...original, ...files });
  const stepFor = (value: number) =>
    `func StepFor(times : integer) => integer begin return ${value}; end;`;

  it("differ where a later file's takes the place of another", async () => {
    const diff = await diffFiles(
      withFiles({ "x.asl": stepFor(1), "y.asl": stepFor(2) }),
      withFiles({ "x.asl": stepFor(2), "y.asl": stepFor(1) }),
    );
    expect(findings(diff)).toEqual(["StepFor() from BUMP_64"]);
  });

  it("are reached through the platform's, and through an operand", async () => {
    const side = (value: number) => ({
      ...edited(
        ["decimal count", "decimal Shown(count)"],
        ["X{64}(UInt(Rn));\n", "ROL(X{64}(UInt(Rn)), 1);\n"],
      ),
      "more.asl": `func LSR{N}(x : bits(N), by : integer) => bits(N) begin return x + ${value}; end;
        func Shown(x : bits(3)) => integer begin return ${value}; end;`,
    });
    expect(findings(await diffFiles(side(1), side(2)))).toEqual([
      "LSR() from FETCH_64 TURN_64",
      "Shown() from TURN_64",
    ]);
  });

  it("differ where an argument comes to be passed by reference", async () => {
    const diff = await diffFiles(original, edited(["StepFor(times :", "StepFor(&times :"]));
    expect(findings(diff)).toEqual(["StepFor() from BUMP_64"]);
  });

  it("differ between dialects where ASL1 stops at what ASL0 allows", async () => {
    const diff = await diffFiles(
      withFiles({ "x.asl": "integer Up(integer by)\n    return 1 << by;\n" }),
      withFiles({ "x.asl": "func Up(by : integer) => integer begin return 1 << by; end;" }),
    );
    expect(findings(diff)).toEqual(["Up() from "]);
  });
});

describe("a new UNDEFINED case", () => {
  const guarded = (condition: string) =>
    edited(["    let d :", `    if ${condition} then Undefined(); end;\n    let d :`]);

  it.each([
    // TURN's fixed bits, count = 001, and Rd = 31.
    ["Rd == '11111'", "some of its words are now UNDEFINED, such as 0064001f"],
    [
      "!IsFeatureImplemented(FEAT_MORE)",
      "some or all of its words are now UNDEFINED without FEAT_MORE",
    ],
    ["IsZero(X{64}(1))", "it has a new UNDEFINED case"],
  ])("is breaking: %s", async (condition, reason) => {
    const diff = await diffFiles(original, guarded(condition));
    expect(diff.breaking).toEqual([{ encoding: "TURN_64", reason }]);
    expect(diff.changed).toMatchObject([{ aspects: ["decode"], breaking: true }]);
  });

  it("is not one that goes, or that shrinks, or that is put another way", async () => {
    for (const after of [original, guarded("Rd == '11111'"), guarded("UInt(Rd) >= 30")]) {
      const diff = await diffFiles(guarded("Rd == '1111x'"), after);
      expect([diff.changed.length, diff.breaking]).toEqual([1, []]);
    }
  });

  it("is breaking where a helper has it", async () => {
    const after = edited([
      "    return value +",
      "    if times == 2 then Undefined(); end;\n    return value +",
    ]);
    expect((await diffFiles(original, after)).breaking).toEqual([
      { encoding: "BUMP_64", reason: "Bumped, which it reaches, has a new UNDEFINED case" },
    ]);
  });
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

  it("keeps some aspects, with what they reach and what they break", async () => {
    const listed = ["+HALT_0", "FETCH_64 -> COPY_64"];
    const renamed = "! FETCH_64: it is renamed to COPY_64";
    expect(await narrowed({ aspects: ["syntax"] })).toEqual([...listed, renamed]);
    expect(await narrowed({ aspects: ["operation"] })).toEqual([
      ...[...listed, "TURN_64: operation", "STEP() from BUMP_64"],
      renamed,
    ]);
    expect(await narrowed({ aspects: ["fixed-bits"] })).toEqual([
      ...[...listed, "TURN_64: fixed-bits", "alias HALVES_TURN_64: fixed-bits"],
      ...[renamed, lostWords("TURN_64")],
    ]);
  });

  it("suggests a name for a mistyped one", async () => {
    await expect(narrowed({ aspects: ["sintax"] })).rejects.toThrow("did you mean syntax?");
    await expect(narrowed({ only: ["bumb"] })).rejects.toThrow("did you mean bump?");
    await expect(narrowed({ features: ["FEAT_TRUN"] })).rejects.toThrow("did you mean FEAT_TURN?");
  });
});

describe("the order of two aliases", () => {
  const withAliases = (...lines: string[]) =>
    edited(["FETCH <Xd>, <Xn>\n", `FETCH <Xd>, <Xn>\n    ${lines.join("\n    ")}\n`]);
  const swapped = (a: string, b: string) => diffFiles(withAliases(a, b), withAliases(b, a));
  const clear = "alias CLEAR where Rn=11111: CLEAR <Xd>";

  it("is a change where it decides a word's text", async () => {
    const diff = await swapped(clear, "alias DROP where Rd=11111: DROP <Xn>");
    const lines = ["- CLEAR is preferred to DROP", "+ DROP is preferred to CLEAR"];
    expect(diff.changed).toMatchObject([{ encoding: "FETCH_64", edits: { aliases: lines } }]);
    expect(diff.groups).toMatchObject([{ variants: [{ lines }] }]);
  });

  it.each([
    ["they share no word", "alias FIRST where Rn=00000: FIRST <Xd>"],
    ["one fixes more bits", "alias NONE where Rn=11111 Rd=11111: NONE"],
    ["one is never preferred", "alias DROP where Rd=11111: DROP <Xn>\n      when FALSE"],
  ])("is none where %s", async (_, other) => {
    expect(findings(await swapped(clear, other))).toEqual([]);
  });
});
