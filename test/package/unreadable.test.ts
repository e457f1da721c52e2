import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generate, load } from "../../generator/api/index.js";
import { loadPackage } from "../../generator/host/load-package.js";
import { madeUpRelease, packageOf } from "../compile/fit/support.js";
import { encoding, registerBoxes, topBoxes, xmlPage, xmlRelease } from "../read/fixtures.js";
import { aslgenHere } from "../support/in-process.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";

/** A release whose shared pseudocode has one more section, and a command to run on it. */
function releaseWith(section: string, change = (text: string) => text) {
  const files = xmlRelease();
  const shared = change(files["shared_pseudocode.xml"]).replace(
    "</ps_section>",
    `<ps><pstext rep_section="functions">${section}</pstext></ps></ps_section>`,
  );
  const cwd = scratchFolder({
    "release/twirl.xml": files["twirl.xml"],
    "release/spin.xml": files["spin.xml"],
    "release/shared_pseudocode.xml": shared,
  });
  return { cwd, run: (...args: string[]) => aslgenHere(args, { cwd }) };
}

test("a section that does not parse, and that nothing needs, only stops check", async () => {
  const { run } = releaseWith("func Novel() begin spin 3 times; end;");
  const generated = await run("generate", "release", "--out", "out");
  expect(generated.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: warning: expected/);
  expect(generated.status).toBe(0);
  const checked = await run("check", "release");
  expect(checked.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: error: expected/);
  expect(checked.status).toBe(1);
});

test("one that the pages need stops generate, until a later SPEC supplies it", async () => {
  const { cwd, run } = releaseWith("type Spare;", (text) => text.replace("NOT x;", "NOT x x;"));
  const failed = await run("generate", "release", "--out", "out");
  expect(failed.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: error: expected/);
  expect([failed.status, existsSync(join(cwd, "out"))]).toEqual([1, false]);

  const own = scratchFolder({
    "own.asl": "func Twirl(x : bits(64)) => bits(64) begin return x; end;",
  });
  expect((await run("generate", "release", join(own, "own.asl"), "--out", "out")).status).toBe(0);
});

const second = (parts = {}) =>
  xmlPage({
    boxes: topBoxes.replace("0</c>", "1</c>") + registerBoxes,
    encodings: encoding("OTHER_64"),
    ...parts,
  });

function project(files) {
  const { "index_twirl.xml": _, ...release } = xmlRelease();
  const cwd = scratchFolder();
  writeFiles(join(cwd, "release"), { ...release, ...files });
  const run = (...args: string[]) => aslgenHere(args, { cwd });
  const omissions = () => JSON.parse(readFileSync(join(cwd, "out/aslgen.json"), "utf8")).omissions;
  return { cwd, run, omissions };
}

test("a page with a bad operation still decodes and prints, and so does its conversion", async () => {
  const { cwd, run, omissions } = project({
    "other.xml": second({ operation: "X{64}(d) = ?;" }),
    "torn.xml": "<instructionsection>",
  });
  const { status, stderr } = await run("generate", "release", "--out", "out");
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/other\.xml:\d+:\d+: warning: expected an expression/),
  ]);
  const operation = {
    part: "execute",
    name: "OTHER_64",
    cause: expect.stringMatching(/cannot be read \(other\.xml:\d+:\d+: /),
  };
  expect(omissions()).toEqual([
    { part: "decode", name: "torn", cause: expect.stringContaining("malformed XML") },
    operation,
  ]);
  const a64 = await loadPackage(join(cwd, "out"));
  const word = a64.describeEncoding("OTHER_64").diagram.fixed.value;
  expect(a64.disassemble(word + 3)).toBe("twirl x3");
  expect((await a64.createCpu!()).execute(word)).toMatchObject({ outcome: "unsupported" });

  expect(await run("convert", "release", "--out", "text")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("torn.xml:1:1: warning"),
  });
  expect(readFileSync(join(cwd, "text/pages/other.spec"), "utf8")).toContain("// X{64}(d) = ?;");
  expect((await run("convert", "release", "--strict", "--out", "other")).status).toBe(1);
  expect((await run("generate", "text", "--out", "out")).status).toBe(0);
  expect(omissions()).toEqual([operation]);
});

