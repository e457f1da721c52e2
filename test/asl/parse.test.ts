import { describe, expect, it } from "vitest";
import { detectDialect, parseBlock, parseDeclarations } from "../../generator/asl/parse.js";
import { printDeclarations } from "../../generator/asl/print.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { wholeFile } from "../../generator/source/source.js";
import { attempt, bare, block, declarations, expression, library } from "./support.js";

const name = (name: string) => ({ kind: "name", name });
const integer = (value: bigint) => ({ kind: "integer", value });

describe("ASL1", () => {
  it("builds nodes that know where they stand", () => {
    expect(block("let total : integer{} = a + 0x1_0;")).toEqual([
      {
        kind: "declare",
        at: 0,
        mutable: false,
        names: ["total"],
        type: { kind: "integer", at: 12, pending: true },
        value: {
          kind: "binary",
          at: 26,
          operator: "+",
          left: { kind: "name", at: 24, name: "a" },
          right: { kind: "integer", at: 28, value: 16n },
        },
      },
    ]);
  });

  it("keeps elided parameters apart from absent ones", () => {
    const call = { kind: "call", name: "F", args: [] };
    expect(bare(expression("F()"))).toStrictEqual(call);
    expect(bare(expression("F{}"))).toStrictEqual({ ...call, parameters: [undefined] });
    expect(bare(expression("F{,8}()"))).toEqual({ ...call, parameters: [undefined, integer(8n)] });
  });

  it("reads each kind of slice and pattern", () => {
    expect(expression("v[a, a:b, a+:b, a*:b]")).toMatchObject({
      slices: [
        { kind: "single", index: name("a") },
        { kind: "range", high: name("a"), low: name("b") },
        { kind: "length", low: name("a"), width: name("b") },
        { kind: "scaled", index: name("a"), width: name("b") },
      ],
    });
    expect(expression("v IN {'1(0) x', 1..2, <= 3, (-, a)}")).toMatchObject({
      patterns: [
        { kind: "value", value: { digits: "1xx" } },
        { kind: "range", low: integer(1n), high: integer(2n) },
        { kind: "range", high: integer(3n) },
        { kind: "tuple", items: [{ kind: "any" }, { kind: "value" }] },
      ],
    });
  });

  it("reads any pattern inside a tuple or a set", () => {
    expect(expression("v IN {(1..2, !{3}), (a + b) * c}")).toMatchObject({
      patterns: [
        { kind: "tuple", items: [{ kind: "range" }, { kind: "set", negated: true }] },
        { kind: "value", value: { operator: "*" } },
      ],
    });
  });

  it.each([
    "type T of bits(8) { [7:4] high { [0] low }, [3:0] rest : Nibble };",
    "type E of exception { code : integer };",
    "var C : collection { a : bits(1) };",
    "type A subtypes B;",
    "type A subtypes B with { more : real };",
    "type A of integer{1} subtypes B;",
    "let a : integer{} = 1;",
    "config a : boolean = TRUE;",
    "pragma tool 1, a;",
    "func F() recurselimit 4 begin pragma note; end;",
    "func F() begin while a looplimit 1 do end; repeat until b looplimit 2; end;",
    "func F() begin for i = 0 to 1 looplimit 3 do end; end;",
    "let a = b IN {({1, 2}, <= 3), !{(4, -)}};",
  ])("keeps all of %s", (text) => {
    expect(printDeclarations(declarations(text)).replace(/\s+/g, " ").trim()).toBe(text);
  });

  it("takes a function without a body, with its qualifiers", () => {
    const [only] = declarations("readonly impdef func Peek{N}(at : integer) => bits(N);");
    expect(only).toMatchObject({ qualifiers: ["readonly", "impdef"], parameters: [{ name: "N" }] });
    expect(only).not.toHaveProperty("body");
  });

  it.each([
    ["a + b * c ^ d", "a + (b * (c ^ d))"],
    ["a - b - c", "(a - b) - c"],
    ["-r MOD 16", "(-r) MOD 16"],
    ["a :: b == c && d || e", "(((a :: b) == c) && d) || e"],
    ["a < b == c < d", "(a < b) == (c < d)"],
    ["a + b >> 16", "a + (b >> 16)"],
    ["!a.b IN {c}", "!(a.b IN {c})"],
    ["a IN !{c}", "!(a IN {c})"],
    ["a + b as integer{1..4}", "(a + b) as {1..4}"],
    ["if a then b elsif c then d else e + f", "if a then b else (if c then d else (e + f))"],
  ])("groups %s as %s", (text, grouped) => {
    expect(bare(expression(text))).toEqual(bare(expression(grouped)));
  });

  it.each([
    ["var a, b : bit;", "var a : bits(1); var b : bits(1);"],
    ["r.(a, b) = v;", "(r.a, r.b) = v;"],
    ["pass; unreachable;", "Unreachable();"],
    ["r.(a, -) = v;", "(r.a, -) = v;"],
    ["print a, (b); println; println (a) + b;", "print(a, b); println(); println(a + b);"],
    ["print = 1; pragma[0] = '1';", "`print` = 1; `pragma`[0] = '1';"],
    ["case a of when {1, {2}}, 3 => end;", "case a of when 1, 2, 3 => end;"],
    ["a = /* one */ 1; // two", "a = 1;"],
  ])("reads %s as %s", (text, plain) => {
    expect(bare(block(text))).toEqual(bare(block(plain)));
  });
});

