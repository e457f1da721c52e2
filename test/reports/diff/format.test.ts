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
  const diff = await diffFiles(
    original,
    edited(["amount);", "amount + 1);"], ["FETCH_64", "COPY_64"]),
  );
  expect(formatDiff(diff, "text").replace(/.*\n/, "")).toBe(`Encodings: 1 renamed, 1 changed

Breaks programs written against the old package
  FETCH_64: it is renamed to COPY_64

Operation
  TURN_64: operation
        let source : bits(64) = X{64}(UInt(Rn));
      - X{64}(d) = ROR(source, amount);
      + X{64}(d) = ROR(source, amount + 1);
`);
});

it("orders a report by what a maintainer must do", async () => {
  const diff = await diffFiles(original, edited(...everyKind, ["8 * UInt", "4 * UInt"]));
  for (const format of ["text", "markdown", "html"] as const) {
    expect(formatDiff(diff, format).replace(/<nav>.*<\/nav>/, "")).toMatch(
      /Breaks programs[^]*Added encodings[^]*Bits and syntax[^]*Decode[^]*Operation[^]*STEP/,
    );
  }
});

it("shows one edit once, with all the encodings that have it", async () => {
  const page = (name: string, bits: string, call: string, before = "") => `
page ${name.toLowerCase()}: ${name}
  bits 0000000011${bits}0000000000 Rn:5 Rd:5
  encoding ${name}: ${name}
  operation
    ${before}let v = X{64}(UInt(Rn));
    ${call};`;
  const side = (...pages: string[]) => ({ "a.spec": `aslgen 1\n${pages.join("\n")}\n` });
  const diff = await diffFiles(
    side(page("A", "00", "Put(v, 1)"), page("B", "01", "Put(v, 2)"), page("C", "10", "Get(v)")),
    side(
      page("A", "00", "Put(v, 1, Rd)"),
      page("B", "01", "Put(v, 2, pair)", "let pair = TRUE; "),
      page("C", "10", "Fetch(v)"),
    ),
  );
  expect(diff.groups).toMatchObject([
    { aspect: "operation", summary: "Put gained arguments", encodings: ["A", "B"] },
    { aspect: "operation", summary: "Get became Fetch", encodings: ["C"] },
  ]);
  expect(diff.groups[0].variants[1].lines).toEqual([
    "+ let pair = TRUE;",
    "- Put(v, 2);",
    "+ Put(v, 2, pair);",
  ]);
  for (const format of ["text", "markdown", "html"] as const)
    expect(formatDiff(diff, format).match(/Put gained arguments/g)).toHaveLength(1);
  expect(formatDiff(diff, "text")).toMatch(/2 encodings: operation: Put gained[^]*\n {4}A B\n/);
});

it.each(["text", "markdown", "html"] as const)(
  "says in %s what was not compared",
  async (format) => {
    const some = await diffFiles(original, edited(...everyKind), { aspects: ["syntax"] });
    expect(formatDiff(some, format)).toMatch(
      /Shared functions.{0,40}not compared[^]*aspects were compared: syntax/,
    );
    const none = await diffFiles(original, edited(["ROR(", "LSR("]), { aspects: ["syntax"] });
    expect(formatDiff(none, format)).toContain("No differences in syntax.");
  },
);

it("lists the rows of a table under a condition that they all came to have", async () => {
  const rows = ["000", "001", "010", "011", "100", "101"];
  const side = (when: string) =>
    edited([
      "decimal count",
      `table count { ${rows.map((bits) => `${bits} R${bits}${when}`).join(", ")} }`,
    ]);
  expect((await diffFiles(side(""), side(" when Rd == Rn"))).groups[0].variants[0].lines).toEqual([
    "- <count> always",
    "+ <count> when Rd == Rn",
    "    for R000, R001, R010, R011, R100, R101",
  ]);
});

