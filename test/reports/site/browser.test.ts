// Sites as their readers get them: from disk, in Chromium.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledFolder, releaseFolder } from "../../support/packages.js";
import { writeFiles } from "../../support/scratch.js";
import { chromium, releases } from "../../support/settings.js";
import { edited } from "../../support/tiny-spec.js";
import { makeSite, siteInChromium } from "./support.js";

const ld2q = "ld2q { z31.q, z0.q }, p0/z, [x0, x1, lsl #4]";

describeWith([chromium], "the bundled spec's site", () => {
  const open = siteInChromium(async (out) => makeSite([], { out, package: await bundledFolder() }));

  it("explores a word", async () => {
    const { page, see, texts, address } = await open("a4a1801f");
    await see("#text").toBe(ld2q);
    await see("#facts").toMatch(/FEAT_SVE2p1, or FEAT_SME2p1.*readsx0, x1, p0writesz0, z31/);
    await see("#lifted").toContain("load128(");
    const colourOf = (selector: string, hasText: RegExp) =>
      page.locator(selector, { hasText }).evaluate((found) => getComputedStyle(found).color);
    const fields = await Promise.all(
      [/Zt/, /Pg/, /Rn/, /Rm/].map((name) => colourOf("#word .name", name)),
    );
    const operands = [/z31/, /p0/, /x0/, /x1/].map((text) => colourOf("#text .operand", text));
    expect(await Promise.all(operands)).toEqual(fields);
    expect(new Set(fields).size).toBe(4);

    await page.getByLabel("bit 17 of Rm").click();
    await see("#text").toContain("[x0, x3, lsl #4]");
    expect([address(), await page.inputValue("#box")]).toEqual(["#a4a3801f", "a4a3801f"]);
    await page.goBack();
    await see("#text").toBe(ld2q);

    await page.fill("#box", "cmp x1, x2");
    await see("#facts").toContain("subs xzr, x1, x2");
    expect(await texts("#text .operand")).toEqual(["x1", "x2"]);
    await page
      .locator("#page a.defined:visible", { hasText: /^UInt$/ })
      .first()
      .click();
    await see("#definition pre").toContain("func UInt");
    await page.reload();
    await see("#definition h2").toBe("UInt");
    await see("#text").toBe("cmp x1, x2");

    await page.fill("#box", "a4bf8000");
    await see("#facts").toContain("ld2q_z_p_br_contiguous, but that holds only where Rm != 11111");
    await page.fill("#box", "ld1q {za0v.q[w12, 0]}, p0/z, [x1]");
    await see("#lifted").toContain("za0 =");
    expect(await page.isChecked("#lifted-streaming")).toBe(true);
  });

  it("works by keyboard, on a narrow screen, in the dark", async () => {
    const narrow = { viewport: { width: 360, height: 640 }, colorScheme: "dark" } as const;
    const { page, see, address } = await open("", narrow);
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const expectToFit = async () =>
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(360);
    await see("#results").toContain("LD2Q");
    await expectToFit();
    await page.keyboard.type("ld2q");
    await see("#answer").toMatch(/^2 pages/);
    await press("ArrowDown", "Enter");
    await see("#text").toMatch(/^ld2q { z0.q, z1.q }/);
    await press("Tab", "End", "ArrowLeft", "Space");
    await see("#text").toMatch(/^ld2q { z2.q, z3.q }/);
    await press("Space");
    await see("#text").toMatch(/^ld2q { z0.q, z1.q }/);
    await expectToFit();

    await page.locator("#page a.defined:visible").first().press("Enter");
    await see("#definition").toContain("From the spec");
    await press("Escape");
    expect(await page.evaluate("document.activeElement.className")).toBe("defined");
    await press("/");
    await page.keyboard.type("nop");
    await see("#text").toBe("nop");
    expect(address()).toBe("#nop");
    expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).toBe(
      "rgb(19, 23, 29)",
    );

    await page.locator("#to-workbench").press("Enter");
    await see("#status").toMatch(/^Ready/);
    await press("Control+Enter");
    await see("#status").toMatch(/^After 1 step/);
    await press("Control+Shift+Enter");
    await see("#status").toBe("Finished after 13 steps.");
    await expectToFit();
  });

  it("steps through a program, and stops an endless one", async () => {
    const { page, see, texts, address } = await open("view=workbench&steps=4");
    await see("#status").toBe("After 4 steps. Next is line 6.");
    await page.click("#step");
    await see("#changes").toBe("prefetch a range of 128 bytes at 0x1040");
    await page.click("#step");
    await see("#span").toContain("ld2q");
    expect(await texts("#changes .changed")).toEqual(["a0", "a1", "b0", "b1"]);
    await page.selectOption("#vl", "512");
    await see('#changes [data-register="z1"]').toBe("b0b1b2b3");
    expect(address()).toBe("#view=workbench&vl=512&steps=6");

    await page.fill("#program", "nop\nmvo x0, x1");
    await see("#problems").toMatch(/^Line 2 .*no instruction mvo/);
    await page.fill("#program", "mov w0, #0x4241\nstr w0, [sp, #-16]!\nldr x0, [x1]");
    await see("#status").toMatch(/^Ready/);
    await page.click("#run");
    await see("#problems").toMatch(/^Line 3 fault/);
    expect(await texts("#changes .memory .changed")).toEqual(["41", "42"]);
    expect(await texts("#margin .faulty span")).toEqual(["3"]);

    await page.fill("#program", "1: add x0, x0, #1\nb 1b");
    await see("#status").toMatch(/^Ready/);
    await page.click("#run");
    await see("#status").toMatch(/^Running/);
    await page.getByRole("button", { name: "Stop" }).click();
    await see("#status").toMatch(/^After/);
    const steps = Number(/steps=(\d+)/.exec(address())![1]);
    const sum = `0x${Math.ceil(steps / 2).toString(16)}`;
    await see('[data-register="x0"] .scalar').toBe(sum);
    await page.reload();
    await see("#status").toMatch(/^After/);
    await see('[data-register="x0"] .scalar').toBe(sum);
  });
});