describe("ASL0", () => {
  it("gives the tree that ASL1 gives", () => {
    expect(bare(declarations(library.asl0, "asl0"))).toEqual(bare(declarations(library.asl1)));
  });

  it.each([
    ["a<b", "a < b"],
    ["a<b && c>d", "a < b && c > d"],
    ["F(a < b, c > d)", "F((a < b), (c > d))"],
    ["a<b>==c", "a[b] == c"],
    ["a <3:0> < b<1>", "a[3:0] < b[1]"],
    ["a<UInt(b<1:0>:c)>", "a[UInt(b[1:0] :: c)]"],
    ["a<b<<1>:c", "a[b << 1] :: c"],
    ["a<7:0> >> 1", "a[7:0] >> 1"],
    ["-2^n", "-(2^n)"],
    ["-r MOD 16", "(-r) MOD 16"],
    ["a[1][2].b[3]", "a@[1][[2]].b[[3]]"],
  ])("reads %s as %s", (old, now) => {
    expect(bare(expression(old, "asl0"))).toEqual(bare(expression(now)));
  });

  it.each([
    ["if a then F(); G();\nH();", "if a then F(); G(); end; H();"],
    ["if a then\n  // nothing\nelse G();", "if a then else G(); end;"],
    ["if a then F(); else G();", "if a then F(); else G(); end;"],
    ["if a then\n  if b then F();\nelse G();", "if a then if b then F(); end; else G(); end;"],
    ["if a then\n  if b then F();\n  else G();", "if a then if b then F(); else G(); end; end;"],
    [
      "if a then F();\nelse if b then\n  G();\nelse\n  H();",
      "if a then F(); elsif b then G(); else H(); end;",
    ],
    ["if (a &&\nb)\nthen\n  F(1,\n2);\nG();", "if a && b then F(1, 2); end; G();"],
    [
      "case a of\n  when 1 F();\n         G();\n  when 2\nH();",
      "case a of when 1 => F(); G(); when 2 => end; H();",
    ],
    [
      "case a of\n  when 1 if b then F();\n         G();",
      "case a of when 1 => if b then F(); end; G(); end;",
    ],
    ["case a of\nwhen B (c, d) = F();\nG();", "case a of when B => (c, d) := F(); end; G();"],
    ["for i = 0 to n\n  (a, b) = F();", "for i = 0 to n do (a, b) := F(); end;"],
    ["for i = 0 to n\n  - = F();", "for i = 0 to n do - = F(); end;"],
    ["(a, <b, c>) = F();", "(a, b :: c) := F();"],
    ["array [0..n-1] of bit a;", "var a : array [[n]] of bit;"],
    ["constant (a, -) = F(); constant b = 1;", "let (a, -) = F(); let b = 1;"],
    ["end = TRUE;", "`end` := TRUE;"],
    [
      "try\n  F();\ncatch e\n  when Is(e) G();",
      "try F(); catch otherwise => if Is(e) then G(); else throw; end; end;",
    ],
  ])("reads %j as %s", (old, now) => {
    expect(bare(block(old, "asl0"))).toEqual(bare(block(now)));
  });
});

it.each([
  ["array [0..3] of bits(8) table;", "var table : array [[4]] of bits(8);"],
  ["boolean a, b;", "var a, b : boolean;"],
  ["F(constant integer n);", "func F(n : integer);"],
])("reads the ASL0 declaration %s", (asl0, asl1) => {
  expect(bare(declarations(asl0, "asl0"))).toEqual(bare(declarations(asl1)));
});

