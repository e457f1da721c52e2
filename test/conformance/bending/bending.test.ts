// Seeded edits to a release. Whatever a package of it does must be what the unedited one does, or
// be named among its omissions. ASLGEN_BENDS=N makes N packages for each kind of edit.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, it, vi } from "vitest";
import { fitPlatform } from "../../../generator/compile/fit/fit.js";
import { loadPackage, type ExecutablePackage } from "../../../generator/host/load-package.js";
import type { Spec } from "../../../generator/model/spec.js";
import { generatePackage } from "../../../generator/package/generate.js";
import { lossesOf } from "../../../generator/package/losses.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { describeWith } from "../../support/needs.js";
import { scratchFolder } from "../../support/scratch.js";
import { releases } from "../../support/settings.js";
import { sampleWords, seededRandom } from "../../support/words.js";
import { compareMachines } from "../execute/compare.js";
import { describeDifference } from "../execute/differences.js";
import { packageMachine } from "../execute/package-machine.js";
import { textEdits, treeEdits, type Pick } from "./edits.js";
import { filesOf } from "./files.js";

const pages =
  `add_addsub_imm subs_addsub_shift blr b_cond ldr_imm_gen stp_gen ldxr ldar cas ldadd mrs
  dmb autia prfm_imm ins_advsimd_gen fmov_float_gen fcmp_float add_z_p_zz ldff1b_z_p_br`.split(
    /\s+/,
  );

const rounds = Number(process.env.ASLGEN_BENDS ?? 0);

/** What is lost hides what is wrong, so the edits that may cost encodings come few at a time. */
const editsInOne = (kind: string) => (kind === "reorder arguments" ? 30 : 3);

async function specOf(files: Record<string, string>): Promise<Spec> {
  const diagnostics = new Diagnostics();
  const spec = await loadSpec([scratchFolder(files)], { diagnostics });
  expect(diagnostics.hasErrors).toBe(false);
  return spec;
}

async function packageOf(spec: Spec, earlier?: string) {
  const [out, diagnostics] = [join(scratchFolder(), "out"), new Diagnostics()];
  // The cache goes by a library's text, which the edits of trees leave alone.
  vi.stubEnv("ASLGEN_CACHE", scratchFolder());
  if (earlier) cpSync(earlier, out, { recursive: true });
  // So does a package's seal, unless the inputs differ.
  const inputs = [{ name: "sample", sha256: out }];
  const generation = await generatePackage({ ...spec, inputs }, { out, diagnostics });
  expect(
    diagnostics.all.filter(({ severity }) => severity === "error").map(({ message }) => message),
  ).toEqual([]);
  const a64 = (await loadPackage(out)) as ExecutablePackage;
  return { out, a64, omissions: generation!.record.omissions };
}

type Made = Awaited<ReturnType<typeof packageOf>>;

async function wrongResults({ a64 }: Made, bent: Made): Promise<string[]> {
  const lacks = (name: string, ...parts: string[]) =>
    bent.omissions.some((each) => each.name === name && parts.includes(each.part));
  const misprinted = a64.encodingNames.flatMap((name) =>
    sampleWords(a64.describeEncoding(name), 24).flatMap((word) => {
      const [expected, actual] = [a64, bent.a64].map((each) => each.disassemble(word));
      const isNamed = lacks(name, "decode") || (actual === undefined && lacks(name, "text"));
      return expected === actual || isNamed ? [] : [`${name}: ${actual} for ${expected}`];
    }),
  );
  const encodings = a64.encodingNames.filter((name) => bent.a64.encodingNames.includes(name));
  const found = await compareMachines(a64, packageMachine(a64), packageMachine(bent.a64), {
    cases: 12,
    encodings,
  });
  const differences = found
    .flatMap((each) => each.differences)
    .filter(
      (each) => each.actual.outcome !== "unsupported" || !lacks(each.case.encoding, "execute"),
    );
  return [...misprinted, ...differences.map((each) => describeDifference(each))];
}

for (const release of ["2025-09", "2019-12"] as const) {
  describeWith([releases[release]], `edits to ${release}`, () => {
    it(
      "give a working package, or a short list of causes",
      { timeout: 600_000 * (1 + rounds) },
      async () => {
        const files = await filesOf(releases[release].path, (name) =>
          [...pages, "shared_pseudocode"].includes(name),
        );
        const original = await specOf(files);
        expect(
          fitPlatform(original.libraries).misfits.map(({ warning }) => warning.message),
        ).toEqual([]);
        const reference = await packageOf(original);
        expect(lossesOf(reference.omissions)).toEqual([]);

        const kinds = [...Object.keys(textEdits), ...Object.keys(treeEdits)];
        // The quick run makes two packages, with some edits of every kind between them.
        const plans =
          rounds > 0
            ? kinds.flatMap((kind) => Array.from({ length: rounds }, () => [kind]))
            : [kinds.slice(0, 4), kinds.slice(4)];
        for (const [index, plan] of plans.entries()) {
          const random = seededRandom(`${release} ${plan} ${index % (rounds || 1)}`);
          const pick: Pick = (items) => items[random() % items.length];
          const subjects: string[] = [];
          function apply(edits, start) {
            let state = start;
            for (const kind of plan.filter((each) => each in edits)) {
              for (let count = 0; count < editsInOne(kind); count++) {
                const { subject, ...result } = edits[kind](state, pick);
                subjects.push(`${kind}: ${subject}`);
                state = result.files ?? result.spec;
              }
            }
            return state;
          }
          const texts = apply(textEdits, files);
          const spec = apply(treeEdits, texts === files ? original : await specOf(texts));
          const bent = await packageOf(spec, reference.out);
          const losses = lossesOf(bent.omissions).map(
            ({ names, cause }) => `${names.length} ${cause}`,
          );
          const story = [...subjects, ...losses.map((loss) => `  lost ${loss}`)].join("\n");
          if (rounds > 0) console.log(story);
          expect.soft(await wrongResults(reference, bent), story).toEqual([]);
          expect.soft(losses.length, story).toBeLessThanOrEqual(2 * subjects.length);
        }
      },
    );
  });
}
