import { expect, it } from "vitest";
import { findingsIn, program } from "./support.js";

it.each([
  "var a : bits(i); - = a[i-1:0];",
  "let a = UInt(v[63:0]) DIVRM 2;",
  "if N == 8 then let a : bits(8) = v; end;",
  "let w = 8; if w == 4 then let a : bits(4) = Zeros{w}; end;",
  "func Lanes() => integer begin return 4; end; | for k = 0 to Lanes() do pass; end;",
  "func F{W}(x : bits(W)) begin pass; end; | F(v);",
  "- = i - 1 - 1;",
])("only a .asl file is held to the reference in %s", (text) => {
  expect(findingsIn(program(text), ".asl")).not.toEqual([]);
  expect(findingsIn(program(text), ".spec")).toEqual([]);
});

it.each([
  ["let a : integer{0..3} = UInt(v[2:0]);", "expected integer{0..3}, but this is integer{0..7}"],
  ["let a : bits(8) = v;", "expected bits(8), but this is bits(N)"],
  ["if b then let a : bits(N + 1) = v; end;", "expected bits(N + 1), but this is bits(N)"],
  ["type A of real; type B of real; | var a : A; let c : B = a;", "expected B, but this is A"],
  [
    "var g : bit; func Set() begin g = '1'; end; func F() => boolean begin Set(); return TRUE; end; | assert F();",
    "an assertion must have no side effects, but F has side effects",
  ],
])("a .spec file is still told of %s", (text, message) => {
  expect(findingsIn(program(text), ".spec")).toEqual([message]);
});

it("holds ASL0 to names, kinds and widths alone", () => {
  const asl0 = (last: string) =>
    `bits(N) F(bits(N) x, integer n)\n  count = 0;\n  count = count + n;\n  bits(n) y = Zeros();\n  if FALSE then ${last};\n  return ZeroExtend(y);\n`;
  expect(findingsIn(asl0("count = UInt(x)"), ".asl", "asl0")).toEqual([]);
  expect(findingsIn(asl0("count = x"), ".asl", "asl0")).toEqual([
    "expected integer, but this is bits(N)",
  ]);
});

it("stays quick on values that grow without bound", () => {
  const squares = Array.from({ length: 200 }, (_, k) => `let a${k + 1} = a${k} * (a${k} + N);`);
  for (const first of ["3", "N", "i", "UInt(v[63:0])"]) {
    const text = `let a0 = ${first}; ${squares.join(" ")} - = (a200 ^ a200) << (1 << 99); - = nothing;`;
    expect(findingsIn(program(text), ".spec")).toEqual(["nothing is not defined"]);
  }
});