it("prints JSON that lacks the later keys", async () => {
  const diff = await diffFiles(original, edited(...everyKind));
  const earlier = { ...diff, groups: undefined, compared: undefined, systemRegisters: undefined };
  expect(formatDiff(earlier as never, "text")).toBe(formatDiff(diff, "text"));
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
  expect(formatDiff(diff, "markdown")).toMatch(/HALT_0\n +HALT\n +0{8}1{24}\n/);
  expect(formatDiff(diff, "markdown")).toContain("- FEAT_HALT: HALT_0\n");
});

it("shows an added encoding's syntax, fields and constraints", async () => {
  const without = edited([
    "  encoding TURN_64 where",
    "  encoding OTHER where count=000: OTHER\n  encoding TURN_64 where",
  ]);
  const text = formatDiff(await diffFiles({ "none.spec": "aslgen 1\n" }, without), "text");
  expect(text).toContain(`    TURN_64
      TURN <Xd>, <Xn>, #<count>
      00000000011 count:3 0000000(0) Rn:5 Rd:5
      where count != 000
`);
  expect(text).toContain("alias of TURN_64, preferred when Rd != Rn");
});

it("keeps Markdown within a pull request's limit, and says what it left out", async () => {
  const diff = await diffFiles(original, edited(...everyKind));
  const changed = Array.from({ length: 2000 }, (_, index) => ({
    ...diff.changed[0],
    encoding: `E${index}`,
    edits: { operation: [`+ F(${index});`] },
  }));
  const last = { ...changed[0], encoding: "LAST", edits: { syntax: ["- A <x>", "+ A [<x>]"] } };
  const markdown = formatDiff({ ...diff, changed: [...changed.slice(1), last] }, "markdown");
  expect(markdown).toContain("- A <x>\n+ A [<x>]");
  expect(markdown.length).toBeLessThan(65_536);
  expect(markdown).toContain("| Encodings | 1 | 0 | 1 | 2000 |");
  expect(markdown).toMatch(/more items would not fit[^]*STEP/);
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
    const shown = () => page.locator(".card:visible > summary b").allTextContents();
    const [breaking, bits, operation] = [
      ["FETCH_64", "TURN_64"],
      ["TURN_64", "HALVES_TURN_64"],
      ["TURN_64"],
    ];

    expect(await shown()).toEqual([...breaking, "FEAT_HALT", ...bits, ...operation, "STEP"]);
    await page.getByLabel("Search").fill("ror amount");
    expect(await shown()).toEqual(["TURN_64"]);
    await page.getByLabel("Search").fill("");
    await page.getByLabel("Feature").selectOption("FEAT_HALT");
    expect(await shown()).toEqual(["FEAT_HALT"]);
    await page.getByLabel("Feature").selectOption("");
    await page.getByLabel("Change").selectOption("breaking");
    expect(await shown()).toEqual(breaking);
    await page.getByLabel("Change").selectOption("");

    await page.getByLabel("Aspect").selectOption("operation");
    expect(await page.locator("output").textContent()).toBe("1 of 7 shown");
    const edit = page.locator(".card:visible");
    expect(await edit.locator("ins").last().textContent()).toContain("ROR(source, amount + 1)");
    expect(await edit.locator("mark").allTextContents()).toEqual([" + 1"]);

    await page.getByLabel("Aspect").selectOption("fixed-bits");
    const card = page.locator(".card:visible").first();
    expect(await card.locator(".bit.changed").allTextContents()).toEqual(["1", "0"]);
    expect(await card.locator("del mark").first().textContent()).toBe("1");
    const [old, now] = await Promise.all(
      (await card.locator(".bits").all()).map((one) => one.boundingBox()),
    );
    expect(now!.y).toBe(old!.y);
    expect(now!.x).toBeGreaterThan(old!.x + old!.width);
    expect(await card.locator(".title").textContent()).toBe(hostile);

    await page.getByLabel("Aspect").selectOption("");
    await page.setViewportSize({ width: 375, height: 700 });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(375);
    expect(events).toEqual([url]);
  });
});
