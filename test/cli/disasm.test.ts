import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { buildElf } from "../host/elf/build.js";
import { aslgen, cliPath, runProgram } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

const [nop, ret, back] = [0xd503201f, 0xd65f03c0, 0x17ffffff];
const bytesOf = (words: number[]) => Buffer.from(Uint32Array.from(words).buffer);

function fileOf(bytes: Uint8Array | string) {
  const path = join(scratchFolder(), "input file");
  writeFileSync(path, bytes);
  return path;
}

const disasm = (args: string[], input?: string | Uint8Array) =>
  aslgen(["disasm", ...args], { input });

describe("disasm", () => {
  const listing = "       0: d503201f  nop\n       4: 17ffffff  b 0x0\n";

  test("reads words, a raw file and lines however they were saved", async () => {
    const lines = "\ufeff0xD503201F\r\n\r\n  17ffffff";
    const results = await Promise.all([
      disasm(["0xd503201f", "17FFFFFF"]),
      disasm([fileOf(bytesOf([nop, back]))]),
      disasm(["-"], lines),
      disasm(["-"], Buffer.from(lines, "utf16le")),
    ]);
    expect(results).toEqual(Array(4).fill({ status: 0, stdout: listing, stderr: "" }));
  });

  test("prints JSON, and says in one line how to get what the bundled package lacks", async () => {
    const { status, stdout, stderr } = await disasm(["--json", "c401a000", "c1201800"]);
    const register = (bank: string, number: number, more: object) => ({
      kind: "register",
      name: bank + number,
      bank,
      number,
      ...more,
    });
    const details = {
      mnemonic: "ld1q",
      operands: [
        {
          kind: "list",
          registers: [register("z", 0, { element: "q", access: "write" })],
          access: "write",
        },
        register("p", 0, { access: "read", predication: "zeroing" }),
        {
          kind: "address",
          base: register("z", 0, { element: "d", access: "read" }),
          mode: "offset",
          offset: register("x", 1, { access: "read" }),
          access: "read",
        },
      ],
      flow: "next",
      conditional: false,
      systemReads: [],
      systemWrites: [],
    };
    expect(stdout.split("\n")).toEqual([
      `{"address":"0x0","word":"c401a000","encoding":"ld1q_z_p_ar_d_64_unscaled","text":"ld1q { z0.q }, p0/z, [z0.d, x1]",${JSON.stringify(details).slice(1)}`,
      `{"address":"0x4","word":"c1201800","encoding":null,"text":null}`,
      "",
    ]);
    expect(stderr).toMatch(/^note: .*1 of 2 words.*aslgen generate.*\n$/);
    expect(status).toBe(0);
  });

  test("gives targets in JSON as it gives addresses", async () => {
    const { stdout } = await disasm(["--json", "d503201f", "54ffffe0"]);
    expect(JSON.parse(stdout.split("\n")[1])).toMatchObject({
      operands: [{ kind: "label", offset: "-4" }],
      flow: "jump",
      conditional: true,
      condition: "eq",
      target: "0x0",
    });
  });

  test("reads hex bytes and raw bytes, from arguments, files and standard input", async () => {
    const results = await Promise.all([
      disasm(["--bytes", "1f", "20", "03d5", "0xff,0xff,0xff,0x17"]),
      disasm(["--bytes", fileOf("1f 20 03\r\nd5 ff ff ff 17\r\n")]),
      disasm(["--bytes", "-"], "1f2003d5ffffff17"),
      disasm(["--raw", "-"], bytesOf([nop, back])),
    ]);
    expect(results).toEqual(Array(4).fill({ status: 0, stdout: listing, stderr: "" }));
  });

  test("points to --bytes where every word has two digits", async () => {
    const { status, stdout, stderr } = await disasm(["1f", "20", "03", "d5"]);
    expect([status, stdout.match(/udf/g).length]).toEqual([0, 4]);
    expect(stderr).toMatch(/^note: .*--bytes\n$/);
  });

  test("lists any file with --raw, from --address", async () => {
    const file = fileOf(Buffer.concat([Buffer.from("\x7fELF"), bytesOf([back]), Buffer.of(7)]));
    const { status, stdout } = await disasm(["--raw", "--address", "0xffff000000001000", file]);
    expect(status).toBe(0);
    expect(stdout.split("\n").slice(1)).toEqual([
      "ffff000000001004: 17ffffff  b 0xffff000000001000",
      "ffff000000001008: 07        .byte 0x07",
      "",
    ]);
  });

  test("can do without aliases", async () => {
    expect((await disasm(["--no-aliases", "aa0103e0"])).stdout).toContain("orr x0, xzr, x1");
  });

  test("gives an ELF file's addresses, labels and data", async () => {
    const elf = buildElf(
      [nop, nop, back, 0x12345678, ret],
      [
        { name: "start", offset: 0, info: 0x12 },
        { name: "$d", offset: 12, info: 0 },
        { name: "$x", offset: 16, info: 0 },
        { name: "end\x1b", offset: 16, info: 0x12 },
      ],
    );
    expect((await disasm([fileOf(elf)])).stdout.split("\n")).toEqual([
      "Disassembly of .text:",
      "",
      "0000000000400100 <start>:",
      "  400100: d503201f  nop",
      "  400104: d503201f  nop",
      "  400108: 17ffffff  b 0x400104 <start+0x4>",
      "  40010c: 12345678  .word 0x12345678",
      "",
      "0000000000400110 <end\ufffd>:",
      "  400110: d65f03c0  ret",
      "",
    ]);
  });

  test("counts addresses on through a long file", async () => {
    const { stdout } = await disasm([fileOf(bytesOf(Array(20_000).fill(nop)))]);
    const addresses = stdout
      .trimEnd()
      .split("\n")
      .map((line) => parseInt(line, 16));
    expect(addresses).toEqual(Array.from({ length: 20_000 }, (_, index) => 4 * index));
  });

  test("ends quietly when its reader goes", async () => {
    const args = [process.execPath, await cliPath(), fileOf(bytesOf(Array(200_000).fill(nop)))];
    const script = `set -o pipefail; "$0" "$1" disasm "$2" | head -1`;
    const stdout = "       0: d503201f  nop\n";
    expect(await runProgram("bash", ["-c", script, ...args])).toEqual({
      status: 0,
      stdout,
      stderr: "",
    });
  });

  test("says what is wrong with its input", async () => {
    const foreign = buildElf([nop]);
    foreign.writeUInt16LE(62, 18);
    const cases: [string[], RegExp, string?][] = [
      [["0xd503201f0"], /not a hex word/],
      [["missing.bin"], /neither a file that exists nor a hex word/],
      [["-", "0"], /one file, or - alone/],
      [["-"], /line 3: "nop" is not a hex word/, "0\n\nnop\n"],
      [[fileOf(foreign)], /x86/],
      [[fileOf(buildElf([nop]).subarray(0, 80))], /truncated/],
      [[fileOf(Buffer.alloc(6))], /truncated/],
      [[fileOf("d503201f\n")], /is text/],
      [[fileOf(gzipSync("x"))], /is a gzip file: unpack it first\n {2}--raw /],
      [["-"], /line 1: this is binary/, "\x7fELF\x02\x01".repeat(200)],
      [["-"], /not a hex word.*--bytes/, "1f 20 03 d5\n"],
      [["--bytes", "1f", "20", "03"], /3 bytes are no whole number/],
      [["--raw", "--symbol", "f", fileOf("")], /cannot be used with/],
    ];
    for (const [args, message, input] of cases) {
      const stderr = expect.stringMatching(message);
      expect(await disasm(args, input)).toMatchObject({ status: 2, stderr });
    }
  });
});