const hostile = `</script></pre><img src=x onerror='document.title=1'><!-- slot name --> $& \${1}`;

/** Nothing watches the loops of a release's page. */
const endlessPage = `aslgen 1
origin release
page spin: SPIN
  bits 11111111111111111111111111111111
  encoding SPIN: SPIN
  operation
    while X{64}(0) != X{64}(1) do X{64}(2) = X{64}(2) + 1; end;
`;

describeWith([chromium], "the site of a user's own pages", () => {
  const open = siteInChromium((out, scratch) => {
    const spec = join(scratch, "<b>&amp;");
    const quoted = JSON.stringify(hostile);
    const files = edited(
      ["page turn: TURN", `page turn: ${quoted}\n  summary ${quoted}`],
      ["description Rotates a register by whole bytes. It sets no flags.", `description ${quoted}`],
      ["01 TWO", '01 "<i>(TWO"'],
      ["    X{64}(d) =", `    print "${hostile}"; // ${hostile}\n    X{64}(d) =`],
      ["func Bumped", `// ${hostile}\nfunc Bumped`],
    );
    writeFiles(spec, { ...files, "spin.spec": endlessPage });
    return makeSite([spec], { out });
  });

  it("keeps the spec's text, and the address's, as text", async () => {
    const { page, see, texts } = await open("00640020&define=Bumped");
    const expectNoElements = async () =>
      expect(await page.locator("img, i, body script").count()).toBe(0);
    await see("#page h2").toBe(hostile);
    await see("#definition pre").toContain(`// ${hostile}`);
    expect((await texts("#page pre")).join()).toContain(`print "${hostile}"; // ${hostile}`);
    expect(await page.title()).toBe("turn x0, x1, #1 · <b>&amp;");
    expect(await texts("h1 span")).toEqual(["<b>&amp;"]);
    await expectNoElements();

    await page.fill("#box", "00a80020");
    await see("#text").toBe("bump x0, x1, <i>(two");
    await expectNoElements();
    await page.fill("#box", "onerror");
    await see(".result b").toBe(hostile);
    const text = encodeURIComponent(`turn ${hostile}`);
    await page.goto(page.url().replace(/#.*/, `#${text}&page=${text}&define=${text}`));
    await see("#definition h2").toBe(`turn ${hostile}`);
    await expectNoElements();

    await page.click("#to-workbench");
    await see("#status").toMatch(/^Ready/);
    await page.click("#run");
    await see("#changes").toContain(`print ${hostile}`);
    await expectNoElements();
  });

  it("gets out of an instruction that never ends", async () => {
    const { page, see } = await open("view=workbench&program=bump+x0,x0,one%0Aspin&steps=1");
    await see("#status").toBe("After 1 step. Next is line 2.");
    await page.click("#run");
    await page.getByRole("button", { name: "Stop" }).click();
    await see("#run").toBe("Run");
    await page.click("#back");
    await see("#status").toBe("Ready. Next is line 1.");
  });

  it("says which file is missing, and shows nothing in its place", async () => {
    const { page, see, folder, complaints } = await open("");
    await see("#results").toContain("4 pages");
    rmSync(join(folder, "parts", "pages-0.js"));
    await page.fill("#box", "00640020");
    await see("#failure").toContain("parts/pages-0.js is missing");
    expect(await page.isVisible("#found")).toBe(false);
    expect(complaints.splice(0)).toEqual([expect.stringContaining("ERR_FILE_NOT_FOUND")]);
  });
});

describeWith([chromium, releases["2025-09"]], "the site of all 2025-09", () => {
  const open = siteInChromium(async (out) =>
    makeSite([releases["2025-09"].path], { out, package: await releaseFolder("2025-09") }),
  );

  it("opens on a word, carries Arm's notice, and runs its examples", async () => {
    const { page, see, folder } = await open("a4a1801f");
    await see("#text").toBe(ld2q);
    await see("#lifted").toContain("load128(");
    await see("#notice summary").toMatch(/Copyright .* Arm Limited/);
    expect(readFileSync(join(folder, "NOTICE"), "utf8")).toMatch(/Copyright .* Arm Limited/);
    await page.locator("#page a.defined", { hasText: "CheckSVEEnabled" }).first().click();
    await see("#definition").toContain("From the release");
    await page.keyboard.press("Escape");

    await page.click("#to-workbench");
    await see("#status").toMatch(/^Ready/);
    await page.click("#run");
    await see("#status").toBe("Finished after 13 steps.");
    await page.selectOption("#example", { label: "A vector loop" });
    await see("#status").toMatch(/^Ready/);
    await page.click("#run");
    await see("#status").toBe("Finished after 16 steps.");
    await page.selectOption("#notation", "unsigned");
    await see('[data-register="z0"]').toBe("81100000000");
  });
});
