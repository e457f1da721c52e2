import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { SpecDiff } from "../../generator/reports/diff/types.js";
import { edited, original, type Files } from "../support/tiny-spec.js";
import { xmlRelease } from "../read/fixtures.js";
import { aslgen } from "../support/cli.js";
import { aslgenHere } from "../support/in-process.js";
import { scratchFolder } from "../support/scratch.js";

const diff = (after: Files, ...args: string[]) =>
  aslgenHere(["diff", scratchFolder(original), scratchFolder(after), ...args]);

it("exits with 0 for no difference, and with 1 for one", async () => {
  expect(await diff(original)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No differences."),
  });
  const { status, stdout } = await diff(
    edited(["ROR(", "LSR("], ["FETCH_64", "COPY_64"]),
    "--format",
    "json",
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    added: [],
    removed: [],
    renamed: [{ from: "FETCH_64", to: "COPY_64" }],
    changed: [{ encoding: "TURN_64", aspects: ["operation"], breaking: false }],
  });
});

it("prints a spec's errors in place of a diff", async () => {
  expect(await diff(edited(["ROR(", "ROR(("]))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/pages\.spec:19:\d+.*expected '\)'/),
  });
});

it("exits with 2 for a page that neither side has", async () => {
  expect(await diff(original, "--only", "trun")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean turn?"),
  });
});

it("compares just the aspects that it is given", async () => {
  const after = edited(["ROR(", "LSR("]);
  expect((await diff(after, "--aspects", "syntax,fields")).status).toBe(0);
  expect((await diff(after, "--aspects", "operation")).status).toBe(1);
  expect(await diff(after, "--aspects", "opration")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean operation?"),
  });
});

describe("a release with damage", () => {
  const release = xmlRelease();
  const between = (after: Files, ...args: string[]) =>
    aslgenHere(["diff", scratchFolder(release), scratchFolder({ ...release, ...after }), ...args]);
  const broken = (name: string, from: string, to: string) => ({
    [name]: release[name].replace(from, to),
  });
  const lostPage = broken("twirl.xml", "</heading>", "");

  it.each([
    ["a page, with its alias", lostPage, "page twirl cannot be read"],
    ["an operation", broken("twirl.xml", "Twirl(X", "Twirl(?"), "the operation of page twirl"],
    ["a decode", broken("twirl.xml", "let d", "let ?"), "the decode of TWIRL_64"],
    [
      "a definition",
      broken("shared_pseudocode.xml", "return", "return ?"),
      "the definition of Twirl",
    ],
  ])("has no difference and no lack of one in %s", async (_, files, what) => {
    const { status, stdout } = await between(files);
    expect(status).toBe(1);
    expect(stdout).toContain(`Not compared: in the new spec, ${what}`);
    expect(stdout).toContain("The comparison is incomplete.");
    expect(stdout).not.toMatch(/no differences|removed|changed/i);
  });

  it("is compared in what can be read, unless --strict is given", async () => {
    const files = broken("twirl.xml", "Twirl(X", "Twirl(?");
    files["twirl.xml"] = files["twirl.xml"].replace("= UInt(Rd)", "= UInt(Rn)");
    expect((await between(files)).stdout).toMatch(/Not compared[^]*TWIRL_64: decode/);
    expect(await between(files, "--strict")).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/twirl\.xml:\d+:\d+: error/),
    });
  });

  it("does not matter to a diff that is narrowed to something else", async () => {
    expect(
      (await between(broken("twirl.xml", "Twirl(X", "Twirl(?"), "--aspects", "syntax")).status,
    ).toBe(0);
  });
});