describe.each(["asl0", "asl1"] as const)("%s as people save it", (dialect) => {
  it.each<[string, (text: string) => string]>([
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["a tab for four spaces", (text) => text.replaceAll("    ", "\t")],
    ["a tab for eight spaces", (text) => text.replaceAll("        ", "\t")],
    ["non-breaking spaces", (text) => text.replace(/ (?=(?:[^"]*"[^"]*")*[^"]*$)/g, "\u00a0")],
    ["curly quotes", (text) => text.replace(/'(.*?)'/g, "‘$1’").replace(/"(.*?)"/g, "“$1”")],
    ["a byte-order mark and no final newline", (text) => `\ufeff${text.trim()}`],
  ])("%s", (_, save) => {
    const clean = declarations(library[dialect], dialect);
    expect(bare(declarations(save(library[dialect]), dialect))).toEqual(bare(clean));
    expect(detectDialect(save(library[dialect]))).toBe(dialect);
  });
});

describe("errors", () => {
  it.each([
    ["asl1", "let a = 1\nlet b = 2;", "1:10 expected ';'"],
    ["asl1", "a = 1 2;", "1:7 expected ';', found '2'"],
    ["asl1", "a = (1 + ;", "1:10 expected an expression, found ';'"],
    ["asl1", "F(1;", "1:4 expected ')', found ';'"],
    ["asl1", "if a F(); end;", "1:6 expected 'then', found 'F'"],
    [
      "asl1",
      "if a then F();",
      "1:15 expected a statement or 'end', found the end of the pseudocode",
    ],
    ["asl1", "let a = '102';", "1:12 expected 0, 1, x or a closing quote, found '2'"],
    ["asl1", "let a;", "1:1 a declaration needs a type or a value"],
    ["asl1", "a + 1 = 2;", "1:3 this cannot be assigned to"],
    ["asl1", "a = 1; /* b", "1:8 this comment has no closing '*/'"],
    ["asl1", "a = 2 × 3;", "1:7 expected ';', found the character U+00D7"],
    ["asl0", "if a then\nF();", "2:1 expected an indented statement, found 'F'"],
    ["asl0", "bits(4) = 1;", "1:9 expected a name, found '='"],
    ["asl0", "if a then\n    F()\nG();", "2:8 expected ';'"],
    [
      "asl0",
      "if a then\n    if b then\n      F();\n\tG();",
      "4:1 the indentation mixes tabs and spaces, and its meaning depends on the width of a tab",
    ],
  ] as const)("%s %j", (dialect, text, error) => {
    expect(attempt(parseBlock, text, dialect)).toEqual({ tree: undefined, errors: [error] });
  });

  it("reports each declaration that has one", () => {
    const text = "func A()\nbegin a = ; end;\nfunc B();\nfunc C(x)\nbegin end;\n";
    expect(attempt(parseDeclarations, text, "asl1").errors).toEqual([
      "2:11 expected an expression, found ';'",
      "4:9 expected ':' and a type, found ')'",
    ]);
  });

  it("reports a repeated text at each of its places, and shares a good one's tree", () => {
    const diagnostics = new Diagnostics();
    const parse = (path: string, text: string) =>
      parseBlock(wholeFile({ path, text }), "asl1", diagnostics);
    expect(parse("a", "F();")).toBe(parse("b", "F();"));
    parse("c", "F(");
    parse("d", "F(");
    expect(diagnostics.all.map(({ location }) => location?.file.path)).toEqual(["c", "d"]);
  });

  describe.each(["asl0", "asl1"] as const)("%s refuses deep nesting", (dialect) => {
    it.each([
      ["parentheses", `a = ${"(".repeat(20000)}`],
      ["prefixes", `a = ${"-!".repeat(20000)}b;`],
      ["sums", `a = b${" + b".repeat(20000)};`],
      ["powers", `a = b${" ^ b".repeat(20000)};`],
      ["fields", `a${".b".repeat(20000)} = 1;`],
      ["calls", `${"F(".repeat(20000)}`],
      ["conditions", "if a then ".repeat(20000)],
      ["alternatives", `if a then F();${" elsif a then F();".repeat(20000)}`],
      ["loops", "while a do ".repeat(20000)],
    ])("of %s", (_, text) => {
      const { errors } = attempt(parseBlock, text, dialect);
      expect(errors).toEqual([expect.stringContaining("nests more than 400 levels")]);
    });
  });
});

it("detects no dialect where a text could be either", () => {
  expect(detectDialect("F(a); // let b : bit; end;")).toBeUndefined();
});
