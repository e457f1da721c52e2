import type { Module } from "../common/module.js";
import { quote } from "../common/source-text.js";
import type { NumberedEncoding } from "../common/numbering.js";
import type { Tree } from "./tree.js";

export function identifyModules(encodings: readonly NumberedEncoding[], tree: Tree): Module[] {
  return [indexModule(tree), namesModule(encodings), identifyModule];
}

// The tables are private constants beside their loop, which lets the engine drop their address checks.
function indexModule({ root, branches, checks }: Tree): Module {
  return {
    path: "encoding-index",
    imports: [],
    statements: [
      `/** The position of a word's encoding in this package's tables, or -1 where it has none. */
      export function encodingIndex(word: number): number {
        const bits = word | 0;
        if (bits !== word && bits >>> 0 !== word) return -1;
        let entry = ${root};
        while (entry >= 0) {
          const width = (entry >> 5) & 15;
          entry = branches[(entry >> 9) + ((bits >>> (entry & 31)) & ((1 << width) - 1))];
        }
        let at = ~entry;
        while ((bits & checks[at]) !== checks[at + 1]) at += 3;
        return checks[at + 2];
      }`,
      `/**
       * A decision tree. An entry of 0 or more is \`first << 9 | width << 5 | low\`: take \`width\` bits of
       * the word from bit \`low\`, and go on at \`first\` plus their value. Any other is \`~at\` in \`checks\`.
       */
      const branches = new Int32Array([${branches.join(", ")}]);`,
      `/**
       * The tree's leaves, as runs of \`mask, value, index\` over the bits that it has not looked at.
       * The first that matches gives the result, and each run ends in one that always does.
       */
      const checks = new Int32Array([${checks.join(", ")}]);`,
    ],
  };
}

function namesModule(encodings: readonly NumberedEncoding[]): Module {
  const names = encodings.map(({ encoding }) => quote(encoding.name));
  return {
    path: "tables/names",
    imports: [{ name: "EncodingName", from: "instructions", typeOnly: true }],
    statements: [
      `/** The name of each encoding, by index. */
      export const names: readonly EncodingName[] = [${names.join(", ")}];`,
    ],
  };
}

const identifyModule: Module = {
  path: "identify",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "EncodingName", from: "instructions", typeOnly: true },
    { name: "names", from: "tables/names" },
  ],
  statements: [
    `/**
     * The name of a word's encoding, or \`undefined\` where it is no instruction. Allocates nothing.
     * The word is a 32-bit integer, signed or unsigned; any other number is no instruction.
     */
    export function identify(word: number): EncodingName | undefined {
      const index = encodingIndex(word);
      return index < 0 ? undefined : names[index];
    }`,
  ],
};
