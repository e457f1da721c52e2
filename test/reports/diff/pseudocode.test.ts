import { describe, expect, it } from "vitest";
import type { Dialect } from "../../../generator/asl/parse.js";
import { definitionsOf } from "../../../generator/reports/diff/definitions.js";
import { Comparison } from "../../../generator/reports/diff/pseudocode/comparison.js";
import { anyWord } from "../../../generator/reports/diff/pseudocode/facts/prover.js";
import { Vocabulary } from "../../../generator/reports/diff/pseudocode/vocabulary.js";
import { wholeFile } from "../../../generator/source/source.js";
import { block, declarations } from "../../asl/support.js";

const fields = [
  { name: "a", low: 0, width: 8 },
  { name: "b", low: 8, width: 2 },
  { name: "u", low: 10, width: 1 },
];

/** A `|` parts decode from operation. `library` is a user's, and the same on both sides. */
function edits(before: string, after: string, oldDialect: Dialect, library = "") {
  const source = (text: string, dialect: Dialect) => ({
    blocks: text.split(" | ").map((part) => block(part, dialect)),
    fields,
  });
  const own = definitionsOf([
    { origin: "own", tree: declarations(library), source: wholeFile({ path: "", text: library }) },
  ]);
  return new Comparison([source(before, oldDialect), source(after, "asl1")], {
    vocabulary: new Vocabulary([own, own]),
    asl0Side: oldDialect === "asl0" ? 0 : undefined,
    diagram: { ...anyWord, fields },
  })
    .edits()
    .map((lines) => lines?.filter((line) => line[0] !== " "));
}

const differs = (...args: Parameters<typeof edits>) => edits(...args).some(Boolean);

describe("from ASL0 to ASL1", () => {
  it.each([
    ["F(Elem[a, i, 8]);", "F(a[i*:8]);", "F(a[i*:16]);"],
    ["i = G(); F(a<8*i+7:8*i>);", "let i = G(); F(a[i*:8]);", "let i = G(); F(a[i+:8]);"],
    ["UNDEFINED;", "EndOfDecode(Decode_UNDEF);", "EndOfDecode(Decode_NOP);"],
    ["X[1, 64] = Zeros(64);", "X{64}(1) = Zeros{64};", "X{32}(1) = Zeros{32};"],
    ["X[1] = ZeroExtend(a);", "X{64}(1) = ZeroExtend{64}(a);", "X{64}(1) = SignExtend{64}(a);"],
    ["F(SP[]);", "F(SP{64}());", "F(SP{32}());"],
    ["F(Vpart[1, 0, 64]);", "F(Vpart{64}(1, 0));", "F(Vpart{0}(1, 64));"],
    [
      "constant bits(8) v = G(a, 8); F(v);",
      "let v : bits(8) = G{}(a); F(v);",
      "let v : bits(4) = G{}(a); F(v);",
    ],
    ["bits(8) v = G(a); F(v);", "let v : bits(8) = G{8}(a); F(v);", "let v = G{16}(a); F(v);"],
    ["F(Mem[a, 8, b]);", "F(Mem{64}(a, b));", "F(Mem{8}(a, b));"],
    [
      "w = 8 << UInt(b); n = w DIV 8; F(Mem[a, n, b]);",
      "let w = 8 << UInt(b); let n = w DIV 8; F(Mem{w}(a, b));",
      "let w = 8 << UInt(b); let n = w DIV 8; F(Mem{n}(a, b));",
    ],
    ["F(Replicate(a, VL DIV 8));", "F(Replicate{VL}(a));", "F(Replicate{PL}(a));"],
    ["F(Replicate(a, 4));", "F(Replicate{32}(a));", "F(Replicate{64}(a));"],
    ["F(UInt(a) DIV 8);", "F(UInt(a) DIVRM 8);", "F(UInt(a) DIV 8);"],
    [
      "if b == '11' then UNDEFINED;\nF(32 DIV (8 << UInt(b)));",
      "if b == '11' then Undefined(); end; F(32 DIV (8 << UInt(b)));",
      "if b == '11' then Undefined(); end; F(16 DIV (8 << UInt(b)));",
    ],
    ["F(HighestSetBit(a));", "F(HighestSetBit(a));", "F(HighestSetBitNZ(a));"],
    [
      "if a<3:0> == '0000' then UNDEFINED;\nF(HighestSetBit(a));",
      "if a[3:0] == '0000' then Undefined(); end; F(HighestSetBitNZ(a));",
      "if a[3:0] == '0000' then Undefined(); end; F(LowestSetBitNZ(a));",
    ],
    ["F(Align(a, 4));", "F(AlignDownSize(a, 4));", "F(AlignUpSize(a, 4));"],
    ["F(FPCR, a:b EOR u);", "F(FPCR(), (a :: b) XOR u);", "F(FPSR(), (a :: b) XOR u);"],
    ["if !(b IN {'1x'}) then F();", "if b != '1x' then F(); end;", "if b == '1x' then F(); end;"],
    ['F(boolean IMPLEMENTATION_DEFINED "x");', 'F(ImpDefBool("x"));', 'F(ImpDefBool("y"));'],
    [
      "F(Int(a<3:0>, u));",
      "let low = a[3:0]; F(if u then UInt(low) else SInt(low));",
      "let low = a[3:0]; F(if u then SInt(low) else UInt(low));",
    ],
    [
      "(r, -) = SatQ(a, 8, u); F(r);",
      "var r : bits(8); if u then (r, -) = UnsignedSatQ{8}(a); else (r, -) = SignedSatQ{8}(a); end; F(r);",
      "var r : bits(8); (r, -) = SignedSatQ{8}(a); F(r);",
    ],
    [
      "integer n; if u then n = 2;\nG(n);",
      "var n : integer{0..4} = 0; if u then n = 2; end; G(n);",
      "var n : integer{1..4}; if u then n = 2; end; G(n);",
    ],
    [
      "if u then r = G(); else r = H();\nF(r);",
      "var r : bit; if u then r = G(); else r = H(); end; F(r);",
      "var r : bit; if u then r = G(); else r = H(); F(r); end;",
    ],
    [
      "while G() do F();",
      "while G() looplimit 0x7FFF_FFFF_FFFF_FFFF do F(); end;",
      "while G() looplimit 64 do F(); end;",
    ],
  ])("%s", (before, same, other) => {
    expect(edits(before, same, "asl0").filter(Boolean)).toEqual([]);
    expect(differs(before, other, "asl0")).toBe(true);
  });
});

