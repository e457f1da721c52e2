import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loadPackage } from "../../generator/host/load-package.js";
import { bundledPath } from "../../generator/source/paths.js";
import { shortHash } from "../../generator/source/hash.js";
import { cached } from "../support/cache.js";
import { aslgen, runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { bundledFolder, bundledPackage, generatedFolder } from "../support/packages.js";
import { writeFiles } from "../support/scratch.js";
import { z3 } from "../support/settings.js";

const lift = async (args: string[], input?: string) =>
  aslgen(["lift", "--package", await bundledFolder(), ...args], { input });

const x = (number: number) => ({ op: "var", width: 64, name: `x${number}` });

describe("the lifted form", () => {
  it("has one statement for add, six for adds, and one if for a compare and branch", async () => {
    const lifter = await (await bundledPackage()).createLifter();
    const constant = (value: bigint) => ({ op: "const", width: 64, value });
    expect(lifter(0x91002020)).toEqual([
      { op: "set", name: "x0", value: { op: "add", width: 64, args: [x(1), constant(8n)] } },
    ]);
    expect(lifter(0xab030041)!.length).toBeLessThanOrEqual(6);
    // cbz x0, .+8
    expect(lifter(0xb4000040, 0xffff_ffff_ffff_fffcn)).toEqual([
      {
        op: "if",
        condition: { op: "eq", width: 1, args: [x(0), constant(0n)] },
        then: [{ op: "set", name: "pc", value: constant(4n) }],
        else: [],
      },
    ]);
    expect([0xa4bf8000, 2 ** 32, 0.5, NaN].map((word) => lifter(word))).toEqual(
      Array(4).fill(undefined),
    );
  });

  it("is refused by the evaluator on a CPU of another vector length", async () => {
    const a64 = await bundledPackage();
    // add v0.4s, v1.4s, v2.4s
    const statements = (await a64.createLifter({ vl: 256 }))(0x4ea28420)!;
    const [evaluate, cpu] = [await a64.createEvaluator(), await a64.createCpu({ lazy: true })];
    expect(() => evaluate(statements, cpu)).toThrow("z1 was lifted with 256 bits, but has 128");
  });
});

describe("aslgen lift", () => {
  it("prints text", async () => {
    expect(await lift(["--address", "0x1000", "f8408420", "d63f03c0", "ffffffff"])).toEqual({
      status: 0,
      stderr: "",
      stdout: [
        "f8408420  ldr x0, [x1], #0x8",
        "  x0 = load64(x1)",
        "  x1 = x1 + 8",
        "d63f03c0  blr x30",
        "  t0 = x30",
        "  x30 = 0x1008",
        "  pc = {t0[55] ? t0[63:56] : 0, t0[55:0]}",
        "ffffffff  (no instruction)\n",
      ].join("\n"),
    });
  });

  it("prints a line of JSON for each word of standard input", async () => {
    const { stdout } = await lift(["--format", "json", "-"], "91002020\r\n\r\n0xffffffff");
    const sum = { op: "add", width: 64, args: [x(1), { op: "const", width: 64, value: "0x8" }] };
    expect(
      stdout
        .trimEnd()
        .split("\n")
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { word: "91002020", statements: [{ op: "set", name: "x0", value: sum }] },
      { word: "ffffffff", statements: null },
    ]);
  });

  it.each([
    [["--vl", "100", "0"], "multiple of 128"],
    [["--vl", "384", "--streaming", "0"], "power of two"],
    [["--format", "xml", "0"], "text, json, smt2"],
    [["add"], undefined],
    [["sub"], "is not a hex word"],
  ])("%s", async (args, problem) => {
    const { status, stderr } = await lift(args);
    expect([status, stderr]).toEqual(problem ? [2, expect.stringContaining(problem)] : [0, ""]);
  });
});

