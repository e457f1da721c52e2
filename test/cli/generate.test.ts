import { appendFileSync, cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadPackage } from "../../generator/host/load-package.js";
import { version } from "../../generator/source/version.js";
import { aslgen, cliPath, runProgram } from "../support/cli.js";
import { aslgenHere } from "../support/in-process.js";
import { readFiles, scratchFolder, writeFiles } from "../support/scratch.js";
import { edited, original, tinyFolder, type Files } from "../support/tiny-spec.js";

/** A spec in `tiny`, beside the package of the original spec in `out`. */
async function project(spec: Files = original) {
  const cwd = scratchFolder();
  const out = join(cwd, "out");
  writeFiles(join(cwd, "tiny"), spec);
  cpSync(await tinyFolder(), out, { recursive: true });
  const command = ["generate", "tiny", "--out", "out"];
  return {
    cwd,
    out,
    before: readFiles(out),
    generate: (...args: string[]) => aslgenHere([...command, ...args], { cwd }),
    /** Runs a script in the command's process first. */
    async generateAfter(script: string) {
      const preload = `data:text/javascript,${encodeURIComponent(script)}`;
      const args = ["--import", preload, await cliPath(), ...command];
      return runProgram(process.execPath, args, { cwd });
    },
  };
}

const otherOperation = () => edited(["ROR(", "LSR("]);

it("writes the same bytes from another place, and records what made them", async () => {
  const cwd = scratchFolder();
  writeFiles(join(cwd, "my specs", "tiny"), original);
  const env = { TZ: "Asia/Tokyo", LANG: "tr_TR.UTF-8" };
  expect(
    await aslgen(["generate", "my specs/tiny/", "--out", "a b/c", "--no-cache"], { cwd, env }),
  ).toEqual({
    status: 0,
    stdout: "Generated a b/c: 3 pages, 3 encodings, 1 alias\n",
    stderr: "",
  });
  const files = readFiles(join(cwd, "a b/c"));
  expect(files).toEqual(readFiles(await tinyFolder()));
  expect(JSON.parse(files["aslgen.json"])).toMatchObject({
    version,
    inputs: [{ name: "tiny", sha256: expect.stringMatching(/^[\da-f]{64}$/) }],
    options: { name: "a64", features: ["all"], execute: true },
  });
  expect(files.NOTICE).toBeUndefined();
});

describe("--check", () => {
  it("passes a current package", async () => {
    const { generate } = await project();
    expect(await generate("--check")).toMatchObject({
      status: 0,
      stdout: "out is up to date: 3 pages, 3 encodings, 1 alias\n",
    });
  });

  it("names stale, edited and missing files, and writes nothing", async () => {
    const { out, generate } = await project(otherOperation());
    appendFileSync(join(out, "src/identify.ts"), "// an edit\n");
    rmSync(join(out, "package.json"));
    const before = readFiles(out);
    const { status, stdout } = await generate("--check");
    expect(status).toBe(1);
    expect(stdout).toMatch(/^stale: out\/src\/.*turn\.ts$/m);
    expect(stdout).toContain("stale: out/src/identify.ts\n");
    expect(stdout).toContain("missing: out/package.json\n");
    expect(stdout).not.toContain("fetch");
    expect(readFiles(out)).toEqual(before);
  });
});

