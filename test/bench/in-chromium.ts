// Runs a freestanding program through `createCpu` in a page, with no flags for the engine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium as launcher } from "playwright-core";
import { bytesSource } from "../../generator/host/binary/byte-source.js";
import { readElf } from "../../generator/host/elf/elf.js";
import { loadImage } from "../../generator/host/linux/loader.js";
import { PagedMemory } from "../../runtime/index.js";
import { chromium } from "../support/settings.js";

/** The stack holds a count of 1 and an empty name. The program only writes and exits. */
const script = `async ({ entry, regions }) => {
  const start = performance.now();
  const cpu = await (await import("/lib/index.js")).createCpu({ lazy: true });
  for (const { address, permissions, bytes } of regions)
    cpu.memory.map(BigInt(address), Uint8Array.from(atob(bytes), (letter) => letter.charCodeAt(0)), permissions);
  cpu.memory.map(0x7000_0000n, 2 ** 20, "rw");
  cpu.memory.write((cpu.sp = 0x700f_f000n), new Uint8Array(BigUint64Array.of(1n, 0x700f_f800n).buffer));
  cpu.pc = BigInt(entry);
  let stdout = "";
  cpu.hooks.svc = () => {
    if (cpu.x[8] === 64n) stdout += String.fromCharCode(...cpu.memory.read(cpu.x[1], Number(cpu.x[2])));
    else cpu.halt();
  };
  await cpu.runAsync();
  return { stdout, seconds: (performance.now() - start) / 1000 };
}`;

export async function inChromium(
  folder: string,
  program: string,
): Promise<{ stdout: string; seconds: number }> {
  const memory = new PagedMemory();
  const { entry } = loadImage(readElf(bytesSource(program, readFileSync(program))), memory);
  const regions = memory.regions().map(({ address, length, permissions }) => ({
    address: String(address),
    permissions,
    bytes: Buffer.from(memory.read(address, length)!).toString("base64"),
  }));
  const browser = await launcher.launch({ executablePath: chromium.path });
  try {
    const page = await browser.newPage();
    await page.route("**/*", (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname.startsWith("/lib/") ? { path: join(folder, pathname) } : { body: "" },
      );
    });
    await page.goto("http://aslgen.test/");
    return await page.evaluate(`(${script})(${JSON.stringify({ entry: String(entry), regions })})`);
  } finally {
    await browser.close();
  }
}