it("does not show as zero the shared pseudocode that one release came without", async () => {
  const { "shared_pseudocode.xml": _, ...pages } = xmlRelease();
  const { status, stdout } = await aslgen([
    "diff",
    scratchFolder(pages),
    scratchFolder(xmlRelease()),
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain(
    "Shared functions were not compared: the old spec has no shared pseudocode.",
  );
  expect(stdout).not.toMatch(/no differences/i);
});

describe("--witness", () => {
  async function search(after: Files) {
    const { stdout, stderr } = await diff(after, "--witness", "--format", "json");
    expect(stderr).toBe("");
    const { witnesses } = JSON.parse(stdout) as SpecDiff;
    return Object.fromEntries(witnesses!.map((one) => [one.encoding, one]));
  }

  it("gives lines that disasm and step replay with different results", async () => {
    const after = edited(
      ["    let d :", "    if Rd == '11111' then Undefined(); end;\n    let d :"],
      ["times + 1", "times + (if times == 2 then 2 else 1)"],
      ["FETCH <Xd>, <Xn>", "FETCH <Xd>, [<Xn>]"],
    );
    const found = await search(after);
    const kinds = Object.values(found).map(
      ({ encoding, witness }) => `${encoding} ${witness?.kind}`,
    );
    expect(kinds).toEqual(["BUMP_64 execute", "FETCH_64 text", "TURN_64 decode"]);
    // Nothing in the state matters here, so none is left in the line.
    expect(JSON.parse(found.BUMP_64.witness!.line).registers).toEqual({});

    const packages = scratchFolder();
    for (const [side, files] of [
      ["old", original],
      ["new", after],
    ] as const) {
      const out = join(packages, side);
      expect((await aslgenHere(["generate", scratchFolder(files), "--out", out])).status).toBe(0);
      for (const { witness } of Object.values(found)) {
        const { command, line, [side]: promised } = witness!;
        const args = command === "step" ? [] : ["--json", "-"];
        const { stdout } = await aslgen([command, "--package", out, ...args], { input: line });
        const { encoding, text } = JSON.parse(stdout);
        const printed = encoding ? `${encoding}: ${text}` : "no instruction";
        expect(command === "step" ? stdout.trim() : printed).toBe(promised);
      }
    }
  });

  it("calls an encoding the same where its compiled code is equal, and tries nothing", async () => {
    const after = edited(
      ["ROR(source, amount)", "ROR(NOT(NOT(source)), amount)"],
      ["STEP * (times + 1)", "times * STEP + STEP"],
    );
    const { status, stdout } = await diff(after, "--witness", "--format", "json");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      verdicts: { same: 2, differs: 0, unknown: 0 },
      witnesses: ["BUMP_64", "TURN_64"].map((encoding) => ({
        encoding,
        verdict: "same",
        statesTried: 0,
      })),
    });
  });

  it("says how much it tried where a difference is too rare to find", async () => {
    const rarely = "ROR(if UInt(source) == 0x1234_5678_9abc then NOT(source) else source, amount)";
    const { stdout } = await diff(edited(["ROR(source, amount)", rarely]), "--witness");
    expect(stdout).toContain("Verdicts: 0 same, 0 differs, 1 unknown.");
    expect(stdout).toMatch(/TURN_64: no witness in [\d,]{3,} words and 2,000 states/);
    expect(stdout).toContain("may still differ");
  });

  it("finds the one word whose text differs, and a failure that only one side has", async () => {
    const found = await search(
      edited(
        ["Rd != Rn", "Rd != Rn && Rd :: Rn != '1011001101'"],
        ["value + StepFor(times)", "value + StepFor(times) * (1 DIVRM UInt(value[4]))"],
      ),
    );
    // TURN's fixed bits, count = 100, Rn = 13 and Rd = 22.
    expect(found.TURN_64).toMatchObject({ verdict: "differs", witness: { line: "007001b6" } });
    expect(found.BUMP_64.witness?.new).toContain("division by zero");
  });

  it("still prints the diff where a side does not generate", async () => {
    const { status, stdout, stderr } = await diff(edited(["ROR(", "Missing("]), "--witness");
    expect(status).toBe(1);
    expect(stdout).toMatch(/the new spec does not generate[^]*TURN_64: operation/);
    expect(stderr).toContain("Missing");
  });
});
