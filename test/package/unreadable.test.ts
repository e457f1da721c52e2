import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { xmlRelease } from "../read/fixtures.js";
import { aslgen } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

/** A release whose shared pseudocode has one more section, and a command to run on it. */
function releaseWith(section: string, change = (text: string) => text) {
  const files = xmlRelease();
  const shared = change(files["shared_pseudocode.xml"]).replace(
    "</ps_section>",
    `<ps><pstext rep_section="functions">${section}</pstext></ps></ps_section>`,
  );
  const cwd = scratchFolder({
    "release/twirl.xml": files["twirl.xml"],
    "release/spin.xml": files["spin.xml"],
    "release/shared_pseudocode.xml": shared,
  });
  return { cwd, run: (...args: string[]) => aslgen(args, { cwd }) };
}

test("a section that does not parse, and that nothing needs, only stops check", async () => {
  const { run } = releaseWith("func Novel() begin spin 3 times; end;");
  const generated = await run("generate", "release", "--out", "out");
  expect(generated.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: warning: expected/);
  expect(generated.status).toBe(0);
  const checked = await run("check", "release");
  expect(checked.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: error: expected/);
  expect(checked.status).toBe(1);
});

test("one that the pages need stops generate, until a later SPEC supplies it", async () => {
  const { cwd, run } = releaseWith("type Spare;", (text) => text.replace("NOT x;", "NOT x x;"));
  const failed = await run("generate", "release", "--out", "out");
  expect(failed.stderr).toMatch(/shared_pseudocode\.xml:\d+:\d+: error: expected/);
  expect([failed.status, existsSync(join(cwd, "out"))]).toEqual([1, false]);

  const own = scratchFolder({
    "own.asl": "func Twirl(x : bits(64)) => bits(64) begin return x; end;",
  });
  expect((await run("generate", "release", join(own, "own.asl"), "--out", "out")).status).toBe(0);
});
