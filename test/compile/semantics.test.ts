// One small program for each rule of the language. What it prints was worked out by hand.
import { describe, expect, test } from "vitest";
import { evaluate, modes } from "../support/eval.js";

/** `Opaque` hides a value from the compiler, so that the code for run time is what is tested. */
const PRELUDE = `var count : integer = 0; var none : integer = 0;
func Next() => integer begin count = count + 1; return count; end;
readonly func Opaque(x : integer) => integer begin return x + none; end;`.replaceAll("\n", " ");

/** The declarations are on line 2, and `main` on line 3. */
const program = (body: string, declarations = "") =>
  `${PRELUDE}\n${declarations.replaceAll("\n", " ")}\nfunc main() => integer begin ${body.replaceAll("\n", " ")} return 0; end;`;

type Rule = [rule: string, output: string, body: string, declarations?: string];

const PAIR = "type Pair of record { a : array [[2]] of integer, b : integer{3..4} };";
const E = "type E of exception { n : integer }; type F of exception {-};";

const RULES: Rule[] = [
  // Arrays are values
  [
    "a copy of an array",
    "12",
    "var a : array [[2]] of integer; a[[0]] = 1; let saved = a; a[[0]] = 2; print saved[[0]], a[[0]];",
  ],
  [
    "an array as an argument",
    "05",
    "var a : array [[2]] of integer; let b = Set(a); print a[[1]], b[[1]];",
    "func Set(a : array [[2]] of integer) => array [[2]] of integer begin var b = a; b[[1]] = 5; return b; end;",
  ],
  [
    "a global array as an argument",
    "07",
    "print Peek(g), g[[0]];",
    "var g : array [[2]] of integer; func Peek(a : array [[2]] of integer) => integer begin g[[0]] = 7; return a[[0]]; end;",
  ],
  [
    "an array in a record",
    "10",
    "var p : Pair; var q = p; p.a[[1]] = 1; print p.a[[1]], q.a[[1]];",
    PAIR,
  ],
  [
    "arrays swap",
    "21",
    "var a, b : array [[1]] of integer; a[[0]] = 1; b[[0]] = 2; (a, b) = (b, a); print a[[0]], b[[0]];",
  ],
  [
    "an array of records",
    "9303",
    "var ps : array [[3]] of Pair; ps[[1]].a[[1]] = 9; ps[[2]] = ps[[1]]; ps[[1]].a[[1]] = 0; print ps[[2]].a[[1]], ps[[2]].b, ps[[1]].a[[1]], ps[[0]].b;",
    PAIR,
  ],
  [
    "an array of arrays",
    "040",
    "var m : array [[2]] of array [[3]] of integer; let row = m[[1]]; m[[1]][[Opaque(2)]] = 4; print row[[2]], m[[1]][[2]], m[[0]][[2]];",
  ],
  [
    "an array of tuples",
    "2TRUE",
    "var a : array [[2]] of (integer, boolean); a[[1]] = (2, TRUE); print a[[1]].item0, a[[1]].item1;",
  ],
  [
    "an array whose length is a parameter",
    "3",
    "let n = Opaque(4) as integer{1..9}; print Last{n}(Fill{n}());",
    `func Fill{N}() => array [[N]] of integer begin var a : array [[N]] of integer; for i = 0 to N - 1 do a[[i]] = i; end; return a; end;
     func Last{N}(a : array [[N]] of integer) => integer begin return a[[N - 1]]; end;`,
  ],
  [
    "an array of bits of an open width",
    "0x1f0x00",
    "let n = Opaque(5) as integer{1..9}; var a : array [[2]] of bits(n); a[[0]] = Ones{n}; let b = Same{n}(a); print b[[0]], b[[1]];",
    "func Same{N}(a : array [[2]] of bits(N)) => array [[2]] of bits(N) begin for i = 0 to 1 do - = Next(); end; return a; end;",
  ],
  [
    "an array indexed by labels",
    "07",
    "var a : array [[Side]] of integer; a[[if Next() == 1 then RIGHT else LEFT]] = 7; print a[[LEFT]], a[[RIGHT]];",
    "type Side of enumeration { LEFT, RIGHT };",
  ],
  [
    "an accessor's array",
    "gs4",
    "All()[[1]] = 4; print g[[1]];",
    `var g : array [[2]] of integer; accessor All() <=> v : array [[2]] of integer begin getter print "g"; return g; end; setter print "s"; g = v; end; end;`,
  ],

  // First values
  [
    "a variable starts nearest to zero",
    "32 -2 0 3 4",
    `var a : integer{32, 64}; var b : integer{-5..-2, 7}; var c : integer{-4..4}; var d : integer{-3, 3}; var e : integer{9..1, 4}; print a, " ", b, " ", c, " ", d, " ", e;`,
  ],
  [
    "so do its parts, and a global's",
    "333",
    "var t : (Pair, boolean); var a : array [[2]] of Pair; print t.item0.b, a[[1]].b, g[[1]].b;",
    `${PAIR} var g : array [[2]] of Pair;`,
  ],
  [
    "ARBITRARY lies in its type",
    "5 6 3",
    `let low = Opaque(6) as integer{0..9}; print ARBITRARY : integer{5..9}, " ", ARBITRARY : integer{low..9}, " ", (ARBITRARY : Pair).b;`,
    PAIR,
  ],
  ["a global let is evaluated once", "112", "print once, once, Next();", "let once = Next();"],
  [
    "it is evaluated before main, used or not",
    "5 2",
    `x = 9; print y, " ", Next();`,
    "var x : integer = 5; let y = x; let unused = Next();",
  ],
  [
    "globals start after what they need",
    "11",
    "print late;",
    "var late : integer = Early() + 10; func Early() => integer begin return early; end; var early : integer = Next();",
  ],
  [
    "a global of any type",
    "-3/2 4 9",
    `print r, " ", table[[2]], " ", table[[3]];`,
    "var r : real = -1.5; constant table = Squares(); pure func Squares() => array [[4]] of integer begin var a : array [[4]] of integer; for i = 0 to 3 do a[[i]] = i * i; end; return a; end;",
  ],

  // Order
  [
    "the value comes before the target",
    "01",
    "var a : array [[3]] of integer; a[[Next()]] = Next(); print a[[1]], a[[2]];",
  ],
  [
    "also before a slice or a setter's arguments",
    "0x04 43",
    `var b = Zeros{8}; b[Next()] = Next()[0]; print b, " "; Cell(Next()) = Next();`,
    "accessor Cell(i : integer) <=> v : integer begin getter return 0; end; setter print i, v; end; end;",
  ],
  [
    "a tuple's targets are assigned in turn",
    "09",
    "var a : array [[2]] of integer; var i : integer; (i, a[[i]]) = (1, 9); print a[[0]], a[[1]];",
  ],
  [
    "an operand is read before the next is evaluated",
    "TRUE0x0",
    "print IsOnes(wide XOR Flip()); wide = Zeros{256}; print wide[UInt(Flip()[1:0])];",
    "var wide : bits(256); func Flip() => bits(256) begin wide = NOT wide; return wide; end;",
  ],
  [
    "fields of an accessor are set together",
    "g0x9",
    "Reg().[high, low] = '1001';",
    `type T of bits(4) { [3:2] high, [1:0] low }; accessor Reg() <=> v : T begin getter print "g"; return '0000'; end; setter print v; end; end;`,
  ],
  [
    "a guard runs only where its pattern matched",
    "b1",
    `case Opaque(2) of when 1 where Next() > 0 => print "a"; when 2 where Next() > 0 => print "b"; end; print count;`,
  ],
  ["a while's condition runs once a round", "3", "while Next() < 3 do pass; end; print count;"],

  // What the compiler must not confuse
  [
    "what each branch knew of a value",
    "7",
    "let x = Opaque(7); var y : integer; if x < 5 then y = x; else y = x; end; if y < 5 then print 0; else print y; end;",
  ],
  [
    "labels that end alike",
    "12",
    "Show(A_X); Show(B_X);",
    "type T of enumeration { A_X, B_X }; func Show(t : T) begin for i = 0 to 1 do if i == 0 then print if t == A_X then 1 else 2; end; end; end;",
  ],
  [
    "a field and a global with its name",
    "12",
    "r.x = 1; r_x = 2; print r.x, r_x;",
    "type R of record { x : integer }; var r : R; var r_x : integer;",
  ],
  [
    "a function with a name of the runtime's",
    "33",
    "print min(Opaque(3)), Number(Opaque(3));",
    ["min", "Number"]
      .map(
        (name) =>
          `func ${name}(x : integer) => integer begin var y = x; for i = 0 to 1 do y = Min(y, 9); end; return y; end;`,
      )
      .join(""),
  ],
  [
    "one function at several open widths",
    "3 1073741823",
    `let a = Opaque(2) as integer{1..2}; let b = Opaque(30) as integer{1..30}; print Value{a}(Ones{a}), " ", Value{b}(Ones{b});`,
    "func Value{N}(x : bits(N)) => integer begin for i = 0 to 1 do - = Next(); end; return if UInt(x) > 3 then UInt(x) else 3; end;",
  ],
  [
    "overloads on tuples",
    "ib",
    "Show((1, 1)); Show((TRUE, 1));",
    `func Show(t : (integer, integer)) begin print "i"; end; func Show(t : (boolean, integer)) begin print "b"; end;`,
  ],
  [
    "a mistake on a path that is not taken",
    "ok",
    `let x = '01'; let i : integer = 5; if Opaque(1) == 1 then print "ok"; elsif x[i] == '1' then pass; end; - = Opaque(1) == 1 || x[i] == '1';`,
  ],
  [
    "a parameter that is no width",
    "-3",
    "print Id{-3}(-3);",
    "func Id{N}(x : integer{N}) => integer begin return N; end;",
  ],

  // Exceptions
  [
    "variables are as the throw left them",
    "2 5",
    `var x : integer = 1; try x = 2; Fail(Opaque(5)); x = 3; catch when e : E => print x, " ", e.n; end;`,
    `${E} func Fail(n : integer) begin if n > 0 then throw E { n = n }; end; end;`,
  ],
  [
    "also in a loop that has not read them",
    "2",
    "var x : integer; try for i = 1 to 5 do if i == Opaque(3) then throw F {-}; end; x = i; end; catch when F => print x; end;",
    E,
  ],
  [
    "a catcher's throw goes outwards",
    "outer2",
    `try try throw E { n = 1 }; catch when E => throw E { n = 2 }; otherwise => print "inner"; end; catch when F => pass; when e : E => print "outer", e.n; end;`,
    E,
  ],
  [
    "a throw leaves a recursion",
    "0",
    "try - = Down(Opaque(50)); catch when e : E => print e.n; end;",
    `${E} func Down(n : integer) => integer begin if n == 0 then throw E { n = n }; end; return Down(n - 1) + 1; end;`,
  ],
  [
    "the older edition throws again",
    "ab1",
    `try try throw E { n = 1 }; catch otherwise => print "a"; throw; end; catch when e : E => print "b", e.n; end;`,
    E,
  ],
  [
    "a subtype is caught as its supertype",
    "4",
    "try throw G { n = 4, m = 5 }; catch when e : E => print e.n; end;",
    `${E} type G subtypes E with { m : integer };`,
  ],

  // Recursion
  [
    "recursion deeper than the compiler unfolds",
    "500500",
    "print Sum(1000);",
    "func Sum(n : integer) => integer begin return if n == 0 then 0 else n + Sum(n - 1); end;",
  ],
  [
    "recursion over widths",
    "0x1",
    "print Parity{8}(Opaque(7)[7:0]);",
    "func Parity{N}(x : bits(N)) => bit begin if N == 1 then return x[0]; end; return Parity{N - 1}(x[N-1:1]) XOR x[0]; end;",
  ],
  [
    "recursion with records and arrays",
    "60",
    "var p : Pair; print Add(p, 3).a[[1]], p.a[[1]];",
    `${PAIR} func Add(p : Pair, n : integer) => Pair begin if n == 0 then return p; end; var q = p; q.a[[1]] = q.a[[1]] + n; return Add(q, n - 1); end;`,
  ],
  [
    "a recursive constant as a width",
    "0x00",
    "print Zeros{C};",
    "pure func Fact(n : integer) => integer{1..720} begin return (if n == 0 then 1 else n * Fact(n - 1)) as integer{1..720}; end; constant C = Fact(3);",
  ],
  [
    "a limit counts only calls under way",
    "22",
    "print Two(Opaque(2)), Two(Opaque(2));",
    "func Two(n : integer) => integer recurselimit 3 begin return if n == 0 then 0 else Two(n - 1) + 1; end;",
  ],

  // The rest
  [
    "a slice is assigned to one that overlaps it",
    "TRUE",
    "var v = (Opaque(3) ^ 150)[255:0]; let old = v; v[64+:160] = v[0+:160]; print v[64+:160] == old[0+:160];",
  ],
  [
    "an implementation replaces its impdef",
    "1",
    "print Choice();",
    "implementation func Choice() => integer begin return 1; end; impdef func Choice() => integer begin return 0; end;",
  ],
  [
    "nested bit fields",
    "0x240x1",
    "var r : R; r.outer.inner.low = '1'; r.outer.top = '1'; print r, r.outer.inner;",
    "type R of bits(8) { [5:1] outer { [2:1] inner { [0] low }, [4] top } };",
  ],
  [
    "text",
    "a-1TRUE0x51/3LEFT",
    `print "a" ++ Opaque(-1) ++ (Opaque(1) == 1) ++ Opaque(5)[2:0] ++ (2.0 / 6.0) ++ LEFT;`,
    "type Side of enumeration { LEFT };",
  ],
  [
    "reals keep to lowest terms",
    "TRUE",
    "var x = 1.0; for i = 1 to 60 do x = x + x / 3.0; end; print x == (4.0 / 3.0) ^ 60;",
  ],
  [
    "the library",
    "0x8 0xc 16 8 0xf 0x30x1",
    `print AlignDown('1011', 2), " ", AlignUp('1011', 2), " ", AlignUpP2(9, 3), " ", AlignDownP2(9, 3), " ", ReplicateBit{4}(FALSE), " "; let (x, c) = ROL_C('1001', 1); print x, c;`,
  ],
];

