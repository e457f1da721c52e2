// Each rule of the language, as a program with one place that is filled rightly and then wrongly.
import { describe, expect, it } from "vitest";
import { findingsIn, program } from "./support.js";

type Rule = [template: string, right: string, wrong: string, message: string];

function rules(name: string, table: Rule[], complete = program) {
  describe(name, () => {
    it.each(table)("%s takes %s, not %s", (template, right, wrong, message) => {
      const fill = (part: string) => complete(template.replace("§", () => part));
      expect(findingsIn(fill(right))).toEqual([]);
      expect(findingsIn(fill(wrong))).toEqual([expect.stringContaining(message)]);
    });
  });
}

const whole = (text: string) => text;

// prettier-ignore
rules("names", [
  ["let count = 1; - = §;", "count", "cuont", "cuont is not defined; did you mean count?"],
  ["if FALSE then - = §(v); end;", "UInt", "Unknown", "Unknown is not defined"],
  ["var a : §;", "real", "Money", "the type Money is not defined"],
  ["if b then let a = 1; end; - = §;", "i", "a", "a is not defined"],
  ["if b then let § = 1; end;", "a", "i", "i is already declared"],
  ["var g : bit; | for § = 0 to 1 do pass; end;", "k", "g", "already declared as a global"],
  ["§ a : integer = 1; a = 2;", "var", "let", "a is not a variable"],
  ["var a : integer; for k = 0 to 1 do § = 0; end;", "a", "k", "k is not a variable"],
  ["func F() => bit begin return '1'; end; | - = §;", "F()", "F", "so write F()"],
]);

// prettier-ignore
rules("constraints", [
  ["let a : integer{1..4, 8} = §;", "8", "5", "expected integer{1..4, 8}, but this is integer{5}"],
  ["let a : integer{0..9} = §;", "i as {0..9}", "i", "but this is integer"],
  ["var a = 1; a = §;", "1", "2", "expected integer{1}"],
  ["let a : integer{§} = 8 << UInt(v[1:0]);", "8, 16, 32, 64", "8, 16, 32", "integer{8, 16, 32, 64}"],
  ["let a : integer{§} = UInt(v[2:0]) - 4;", "-4..3", "-3..3", "integer{-4..3}"],
  ["let a : integer{§} = UInt(v[7:0]) MOD 5;", "0..4", "0..3", "integer{0..4}"],
  ["let a : integer{§} = if b then 1 else 7;", "1, 7", "1", "integer{1, 7}"],
  ["for k = 0 to N - 1 do let a : integer{0..§} = k; end;", "N", "N - 2", "integer{0..N - 1}"],
  ["let a : integer{} = §;", "N", "i", "must be a constrained integer"],
  ["var a : integer{§};", "1..2", "N", "needs a first value"],
  ["var a : integer{§};", "1..1", "1..0", "this type has no values"],
  ["- = 6 DIV §;", "3", "4", "DIV has no result"],
  ["- = 6 MOD §;", "1", "0", "MOD has no result"],
  ["let a = UInt(v[§:0]) * 3;", "7", "31", "too many values"],
  ["- = § as integer{1};", "i", "b", "boolean can never be integer{1}"],
]);

// prettier-ignore
rules("widths", [
  ["let a : bits(2 * N) = v :: §;", "v", "'1'", "expected bits(2 * N), but this is bits(N + 1)"],
  ["let half = N DIV 2; let a : bits(§) = v[0+:half] :: v[half+:half];", "N", "half", "bits(N DIV 2)"],
  ["var w = N as {1..8}; § - = Zeros{a} OR Zeros{c};", "let a = w; let c = a;", "let a = w; let c = w;", "OR does not apply"],
  ["var a : bits(§);", "N", "i", "a width must be a constrained integer"],
  ["§ w = 4; var a : bits(w);", "let", "var", "a width must not vary, but w is a variable"],
  ["var a : bits(§);", "0", "-1", "bits(-1) has no values"],
  ["- = v[§];", "i+:8", "0+:i", "a slice's width must be a constrained integer"],
  ["var a = v; a[3:0, §] = '00000';", "4", "2", "overlap at bit 2"],
  ["- = §[0];", "i", "b", "boolean has no bits to slice"],
  ["- = if b then '10' else §;", "'01'", "'0'", "one side of this is bits(2), and the other bits(1)"],
]);

