import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { copiedFromPdf, encoding, xmlPage, xmlRelease } from "../read/fixtures.js";
import { aslgen } from "../support/cli.js";
import { aslgenHere } from "../support/in-process.js";
import { scratchFolder } from "../support/scratch.js";
import { edited, original, type Files } from "../support/tiny-spec.js";

const run = (files: Files, ...args: string[]) => aslgenHere(args, { cwd: scratchFolder(files) });

/** Each error's message, with the text of the file from the place that it gives. */
function errorsIn(stderr: string, files: Files) {
  const error = /^(\S+):(\d+):(\d+): error: (.*)\n +\2 \| (.*)\n +\| ( *)\^$/gm;
  return Array.from(stderr.matchAll(error), ([, path, line, column, message, excerpt, indent]) => {
    const text = files[path].split("\n")[Number(line) - 1].slice(Number(column) - 1);
    expect(excerpt.slice(indent.length).slice(0, 20)).toBe(text.slice(0, 20));
    return `${text.slice(0, 8)} → ${message}`;
  });
}

const faulty = {
  "faulty.spec": `aslgen 1
page types
  bits 000000000100000000000000000 Rd:5
  encoding TYPES: TYPES
  operation
    let flag : boolean = 3;
page syntax
  bits 000000000010000000000000000 Rd:5
  encoding SYNTAX: SYNTAX
  operation
    X{64}(0) = (1 + ;
page widths
  bits 000000000110000000000000000 Rd:5
  encoding WIDTHS: WIDTHS
  operation
    X{64}(0) = Rd;
page short
  bits 00000000100 Rd:5
  encoding SHORT: SHORT
page field
  bits 000000001010000000000000000 Rd:5
  encoding FIELD where Rq=00000: FIELD
page overlap
  bits 000000001100000000000000001 Rd:5
  encoding LEFT where Rd=1xxxx: LEFT
  encoding RIGHT where Rd=xxxx1: RIGHT
`,
};

it("passes a sound spec, and writes nothing", async () => {
  const cwd = scratchFolder(original);
  expect(await aslgen(["check", "--strict", "."], { cwd })).toEqual({
    status: 0,
    stdout: "No errors: 3 pages, 3 encodings, 1 alias\n",
    stderr: "",
  });
  expect(readdirSync(cwd)).toEqual(["library.asl", "pages.spec"]);
});

it.each([["check"], ["generate", "--out", "out"]])(
  "%s reports every kind of error together, in the order of the file",
  async (...command) => {
    const { status, stdout, stderr } = await run(faulty, ...command, "faulty.spec");
    expect([status, stdout]).toEqual([1, ""]);
    expect(errorsIn(stderr, faulty)).toEqual([
      "3; → expected boolean, but this is integer",
      "; → expected an expression, found ';'",
      "X{64}(0) → expected bits(64), but this is bits(5)",
      "bits 000 → this diagram has 16 bits, but an instruction has 32",
      "Rq=00000 → unknown field Rq; did you mean Rd?",
      expect.stringContaining("encoding → RIGHT overlaps LEFT: both accept 0x00c00031"),
    ]);
    expect(stderr).toMatch(/\n6 errors\n$/);
  },
);

it("warns of what is newly found, which only --strict counts as an error", async () => {
  const files = edited(["return step;", "if FALSE then return stop; end; return step;"]);
  const finding = (severity: string) =>
    `library.asl:12:26: ${severity}: stop is not defined; did you mean step?`;
  const lenient = await run(files, "check", ".");
  expect([lenient.status, lenient.stderr.split("\n")[0]]).toEqual([0, finding("warning")]);
  const strict = await run(files, "check", "--strict", ".");
  expect([strict.status, strict.stdout, strict.stderr.split("\n")[0]]).toEqual([
    1,
    "",
    finding("error"),
  ]);
  const generated = await run(files, "generate", ".", "--out", "out", "--no-execute");
  expect([generated.status, generated.stderr.split("\n")[0]]).toEqual([0, finding("warning")]);
});

it("--syntax-only leaves types and overlaps alone", async () => {
  const { status, stderr } = await run(faulty, "check", "--syntax-only", "faulty.spec");
  expect(status).toBe(1);
  expect(errorsIn(stderr, faulty).map((error) => error.split(" ")[0])).toEqual([
    ";",
    "bits",
    "Rq=00000",
  ]);
});

it("blames an overlap on the later SPEC", async () => {
  const page = (name: string, where: string) =>
    `aslgen 1\npage ${name}\n  bits ${"0".repeat(30)} a b\n  encoding ${name} where ${where}: OP\n`;
  const files = { "first.spec": page("z", "a=1"), "later.spec": page("y", "b=1") };
  const { stderr } = await run(files, "check", "first.spec", "later.spec");
  expect(stderr).toMatch(/^later\.spec:4:3: error: y overlaps z/);
});

it("gives the place in the XML file, behind entities and links", async () => {
  const files = {
    ...xmlRelease(),
    "twirl.xml": xmlPage({
      decode: 'let d = <a link="u">UInt</a>(Rd) &lt;&lt; 0; let wide : bits(6) = Rd;',
    }),
    "index_twirl.xml": xmlPage({
      encodings: encoding("INDEX_64"),
      operation: "if 1 &lt; 2 then ?; end;",
    }),
  };
  const { status, stderr } = await run(files, "check", ".");
  expect(status).toBe(1);
  expect(errorsIn(stderr, files)).toEqual([
    expect.stringMatching(/^\?; end;< → expected/),
    expect.stringMatching(/^Rd;<\/pst → expected bits\(6\), but this is bits\(5\)/),
  ]);
});

it("says that a release lacks its shared pseudocode, which parsing can do without", async () => {
  const files = { "release/twirl.xml": xmlPage() };
  for (const command of [["check"], ["generate", "--out", "out"]]) {
    const { status, stderr } = await run(files, ...command, "release");
    expect(status).toBe(1);
    expect(stderr).toMatch(/shared_pseudocode\.xml is not in release[^]*\n1 error\n$/);
  }
  expect((await run(files, "check", "--syntax-only", "release")).status).toBe(0);
});

it.each([
  ["pages", /copied from a PDF.*Use Arm's A64 XML release/],
  ["pages/twirl.txt", /copied from a PDF.*Use Arm's A64 XML release/],
  ["absent", /cannot read absent: no such file or folder/],
])("refuses %s in one line", async (path, message) => {
  const { status, stderr } = await run({ "pages/twirl.txt": copiedFromPdf }, "check", path);
  expect(status).toBe(2);
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringMatching(message)]);
});