describe("a user's own pages", () => {
  const page = (name: string, code: string, operation: string) => `
page ${name}: ${name}
  bits 000000000110${code}000000 Rn:5 Rd:5
  encoding ${name.toUpperCase()}: ${name.toUpperCase()} <Xd>, <Xn>
  operation
    let source = X{64}(UInt(Rn));
    var result = Zeros{64};
    ${operation}
    X{64}(UInt(Rd)) = result;
`;
  const spec = [
    "aslgen 1\n<Xd> x Rd\n<Xn> x Rn\n",
    page(
      "collatz",
      "0000",
      "var n = source; while UInt(n) > 1 do n = if n[0] == '0' then LSR(n, 1) else n + n + n + 1; result = result + 1; end;",
    ),
    page(
      "first",
      "0001",
      "var i : integer = 0; while i < 8 && source[i] == '0' do i = i + 1; end; result = i[63:0];",
    ),
    page("quotient", "0010", "result = (100 DIVRM UInt(source[3:0]))[63:0];"),
    page(
      "huge",
      "0011",
      "result = source; for i = 1 to 900000 do result = (result XOR source) + i; end;",
    ),
  ].join("");
  async function folder() {
    const source = await cached("own-lifted", spec, async (folder) =>
      writeFiles(folder, { "own.spec": spec }),
    );
    return generatedFolder(`own-lifted-${shortHash(spec)}`, [source]);
  }

  it("lift to what they execute; a loop with no bound stays one call", async () => {
    const a64 = await loadPackage(await folder());
    const [lifter, evaluate, cpu] = [
      await a64.createLifter!(),
      await a64.createEvaluator!(),
      await a64.createCpu!(),
    ];
    const ending = (word: number, source: bigint) => {
      cpu.x.set([0n, source]);
      return [evaluate(lifter(word)!, cpu).outcome, cpu.x[0]];
    };
    expect(lifter(0x00600020)).toMatchObject([
      { op: "call", function: "execute", results: [x(0)] },
    ]);
    expect(ending(0x00600020, 6n)).toEqual(["ok", 8n]);
    expect(
      JSON.stringify(lifter(0x00610020), (_, value) => (typeof value === "bigint" ? 0 : value)),
    ).not.toContain("call");
    expect([0n, 1n, 40n].map((source) => ending(0x00610020, source)[1])).toEqual([8n, 0n, 3n]);
    expect([7n, 0n].map((source) => ending(0x00620020, source))).toEqual([
      ["ok", 14n],
      ["unsupported", 0n],
    ]);
  });

  it("are refused past the limit on a result's size", async () => {
    expect(await aslgen(["lift", "--package", await folder(), "00630020"])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("00630020 (HUGE) takes more than 1,000,000 operations"),
    });
  });
});

describeWith([z3], "with z3", () => {
  async function solve(source: string, claim: string, question = "") {
    const { assembleWord } = await bundledPackage();
    const words = source
      .split("; ")
      .map((line, index) => assembleWord(line, 4 * index).toString(16));
    const { stdout } = await lift(["--format", "smt2", ...words]);
    const input = `${stdout}(assert (not ${claim}))\n(check-sat)\n${question}`;
    return (await runProgram(z3.path, ["-in"], { input })).stdout;
  }

  const bit = (condition: string) => `(ite ${condition} (_ bv1 64) (_ bv0 64))`;

  it.each([
    ["lsl x0, x1, #1; add x2, x1, x1", "(= x0.out x2.out)"],
    ["cmp x1, x2; cset x0, lo", `(= x0.out ${bit("(bvult x1 x2)")})`],
    ["cmp x1, x2; cset x0, ge", `(= x0.out ${bit("(bvsge x1 x2)")})`],
    ["rbit x1, x0; rbit x1, x1", "(= x1.out x0)"],
    ["str x1, [x0]; ldrb w2, [x0, #1]", "(= x2.out ((_ zero_extend 56) ((_ extract 15 8) x1)))"],
    [
      "cbz x0, 0x40; mov x1, #5",
      "(and (= x1.out (ite (= x0 (_ bv0 64)) x1 (_ bv5 64))) (= pc.out (ite (= x0 (_ bv0 64)) (_ bv64 64) (_ bv8 64))))",
    ],
    [
      "nop; ldr x0, [sp]; mov x1, #5",
      "(and (= stopped.out (distinct ((_ extract 3 0) sp) #x0)) (=> stopped.out (and (= x1.out x1) (= pc.out (_ bv4 64)))))",
    ],
  ])("%s", async (source, claim) => {
    expect(await solve(source, claim)).toBe("unsat\n");
  });

  it("finds where lo is not signed less-than", async () => {
    const answer = await solve(
      "cmp x1, x2; cset x0, lo",
      `(= x0.out ${bit("(bvslt x1 x2)")})`,
      "(get-value (x1 x2))",
    );
    const [a, b] = Array.from(answer.matchAll(/#x(\w+)/g), ([, digits]) => BigInt(`0x${digits}`));
    expect(answer).toMatch(/^sat\n/);
    expect(a >> 63n).not.toBe(b >> 63n);
  });

  it("proves the manual's example", async () => {
    const manual = readFileSync(bundledPath("docs", "lifting.md"), "utf8");
    const [, words, claim] = /aslgen lift --format smt2 ([\w ]+?) +#.*\n *echo '(.*)'/.exec(
      manual,
    )!;
    const { stdout } = await lift(["--format", "smt2", ...words.split(" ")]);
    expect((await runProgram(z3.path, ["-in"], { input: stdout + claim })).stdout).toBe("unsat\n");
  });
});
