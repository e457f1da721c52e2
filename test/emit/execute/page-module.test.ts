import { expect, test } from "vitest";
import { ExecutionEmitter } from "../../../generator/emit/execute/emit.js";
import { compilePages } from "../decode/support.js";

test("code has the page's names and calls, in the page's order", async () => {
  const { spec, compiler } = await compilePages(`page sum
  bits 00000000000000 step:8 Rn:5 Zd:5
  encoding SUM: SUM
  decode
    let d = UInt(Zd);
    let n = UInt(Rn);
  operation
    var addr = X{64}(n);
    var result : bits(128);
    for e = 0 to 3 do
      for round = 0 to 1 do addr = addr + SInt(step); end;
      result[e*:32] = FlatMemory{32}(addr, '100');
    end;
    for e = 0 to 1 do result[e*:32] = result[e*:32] + 1; end;
    V{128}(d) = result;
`);
  const [{ statements }] = new ExecutionEmitter(compiler).add(spec.pages[0]);
  const code = String((statements[0] as { statements: string }).statements);
  const parts = [
    "const d = UInt(Zd)",
    "const n = UInt(Rn)",
    "let addr = X_64(cpu, n)",
    "addr = bits64(",
    "SInt(step, 8)",
    "setElem(result, e, 32, Mem(cpu, 32, addr, TAG_CHECKED))",
    "Elem(result, e, 32)",
    "setV_128(cpu, d, result)",
  ];
  const places = parts.map((part) => code.indexOf(part));
  expect(places, code).not.toContain(-1);
  expect(places).toEqual(places.toSorted((a, b) => a - b));
  expect(code).not.toMatch(/[a-z]_2\b|BigInt\.as/);
});

test("a width is split on even where the function that gives it may refuse the word", async () => {
  const { spec, compiler } = await compilePages(`library
  func WidthOf(size : bits(2)) => integer{32, 64}
  begin
      if size == '00' then Undefined(); end;
      return if size == '11' then 64 else 32;
  end;
page copy
  bits 00000000000000000000 size:2 Rn:5 Rd:5
  encoding COPY: COPY
  decode
    let width = WidthOf(size);
  operation
    X{width}(UInt(Rd)) = X{width}(UInt(Rn));
`);
  const code = JSON.stringify(new ExecutionEmitter(compiler).add(spec.pages[0]));
  expect(code).toContain("setX_32(");
  expect(code).toContain("setX_64(");
});

test("a label that fixed bits choose is known, though its function has no case for others", async () => {
  const { spec, compiler } = await compilePages(`library
  type Way of enumeration { Way_UP, Way_DOWN, Way_ROUND };
  func WayOf(op : bits(2)) => Way
  begin
      case op of
          when '00' => return Way_UP;
          when '01' => return Way_DOWN;
          when '10' => return Way_ROUND;
      end;
  end;
page go
  bits 0000000000000000000000000 op=01 Rd:5
  encoding GO: GO
  operation
    if WayOf(op) == Way_DOWN then X{64}(UInt(Rd)) = Zeros{64}; else X{64}(0) = Ones{64}; end;
`);
  const code = JSON.stringify(new ExecutionEmitter(compiler).add(spec.pages[0]));
  expect(code).toContain("setX_64(");
  expect(code).not.toMatch(/Way/);
});
