import { expect, it } from "vitest";
import { interpret } from "../../../generator/reports/site/browser/explorer/query.js";
import { Search } from "../../../generator/reports/site/browser/explorer/search.js";
import { bundledPackage } from "../../support/packages.js";

const rows = [
  ["ADDP", "Add each pair.", "FEAT_V2"],
  ["ADD", "Add vectors.", "FEAT_V"],
  ["ADD", "Add."],
  ["FADD", "Add in floating point.", "FEAT_V"],
  ["RET", "Return."],
];
const search = new Search({
  pages: rows.map(([title, summary], at) => ({ name: `page${at}`, title, summary })),
  forms: rows.map(([mnemonic, , feature], page) => ({
    ...{ name: `E${page}`, page, mnemonic, template: `${mnemonic} <Xd>` },
    features: feature ? [[feature]] : [],
    fixed: { mask: 0, value: 0 },
  })),
  definitions: ["AArch64_Abort", "AddWithCarry"],
  examples: [],
});

async function answerTo(text: string) {
  const query = interpret(text, (await bundledPackage()).assembleWord, search);
  if (query.kind !== "search") return query.kind === "word" ? query.word : query.kind;
  const { forms, definitions } = query.matches;
  return [query.problem?.message ?? [], forms.map(({ name }) => name), definitions].flat();
}

it.each([
  ["  ", "empty"],
  [" A4A1801F ", 0xa4a1801f],
  ["0xadd", 0xadd],
  ["1f", 0x1f],
  ["a4a1", 0xa4a1],
  ["1f 80 a1 a4", 0xa4a1801f],
  ["[0x1f,0x80,0xa1,0xa4]", 0xa4a1801f],
  ["1010 0100 1010 0001 1000 0000 0001 1111", 0xa4a1801f],
  ["0x123456789", ["a word has at most 8 hex digits"]],
  ["ADD x0, x1, 8 // comment", 0x91002020],
  ["ret", 0xd65f03c0],
  ["add", ["E2", "E1", "E0", "E3", "AddWithCarry"]],
  ["fadd", ["E3"]],
  ["pair add", ["E0"]],
  ["feat_v", ["E1", "E3"]],
  ["AArch64.Abort", ["AArch64_Abort"]],
  ["add x0, x1, #5000", [expect.stringContaining("5000 does not fit"), "E2", "E1"]],
  ["nothing like it", []],
])("takes %j", async (text, answer) => {
  expect(await answerTo(text)).toEqual(answer);
});
