import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { releases } from "../../support/settings.js";
import { randomWords, sampleWords } from "../../support/words.js";
import { aspects, compareExecution, differencesIn } from "../agreement.js";
import { packageOf, tenPages } from "./sources.js";

for (const release of ["2025-09", "2023-03"] as const) {
  describeWith([releases[release]], `the ten pages of ${release} beside the bundled ones`, () => {
    let bundled, theirs, words;
    beforeAll(async () => {
      [bundled, theirs] = [await packageOf("bundled"), await packageOf(release)];
      const sampled = theirs.encodingNames.flatMap((name) =>
        [bundled, theirs].flatMap((a64) => sampleWords(a64.describeEncoding(name), 200)),
      );
      const neighbours = sampled.map((word, index) => (word ^ (1 << (index % 32))) >>> 0);
      words = [...sampled, ...neighbours, ...randomWords(50_000)].filter((word) => {
        const name = bundled.identify(word);
        return name === undefined || tenPages.includes(bundled.describeEncoding(name).page);
      });
    });

    test.each(["verdict", "decode", "text", "effects"])("agree in %s", (aspect) => {
      expect(differencesIn(aspects[aspect], bundled, theirs, words)).toEqual([]);
    });

    test("execute alike", async () => {
      const found = await compareExecution(`ten-${release}`, bundled, theirs, 100);
      expect(found).toEqual({ differences: [], neverCompleted: [] });
    });

    test("tell the hooks the same", async () => {
      const traces = await Promise.all([bundled, theirs].map(hookCalls));
      expect(traces[0].length).toBeGreaterThan(1000);
      expect(traces[1]).toEqual(traces[0]);
    });

    /** Every address can be read and written, so that each word runs to its end. */
    async function hookCalls(a64) {
      const calls = [];
      const cpu = await a64.createCpu({
        vl: 256,
        streaming: true,
        lazy: true,
        memory: {
          read: (address, length) => Buffer.alloc(length, String(address)),
          write: () => true,
        },
        hooks: {
          memory: (access) =>
            calls.push({ ...access, bytes: Buffer.from(access.bytes).toString("hex") }),
          prefetch: (prefetch) => calls.push(prefetch),
        },
      });
      const noise = (seed, count) =>
        new Uint8Array(Uint32Array.from(randomWords(count, seed)).buffer);
      for (const [seed, word] of words
        .filter((word, index) => index % 8 === 0 && bundled.identify(word))
        .entries()) {
        cpu.x.set(new BigUint64Array(noise(seed, 62).buffer));
        cpu.bytes(`z${(word >>> 16) & 31}`).set(noise(seed + 1, 8));
        cpu.bytes(`p${(word >>> 10) & 7}`).set(noise(seed + 2, 1));
        calls.push(await cpu.executeAsync(word));
      }
      return calls;
    }
  });
}