test.each([
  ["a typo", { operation: "?" }, "expected a statement"],
  ["a missing helper", { operation: "Absent();" }, "OTHER_64: Absent is not defined"],
])("strict makes an error of %s, and writes nothing", async (_, parts, message) => {
  const { cwd, run } = project({ "other.xml": second(parts) });
  const { status, stderr } = await run("generate", "release", "--strict", "--out", "out");
  expect([status, stderr]).toEqual([1, expect.stringMatching(`error: .*${message}`)]);
  const spec = await load(join(cwd, "release"));
  await expect(generate(spec, { out: join(cwd, "out"), strict: true })).rejects.toThrow(message);
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("strict allows what EL0 cannot run, which is counted and not listed", async () => {
  const { run, omissions } = project({ "other.xml": second({ operation: "UndefinedAtEL0();" }) });
  const { status, stdout } = await run("generate", "release", "--strict", "--out", "out");
  expect([status, omissions()]).toMatchObject([
    0,
    ["execute", "effects"].map((part) => ({ part, name: "OTHER_64" })),
  ]);
  expect(stdout).toMatch(
    /^As expected, EL0 cannot run 1 encoding.*aslgen\.json lists them\nGenerated/,
  );
});

test("a cause that costs many encodings comes first, once, with an override that mends it", async () => {
  const library =
    "func Gate(level : integer) begin if NOVEL_EL1() == level then Undefined(); end; end;";
  const operations = ["Absent();", ...Array.from({ length: 12 }, (_, index) => `Gate(${index});`)];
  const cwd = scratchFolder(madeUpRelease(library, operations));
  const { stdout } = await aslgenHere(["generate", "release.spec", "--out", "out"], { cwd });
  expect(stdout).toMatch(
    /^12 encodings are lost to one cause, from execution: NOVEL_EL1 is not defined\n/,
  );
  expect(stdout.match(/NOVEL_EL1/g)).toHaveLength(1);
  const [, signature] = /override Gate .*\n +(func .*)/.exec(stdout)!;
  writeFiles(cwd, { "mend.asl": `${signature} begin pass; end;` });
  const mended = await aslgenHere(["generate", "release.spec", "mend.asl", "--out", "out"], {
    cwd,
  });
  expect(mended.stdout).toMatch(
    /^Left out of execution \(1\):\n {2}Absent is not defined\n {4}P1\n/,
  );
});

test("pages without shared pseudocode decode and print with --no-execute, which says so", async () => {
  const decode =
    "let kind : NovelOp = NovelOp_A; if DecodeShift(Rd[1:0]) == ShiftType_ROR then Undefined(); end;";
  const cwd = scratchFolder({ "twirl.xml": xmlPage({ decode }) });
  const { stdout, stderr } = await aslgenHere(
    ["generate", "twirl.xml", "--no-execute", "--out", "out"],
    { cwd },
  );
  expect([stdout, stderr]).toEqual([
    expect.stringMatching(/^Generated/),
    expect.stringContaining("own small library stands in"),
  ]);
  const { disassemble } = await loadPackage(join(cwd, "out"));
  expect([0x00300002, 0x00300003].map((word) => disassemble(word))).toEqual([
    "twirl x2",
    undefined,
  ]);
});

test("diagrams that overlap cost the words they share, and a bad decode takes none from a peer", async () => {
  const page = (name: string, bits: string, decode = "pass;") =>
    `page ${name}\n  bits ${"0".repeat(28)} ${bits}\n  encoding ${name}: ${name}\n  decode\n    ${decode}\n`;
  const pages = [
    page("aa", "00 0 x:1"),
    page("bb", "00 x:1 0"),
    page("cc", "1 x:1 00", "?"),
    page("dd", "10 x:2"),
  ];
  const files = {
    "release.spec": `aslgen 1\norigin release\nlibrary\n  constant A = 1;\n${pages.join("")}`,
  };
  const { a64, omissions } = await packageOf(files, { execute: false });
  expect([0, 1, 2, 8, 9, 12].map(a64.identify)).toEqual([undefined, "aa", "bb", "dd", "dd", "cc"]);
  expect(
    omissions
      .filter(({ part }) => part === "decode")
      .map(({ name }) => name)
      .sort(),
  ).toEqual(["aa", "bb", "cc"]);
});