describe("over an older package", () => {
  it("sums up the changes, removes what is stale, and keeps foreign files", async () => {
    const spec = edited(["ROR(", "LSR("], ["page fetch", "page copy"], ["FETCH", "COPY"]);
    const { out, before, generate } = await project(spec);
    const foreign = { "README.md": "mine", "src/mine.ts": "mine too" };
    writeFiles(out, foreign);
    const { status, stdout } = await generate();
    expect(status).toBe(0);
    expect(stdout).toMatch(/inputs: tiny \(\w{8}\) -> tiny \(\w{8}\)/);
    expect(stdout).toContain("encodings added (1):\n    COPY_64\n");
    expect(stdout).toContain("encodings changed (1):\n    TURN_64\n");
    expect(stdout).toContain("encodings removed (1):\n    FETCH_64\n");
    const after = readFiles(out);
    expect(after).toMatchObject(foreign);
    expect(Object.keys(before).join()).toContain("fetch");
    expect(Object.keys(after).join()).not.toContain("fetch");
  });

  it("a further instruction changes no other's name, module or identifier", async () => {
    // It sorts before the others, and calls what they call.
    const { out, before, generate } = await project({
      ...original,
      "more.spec": `aslgen 1
page again: AGAIN
  bits 00000001111 count:3 00000000 Rn:5 Rd:5
  <Xd> x Rd
  encoding AGAIN_64: AGAIN <Xd>
  operation
    X{64}(UInt(Rd)) = ROR(Bumped(X{64}(UInt(Rn)), 40 * UInt(count)), UInt(count));
`,
    });
    expect((await generate()).stdout).toMatch(/added \(1\):\n {4}AGAIN_64\n {2}files:.* 0 removed/);
    const after = readFiles(out);
    const modules = Object.keys(before).filter((path) => /\b(turn|bump|fetch)\./.test(path));
    expect(modules.length).toBeGreaterThanOrEqual(3);
    for (const path of modules) expect(after[path], path).toBe(before[path]);
    const exported = (text: string) => text.match(/(?<=^export (declare )?\w+ )\w+/gm) ?? [];
    for (const path of Object.keys(before).filter((path) => path.endsWith(".d.ts"))) {
      expect(exported(after[path]), path).toEqual(expect.arrayContaining(exported(before[path])));
    }
    const { identify } = await loadPackage(out);
    expect([0x01e00020, 0x00e00020].map(identify)).toEqual(["AGAIN_64", "FETCH_64"]);
  });

  it("--only, --name and --no-execute leave a smaller package", async () => {
    const { out, generate } = await project();
    const { stdout } = await generate("--only", "turn", "--name", "@me/turn", "--no-execute");
    expect(stdout).toMatch(/pages: all -> turn\n {2}execute: true -> false/);
    const files = readFiles(out);
    expect(JSON.parse(files["package.json"]).name).toBe("@me/turn");
    expect(Object.keys(files).filter((path) => path.includes("execute"))).toEqual([]);
    const a64 = await loadPackage(out);
    expect(a64.encodingNames).toEqual(["TURN_64"]);
    expect(a64.disassemble(0x00640020)).toBe("turn x0, x1, #1");
    expect(a64.createCpu).toBeUndefined();
    expect(await aslgen(["step", "--package", out])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("without --no-execute"),
    });
  });

  it("--features turns away the words of a feature that is off", async () => {
    const { out, generate } = await project(
      edited(["mode == '11'", "!IsFeatureImplemented(FEAT_BUMP) || mode == '11'"]),
    );
    expect((await generate("--features", "all,-bump")).stdout).toContain(
      "features: all -> all,-FEAT_BUMP",
    );
    const { identify } = await loadPackage(out);
    expect([0x00a00020, 0x00640020].map(identify)).toEqual([undefined, "TURN_64"]);
    const { stdout } = await aslgen(["step", "--package", out], { input: '{"word":"00a00020"}' });
    expect(JSON.parse(stdout).outcome).toBe("undefined");
  });
});

describe("the old output stays as it was", () => {
  it("where the spec has errors", async () => {
    const { cwd, out, before, generate } = await project(
      edited(["ROR(source, amount)", "amount"], ["mode:2", "mode:3"]),
    );
    const { status, stdout, stderr } = await generate();
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/pages\.spec:19:\d+: error[^]*pages\.spec:23:3: error[^]*2 errors\n$/);
    expect(readFiles(out)).toEqual(before);
    expect(readdirSync(cwd)).toEqual(["out", "tiny"]);
  });

  const onSecondWrite = (action: string) => `
    import fs from "node:fs";
    const write = fs.writeFileSync;
    let count = 0;
    fs.writeFileSync = (...args) => { if (++count === 2) ${action}; write(...args); };`;

  it("where the command is killed as it writes", async () => {
    const { out, before, generateAfter } = await project(otherOperation());
    const { status } = await generateAfter(onSecondWrite('process.kill(process.pid, "SIGKILL")'));
    expect(status).toBeNull();
    expect(readFiles(out)).toEqual(before);
  });

  it.each([
    ["--only bmp", "there is no page named bmp; did you mean bump?"],
    ["--only ,", "the list of pages is empty"],
    ["--features TRUN", "no feature named TRUN; did you mean FEAT_TURN?"],
    ["--name A/64", 'npm does not take "A/64"'],
  ])("after %s", async (args, message) => {
    const { out, before, generate } = await project();
    const { status, stderr } = await generate(...args.split(" "));
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(readFiles(out)).toEqual(before);
  });

  it("where the spec has no instructions", async () => {
    const { out, before, generate } = await project({ "library.asl": original["library.asl"] });
    expect(await generate()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("there are no instructions in tiny"),
    });
    expect(readFiles(out)).toEqual(before);
  });
});

it("shows progress on a terminal, and clears it", async () => {
  const { out, generateAfter } = await project(otherOperation());
  const { status, stderr } = await generateAfter(
    'process.stderr.isTTY = true; process.env.TERM = "xterm";',
  );
  expect(status).toBe(0);
  expect(stderr).toMatch(/Opening tiny[^\n]*Compiling pseudocode/);
  expect(stderr.endsWith("\r\x1b[K")).toBe(true);
  expect(existsSync(join(out, "aslgen.json"))).toBe(true);
});
