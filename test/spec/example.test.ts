import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { cliPath, runProgram } from "../support/cli.js";

// Worked out by hand from the program. Entering streaming mode sets every flag of FPSR.
const output = `
The word 0xc401a000
  decodes as  ld1q_z_p_ar_d_64_unscaled {"Rm":1,"Pg":0,"Zn":0,"Zt":0}
  prints as   ld1q { z0.q }, p0/z, [z0.d, x1]
  executes    ok, leaving z0=0xf0e0d0c0b0a09080706050403020100

A program on 256-bit vectors, with "red rouge green vert blue bleu black noir" at 0x8000
(| separates lanes, [address] is a store and ~address a prefetch)
  0x1000  ptrue p0.d                                     p0=0x1010101
  0x1004  rprfm pldkeep, x2, [x0]                        ~0x8000+128
  0x1008  ld2q { z0.q, z1.q }, p0/z, [x0]                z0=red|green z1=rouge|vert
  0x100c  ld2q { z2.q, z3.q }, p0/z, [x0, x3, lsl #4]    z2=blue|black z3=bleu|noir
  0x1010  prfm pstl1keep, [x1, xzr]                      ~0x9000
  0x1014  st2q { z2.q, z3.q }, p0, [x1, x3, lsl #4]      [0x9040]=blue [0x9050]=bleu [0x9060]=black [0x9070]=noir
  0x1018  index z4.d, #0x0, x4                           z4=0|24|48|72
  0x101c  prfh pldl1keep, p0, [x0, z4.d, lsl #1]         ~0x8000 ~0x8030 ~0x8060 ~0x8090
  0x1020  prfw pstl1strm, p0, [x1, z4.d, lsl #2]         ~0x9000 ~0x9060 ~0x90c0 ~0x9120
  0x1024  ld1q { z5.q }, p0/z, [z4.d, x0]                z5=red|vert
  0x1028  st1q { z5.q }, p0, [z4.d, x1]                  [0x9000]=red [0x9030]=vert
  0x102c  smstart                                        fpsr=0x800009f
  0x1030  ptrue p0.d                                     p0=0x1010101
  0x1034  ld1q {za0v.q[w12, 0]}, p0/z, [x1, x3, lsl #4]  za0=blue|- za16=bleu|-
ok after 14 instructions
`;

test("npm start generates, then shows a word and traces the example", async () => {
  const { scripts } = JSON.parse(readFileSync(bundledPath("package.json"), "utf8"));
  const script = scripts.start
    .replace("node dist/generator/cli/main.js", '"$NODE" "$ASLGEN"')
    .replace("&& tsx", "&& node_modules/.bin/tsx");
  rmSync(bundledPath("build", "start"), { recursive: true, force: true });
  const env = { NODE: process.execPath, ASLGEN: await cliPath() };
  const { status, stdout, stderr } = await runProgram("sh", ["-c", script], {
    cwd: bundledPath(),
    env,
  });
  expect([status, stderr]).toEqual([0, ""]);
  const [generating] = /^Generated build\/start: \d\d pages.*\n/.exec(stdout) ?? [];
  expect(stdout).toBe(generating + output);
});