describe("explain", () => {
  test("draws the fields with their values, and gives text and effects", async () => {
    const { status, stdout } = await aslgen(["explain", "0xeb02003f"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^eb02003f {2}cmp x1, x2\n/);
    const lines = stdout.split("\n");
    const column = lines[6].indexOf("Rm");
    expect([4, 7].map((row) => lines[row].slice(column - 1, column + 4).trim())).toEqual([
      "00010",
      "2",
    ]);
    expect(stdout).toMatch(/alias of +subs xzr, x1, x2\n/);
    expect(stdout).toMatch(/reads +x1, x2\nwrites +nzcv\nmemory +none\nbranches +no\n/);
  });

  test("gives flow, sizes, system registers, operands and the lifted form", async () => {
    const explain = async (word: string) => (await aslgen(["explain", word])).stdout;
    expect(await explain("54000040")).toMatch(/flow +jump if eq\ntarget +0x8,/);
    const store = await explain("a9bf7bfd");
    expect(store).toMatch(/access size +16 bytes\noperand 1 +register x29 read\n/);
    expect(store).toMatch(/address: base sp read and written, offset -16, pre-indexed\n/);
    const system = await explain("d53bd040");
    expect(system).toMatch(/system reads +TPIDR_EL0\n.*op0 3, op1 3, CRn 13, CRm 0, op2 2/s);
    expect(await explain("91002020")).toMatch(/\ndoes +x0 .*x1/);
  });

  test("names features and wrong should-be bits", async () => {
    expect((await aslgen(["explain", "c401a000"])).stdout).toMatch(/features +FEAT_SVE2p1/);
    expect((await aslgen(["explain", "c85f0020"])).stdout).toMatch(
      /unpredictable .*14, 13, 12, 11, 10\n/,
    );
  });

  test("says when a word is no instruction", async () => {
    const stdout = expect.stringContaining("no instruction");
    expect(await aslgen(["explain", "ffffffff"])).toMatchObject({ status: 1, stdout });
  });
});
