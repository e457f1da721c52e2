import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { aslgen } from "../support/cli.js";
import { bundledFolder } from "../support/packages.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";

async function inFolder(files, [command, ...args]: string[], input?: string | Uint8Array) {
  const cwd = scratchFolder();
  writeFiles(cwd, files);
  const finished = await aslgen([command, "--package", await bundledFolder(), ...args], {
    cwd,
    input,
  });
  return { ...finished, cwd };
}

describe("aslgen asm", () => {
  it("lists instructions, labels and data", async () => {
    const input = 'loop: subs x0, x0, 1; bne loop\ntext: .ascii "hello"\nrest: .zero 100';
    expect(await inFolder({}, ["asm", "--address", "0x1000", "-"], input)).toMatchObject({
      status: 0,
      stderr: "",
      stdout: [
        "0000000000001000 <loop>:",
        "    1000: f1000400  subs x0, x0, #0x1",
        "    1004: 54ffffe1  b.ne 0x1000",
        "0000000000001008 <text>:",
        "    1008: 6c6c6568  .word 0x6c6c6568",
        "    100c: 6f        .byte 0x6f",
        "000000000000100d <rest>:",
        "    100d:           .zero 100\n",
      ].join("\n"),
    });
  });

  it("writes raw bytes, with strings as the file has them", async () => {
    const files = { "a.s": '\ufeffret\r\n.ascii "\u00a0"\r\n', "a.bin": "old" };
    const { status, stdout, cwd } = await inFolder(files, ["asm", "--out", "a.bin", "a.s"]);
    expect([status, stdout]).toEqual([0, ""]);
    expect(readFileSync(join(cwd, "a.bin"), "hex")).toBe("c0035fd6c2a0");
    expect(readdirSync(cwd)).toEqual(["a.bin", "a.s"]);
  });

  it("reads UTF-16", async () => {
    const { stdout } = await inFolder({}, ["asm", "-"], Buffer.from("\ufeffnop\r\n", "utf16le"));
    expect(stdout).toBe("       0: d503201f  nop\n");
  });

  it("keeps the odd spaces of a string in UTF-16 too", async () => {
    const input = Buffer.from('\ufeff.ascii "\u00a0\u00ad"', "utf16le");
    expect((await inFolder({}, ["asm", "-"], input)).stdout).toContain(".word 0xadc2a0c2");
  });

  it("names punctuation and colour codes that came with pasted text", async () => {
    const input = "sub x0, x1, #\u22128\n.ascii \u201chi\u201d\nadd x0\uff0cx1, x2\n\x1b[1mnop";
    const { stderr } = await inFolder({}, ["asm", "-"], input);
    expect(stderr.match(/U\+\w+, not ASCII: type .|colour code/g)).toEqual([
      "U+2212, not ASCII: type -",
      'U+201C, not ASCII: type "',
      "U+FF0C, not ASCII: type ,",
      "colour code",
    ]);
  });

  it("reports every error, and leaves the output as it was", async () => {
    const files = { "a.s": "nop\n  ldp x0, x1, [sp, #4]\nrte", "a.bin": "old" };
    const { status, stderr, cwd } = await inFolder(files, ["asm", "--out", "a.bin", "a.s"]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^a.s:2:21: error: 4 does not fit.*\n {2}2 \| {3}ldp .*\n {4}\| {21}\^\n/,
    );
    expect(stderr).toContain(
      "a.s:3:1: error: this package has no instruction rte; did you mean ret?",
    );
    expect(readFileSync(join(cwd, "a.bin"), "utf8")).toBe("old");
  });

  it.each([
    [["missing.s"], "cannot read missing.s"],
    [["--out", "./a.s", "a.s"], "is the source itself"],
    [["--out", "no/a.bin", "a.s"], "does not exist"],
    [["--address", "0x10000000000000000", "a.s"], "up to 64 bits"],
  ])("refuses %j", async (args, message) => {
    expect(await inFolder({ "a.s": "nop" }, ["asm", ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it("says to regenerate a package that has no assembler", async () => {
    const cwd = scratchFolder();
    writeFiles(cwd, {
      "aslgen.json": "{}",
      "package.json": '{"type":"module"}',
      "lib/index.js": "",
    });
    expect(await aslgen(["asm", "--package", cwd, "-"], { input: "nop" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has no assembler: generate it again"),
    });
  });
});

describe("aslgen explain on text", () => {
  it("says what it says of the word", async () => {
    const { stdout } = await inFolder({}, ["explain", "eb02003f"]);
    expect(stdout).toMatch(/^eb02003f {2}cmp x1, x2\n/);
    for (const args of [["CMP X1,X2"], ["cmp", "x1,", "x2"]]) {
      expect(await inFolder({}, ["explain", ...args])).toMatchObject({ status: 0, stdout });
    }
  });

  it("refuses what is no instruction", async () => {
    expect(await inFolder({}, ["explain", "cmp x1"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("1:7: error: the instruction ends too soon"),
    });
  });
});

describe("aslgen run on assembly", () => {
  const run = (source: string, ...args: string[]) =>
    inFolder({ "a.s": source }, ["run", "a.s", ...args]);

  it("starts at _start, with data that it can write", async () => {
    const source = `
      .data
      text: .ascii "Jello\\n"
      length = . - text
      .text
      brk #0
      _start: ldr x1, =text; mov w0, 'H'; strb w0, [x1]
      mov x0, 1; mov x2, length; mov x8, 64; svc 0
      mov x8, 93; svc 0`;
    expect(await run(source)).toMatchObject({ status: 6, stdout: "Hello\n", stderr: "" });
  });

  it("calls main with the arguments, and exits with its result", async () => {
    const source = "main: ldr x1, [x1, 8]; ldrb w1, [x1]; add x0, x0, x1; ret";
    expect(await run(source, "A", "b")).toMatchObject({ status: 3 + 65, stderr: "" });
  });

  it("stops a program that runs off its end", async () => {
    expect(await run("nop")).toMatchObject({
      status: 132,
      stderr: expect.stringContaining("0x400004"),
    });
  });

  it("runs nothing of a source with errors", async () => {
    expect(await run("bl printf")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a.s:1:4: error: printf is not defined\n[^]*no linker/),
    });
  });
});
