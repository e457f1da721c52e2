import { join } from "node:path";
import { describe, expect, it } from "vitest";
import type { SpecDiff } from "../../generator/reports/diff/types.js";
import { edited, original, type Files } from "../support/tiny-spec.js";
import { aslgen } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

const diff = (after: Files, ...args: string[]) =>
  aslgen(["diff", scratchFolder(original), scratchFolder(after), ...args]);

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
      expect((await aslgen(["generate", scratchFolder(files), "--out", out])).status).toBe(0);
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

  it("says how much it tried where an edit has no effect", async () => {
    const { stdout } = await diff(
      edited(["ROR(source, amount)", "ROR(NOT(NOT(source)), amount)"]),
      "--witness",
    );
    expect(stdout).toMatch(/TURN_64: no witness in [\d,]{3,} words and 2,000 states/);
    expect(stdout).toContain("may still differ");
  });

  it("still prints the diff where a side does not generate", async () => {
    const { status, stdout, stderr } = await diff(edited(["ROR(", "Missing("]), "--witness");
    expect(status).toBe(1);
    expect(stdout).toMatch(/the new spec does not generate[^]*TURN_64: operation/);
    expect(stderr).toContain("Missing");
  });
});
