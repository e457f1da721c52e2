import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium as launcher } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { bundle, dependOn } from "../support/consumer.js";
import { describeWith } from "../support/needs.js";
import { bundledFolder, releaseFolder } from "../support/packages.js";
import { scratchFolder } from "../support/scratch.js";
import { chromium, releases } from "../support/settings.js";

it("a bundle of identify leaves out text and execution", async () => {
  const project = dependOn(await bundledFolder(), scratchFolder());
  const partsIn = async (...names: string[]) => {
    const { modules } = await bundle(project, names);
    const parts = ["text", "execute", "cpu", "memory", "effects"];
    return parts.filter((part) =>
      modules.some((path) => RegExp(`\\b${part}`).test(path.split("/lib/").at(-1)!)),
    );
  };
  expect(await partsIn("identify")).toEqual([]);
  expect(await partsIn("disassemble")).toEqual(["text"]);
  expect(await partsIn("createCpu")).toEqual(["execute", "cpu", "memory"]);

  const { code } = await bundle(project, ["identify"]);
  const { identify } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(identify(0xa4a1801f)).toBe("ld2q_z_p_br_contiguous");
});

describeWith([releases["2025-09"]], "a bundle of all 2025-09", () => {
  it("has decode and text in under 400 kB gzipped", async () => {
    const project = dependOn(await releaseFolder("2025-09"), scratchFolder());
    const { code } = await bundle(project, ["decode", "disassemble"]);
    expect(gzipSync(code).length).toBeLessThan(400_000);
  });
});

const script = `(async () => {
  const a64 = await import("/lib/index.js");
  const cpu = await a64.createCpu({ lazy: true });
  // add x0, x0, x1; subs x1, x1, #1; b.ne 0x1000; svc #0
  const program = Uint32Array.of(0x8b010000, 0xf1000421, 0x54ffffc1, 0xd4000001);
  cpu.memory.map(0x1000n, new Uint8Array(program.buffer), "rx");
  cpu.pc = 0x1000n;
  cpu.x[1] = 1000000n;
  cpu.hooks.svc = () => cpu.halt();
  const { outcome } = await cpu.runAsync();
  const { encoding, fields } = a64.decode(0xf8a14818);
  return {
    text: a64.disassemble(0xf8a14818),
    word: a64.encode(encoding, fields),
    writes: a64.effects(0xeb02003f).writes,
    lifted: (await a64.createLifter())(0x91002020).map(({ op, name }) => op + " " + name),
    isCompiled: cpu.constructor.compiledSteps(cpu) > 0,
    outcome,
    sum: Number(cpu.x[0]),
  };
})()`;

/** Runs the package's modules as they lie. The test answers every request, so no server is needed. */
async function expectToRunInBrowser(folder: string, policy?: string) {
  const browser = await launcher.launch({ executablePath: chromium.path });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.startsWith("/lib/")) return route.fulfill({ path: join(folder, pathname) });
    if (pathname === "/main.js") {
      return route.fulfill({ contentType: "text/javascript", body: `window.result = ${script}` });
    }
    const headers = policy ? { "content-security-policy": policy } : undefined;
    return route.fulfill({
      contentType: "text/html",
      headers,
      body: '<script src="/main.js"></script>',
    });
  });
  await page.goto("http://aslgen.test/");
  expect(await page.evaluate("window.result")).toEqual({
    text: "rprfm pldkeep, x1, [x0]",
    word: 0xf8a14818,
    writes: ["nzcv"],
    lifted: ["set x0"],
    isCompiled: policy === undefined,
    outcome: "ok",
    sum: (1_000_000 * 1_000_001) / 2,
  });
}

describeWith([chromium], "in Chromium", () => {
  it("the bundled package runs, under a policy that forbids eval", async () => {
    await expectToRunInBrowser(await bundledFolder(), "script-src 'self'");
  });
});

describeWith([chromium, releases["2025-09"]], "in Chromium", () => {
  it("the package of all 2025-09 runs", async () => {
    await expectToRunInBrowser(await releaseFolder("2025-09"));
  });
});
