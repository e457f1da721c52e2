// Effects and operands, held against each word's text and against execution, for every encoding.
import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { bundledPackage, releasePackage } from "../../support/packages.js";
import { releases } from "../../support/settings.js";
import { hexWord, sampleWords } from "../../support/words.js";
import { ReadProbe } from "./reads.js";

const wordsEach = Number(process.env.ASLGEN_EFFECTS_WORDS ?? 4);

const specs = [
  { name: "the bundled spec", needs: [], load: bundledPackage },
  ...(["2025-09", "2019-12"] as const).map((name) => ({
    name,
    needs: [releases[name]],
    load: () => releasePackage(name),
  })),
];

/** Each is matched against `text: register`. */
const absentRegisters: Record<string, RegExp> = {
  "a copy or set with the zero register is undefined or does nothing": /^(cpy|set)\w+ .*xzr/,
  "the condition always holds": /, (al|nv): /,
};

/** The same, for reads that no state of our CPU shows. */
const hiddenReads: Record<string, RegExp> = {
  "our CPU has its keys off": /^(pac|aut|bl?ra|reta)/,
  "our CPU has its tags off": /^(irg|stz?2?g) /,
  "EL0 has few system registers and operations": /^(msr|sys) /,
  "our CPU never waits": /^wf[ei]t /,
  "2019-12 copies the destination before it replaces every bit": /^sm3ss1 (v\d+)\..*: \1$/,
  "another processor may keep elements after a suppressed fault": /^ld[fn]f1\w+ \{ (z\d+)\..*: \1$/,
  "our CPU does all of a copy or set in its main stage, and in one way": /^(cpy|set)\w+ \[/,
  "only rare values depend on FPCR, and a widening conversion is exact":
    /^(f|[su]cvtf|(ld|st)b?f).*: fpcr$/,
  "the slices are all that a tile has at this vector length":
    /^mova?z? .*za\d[hv]\.d\[w(\d+).*: x\1$/,
  "the word's own immediate leaves the register unused": /^(ext |rmif .*#0x0:|prfm #)/,
  "the outcome rests on a comparison that random values seldom tip": /^(rcw|cmp\w+ .*\.d:)/,
};

/** The same, for a register that has a role in the instruction besides that of its operand. */
const secondRoles: Record<string, RegExp> = {
  "the link register is also the pointer to authenticate": /^auti.sppcr .*: x30$/,
  "the text names only the first of eight registers": /^(ld|st)64b/,
  "the condition always holds, so one source is not read": /, (al|nv): /,
  "a call also writes the link register": /^blr.*: x30$/,
};

const isExcused = (reasons: Record<string, RegExp>, finding: string) =>
  Object.values(reasons).some((pattern) => pattern.test(finding));

/** The registers of a text as `effects` names them, found without the package's operands. */
function registersIn(text: string): string[] {
  const operands = text
    .replace(/^\S+/, "")
    .replace(/z(\d+)(\S*) - z(\d+)/g, (_, first, _suffix, last) =>
      Array.from({ length: last - first + 1 }, (_, at) => `z${Number(first) + at}`).join(" "),
    );
  return [...operands.matchAll(/(?<![\w.#])(w?sp|za|zt0|(pn|[xwbhsdqvzp])(\d+)\b)/g)].map(
    ([, name, bank, number]) =>
      bank
        ? ({ w: "x", x: "x", z: "z", p: "p", pn: "p" }[bank]?.concat(number) ?? `v${number}`)
        : name.replace("wsp", "sp"),
  );
}

const isIn = (list: string[], name: string) =>
  list.includes(name) || list.includes(name.replace(/^v/, "z"));

function registersOf(operand) {
  if (operand?.kind === "list")
    return [...operand.registers, operand.index?.register].flatMap(registersOf);
  if (operand?.kind === "address") return [operand.base, operand.offset].flatMap(registersOf);
  return operand?.kind === "register" ? [operand, ...registersOf(operand.index?.register)] : [];
}

for (const { name, needs, load } of specs) {
  describeWith(needs, `every encoding of ${name}`, () => {
    let a64, samples: number[][];
    beforeAll(async () => {
      a64 = await load();
      samples = a64.encodingNames.map((encoding) => {
        const accept = (word) => a64.identify(word) === encoding;
        return sampleWords(a64.describeEncoding(encoding), 4 * wordsEach, { accept });
      });
    });

    test("has effects, and can be inspected", () => {
      const lacking = samples.flat().filter((word) => !a64.effects(word) || !a64.inspect(word));
      expect(lacking.map(hexWord)).toEqual([]);
    });

    test("has every register of its text among its effects", () => {
      const found = samples.flat().flatMap((word) => {
        const { reads, writes } = a64.effects(word);
        const text = a64.disassemble(word, 0, { aliases: false });
        return registersIn(text)
          .filter((register) => !isIn([...reads, ...writes], register))
          .map((register) => `${text}: ${register}`);
      });
      expect(found.filter((each) => !isExcused(absentRegisters, each))).toEqual([]);
    });

    test("has the mnemonic and registers of its text as operands, with the access of its effects", () => {
      const found = samples.flat().flatMap((word) => {
        const { text, mnemonic, operands } = a64.inspect(word);
        const { reads, writes } = a64.effects(word);
        const registers = operands.flatMap(registersOf).filter(({ name }) => !name.endsWith("zr"));
        const names = registers.map(({ name }) => registersIn(`op ${name}`)[0]);
        const decoded = a64.decode(word);
        const own = [decoded.mnemonic, decoded.condition].filter(Boolean).join(".");
        const accesses = (name) =>
          registers.filter((_, at) => names[at] === name).map(({ access }) => access);
        const agrees = (name) =>
          ![...reads, ...writes].includes(name) ||
          (accesses(name).some((access) => access !== "write") === reads.includes(name) &&
            accesses(name).some((access) => access !== "read") === writes.includes(name));
        const holds =
          mnemonic === text.split(" ")[0] &&
          own === a64.disassemble(word, 0, { aliases: false }).split(" ")[0] &&
          (text.startsWith("smst") || names.join() === registersIn(text).join());
        return [
          ...(holds ? [] : [text]),
          ...names.filter((name) => !agrees(name)).map((name) => `${text}: ${name}`),
        ];
      });
      expect(found.filter((each) => !isExcused(secondRoles, each))).toEqual([]);
    });

    test("prints the same into a buffer", () => {
      const words = Uint32Array.from(samples.flat());
      for (const [start, aliases] of [
        [0x1000n, true],
        [2n ** 64n - 0x2000n, false],
      ] as const) {
        const lines = Buffer.from(a64.disassembleBuffer(words, start, { aliases }))
          .toString()
          .split("\n");
        const expected = Array.from(words, (word, at) =>
          a64.disassemble(word, start + BigInt(4 * at), { aliases }),
        );
        expect(lines.filter((line, at) => line !== (expected[at] ?? ""))).toEqual([]);
        expect(lines).toHaveLength(words.length + 1);
      }
    });

    test("lists only reads that can matter", async () => {
      const probe = await ReadProbe.of(a64);
      let shown = 0;
      const found = samples.flatMap((words) => {
        // The word that names most registers. `eor x0, x1, x1` reads x1 although it cannot matter.
        const count = (word) => new Set(registersIn(a64.disassemble(word))).size;
        const most = Math.max(...words.map(count));
        const candidates = words.filter((word) => count(word) === most).reverse();
        let findings: string[] = [];
        for (const word of candidates.slice(0, 4)) {
          const [effects, text] = [a64.effects(word), a64.disassemble(word, 0, { aliases: false })];
          const wanted = effects.reads.filter(
            (each) => !isExcused(hiddenReads, `${text}: ${each}`),
          );
          let open: string[] | undefined = wanted.length === 0 ? [] : undefined;
          for (let attempt = 0; attempt < (open ? 48 : 3) && open?.length !== 0; attempt++) {
            const mattering = probe.mattering(word, effects, open ?? wanted);
            if (mattering) open = (open ?? wanted).filter((each) => !mattering.includes(each));
          }
          // It needs a kernel, or longer vectors.
          if (!open) continue;
          findings = open.map((register) => `${text}: ${register}`);
          if (open.length > 0) continue;
          shown++;
          break;
        }
        return findings;
      });
      expect(found).toEqual([]);
      expect(shown / a64.encodingNames.length).toBeGreaterThan(0.97);
    });

    test("the check notices a read that cannot matter", async () => {
      const probe = await ReadProbe.of(a64);
      // add x0, x1, x2
      const effects = { ...a64.effects(0x8b020020), reads: ["x0", "x1", "x3"] };
      const tries = Array.from({ length: 8 }, () =>
        probe.mattering(0x8b020020, effects, effects.reads),
      );
      expect(new Set(tries.flat())).toEqual(new Set(["x1"]));
    });
  });
}
