import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { xmlPage, xmlRelease } from "../../read/fixtures.js";
import { aslgenHere } from "../../support/in-process.js";
import { scratchFolder } from "../../support/scratch.js";

test("converts again over its own files, but never over edits", async () => {
  const cwd = scratchFolder({ ...xmlRelease("release/"), "out/notes.txt": "mine" });
  const convert = (...args) => aslgenHere(["convert", "release", "--out", "out", ...args], { cwd });
  expect(await convert()).toMatchObject({ status: 0, stdout: "" });
  expect(existsSync(join(cwd, "out/pages/index_twirl.spec"))).toBe(true);
  expect((await convert("--only", "twirl")).status).toBe(0);
  expect(existsSync(join(cwd, "out/pages/index_twirl.spec"))).toBe(false);

  const page = join(cwd, "out/pages/twirl.spec");
  appendFileSync(page, "// an edit\n");
  expect(await convert()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("twirl.spec"),
  });
  expect(readFileSync(page, "utf8")).toContain("// an edit");
  expect(readFileSync(join(cwd, "out/notes.txt"), "utf8")).toBe("mine");
});

test("names a release's damage and goes on, but with --strict writes nothing", async () => {
  const cwd = scratchFolder({ "twirl.xml": xmlPage({ decode: "let d : integer = ?;" }) });
  const { status, stderr } = await aslgenHere(
    ["convert", "twirl.xml", "--strict", "--out", "out"],
    {
      cwd,
    },
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/twirl\.xml:\d+:\d+: error/);
  expect(existsSync(join(cwd, "out"))).toBe(false);
  expect(await aslgenHere(["convert", "twirl.xml", "--out", "out"], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/twirl\.xml:\d+:\d+: warning/),
  });
});