const LONG = "Opaque(100000000)";

/** The line is 3 unless it says otherwise. */
const ERRORS: [body: string, reason: string, declarations?: string, line?: number][] = [
  ["- = 1 DIVRM Opaque(0);", "division by zero"],
  ["- = 1 MOD Opaque(-2);", "MOD needs a positive divisor"],
  ["- = Opaque(7) DIV 2;", "DIV leaves a remainder"],
  ["- = 1.0 / Real(Opaque(0));", "division by zero"],
  ["- = 1 << Opaque(-1);", "amount cannot be negative"],
  ["- = 3 ^ Opaque(-1);", "exponent cannot be negative"],
  [`- = 3 ^ ${LONG};`, "would have more than"],
  [
    "- = Square();",
    "would have more than",
    "func Square() => integer begin var x : integer = 3; while TRUE do x = x * x; end; return x; end;",
    2,
  ],
  ["var x = Opaque(3); while TRUE do x = x * x; end;", "would have more than"],
  ["var a : array [[2]] of integer; a[[Opaque(2)]] = 1;", "outside an array of 2"],
  [
    "var a : array [[2]] of array [[2]] of integer; - = a[[0]][[Opaque(2)]];",
    "outside an array of 2",
  ],
  ["- = Zeros{8}[Opaque(5)+:4];", "this slice is outside"],
  ["var x : bits(256); x[Opaque(-1)] = '1';", "this slice is outside"],
  ["var x : bits(8); x[Opaque(1), 1] = '11';", "these slices overlap"],
  ["- = Zeros{Opaque(-1) as integer{-1..1}};", "a width must be from 0"],
  ["- = Opaque(5) as Small;", "not of the type", "type Small of integer{0..4, 6};"],
  ["- = (1, Opaque(5)) as (integer, integer{4});", "not of the type"],
  ["let n = Opaque(3) as integer{3, 4}; - = Zeros{n} as bits(4);", "not of the type"],
  ["let n = Opaque(3) as integer{1..9}; - = ARBITRARY : integer{n..2};", "this type has no values"],
  ["- = LSL('1', Opaque(-1));", "a precondition of LSL"],
  ["- = FloorLog2(Opaque(0));", "a precondition of FloorLog2"],
  ["- = HighestSetBitNZ(Opaque(0)[3:0]);", "a precondition of HighestSetBitNZ"],
  ["- = SqrtRounded(Real(Opaque(-1)), 3);", "a precondition of SqrtRounded"],
  ["- = ILog2(0.0);", "a precondition of ILog2"],
  ["let n = Opaque(3) as integer{3, 4}; - = Replicate{n}('10');", "a precondition of Replicate"],
  ["for i = 1 to Opaque(3) looplimit 2 do pass; end;", "exceeds its looplimit"],
  ["case Opaque(1) of when 0 => pass; end;", "no case applies"],
  ["while TRUE do pass; end;", "still running"],
  ["repeat count = count + 1; until count < 0;", "still running"],
  ["for i = 0 to Opaque(2 ^ 62) do count = i; end;", "still running"],
  [
    "Down(Opaque(0));",
    "nest more than 4000 deep",
    "func Down(n : integer) begin Down(n + 1); end;",
    2,
  ],
  ["Once();", "exceeds its recurselimit", "func Once() recurselimit 0 begin pass; end;", 2],
  [
    "Fail(Opaque(1));",
    "nothing catches the F",
    `${E} func Fail(n : integer) begin for i = 0 to n do throw F {-}; end; end;`,
    2,
  ],
];

describe.each(modes)("%s", (mode) => {
  test.each(RULES)("%s", (_, output, body, declarations) => {
    expect(evaluate(program(body, declarations), mode)).toEqual({
      verdict: "runs",
      output,
      result: 0n,
    });
  });

  test.each(ERRORS)("%s stops", (body, reason, declarations, line = 3) => {
    const loopSeconds = reason === "still running" ? 0.05 : 0;
    const ending = evaluate(program(`print "before"; ${body}`, declarations), mode, {
      loopSeconds,
    });
    expect(ending).toMatchObject({ verdict: "stops", output: "before" });
    expect(ending.reason).toMatch(new RegExp(`${reason}.* at test.asl:${line}:\\d+$`));
  });
});
