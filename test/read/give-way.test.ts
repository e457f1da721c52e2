import { expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { scratchFolder } from "../support/scratch.js";
import { load } from "./support.js";

const has = ({ mask, value }, word) => (word & mask) >>> 0 === value;

test("what the bundled spec has gained gives way to a user's encodings", async () => {
  const mine = scratchFolder({
    "mine.spec": `aslgen 1
page my_add
  bits 00011110 0 double 1 Rm:5 001010 Rn:5 Rd:5
  encoding MY_ADD where Rd!=11111: MYADD
page my_swap
  bits 10111000001 Rs:5 100000 Rn:5 Rt:5
  encoding MY_SWAP: MYSWAP
page my_hints
  bits 11010101000000110010 0000 op:3 11111
  encoding MY_HINT: MYHINT
`,
  });
  const { spec, problems } = await load([bundledPath("spec"), mine]);
  const encodings = spec.pages.flatMap((page) => page.encodings);
  const takers = (word) =>
    encodings
      .filter(({ diagram }) => has(diagram.fixed, word))
      .filter(({ diagram }) => !diagram.excluded.some((pattern) => has(pattern, word)))
      .map(({ name }) => name);

  // fadd s0, s1, s2; fadd s31, s1, s2; fadd h0, h1, h2; swp w1, w0, [x2]; nop
  expect(takers(0x1e222820)).toEqual(["MY_ADD"]);
  expect(takers(0x1e22283f)).toEqual(["FADD_S_floatdp2"]);
  expect(takers(0x1ee22820)).toEqual(["FADD_H_floatdp2"]);
  expect(takers(0xb8218040)).toEqual(["MY_SWAP"]);
  expect(takers(0xd503201f)).toContain("NOP_HI_hints");
  expect(encodings.map(({ name }) => name)).not.toContain("SWP_32_memop");
  expect(problems.sort()).toEqual([
    expect.stringMatching(/^4:\d+ MY_ADD takes words .* FADD_S_floatdp2, FADD_D_floatdp2$/),
    expect.stringMatching(/^7:\d+ MY_SWAP takes words .* SWP_32_memop$/),
  ]);
});
