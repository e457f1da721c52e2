import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium as launcher } from "playwright-core";
import { expect, it, onTestFinished } from "vitest";
import { formatDiff } from "../../../generator/reports/diff/format/format.js";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { chromium } from "../../support/settings.js";
import { edited, original } from "../../support/tiny-spec.js";
import { diffFiles, everyKind } from "./support.js";

const hostile = '</script><img src=x onerror="document.title=1">```\u001b[2J';
const hostileEdits = [
  ["page turn: TURN", `page turn: ${JSON.stringify(hostile)}`],
  ["    X{64}(d) =", `    Note("${hostile.replaceAll('"', "'")}");\n    X{64}(d) =`],
] as const;

it("prints text", async () => {
  const diff = await diffFiles(original, edited(["ROR(", "LSR("], ["FETCH_64", "COPY_64"]));
  expect(formatDiff(diff, "text").replace(/.*\n/, "")).toBe(`Encodings: 1 renamed, 1 changed

Breaks programs written against the old package
  FETCH_64: it is renamed to COPY_64

Renamed encodings
  FETCH_64: now COPY_64

Changed encodings
  TURN_64: operation
      @ operation
        let source : bits(64) = X{64}(UInt(Rn));
      - X{64}(d) = ROR(source, amount);
      + X{64}(d) = LSR(source, amount);
`);
});

it.each(["text", "markdown", "html"] as const)(
  "says in %s that nothing differs",
  async (format) => {
    expect(formatDiff(await diffFiles(original, original), format)).toContain("No differences.");
  },
);

it("keeps a spec's text from steering the terminal or closing a Markdown fence", async () => {
  const diff = await diffFiles(original, edited(...hostileEdits));
  expect(formatDiff(diff, "text")).toContain("```\ufffd[2J");
  expect(formatDiff(diff, "markdown")).toMatch(/\n````diff\n[^]*onerror[^]*\n````\n/);
});

it("heads an addition with its feature, even where it is the only one", async () => {
  const diff = await diffFiles(original, edited(...everyKind));
  expect(formatDiff(diff, "text")).toContain("  FEAT_HALT:\n    HALT_0\n");
  expect(formatDiff(diff, "markdown")).toContain("- FEAT_HALT: HALT_0\n");
});

it("keeps Markdown within a pull request's limit, and says what it left out", async () => {
  const diff = await diffFiles(original, edited(...everyKind));
  const changed = Array.from({ length: 2000 }, (_, index) => ({
    ...diff.changed[0],
    encoding: `E${index}`,
    edits: { operation: [`+ F(${index});`] },
  }));
  const markdown = formatDiff({ ...diff, changed }, "markdown");
  expect(markdown.length).toBeLessThan(65_536);
  expect(markdown).toContain("| Encodings | 1 | 0 | 1 | 2000 |");
  expect(markdown).toMatch(/more names would not fit[^]*STEP/);
});

describeWith([chromium], "the HTML page", () => {
  it("filters, marks changed bits, keeps text as text and loads nothing", async () => {
    const diff = await diffFiles(original, edited(...everyKind, ...hostileEdits));
    const folder = scratchFolder({ "diff.html": formatDiff(diff, "html") });
    const browser = await launcher.launch({ executablePath: chromium.path });
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const events: string[] = [];
    page.on("pageerror", (error) => events.push(error.message));
    page.on("request", (request) => events.push(request.url()));
    const url = pathToFileURL(join(folder, "diff.html")).href;
    await page.goto(url);
    const shown = () => page.locator("details:visible summary b").allTextContents();

    expect(await shown()).toEqual(["HALT_0", "COPY_64", "TURN_64", "HALVES_TURN_64", "STEP"]);
    await page.getByLabel("Search").fill("ror amount");
    expect(await shown()).toEqual(["TURN_64"]);
    await page.getByLabel("Search").fill("");
    await page.getByLabel("Feature").selectOption("FEAT_HALT");
    expect(await shown()).toEqual(["HALT_0"]);
    await page.getByLabel("Feature").selectOption("");
    await page.getByLabel("Aspect").selectOption("breaking");
    expect(await shown()).toEqual(["COPY_64", "TURN_64"]);
    await page.getByLabel("Aspect").selectOption("operation");
    expect(await page.locator("output").textContent()).toBe("1 of 5 shown");

    const card = page.locator("details:visible");
    await card.locator("summary").click();
    expect(await card.locator("td.changed").allTextContents()).toEqual(["1", "0"]);
    const [old, now] = await Promise.all(
      (await card.locator(".bits").all()).map((one) => one.boundingBox()),
    );
    expect(now!.y).toBe(old!.y);
    expect(now!.x).toBeGreaterThan(old!.x + old!.width);
    expect(await card.locator("ins").last().textContent()).toContain("ROR(source, amount + 1)");
    expect(await card.locator(".remark").textContent()).toBe(hostile);
    expect(events).toEqual([url]);
  });
});