// prettier-ignore
rules("operators and patterns", [
  ["- = v + §;", "1", "1.0", "+ does not apply to bits(N) and real"],
  ["- = 1.5 § 2;", "*", "+", "+ does not apply to real and integer{2}"],
  ["- = b && §;", "b", "'1'", "&& does not apply"],
  ["- = §v;", "NOT ", "!", "! does not apply to bits(N)"],
  ['- = "a" ++ §;', "v", "(1, 2)", "++ does not apply"],
  ["- = (i, b)§;", ".item0 == 1", " == (1, b)", "== does not apply"],
  ["- = v[1:0] IN {§};", "'1x'", "'1xx'", "bits(2) cannot match bits(3)"],
  ["- = v[1:0] § '1x';", "==", "AND", "only a pattern can hold x"],
  ["- = § IN {<= 2};", "i", "b", "boolean cannot match integer{2}"],
  ["- = (i, b) IN {(1..2, §)};", "!{TRUE}", "-, -", "cannot match a tuple of 3"],
  ["case i of when 1 where § => pass; end;", "b", "i", "expected boolean"],
]);

const record = "type R of record {x : integer, y : bit};";

// prettier-ignore
rules("named and compound types", [
  ["type A of integer; type B of integer; | var a : A; var c : B = §;", "a + 0", "a", "expected B, but this is A"],
  ["type A of integer; type B subtypes A; | var a : A; var c : B; §;", "a = c", "c = a", "expected B, but this is A"],
  [`${record} type S subtypes R with {z : real}; | var s : S; let r : R = s; - = §.z;`, "s", "r", "R has no field z"],
  [`${record} | - = R{x = 1§};`, ", y = '1'", "", "no value for y"],
  [`${record} | - = R{x = 1, y = '1'§};`, "", ", x = 2", "x is given twice"],
  [`${record} | var r : R; r.y = §;`, "'1'", "1", "expected bits(1)"],
  ["let (a, c) = §;", "(1, 2)", "(1, 2, 3)", "expected 2 values"],
  ["var a, c : integer; (a, §) = (1, 2);", "c", "a", "assigns to a twice"],
  [`${record} | var r, s : R; (r, §.x) = (s, 1);`, "s", "r", "assigns to r.x twice"],
  ["var a : array [[2]] of bit; var c : array [[§]] of bit = a;", "2", "3", "expected array [[3]]"],
  ["type E of enumeration {P, Q}; | var a : array [[E]] of bit; - = a[[§]];", "Q", "1", "expected E"],
  ["type E of enumeration {P}; type F of enumeration {Q}; | - = P == §;", "P", "Q", "does not apply to E and F"],
  ["type T of bits(8) {[7:4] h {[0] l}}; | var t : T; let a : bit = t.h§;", ".l", "", "expected bits(1)"],
  ["type T of bits(2) {[0] l}; | var t : T; let a : bits(2) {[§] l} = t;", "0", "1", "but this is T"],
  ["var C : collection {f : bit}; | let a = §;", "C.f", "C", "cannot be copied"],
  ["println §;", "v", "((1, 2)), 3", "cannot be printed"],
]);

const pair =
  "func F{W : integer{4, 8}}(x : bits(W), n : integer{0..W}) => bits(W) begin return x; end;";

// prettier-ignore
rules("calls", [
  [`${pair} | - = F{4}('0000', §);`, "4", "5", "expected integer{0..4}"],
  [`${pair} | - = F{§}(Zeros{4}, 0);`, "4", "8", "expected bits(8), but this is bits(4)"],
  [`${pair} | - = §, 0);`, "F{8}(Zeros{8}", "F{2}(Zeros{2}", "expected integer{4, 8}"],
  [`${pair} | - = F§('0000', 0);`, "{4}", "", "takes 1 in braces, but is given 0"],
  [`${pair} | § = F{}('0000', 0);`, "let a : bits(4)", "-", "only a declaration with a type"],
  [`${pair} | - = F{4}('0000', §);`, "0", "b", "no definition of F takes (bits(4), boolean)"],
  [`${pair} | §F{4}('0000', 0);`, "- = ", "", "the result of F is not used"],
  ["func H{W}(x : bits(W)) => bits(W DIV 2) begin return x[0+:W DIV 2]; end; | let a : bits(1) = H§;", "{2}('00')", "{3}('000')", "bits(3 DIV 2)"],
  ["func P() begin pass; end; | §P();", "", "- = ", "P gives no value"],
  ["let a : bits(N + 1) = ZeroExtend§(v);", "{N + 1}", "", "takes 2 in braces"],
]);

const effects = `var g : integer{1..2}; let l = g;
  func Next() => integer{1} begin g = 1; return 1; end;
  readonly func Peek() => integer{1..2} begin return g; end;
  pure func One() => integer{1} begin return 1; end;`;

