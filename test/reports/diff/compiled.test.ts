import fc from "fast-check";
import { expect, it } from "vitest";
import { Algebra } from "../../../generator/reports/diff/compiled/algebra.js";
import type { Term } from "../../../generator/reports/diff/compiled/terms.js";
import { placedEncodings } from "../../../generator/reports/diff/diff.js";
import { Examiner } from "../../../generator/reports/diff/witness/examine.js";
import { loadFiles } from "../../read/support.js";

const page = (operation: string) => ({
  "t.spec": `aslgen 1
library
  var total : integer;
  func Has(bytes : bits(64), last : integer) => boolean
  begin
      for i = 0 to last do if bytes[i] == '1' then return TRUE; end; end;
      return FALSE;
  end;
page t: T
  bits 10011010110 Rm:5 100000 Rn:5 Rd:5
  encoding T_64: T
  operation
    let (d, n, m) = (UInt(Rd), UInt(Rn), UInt(Rm));
    let (a, b) = (X{64}(n), X{64}(m));
    ${operation}
`,
});

async function isSame(before: string, after: string) {
  const [old, now] = [await loadFiles(page(before)), await loadFiles(page(after))];
  expect([...old.problems, ...now.problems]).toEqual([]);
  const pair = [placedEncodings(old.spec)[0], placedEncodings(now.spec)[0]] as const;
  const { doubt, isCompiled } = new Examiner([old.spec, now.spec], [pair]).examine(pair);
  expect(isCompiled).toBe(true);
  return doubt === undefined;
}

const masked = (source: string, test = "b[e] == '1'") =>
  `let v = ${source}; var r = Zeros{64};
    for e = 0 to 7 do if ${test} then r[e*:8] = v[e*:8]; end; end; X{64}(d) = r;`;

it.each([
  ["X{64}(d) = a + b + b;", "X{64}(d) = LSL(b, 1) + a;", "X{64}(d) = LSL(a, 1) + b;"],
  [
    "if a == b then X{64}(d) = a; else X{64}(m) = b + 1; end;",
    "if b != a then X{64}(m) = b + 1; else X{64}(d) = a; end;",
    "if b != a then X{64}(d) = a; else X{64}(m) = b + 1; end;",
  ],
  [
    "if a[0] == '1' then Undefined(); end; X{64}(d) = b;",
    "if a[0] == '0' then X{64}(d) = b; else Undefined(); end;",
    "X{64}(d) = b; if a[0] == '1' then Undefined(); end;",
  ],
  [
    "PSTATE.C = a[0]; X{64}(d) = b; X{64}(m) = a;",
    "X{64}(d) = b; X{64}(m) = a; PSTATE.C = a[0];",
    "PSTATE.C = a[0]; X{64}(m) = a; X{64}(d) = b;",
  ],
  ["total = UInt(a[3:0]);", "total = UInt(a) MOD 16;", "total = 0;"],
  [
    masked("a"),
    masked("if Has(b, 7) then a else Zeros{64}"),
    masked("if Has(b, 6) then a else Zeros{64}"),
  ],
])("%s", async (before, same, other) => {
  expect(await isSame(before, same)).toBe(true);
  expect(await isSame(before, other)).toBe(false);
});

const operations = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  and: (a, b) => a & b,
  xor: (a, b) => a ^ b,
  shiftLeft: (a, b) => a << b,
  shiftRight: (a, b) => a >> b,
  truncate: (a, b) => BigInt.asUintN(Number(b), a),
  signed: (a, b) => BigInt.asIntN(Number(b), a),
  extract: (a, low, width) => BigInt.asUintN(Number(width), a >> low),
  product: (...factors) => factors.reduce((a, b) => a * b),
  sum: (...parts) =>
    parts.reduce((sum, part, at) => (at % 2 ? sum + parts[at - 1] * part : sum), 0n),
};

it("keeps the value of whatever it puts in a normal form", () => {
  const small = fc.bigInt(1n, 12n);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5, depthSize: "large" },
      fc.oneof(
        fc.constantFrom("x", "y"),
        fc.bigInt(-40n, 40n),
        fc.tuple(fc.constant("extract"), fc.constant("x"), small, small),
      ),
      fc.tuple(
        fc.constantFrom("add", "subtract", "multiply", "and", "xor"),
        tie("tree"),
        tie("tree"),
      ),
      fc.tuple(
        fc.constantFrom("shiftLeft", "shiftRight", "truncate", "signed"),
        tie("tree"),
        small,
      ),
      fc.tuple(
        fc.constantFrom("shiftLeft", "shiftRight", "truncate", "signed"),
        tie("tree"),
        small,
      ),
    ),
  }));
  const property = fc.property(
    tree,
    fc.bigInt(0n, 1n << 40n),
    fc.bigInt(-9999n, 9999n),
    (root, x, y) => {
      const terms = new Algebra();
      const direct = (part) =>
        Array.isArray(part)
          ? operations[part[0]](...part.slice(1).map(direct))
          : ({ x, y }[part] ?? part);
      const termOf = (part): Term =>
        Array.isArray(part)
          ? terms.apply(part[0], part.slice(1).map(termOf))
          : typeof part === "string"
            ? terms.make(part)
            : terms.constant(part);
      const valueOf = ({ op, args, value }: Term) =>
        value ?? { x, y }[op] ?? operations[op](...args.map(valueOf));
      expect(valueOf(termOf(root))).toBe(direct(root));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
