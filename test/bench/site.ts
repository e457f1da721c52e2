// How soon a site that is opened from disk shows its first view, and answers a key.
// The argument is a site's folder; by default one is made for 2025-09. The peer is a page with only a box.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium as launcher, type Page } from "playwright-core";
import { cliPath } from "../support/cli.js";
import { releaseFolder } from "../support/packages.js";
import { chromium, releases } from "../support/settings.js";
import { timedNode } from "./timing.js";

/** Runs in the page before its own script. A time is taken once the frame with the result is drawn. */
const stopwatch = `
  const frame = () => new Promise((done) => requestAnimationFrame(() => scheduler.postTask(done)));
  const shown = async (isReady) => {
    while (!isReady()) await new Promise((done) => setTimeout(done, 1));
    await frame();
    return performance.now();
  };
  const isDone = (id) => document.getElementById(id)?.ariaBusy === "false";
  const isBare = () => document.querySelector("body > #box") !== null;
  window.firstView = shown(() => isBare() || performance.getEntriesByName("first view").length > 0);
  window.worker = firstView.then(() => shown(() => isBare() || !location.hash || isDone("lifted") || isDone("workbench")));
  addEventListener("keydown", ({ timeStamp }) => (window.pressed = timeStamp));
  addEventListener("input", () => (window.answer = shown(() => isBare() || isDone("found")).then((end) => end - pressed)));
`;

const typed = {
  words: ["a4a1801f", "d503201f", "4ea28420", "c1a21000"],
  assembly: ["ld2q {z0.q, z1.q}, p0/z, [x0]", "ldr x0, [x1, #8]", "fmla v0.4s, v1.4s, v2.s[1]"],
  searches: ["load pair", "saturating", "FEAT_SME2"],
};

function summary(times: readonly number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => Math.round(sorted[Math.ceil(share * sorted.length) - 1]);
  return { times: sorted.length, "median ms": at(0.5), "95% ms": at(0.95), "worst ms": at(1) };
}

const scratch = mkdtempSync(join(tmpdir(), "aslgen-bench-"));
const browser = await launcher.launch({ executablePath: chromium.path });

/** Each page has a context of its own, so nothing is cached but by the operating system. */
async function inPage(url: string, measure: (page: Page) => Promise<void>): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(stopwatch);
  await page.goto(url);
  await measure(page);
  await page.close();
}

async function opening(url: string): Promise<[firstView: number[], worker: number[]]> {
  const times: [number[], number[]] = [[], []];
  for (let run = 0; run < 5; run++) {
    await inPage(url, async (page) => {
      times[0].push(await page.evaluate("firstView"));
      times[1].push(await page.evaluate("worker"));
    });
  }
  return times;
}

/** It starts at the first view, so the keys compete with all that is still to be loaded. */
async function typing(url: string, texts: readonly string[]): Promise<number[]> {
  const times: number[] = [];
  await inPage(url, async (page) => {
    await page.evaluate("firstView");
    for (const text of texts) {
      await page.locator("#box").selectText();
      for (const key of [...text]) {
        await page.keyboard.type(key);
        times.push(await page.evaluate("answer"));
      }
    }
  });
  return times;
}

try {
  const folder = process.argv[2] ?? join(scratch, "site");
  if (process.argv[2] === undefined) {
    const inputs = [releases["2025-09"].path, "--package", await releaseFolder("2025-09")];
    const { seconds, cpuSeconds, megabytes } = timedNode([
      await cliPath(),
      "site",
      ...inputs,
      "--out",
      folder,
    ]);
    console.table({ "site --package": { seconds, cpuSeconds, megabytes } });
  }
  writeFileSync(join(scratch, "bare.html"), "<!doctype html><input id=box>");
  const [site, bare] = [join(folder, "index.html"), join(scratch, "bare.html")].map(
    (path) => pathToFileURL(path).href,
  );
  const rows: Record<string, number[]> = {};
  [rows["bare page: first view"]] = await opening(bare);
  [rows["first view: contents"]] = await opening(site);
  [rows["first view: a word"], rows["its lifted form"]] = await opening(`${site}#a4a1801f`);
  [, rows["workbench ready"]] = await opening(`${site}#view=workbench`);
  rows["bare page: a key"] = await typing(bare, typed.searches);
  for (const [kind, texts] of Object.entries(typed))
    rows[`a key: ${kind}`] = await typing(site, texts);
  console.table(
    Object.fromEntries(Object.entries(rows).map(([name, times]) => [name, summary(times)])),
  );
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