// prettier-ignore
rules("side effects", [
  [`${effects} | assert §() == 1;`, "Peek", "Next", "an assertion must have no side effects"],
  [`${effects} | for k = 0 to §() do pass; end;`, "Peek", "Next", "a loop's bound"],
  [`${effects} | - = v[§()];`, "Peek", "Next", "a slice's position"],
  [`${effects} | var a : bits(§());`, "One", "Peek", "a width must not vary"],
  [`${effects} | while Peek() == 1 looplimit § do pass; end;`, "l", "g", "a limit must not vary"],
  [`${effects} constant c = §; | pass;`, "One()", "l", "the constant c must be constant"],
  [`${effects} pure func F() begin - = §; end; | pass;`, "One()", "ARBITRARY : bit", "F must be pure"],
  [`${effects} readonly func F() begin §; end; | pass;`, "- = g", "g = 1", "it assigns to g"],
  [`${effects} readonly func F() begin §; end; | pass;`, "pass", "print 1", "it prints"],
  [`${effects} type T of bits(§) {[0] f}; | pass;`, "One()", "l", "must be constant"],
]);

const failure = "type E of exception {-};";

// prettier-ignore
rules("control flow", [
  ["func F(b : boolean) => bit begin if b then return '1'; § end; end;", "else unreachable;", "", "can reach its end"],
  ["func F(b : boolean) => bit begin § end;", "repeat return '1'; until b;", "while b do return '1'; end;", "can reach its end"],
  [`${failure} func F() => bit begin try return '1'; catch when E => §; end; end;`, "throw", "pass", "can reach its end"],
  [`${failure} noreturn func F() begin §; end;`, "throw E{-}", "return", "is noreturn, but can return"],
  [`${failure} func F() begin throw §; end;`, "E{}", "1", "is not an exception"],
  ["func F() => bit begin return§; end;", " '1'", "", "must return bits(1)"],
  ["func F() begin return§; end;", "", " 1", "no result to return"],
], whole);

const body = "begin pass; end;";

// prettier-ignore
rules("declarations", [
  ["type E of enumeration {P}; constant § = 1;", "Q", "P", "P is already declared"],
  ["type R of record {a : bit, § : bit};", "c", "a", "a is declared twice"],
  [`func F(a : integer) ${body} func F(a : §) ${body}`, "real", "integer{1}", "F is already declared"],
  [`pure func F(a : integer) ${body} § func F(a : real) ${body}`, "pure", "", "must all be pure"],
  [`impdef func F(a : bit) ${body} implementation func F(a : §) ${body}`, "bit", "real", "no impdef function"],
  [`func F{§}(a : bits(A), c : bits(B)) ${body}`, "A, B", "B, A", "make its parameters {A, B}"],
  [`func F§(a : bits(A)) ${body}`, "{A}", "", "A is not defined"],
  ["accessor A() <=> v : bit begin getter return '1'; end; § end;", "setter pass; end;", "", "both a getter and a setter"],
  ["var a : integer = F(); func F() => integer begin return §; end;", "1", "a", "in terms of itself, through F"],
  ["type T of (bit, §);", "bit", "T", "T is defined in terms of itself"],
  ["type T of bits(4) {[§] f};", "3:0", "4:0", "lies outside bits(4)"],
  ["type T of bits(4) {[3:2] f {[0] g}, [§] g};", "2", "0", "g names other bits"],
  ["type A of integer{1..4}; type B of integer{§} subtypes A;", "2", "5", "cannot be a subtype of A"],
  ["var C : collection {f : §};", "bit", "real", "holds only bits"],
  ["config c : integer§;", " = 1", "", "needs a value"],
  ["constant Z : bits(4) = Zeros{§};", "", "3", "expected bits(4)"],
  ["pragma note 1 + §;", "1", "TRUE", "+ does not apply"],
  ["pure func F(n : integer{1..2}) => integer{2..4} begin assert n == 2; return 2 * n; end; constant W = F(§); var a : bits(W) = '0000';", "2", "1", "this constant has no value"],
], whole);

// prettier-ignore
rules("spellings that only aslgen reads", [
  ["- = i § i;", "+ i +", "- i -", "parentheses between - and this -"],
  ["- = b § b;", "&& b &&", "&& b ||", "parentheses between && and this ||"],
  ["- = if b then 1 § b then 2 else 3;", "else if", "elsif", "not `elsif`"],
  ["§ a = 1;", "let", "constant", "declared with `let`"],
  ["let § = 1;", "a", "-", "declares nothing"],
  ["let § = 1;", "kind", "type", "type is a keyword"],
  ["if b then § end;", "pass;", "", "an empty block"],
  ['print "§";', "\\n", "\\q", "an escape"],
  ["let §a = 1;", "_", "__", "reserved"],
]);
