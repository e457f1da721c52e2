import { expect, test } from "vitest";
import { ExecutionEmitter } from "../../../generator/emit/execute/emit.js";
import { compilePages } from "../decode/support.js";

test("a result whose name is taken is called after its function", async () => {
  const { spec, compiler } = await compilePages(`page mix
  bits 0000000000000000000000 Rn:5 Rd:5
  encoding MIX: MIX
  operation
    let result = X{64}(UInt(Rn));
    X{64}(0) = X{64}(UInt(Rd)) + FlatMemory{64}(result, '000') + result;
`);
  const [{ statements }] = new ExecutionEmitter(compiler).add(spec.pages[0]);
  expect((statements[0] as { statements: string }).statements).toContain("const x = X_64(");
});
