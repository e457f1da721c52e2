import { describe, expect, it } from "vitest";
import { Comparison } from "../../../generator/reports/diff/pseudocode/comparison.js";
import { normalise } from "../../../generator/reports/diff/pseudocode/normalise.js";
import type { Dialect } from "../../../generator/asl/parse.js";
import { block } from "../../asl/support.js";

/** A `|` parts decode from operation. `a`, `b` and `u` are fields. */
function edits(before: string, after: string, oldDialect: Dialect) {
  const program = (text: string, dialect: Dialect) =>
    text.split(" | ").map((part) => normalise(block(part, dialect)));
  const programs = [program(before, oldDialect), program(after, "asl1")] as const;
  const comparison = new Comparison(programs, new Set(["a", "b", "u"]), new Map());
  const found = programs[0].map((_, index) => comparison.edits(index));
  return comparison.isOnlyRenamed()
    ? []
    : found.map((lines) => lines?.filter((line) => line[0] !== " "));
}

const differs = (...args: Parameters<typeof edits>) => edits(...args).some(Boolean);

describe("from ASL0 to ASL1", () => {
  it.each([
    ["F(Elem[a, i, 8]);", "F(a[i*:8]);", "F(a[i*:16]);"],
    ["F(a<8*i+7:8*i>);", "F(a[i*:8]);", "F(a[i+:8]);"],
    ["UNDEFINED;", "EndOfDecode(Decode_UNDEF);", "EndOfDecode(Decode_NOP);"],
    ["X[1, 64] = Zeros(64);", "X{64}(1) = Zeros{64};", "X{32}(1) = Zeros{32};"],
    ["X[1] = ZeroExtend(a);", "X{64}(1) = ZeroExtend{64}(a);", "X{64}(1) = SignExtend{64}(a);"],
    [
      "constant bits(8) v = G(a, 8); F(v);",
      "let v : bits(8) = G{}(a); F(v);",
      "let v : bits(4) = G{}(a); F(v);",
    ],
    ["F(Mem[a, 8, b]);", "F(Mem{64}(a, b));", "F(Mem{8}(a, b));"],
    [
      "w = G(); n = w DIV 8; F(Mem[a, n, b]);",
      "let w = G(); let n = w DIV 8; F(Mem{w}(a, b));",
      "let w = G(); let n = w DIV 8; F(Mem{n}(a, b));",
    ],
    ["F(Replicate(a, VL DIV 8));", "F(Replicate{VL}(a));", "F(Replicate{PL}(a));"],
    ["F(FPCR, a:b EOR u);", "F(FPCR(), (a :: b) XOR u);", "F(FPSR(), (a :: b) XOR u);"],
    ["if !(a IN {'1x'}) then F();", "if a != '1x' then F(); end;", "if a == '1x' then F(); end;"],
    ['F(boolean IMPLEMENTATION_DEFINED "x");', 'F(ImpDefBool("x"));', 'F(ImpDefBool("y"));'],
    [
      "F(Int(a<3:0>, u));",
      "let low = a[3:0]; F(if u then UInt(low) else SInt(low));",
      "let low = a[3:0]; F(if u then SInt(low) else UInt(low));",
    ],
    [
      "(r, -) = SatQ(a, 8, u); F(r);",
      "if u then (r, -) = UnsignedSatQ{8}(a); else (r, -) = SignedSatQ{8}(a); end; F(r);",
      "(r, -) = SignedSatQ{8}(a); F(r);",
    ],
    ["integer n; G(n);", "var n : integer{0..4} = 0; G(n);", "var n : integer{0..4} = 1; G(n);"],
    [
      "if u then r = G(); else r = H();\nF(r);",
      "var r : bit; if u then r = G(); else r = H(); end; F(r);",
      "var r : bit; if u then r = G(); else r = H(); F(r); end;",
    ],
  ])("%s", (before, same, other) => {
    expect(edits(before, same, "asl0").filter(Boolean)).toEqual([]);
    expect(differs(before, other, "asl0")).toBe(true);
  });
});

describe("within ASL1", () => {
  it.each([
    ["let x = G(); F(x);", "var y : integer{1..2} = G() as integer{1..2}; F(y);"],
    ["let x = G(); let y = H(); | F(x, y);", "let y = G(); let x = H(); | F(y, x);"],
    [
      "for i = 0 to 1 do F(i); end; for i = 0 to 2 do G(i); end;",
      "for i = 0 to 1 do F(i); end; for j = 0 to 2 do G(j); end;",
    ],
    [
      "let m = UInt(a); let n = UInt(b); | F(m, n);",
      "let n = UInt(b); let m = UInt(a); | F(m, n);",
    ],
    ["F(a != '11');", "let n = UInt(a); F(n != 3);"],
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
    ["let x = G(); let y = H(); F(x, y);", "let x = G(); let y = H(); F(y, x);"],
    ["F(G{32}(a));", "F(G{64}(a));"],
    ["F();", "let unused = 1; F();"],
    ["State = 1;", "Other = 1;"],
    ["if u then Undefined(); end; | F();", " | if u then Undefined(); end; F();"],
  ])("%s differs from %s", (before, after) => {
    expect(differs(before, after, "asl1")).toBe(true);
    expect(differs(after, before, "asl1")).toBe(true);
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
