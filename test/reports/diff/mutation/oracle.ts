// Whether two specs' packages differ, by running them. It shares nothing with `diff`. A package is
// loaded straight from its emitted modules, as formatting and writing one takes seconds.
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { transformSync } from "esbuild";
import { printStructure } from "ts-morph";
import { Memo } from "../../../../generator/emit/common/memo.js";
import type { Module } from "../../../../generator/emit/common/module.js";
import { randomCase } from "../../../../generator/host/step/random-case.js";
import { CaseRunner } from "../../../../generator/host/step/runner.js";
import type { Spec } from "../../../../generator/model/spec.js";
import { specifier } from "../../../../generator/package/layout.js";
import { emitPackage } from "../../../../generator/package/stages.js";
import { Diagnostics } from "../../../../generator/source/diagnostics.js";
import { bundledPath } from "../../../../generator/source/paths.js";
import { hexWord, sampleWords, seededRandom } from "../../../support/words.js";
import { subjectOf } from "./mutants.js";

const [wordsTried, statesTried] = [200, 60];

const scripts = new Map<string, (exports: object, require: (path: string) => object) => void>();
const runtime = new Map<string, { exports: object }>();

function sourceOf({ path, imports, statements }: Module): string {
  const values = imports.filter(({ typeOnly }) => !typeOnly);
  const lines = new Set(
    values.map(({ name, from }) => `import { ${name} } from "${specifier(path, from)}";`),
  );
  return [
    ...lines,
    ...statements.map((one) => (typeof one === "string" ? one : printStructure(one))),
  ].join("\n");
}

export class Emitted {
  readonly modules = new Map<string, Module>();
  readonly generates: boolean;
  readonly isWhole: boolean;
  private readonly loaded = new Map<string, { exports: object }>();

  constructor(readonly spec: Spec) {
    const diagnostics = new Diagnostics();
    const options = { diagnostics, execute: true, optimise: true, strict: false, memo: new Memo() };
    const omissions = emitPackage(spec, options, (module) => this.modules.set(module.path, module));
    this.generates = !diagnostics.hasErrors;
    this.isWhole = this.generates && omissions.length === 0;
  }

  require(path: string) {
    const isRuntime = path.startsWith("runtime/");
    const loaded = isRuntime ? runtime : this.loaded;
    if (!loaded.has(path)) {
      const source = isRuntime
        ? readFileSync(bundledPath(`${path}.ts`), "utf8")
        : sourceOf(this.modules.get(path)!);
      if (!scripts.has(source)) {
        const { code } = transformSync(source, {
          loader: "ts",
          format: "cjs",
          supported: { "dynamic-import": false },
        });
        scripts.set(source, new Function("module", "require", code) as never);
      }
      loaded.set(path, { exports: {} });
      scripts.get(source)!(loaded.get(path)!, (to) =>
        this.require(posix.join(path, "..", to.replace(/\.js$/, ""))),
      );
    }
    return loaded.get(path)!.exports as never;
  }
}

/** A case on which they differ, if one is found. */
export async function differenceBetween(
  before: Emitted,
  after: Emitted,
): Promise<string | undefined> {
  if (isDeepStrictEqual(before.modules, after.modules)) return undefined;
  const sides = [before, after];
  const words = sides.flatMap(({ spec }) => sampleWords(subjectOf(spec).form, wordsTried / 2));
  const packages = sides.map((side) => ({
    ...(side.require("identify") as { identify }),
    ...(side.require("text/disassemble") as { disassemble }),
    runner: new CaseRunner((side.require("create-cpu") as { createCpu }).createCpu),
  }));
  for (const word of words) {
    const [old, now] = packages.map((one) => `${one.identify(word)}: ${one.disassemble(word)}`);
    if (old !== now) return `${hexWord(word)} is ${old}, and then ${now}`;
  }
  const random = seededRandom(words[0]);
  const modes = [{ vl: 128 }, { vl: 384 }, { vl: 256, streaming: true }];
  for (let count = 0; count < statesTried; count++) {
    const stepCase = randomCase(
      words[random() % words.length],
      random,
      modes[count % modes.length],
    );
    const replies = [];
    for (const { runner } of packages)
      replies.push({
        ...(await runner.run(stepCase).catch((error) => ({ outcome: String(error) }))),
        reason: "",
      });
    if (!isDeepStrictEqual(replies[0], replies[1]))
      return `${stepCase.word} ends as ${replies[0].outcome}, and then as ${replies[1].outcome} or in another state`;
  }
  return undefined;
}
