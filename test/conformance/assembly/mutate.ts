import { seededRandom } from "../../support/words.js";

const numbers = [0, 1, 2, 3, 4, 7, 8, 12, 15, 16, 31, 32, 63, 64, 128, 255, 256, 4095, 4096, 65536];
const registers = ["sp", "wsp", "xzr", "wzr", "lr", "x3", "w3", "z9", "p9", "v17", "d2", "s2"];
const sizes = ["b", "h", "s", "d", "q", "8b", "16b", "4h", "8h", "2s", "4s", "1d", "2d"];
const modifiers = ["lsl", "lsr", "ror", "uxtw", "sxtw", "uxtx", "sxtx", "uxtb"];

/** Makes one slip in a line, after which it may be another instruction or none. */
export function mutator(seed: number): (line: string) => string {
  const random = seededRandom(seed);
  const pick = <Item>(items: readonly Item[]) => items[random() % items.length];
  const near = (text: string) => pick([-1, 1, 2, 16, 32]) + Number(text.replace("-", ""));
  const edits: [RegExp, (found: string) => string | number][] = [
    [/(?<=[#[])-?(0x[\da-f]+|\d+)\b(?!\.)/g, () => pick([1, 1, -1]) * pick(numbers)],
    [/(?<=[#[])-?(0x[\da-f]{1,8}|\d+)\b(?!\.)/g, near],
    [/(?<= .*\b[xwzvp])\d+/g, () => random() % 32],
    [/(?<= .*)\b[xwdszp]\d+/g, () => pick(registers)],
    [/(?<= .*\.)\d*[bhsdq]\b/g, () => pick(sizes)],
    [/(?<=, )(lsl|[su]xt[wx])/g, () => pick(modifiers)],
    [/,[^,\]}]*(?=\]?$)| #\w+(?=\]?$)/g, () => ""],
    [/(?=\]$)|$/g, () => pick([", lsl #0", ", #0", ", lsl #8", ", xzr", ", uxtw"])],
  ];
  return (line) => {
    for (;;) {
      const [pattern, replace] = pick(edits);
      const match = pick([...line.matchAll(pattern)]);
      if (!match) continue;
      const isEverywhere =
        match[0].length > 0 && /^\d*[bhsdq]$/.test(match[0]) && random() % 2 === 0;
      if (isEverywhere) return line.replaceAll(`.${match[0]}`, `.${replace(match[0])}`);
      return (
        line.slice(0, match.index) + replace(match[0]) + line.slice(match.index + match[0].length)
      );
    }
  };
}
