import { expect, test } from "vitest";
import { checkSpec } from "../../generator/emit/execute/check.js";
import { compilePages } from "../emit/decode/support.js";

/** Each message, with the rest of the line from where it points. */
async function faultsOf(operation: string, library = "") {
  const { spec, compiler, diagnostics } = await compilePages(`
${library && `library\n  ${library}`}
page trial
  bits 0000000000000000000000 Rn:5 Rd:5
  encoding TRIAL: TRIAL
  operation
    ${operation}
`);
  checkSpec(spec, compiler);
  return diagnostics.all.map(({ message, location, notes = [] }) => [
    message,
    location!.file.text.slice(location!.offset).split("\n")[0],
    ...notes,
  ]);
}

test.each([
  ["let a : bits(8) = Rn;", "expected bits(8), but this is bits(5)", "Rn;"],
  ["let a : integer = Rn == Rd;", "expected integer, but this is boolean", "== Rd;"],
  [
    "if UInt(Rn) then pass; end;",
    "expected boolean, but this is integer",
    "UInt(Rn) then pass; end;",
  ],
  ["let a = Rn AND '01';", "AND does not apply to bits(5) and bits(2)", "AND '01';"],
  ["let a = Rn[5];", "bit 5 is outside bits(5)", "[5];"],
  ["let a = Rm;", "Rm is not defined; did you mean Rn?", "Rm;"],
  ["let a = 1; a = 2;", "a cannot be assigned, because it is not a variable", "2;"],
  ["let a = Zeros();", "nothing here gives the width N of Zeros", "Zeros();"],
  ["let a = UInt(1);", "no definition of UInt takes (integer)", "UInt(1);"],
  [
    "let a = ZeroExtend{4}(Rn);",
    "in ZeroExtend: a width cannot be negative, but this one is -1",
    "ZeroExtend{4}(Rn);",
  ],
  ["let a = 1 DIV 0;", "division by zero", "DIV 0;"],
])("%s", async (operation, message, place) => {
  expect(await faultsOf(operation)).toEqual([[message, place]]);
});

test("widths that depend on the vector length are compared too", async () => {
  const read = "let VL = CurrentVL(); let z = Z{VL}(0);";
  expect(await faultsOf(`${read} let a : bits(8 * (VL DIV 8)) = z;`)).toEqual([]);
  expect(await faultsOf(`${read} let a : bits(VL DIV 8) = z;`)).toHaveLength(1);
});

test("every fault is reported, but not what only follows from one", async () => {
  const faults = await faultsOf("let a : bits(8) = Rn;\n    let b = a + 1;\n    let c = TRUE + 1;");
  expect(faults.map(([, place]) => place)).toEqual(["Rn;", "+ 1;"]);
  expect(faults[1][0]).toContain("boolean and integer");
});

test("a missing name comes with the calls that need it", async () => {
  const library = "func Outer() begin Inner(); end; func Inner() begin Absent(); end;";
  expect(await faultsOf("Outer();", library)).toEqual([
    ["Absent is not defined", "Absent(); end;", "reached through Outer > Inner"],
  ]);
});

test("endless recursion is an error, not a crash", async () => {
  const library = "func Deeper(n : integer) => integer begin return Deeper(n + 1); end;";
  expect((await faultsOf("X{64}(0) = Deeper(0)[63:0];", library))[0][0]).toContain(
    "calls nest more than",
  );
});
