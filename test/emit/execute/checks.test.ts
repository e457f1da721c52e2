// What a user's pages do at run time, where the language forbids it.
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadCreateCpu } from "../../../generator/host/load-package.js";
import { aslgen } from "../../support/cli.js";
import { aslgenHere } from "../../support/in-process.js";
import { scratchFolder } from "../../support/scratch.js";
import { compilePages } from "../decode/support.js";
import { someStatement } from "../../../generator/compile/ir/walk.js";

const LIBRARY = `aslgen 1
library
  type Odd of exception { value : integer };
  var calls : integer = 0;
  let first = Next();
  func Next() => integer begin calls = calls + 1; return calls; end;
  func Even(n : integer) begin for i = 0 to 1 do if IsOdd(n) then throw Odd { value = n }; end; end; end;
  func Deep(n : integer) => integer begin return if n == 0 then 0 else Deep(n - 1) + 1; end;
`;

const OPERATIONS = [
  "X{64}(0) = (12 DIV n)[63:0];",
  "X{64}(0) = X{64}(n);",
  "Even(n);",
  "try Even(n); catch when e : Odd => X{64}(0) = e.value[63:0]; end;",
  "X{64}(0) = (100 * first + Next())[63:0];",
  "X{64}(0) = Deep(n)[63:0];",
  'println "n is ", n;',
  "var r = Zeros{128}; for e = 0 to 1 do r[e*:64] = (6 DIV (n - e))[63:0]; end; V{128}(0) = r;",
  "while n > 0 do pass; end;",
];

const page = (operation: string, index: number) => `page p${index}
  bits ${index.toString(2).padStart(32, "0")}
  encoding P${index}: P${index}
  operation
    let n = UInt(X{64}(1)); ${operation}
`;

const lineOf = (index: number) => 13 + 5 * index;

test.each([[[]], [["--no-optimise"]]])(
  "errors end the instruction, and say where %j",
  async (flags) => {
    const folder = scratchFolder({ "mine.spec": LIBRARY + OPERATIONS.map(page).join("") });
    const out = join(folder, "out");
    const generated = await aslgenHere([
      "generate",
      join(folder, "mine.spec"),
      "--out",
      out,
      ...flags,
    ]);
    expect(generated.status, generated.stderr).toBe(0);
    let printed = "";
    const cpu = await (
      await loadCreateCpu(out)
    )({ hooks: { print: (text: string) => (printed += text) } });
    function run(word: number, n: number) {
      cpu.x[1] = BigInt(n);
      const ending = cpu.execute(word);
      return "reason" in ending
        ? `${ending.outcome}: ${ending.reason.replace(/:\d+$/, "")}`
        : cpu.x[0];
    }

    expect(run(0, 4)).toBe(3n);
    expect(run(0, 0)).toBe(`unsupported: division by zero at mine.spec:${lineOf(0)}`);
    expect(cpu.pc).toBe(4n);
    expect(run(1, 32)).toBe(
      `unsupported: a precondition of X does not hold at mine.spec:${lineOf(1)}`,
    );
    expect(run(2, 3)).toBe("unsupported: nothing catches the Odd thrown at mine.spec:7");
    expect([run(2, 4), run(3, 5), run(3, 6)]).toEqual([3n, 5n, 5n]);
    expect([run(4, 0), run(4, 0)]).toEqual([102n, 103n]);
    cpu.reset();
    expect(run(4, 0)).toBe(102n);
    expect(run(5, 1000)).toBe(1000n);
    expect(run(5, 10 ** 9)).toBe(
      "unsupported: calls of Deep nest more than 4000 deep at mine.spec:8",
    );
    run(6, 9);
    expect(printed).toBe("n is 9\n");
    // The first element had been worked out, but the register was not yet assigned.
    expect(run(7, 1)).toContain("division by zero");
    expect(cpu.get("z0")).toBe(0n);
    if (flags.length > 0) return;

    const input = [0, 8, 0]
      .map((word, n) => JSON.stringify({ word, registers: { x1: n } }))
      .join("\n");
    const { status, stdout } = await aslgen(["step", "--package", out], { input });
    const replies = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect([status, ...replies.map(({ outcome }) => outcome)]).toEqual([
      0,
      "unsupported",
      "unsupported",
      "ok",
    ]);
    expect(replies[1].reason).toContain(`still running after 3 s at mine.spec:${lineOf(8)}:`);
  },
);

test("a loop over a vector's elements needs no checks", async () => {
  const { spec, compiler } = await compilePages(`page add
  bits 0000000000000000000000 Zn:5 Zd:5
  encoding ADD: ADD
  operation
    let VL = CurrentVL();
    let operand = Z{VL}(UInt(Zn));
    var result : bits(VL);
    for e = 0 to VL DIV 16 - 1 do result[e*:16] = operand[e*:16] + 1; end;
    Z{VL}(UInt(Zd)) = result;
`);
  const [{ body }] = compiler.translate(spec.pages[0], spec.pages[0].encodings[0]).variants;
  expect(someStatement(body, ({ kind }) => kind === "for")).toBe(true);
  expect(someStatement(body, ({ kind }) => kind === "stop")).toBe(false);
});

test("a check that fails for an operand is an error in the spec, with its place", async () => {
  const cwd = scratchFolder({
    "half.spec": `aslgen 1
library
  func Half(n : integer) => integer begin assert n MOD 2 == 0; return n DIV 2; end;
page half
  bits 000000001110000000000000 imm:8
  <imm> decimal Half(UInt(imm))
  encoding HALF_1: HALF #<imm>
  operation
    pass;
`,
  });
  await aslgenHere(["generate", "half.spec", "--no-execute", "--out", "out"], { cwd });
  expect(await aslgen(["disasm", "--package", "out", "00e00003"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: an assertion fails in Half at half\.spec:3:\d+\n$/),
  });
});
