import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium as launcher, type Browser, type BrowserContextOptions } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { writeSite, type SiteOptions } from "../../../generator/reports/site/site.js";
import { load } from "../../read/support.js";
import { chromium } from "../../support/settings.js";

export async function makeSite(paths: string[], options: Omit<SiteOptions, "diagnostics">) {
  const { spec, diagnostics } = await load(paths, options.only);
  return writeSite(spec, { ...options, diagnostics });
}

/** In a suite: writes a site once, and gives what opens it from disk at an address. */
export function siteInChromium(write: (out: string, scratch: string) => Promise<unknown>) {
  let scratch: string;
  let browser: Browser;
  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), "aslgen-test-"));
    expect(await write(join(scratch, "my site"), scratch)).toBeDefined();
    browser = await launcher.launch({ executablePath: chromium.path });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  return async (hash: string, options: BrowserContextOptions = {}) => {
    const folder = join(scratch, "my site");
    const root = `${pathToFileURL(folder).href}/`;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => complaints.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(root) && !url.startsWith("blob:")) complaints.push(url);
    });
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(`${root}index.html#${hash}`);
    /** Waits for an element to have a text, which may come from a worker. */
    const see = (selector: string) =>
      expect.poll(() => page.locator(selector).first().textContent(), {
        timeout: 30_000,
        interval: 20,
      });
    const texts = (selector: string) => page.locator(selector).allTextContents();
    const address = () => new URL(page.url()).hash;
    return { page, see, texts, address, folder, complaints };
  };
}
