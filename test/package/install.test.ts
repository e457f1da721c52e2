// aslgen as its users get it, in projects outside the checkout.
import { cpSync, existsSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";
import { bundledPath } from "../../generator/source/paths.js";
import { runProgram } from "../support/cli.js";
import { describeWith } from "../support/needs.js";
import { scratchFolder, writeFiles } from "../support/scratch.js";
import { git, npmRegistry } from "../support/settings.js";
import { edited, original } from "../support/tiny-spec.js";
import { consumerOptions, typeErrors } from "../support/typescript.js";
import { xmlRelease } from "../read/fixtures.js";

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runProgram(program, args, { cwd });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const install = (cwd: string, what: string) =>
  run(cwd, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", what);

/** The work tree as a commit of it would have it: without what is built or installed. */
async function cleanCopy(): Promise<string> {
  const copy = scratchFolder();
  const listing = await run(bundledPath(), git.path, "ls-files", "-zco", "--exclude-standard");
  for (const path of listing.split("\0").filter((path) => path && existsSync(bundledPath(path)))) {
    cpSync(bundledPath(path), join(copy, path));
  }
  return copy;
}

// It is JavaScript and TypeScript at once, to be both run and type-checked.
const program = `
import { diff, formatDiff, load } from "aslgen";
import { createCpu, disassemble } from "aslgen/a64";
import { PagedMemory } from "aslgen/runtime";
import * as own from "a64";

const memory = new PagedMemory();
memory.map(0x10n, Uint8Array.of(0x80));
const cpu = await createCpu({ memory, lazy: true });
cpu.x[1] = 0x10n;
await cpu.executeAsync(0x39c00020);

const ownCpu = await own.createCpu();
ownCpu.x[1] = 0x1234n;
ownCpu.execute(0x00640020);

const changes = await diff(await load("old"), await load(["release", "new"]));
export const results = [
  disassemble(0x39c00020),
  cpu.x[0].toString(16),
  own.disassemble(0x00640020),
  ownCpu.x[0].toString(16),
  changes.added.join(),
  formatDiff(changes, "html").includes("<style>"),
];
`;

async function expectToWork(source: string): Promise<void> {
  const project = scratchFolder({
    "package.json": '{ "type": "module", "private": true }',
    "main.js": program,
    "main.ts": program,
    ...xmlRelease("release/"),
  });
  writeFiles(join(project, "old"), original);
  writeFiles(join(project, "new"), edited(["ROR(", "LSR("]));
  await install(project, source);

  const aslgen = (...args: string[]) => run(project, "npx", "--no-install", "aslgen", ...args);
  expect(await aslgen("disasm", "f8a14818")).toContain("rprfm pldkeep, x1, [x0]");
  expect(await aslgen("check", "--only", "prfm_reg")).toContain("No errors");
  await aslgen("generate", "old", "--out", "own");
  await install(project, "./own");
  expect(await aslgen("site", "old", "--package", "own", "--out", "site")).toContain("Wrote");

  const print = 'console.log(JSON.stringify((await import("./main.js")).results))';
  const output = await run(project, process.execPath, "--input-type=module", "--eval", print);
  expect(JSON.parse(output)).toEqual([
    "ldrsb w0, [x1]",
    "ffffff80",
    "turn x0, x1, #1",
    "3400000000000012",
    "INDEX_64,TWIRL_64",
    true,
  ]);
  expect(typeErrors(ts.createProgram([join(project, "main.ts")], consumerOptions))).toEqual([]);
}

describeWith([npmRegistry, git], "aslgen works when it is installed", () => {
  it("from npm pack", async () => {
    const copy = await cleanCopy();
    symlinkSync(bundledPath("node_modules"), join(copy, "node_modules"), "junction");
    const tarball = (await run(copy, "npm", "pack", "--silent")).trim().split("\n").at(-1)!;
    expect(statSync(join(copy, tarball)).size).toBeLessThan(5_000_000);
    await expectToWork(join(copy, tarball));
  });

  it("from a git URL", async () => {
    const copy = await cleanCopy();
    const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
    await run(copy, git.path, "init", "--quiet");
    await run(copy, git.path, "add", ".");
    await run(copy, git.path, ...author, "commit", "--quiet", "--no-gpg-sign", "--message=Test");
    await expectToWork(`git+${pathToFileURL(copy).href}`);
  });
});
