// What was written for a released main keeps working: programs, specs and packages.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { loadPackage, type ExecutablePackage } from "../../generator/host/load-package.js";
import { buildElf } from "../host/elf/build.js";
import { aspects, compareExecution, differencesIn, takesFields } from "../spec/agreement.js";
import { aslgen, runProgram } from "../support/cli.js";
import { dependOn } from "../support/consumer.js";
import { examplesIn, expectToPrintWhatItSays } from "../support/examples.js";
import { describeWith } from "../support/needs.js";
import { bundledFolder, generatedFolder } from "../support/packages.js";
import { scratchFolder } from "../support/scratch.js";
import { thorough } from "../support/settings.js";
import { consumerOptions, typeErrors } from "../support/typescript.js";
import { sampleWords } from "../support/words.js";
import { historyWith, releasedFolder } from "./released.js";

const examplePages = ["README.md", "docs/cpu.md", "docs/package-api.md"];

const releases = [
  {
    commit: "973880a",
    // These pages say nothing of what a kernel's instruction does, so their empty effects were wrong.
    omissions: ["ERET", "HLT", "HVC", "SMC"].map((name) => `effects ${name}`),
    examplePages,
    commands: 8,
  },
  {
    commit: "c5ca30b",
    omissions: [],
    examplePages: [...examplePages, "docs/assembler.md", "docs/lifting.md"],
    commands: 11,
  },
];

const load = async (folder: string) => (await loadPackage(folder)) as ExecutablePackage;

function keepsPromises({ commit, omissions, examplePages, commands }: (typeof releases)[number]) {
  const released = async (...path: string[]) => join(await releasedFolder(commit), ...path);
  const releasedText = async (...path: string[]) => readFileSync(await released(...path), "utf8");
  const regenerated = async () =>
    generatedFolder(commit, [
      await released("spec", "instructions"),
      await released("spec", "library"),
    ]);

  describeWith(commit === releases[0].commit ? [] : [thorough], "regenerated", () => {
    it("its spec generates whole, to a package with the same answers", async () => {
      const [before, after] = [
        await load(await released("generated")),
        await load(await regenerated()),
      ];
      const manifest = JSON.parse(readFileSync(join(await regenerated(), "aslgen.json"), "utf8"));
      expect(manifest.omissions.map(({ part, name }) => `${part} ${name.split("_")[0]}`)).toEqual(
        omissions,
      );
      expect(after.encodingNames).toEqual(before.encodingNames);
      expect(Object.keys(after)).toEqual(expect.arrayContaining(Object.keys(before)));

      const descriptions = before.encodingNames.map((name) => before.describeEncoding(name));
      expect(after.encodingNames.map((name) => after.describeEncoding(name))).toMatchObject(
        descriptions,
      );
      const words = descriptions.flatMap((encoding) => sampleWords(encoding, 20));
      const fields = (a64: ExecutablePackage, word: number) => a64.decode(word)?.fields;
      for (const aspect of [aspects.verdict, aspects.features, aspects.text, fields]) {
        expect(differencesIn(aspect, before, after, words)).toEqual([]);
      }
      expect(words.filter((word) => !takesFields(before, after, word))).toEqual([]);
      const { differences } = await compareExecution(commit, before, after, 4);
      expect(differences).toEqual([]);
    });
  });

  describe("its package serves --package", () => {
    async function serve(command: string, args: string[], input?: string) {
      const cwd = scratchFolder();
      // mov x0, #7; mov x8, #93; svc #0
      writeFileSync(join(cwd, "a.out"), buildElf([0xd28000e0, 0xd2800ba8, 0xd4000001]));
      return aslgen([command, "--package", await released("generated"), ...args], { cwd, input });
    }

    it("for disasm", async () => {
      expect((await serve("disasm", ["a.out"])).stdout).toMatch(
        /mov\s+x0, #0x7\n.*mov\s+x8, #0x5d\n.*svc/,
      );
      expect(JSON.parse((await serve("disasm", ["--json", "91002020"])).stdout)).toMatchObject({
        address: "0x0",
        word: "91002020",
        encoding: "ADD_64_addsub_imm",
        text: "add x0, x1, #0x8",
      });
    });

    it("for explain", async () => {
      const { status, stdout } = await serve("explain", ["91002020"]);
      expect([status, stdout]).toEqual([
        0,
        expect.stringMatching(/add x0, x1, #0x8[^]*reads.*x1/i),
      ]);
    });

    it("for step", async () => {
      const line = '{"word":"39c00020","registers":{"x1":"0x10"},"memory":{"0x10":"80"}}';
      expect(JSON.parse((await serve("step", [], line)).stdout)).toEqual({
        outcome: "ok",
        registers: { x0: "0xffffff80", pc: "0x4" },
        memory: {},
        events: [],
      });
    });

    it("for run", async () => {
      expect(await serve("run", ["a.out"])).toEqual({ status: 7, stdout: "", stderr: "" });
      expect((await serve("run", ["--trace", "a.out"])).stderr).toMatch(/mov x0, #0x7 +x0=0x7/);
    });
  });

  it.each(examplePages)("the examples of its %s print the same today", async (page) => {
    const examples = examplesIn(await releasedText(page));
    expect(examples).not.toEqual([]);
    for (const code of examples) await expectToPrintWhatItSays(code, await bundledFolder());
  });

  it("every command and option of its manual is still there", async () => {
    const sections = (await releasedText("docs", "commands.md")).split("\n## ").slice(2);
    expect(sections).toHaveLength(commands);
    for (const section of sections) {
      const command = section.slice(0, section.indexOf("\n"));
      const usage = section.match(/^(aslgen |\| `--).*/gm)!.map((line) => line.split("` ")[0]);
      const { stdout } = await aslgen([command, "--help"]);
      expect(stdout).toContain(`Usage: aslgen ${command}`);
      for (const option of usage.join(" ").match(/--[\w-]+/g)!)
        expect(stdout).toContain(`  ${option} `);
    }
  });
}

for (const release of releases) {
  const { commit } = release;
  describeWith([historyWith(commit)], `what users have from commit ${commit}`, () =>
    keepsPromises(release),
  );
}

describeWith([historyWith(releases[0].commit)], "the first release", () => {
  it.each([
    ["its own package", async () => join(await releasedFolder(releases[0].commit), "generated")],
    ["today's package", bundledFolder],
  ])("a program for it compiles, and gets the same answers from %s", async (_, folder) => {
    const source = readFileSync(new URL("program.ts.txt", import.meta.url), "utf8");
    const script = ts.transpile(source, { target: ts.ScriptTarget.ES2022 });
    const files = {
      "main.ts": source,
      "joins.ts": readFileSync(new URL("joins.ts.txt", import.meta.url), "utf8"),
      "main.js": `${script}console.log(JSON.stringify(answers));`,
    };
    const cwd = dependOn(await folder(), scratchFolder(files));
    expect(
      typeErrors(ts.createProgram([join(cwd, "main.ts"), join(cwd, "joins.ts")], consumerOptions)),
    ).toEqual([]);
    const { stdout, stderr } = await runProgram(process.execPath, ["main.js"], { cwd });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout)).toEqual([
      "91002020",
      "ADD_64_addsub_imm",
      8,
      true,
      "add_addsub_imm",
      "b 0xffc",
      "orr x0, xzr, x1",
      "register,address",
      "x29,x30,sp sp true false",
      "ok,fault",
      "42 4104 4 32",
      "read 4096",
      "ffffffff",
    ]);
  });
});
