import { beforeAll, expect, test } from "vitest";
import { describeWith } from "../../support/needs.js";
import { releasePackage } from "../../support/packages.js";
import { llvmMc, llvmObjdump, releases } from "../../support/settings.js";
import { randomWords, sampleWords } from "../../support/words.js";
import { compareVerdicts, wordSets } from "./verdicts.js";

const encodingCounts = { "2025-09": 4331, "2019-12": 2336 };

for (const release of ["2025-09", "2019-12"] as const) {
  describeWith([releases[release], llvmMc, llvmObjdump], `decoding ${release}`, () => {
    let a64, words;
    beforeAll(async () => {
      a64 = await releasePackage(release);
      words = wordSets(a64);
    });

    test.each(["sampled", "random"])("the verdict on %s words is LLVM's", (set) => {
      const { compared, setAside, share, known, unlisted } = compareVerdicts(
        a64,
        release,
        words[set],
      );
      const figure = `${(100 * share).toFixed(3)}% of ${compared} words, ${setAside} set aside`;
      console.log(`${release} ${set}: ${figure}`, known);
      expect(unlisted.slice(0, 20)).toEqual([]);
      expect(share).toBeGreaterThanOrEqual(0.995);
    });

    test("every encoding has words of its own", () => {
      const found = new Set(words.sampled.map(a64.identify));
      expect(a64.encodingNames.filter((name) => !found.has(name))).toEqual([]);
      expect(a64.encodingNames).toHaveLength(encodingCounts[release]);
    });

    test("encode inverts decode, whatever the should-be bits are", () => {
      const sampled = a64.encodingNames.flatMap((name) =>
        sampleWords(a64.describeEncoding(name), 12, { wrongShouldBe: true }),
      );
      const wrong = [...sampled, ...randomWords(20_000)].filter((word) => {
        const decoded = a64.decode(word);
        if (decoded?.encoding !== a64.identify(word)) return true;
        return decoded !== undefined && a64.encode(decoded.encoding, decoded.fields) !== word;
      });
      expect(wrong).toEqual([]);
    });

    test("encode says which field is wrong, and why", () => {
      const { encoding, fields } = a64.decode(0x8b020020);
      const narrow = a64.identify(0x0b020020);
      const attempt =
        (change, name = encoding) =>
        () =>
          a64.encode(name, { ...fields, ...change });
      expect(attempt({ Rd: 32 })).toThrow(
        "field Rd is out of range: it must be an integer from 0 to 31, not 32",
      );
      expect(attempt({ Rd: 1.5 })).toThrow("field Rd is out of range");
      expect(attempt({ Rn: undefined })).toThrow("field Rn is missing");
      expect(attempt({ Rt: 1 })).toThrow("there is no field Rt; it takes shift, Rm, imm6, Rn, Rd");
      expect(attempt({ shift: 3 })).toThrow("shift = 3 is forbidden: 0x8bc20020 is undefined");
      expect(attempt({ imm6: 32 }, narrow)).toThrow("imm6 = 32 is forbidden");
      expect(attempt({}, "add_64_addsub_s")).toThrow("did you mean ADD_64_addsub_shift?");
    });

    test("UDF decodes, and a wrong should-be bit is flagged", () => {
      expect(a64.decode(0x0000002a)).toMatchObject({ mnemonic: "udf", fields: { imm16: 42 } });
      expect(a64.decode(0xc85f7c20)).toMatchObject({ mnemonic: "ldxr", unpredictable: false });
      expect(a64.decode(0xc85f0020)).toMatchObject({ mnemonic: "ldxr", unpredictable: true });
    });
  });
}
