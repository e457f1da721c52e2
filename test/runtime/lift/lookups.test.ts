import { expect, it } from "vitest";
import { generate, load } from "../../../generator/api/index.js";
import { loadPackage, type ExecutablePackage } from "../../../generator/host/load-package.js";
import { compareLifted } from "../../conformance/lift/compare.js";
import { scratchFolder } from "../../support/scratch.js";

const spec = {
  "pages.spec": `aslgen 1

<Xd> x Rd
<Xn> x Rn

page shares: SHARES
  bits 0000000011100000000000 Rn:5 Rd:5
  encoding SHARES_64: SHARES <Xd>, <Xn>
  operation
    X{64}(UInt(Rd)) = SharesIn2000(UInt(X{64}(UInt(Rn))[5:0]) + 1)[63:0];
`,
  "library.asl": `
func SharesIn2000(size : integer) => integer
begin
    var count : integer = 0;
    while (count + 1) * size <= 2000 looplimit 3000 do count = count + 1; end;
    return count;
end;
`,
};

it("lifts a search of 2,000 rounds over few values with no helper", async () => {
  const out = scratchFolder();
  await generate(await load(scratchFolder(spec)), { out });
  const a64 = (await loadPackage(out)) as ExecutablePackage;
  const options = { encodings: ["SHARES_64"], cases: 40, seed: 1 };
  const { cases, differences, callers } = await compareLifted(a64, options);
  expect(cases).toBeGreaterThan(20);
  expect({ differences, helpers: [...callers.keys()] }).toEqual({ differences: [], helpers: [] });
});
