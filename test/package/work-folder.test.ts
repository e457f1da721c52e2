import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { writeOutput } from "../../generator/package/folder/output.js";
import { claimFolder } from "../../generator/package/folder/work-folder.js";
import { cliPath } from "../support/cli.js";
import { readFiles, scratchFolder, writeFiles } from "../support/scratch.js";

const version = (text: string) => ({ "a/one": text, "b/two": text, [`only-${text}`]: text });

function write(out: string, text: string) {
  return writeOutput(out, {
    provenance: { command: "generate" },
    files: new Map(Object.entries(version(text))),
  });
}

/** Writes a version from another process, which runs `action` at the given call of an operation. */
async function startWriting(out: string, text: string, [operation, turn, action]) {
  const module = pathToFileURL(join(dirname(await cliPath()), "../package/folder/output.js"));
  const script = `
    import fs from "node:fs";
    import { writeOutput } from "${module}";
    const real = fs.${operation};
    let count = 0;
    fs.${operation} = (...args) => { if (++count === ${turn}) { ${action} } return real(...args); };
    const files = new Map(${JSON.stringify(Object.entries(version(text)))});
    writeOutput(${JSON.stringify(out)}, { provenance: { command: "generate" }, files });`;
  return spawn(process.execPath, ["--input-type=module", "-e", script]);
}

function setUp() {
  const parent = scratchFolder();
  const out = join(parent, "out");
  write(out, "old");
  writeFiles(out, { "a/mine": "mine" });
  const contents = () => {
    const { "aslgen.json": _, ...files } = readFiles(out);
    return [fs.readdirSync(parent), files];
  };
  return {
    parent,
    out,
    contents,
    holding: (text) => [["out"], { ...version(text), "a/mine": "mine" }],
  };
}

it.each([
  ["writeFileSync", 2],
  ...[1, 2, 3, 5, 8, 9].map((turn) => ["renameSync", turn]),
  ["rmSync", 1],
])(
  "tidies up after a run that was killed at %s %i, and loses no file of the user's",
  async (operation, turn) => {
    const { out, contents, holding } = setUp();
    const killed = await startWriting(out, "killed", [
      operation,
      turn,
      'process.kill(process.pid, "SIGKILL");',
    ]);
    expect(await once(killed, "exit")).toEqual([null, "SIGKILL"]);
    write(out, "old");
    expect(contents()).toEqual(holding("old"));
    expect(fs.readdirSync(out).sort()).toEqual(["a", "aslgen.json", "b", "only-old"]);
  },
);

it("waits for a run that is writing, or names it when that takes too long", async () => {
  const { out, contents, holding } = setUp();
  const pause = `fs.writeSync(1, "paused"); fs.readSync(0, Buffer.alloc(1));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);`;
  const other = await startWriting(out, "first", ["renameSync", 3, pause]);
  await once(other.stdout, "data");
  expect(() => claimFolder(fs.realpathSync(out), 0)).toThrow(
    `another run of aslgen (process ${other.pid})`,
  );
  await new Promise((done) => other.stdin.end("x", () => done(undefined)));
  expect(write(out, "second").removed).toEqual(["only-first"]);
  expect(await once(other, "exit")).toEqual([0, null]);
  expect(contents()).toEqual(holding("second"));
});

it("leaves a folder of the user's that is only named like a work folder", () => {
  const { parent, out } = setUp();
  writeFiles(parent, {
    ".out.aslgen-backup/notes": "mine",
    ".out.aslgen-a1B2c3/new/a": "an earlier version's",
  });
  write(out, "old");
  expect(fs.readdirSync(parent).sort()).toEqual([".out.aslgen-backup", "out"]);
});