describe("within ASL1", () => {
  it.each([
    ["let x = UInt(b); F(x);", "var y : integer{0..3} = UInt(b) as integer{0..3}; F(y);"],
    ["let x = X{64}(1); F(x);", "let x : bits(64) = X{64}(1); F(x);"],
    ["let x = G(); let y = H(); | F(x, y);", "let y = G(); let x = H(); | F(y, x);"],
    [
      "for i = 0 to 1 do F(i); end; for i = 0 to 2 do G(i); end;",
      "for i = 0 to 1 do F(i); end; for j = 0 to 2 do G(j); end;",
    ],
    [
      "let m = UInt(a); let n = UInt(b); | F(m, n);",
      "let n = UInt(b); let m = UInt(a); | F(m, n);",
    ],
    ["let n = UInt(b); G(b != '11'); | F(n);", "let n = UInt(b); G(n != 3); | F(n);"],
    ["F(b != '11');", "let n = UInt(b); F(n != 3);"],
    ["let n = G(); F(8 DIVRM n);", "let n = G(); let q = 8 DIVRM n; F(q);"],
    ["if u then F(UInt(a) DIVRM 2); end;", "let half = UInt(a) DIVRM 2; if u then F(half); end;"],
    ["var x : bits(8); G(); x[0] = u; F(x);", "G(); var x : bits(8); x[0] = u; F(x);"],
    [
      "var x : integer; for i = 0 to 3 do x = G(); F(x); end;",
      "for i = 0 to 3 do let x : integer = G(); F(x); end;",
    ],
  ])("%s means what %s does", (before, after) => {
    expect(edits(before, after, "asl1").filter(Boolean)).toEqual([]);
  });

  it.each([
    ["let x = X(1); X(2) = a; F(x);", "X(2) = a; let x = X(1); F(x);"],
    ["let x = State; G(); F(x);", "G(); F(State);"],
    ["var x = G(); let y = x; x = H(); F(y);", "var x = G(); x = H(); F(x);"],
    ["var x = a; x[0] = '1'; F(x);", "var x = a; x[0] = '1'; F(a);"],
    [
      "var x = 0; for i = 0 to 3 do F(x); x = i; end;",
      "var x = 0; for i = 0 to 3 do F(0); x = i; end;",
    ],
    ["var x = 0; if u then x = 1; end; F(x);", "var x = 0; if u then x = 1; end; F(1);"],
    ["var x = 0; while G() do F(x); x = 1; end;", "while G() do F(0); end;"],
    ["var x : bits(8); F(x);", "var x : bits(16); F(x);"],
    ["var x : bits(8); F(x);", "var y : bits(16); F(y);"],
    ["var x : integer{1..2}; F(x);", "var x : integer{0..2}; F(x);"],
    ["let x = X{64}(1); F(x);", "let x : bits(32) = X{64}(1); F(x);"],
    ["let x = G(); F(x);", "let x = G() as integer{1..2}; F(x);"],
    ["let x = G(); let y = H(); F(x, y);", "let x = G(); let y = H(); F(y, x);"],
    ["let x = 1; if u then let x = 2; F(x); end;", "let x = 1; if u then let y = 2; F(x); end;"],
    ["F(G{32}(a));", "F(G{64}(a));"],
    ["F(G(a));", "F(G{32}(a));"],
    ["F(HighestSetBit(a));", "F(HighestSetBitNZ(a));"],
    ["F(UInt(a) DIV 8);", "F(UInt(a) DIVRM 8);"],
    ["F(a[(UInt(a) DIV 2)*:2]);", "F(a[UInt(a)+:2]);"],
    ["F(a[G()+:2]);", "F(a[G()+1:G()]);"],
    [
      "let n = G(); if n != 0 then F(8 DIVRM n); end;",
      "let n = G(); let q = 8 DIVRM n; if n != 0 then F(q); end;",
    ],
    ["let n = G(); H(); F(a[n]);", "let n = G(); let one = a[n]; H(); F(one);"],
    ["F();", "let unused = 1; F();"],
    ["F(); | G();", "if Decode_UNDEF == '11111' then H(); end; F(); | G();"],
    ["State = 1;", "Other = 1;"],
    ["if u then Undefined(); end; | F();", " | if u then Undefined(); end; F();"],
    ["try F(); catch otherwise => G(); end;", "try F(); catch otherwise => H(); end;"],
  ])("%s differs from %s", (before, after) => {
    expect(differs(before, after, "asl1")).toBe(true);
    expect(differs(after, before, "asl1")).toBe(true);
  });

  it("assumes nothing of a helper that the user defines, or that changes its argument", () => {
    const moved = ["let n = UInt(a); G(); F(n);", "G(); F(UInt(a));"] as const;
    expect(differs(...moved, "asl1")).toBe(false);
    expect(differs(...moved, "asl1", "func UInt{N}(x : bits(N)) => integer;")).toBe(true);

    const read = ["var x = H(); let y = x; G(x); F(y);", "var x = H(); G(x); F(x);"] as const;
    expect(differs(...read, "asl1")).toBe(false);
    expect(differs(...read, "asl1", "func G(&x : integer);")).toBe(true);
  });

  it("shows just the edit, in the block that has it, where a local was renamed too", () => {
    expect(
      edits("let n = UInt(a); | F(n); G(n);", "let m = UInt(a); | F(m); G(m + 1);", "asl1"),
    ).toEqual([undefined, ["- G(m);", "+ G(m + 1);"]]);
    expect(edits("let w = 8; | F(a[0+:w]);", "let w = 16; | F(a[0+:w]);", "asl1")).toEqual([
      ["- let w = 8;", "+ let w = 16;"],
      undefined,
    ]);
  });
});

it("takes a node that it does not know for equal only to itself", () => {
  const [call] = block("F(1);");
  const withExtra = (extra: number) => ({ blocks: [[{ ...call, extra }]] });
  const vocabulary = new Vocabulary([new Map(), new Map()]);
  const compare = (a: number, b: number) =>
    new Comparison([withExtra(a), withExtra(b)], { vocabulary }).edits()[0];
  expect(compare(1, 1)).toBeUndefined();
  expect(compare(1, 2)).toBeDefined();
});
