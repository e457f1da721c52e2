import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { noticeFile, noticeOf } from "../../../generator/reports/site/notice.js";
import { xmlPage } from "../../read/fixtures.js";
import { loadFiles } from "../../read/support.js";
import { aslgen } from "../../support/cli.js";
import { readFiles, scratchFolder } from "../../support/scratch.js";
import { edited, original, tinyFolder } from "../../support/tiny-spec.js";
import { makeSite } from "./support.js";

it("writes a site, leaves other files alone, and tells of no folder", async () => {
  const [spec, out] = [scratchFolder(original), scratchFolder({ CNAME: "mine" })];
  const { status, stdout } = await aslgen([
    "site",
    spec,
    "--package",
    await tinyFolder(),
    "--out",
    out,
  ]);
  expect([status, stdout]).toEqual([
    0,
    `Wrote ${join(out, "index.html")}: 3 pages, 3 encodings, 1 alias\n`,
  ]);
  const files = readFiles(out);
  expect(files.CNAME).toBe("mine");
  expect(files.NOTICE).toBeUndefined();
  for (const folder of [spec, await tinyFolder()])
    expect(Object.keys(files).filter((path) => files[path].includes(folder))).toEqual([]);

  const again = await makeSite([spec], { out, package: await tinyFolder() });
  expect(again?.files).toMatchObject({ added: [], changed: [], removed: [] });
  const smaller = await makeSite([spec], { out, package: await tinyFolder(), execute: false });
  expect(smaller?.files.removed).toEqual(["parts/lifter.js", "parts/machine.js"]);
});

it("refuses a package of another spec, or of other pages", async () => {
  const options = { out: join(scratchFolder(), "site"), package: await tinyFolder() };
  await expect(makeSite([scratchFolder(edited(["STEP * ", "STEP + "]))], options)).rejects.toThrow(
    /was generated from tiny \(\w+\), not from/,
  );
  await expect(makeSite([scratchFolder(original)], { ...options, only: ["turn"] })).rejects.toThrow(
    "was generated with all pages, not with --only turn",
  );
  await expect(
    makeSite([scratchFolder(original)], { ...options, package: scratchFolder() }),
  ).rejects.toThrow("is not a generated package");
  expect(existsSync(options.out)).toBe(false);
});

it("changes nothing where the spec has errors, or where the folder is another's", async () => {
  const before = { "index.html": "mine" };
  const [spec, out] = [scratchFolder(original), scratchFolder(before)];
  const options = { out, package: await tinyFolder() };
  expect(await makeSite([scratchFolder(edited(["ROR(", "ROR(("]))], options)).toBeUndefined();
  await expect(makeSite([spec], options)).rejects.toThrow("aslgen did not write: index.html");
  expect(readFiles(out)).toEqual(before);
  await expect(makeSite([spec], { out: await tinyFolder() })).rejects.toThrow(
    "holds the output of aslgen generate",
  );
});

it("carries a release's notice, even a damaged one", async () => {
  const text = `<textsection><para>Keep &lt;all&gt;\n  <b>rights</b>.</para><para>Copyright 2030.</para></textsection>`;
  const noticeWith = async (files) =>
    noticeOf((await loadFiles({ "twirl.xml": xmlPage(), ...files })).spec)!;
  expect(noticeFile(await noticeWith({ "notice.xml": text }))).toMatch(
    /no rights to Arm's material.\n\nKeep <all> rights.\n\nCopyright 2030.\n$/,
  );
  expect(noticeFile(await noticeWith({ "notice.xml": text.slice(0, -20) }))).toContain(
    "Copyright 2030.",
  );
  expect(noticeFile(await noticeWith({}))).toContain("Arm's licence");
});
