// What the text in the box is taken for.
import type { AssemblyProblem } from "../../../../../runtime/isa/assembly/error.js";
import type { AssembleWord } from "../../../../../runtime/isa/assembly/types.js";
import { problemsOf } from "../package.js";
import type { Matches, Search } from "./search.js";

export type Mistake = Pick<AssemblyProblem, "message" | "excerpt" | "notes">;

export type Query =
  | { readonly kind: "empty" }
  /** `matches` are there where the text, such as `ret`, is a search as well. */
  | { readonly kind: "word"; readonly word: number; readonly matches?: Matches }
  | { readonly kind: "search"; readonly matches: Matches; readonly problem?: Mistake };

/** `fadd` and `bf16` are hex too, so a short word needs `0x` or a digit at its start. */
function wordIn(text: string): number | undefined {
  const hex = /^0x([\da-f]{1,8})$|^([\da-f]{8}|\d[\da-f]{0,7})$/i.exec(text);
  if (hex) return parseInt(hex[1] ?? hex[2], 16);
  const binary = text.replace(/^0b|[ _]/g, "");
  if (/^[01]{32}$/.test(binary)) return parseInt(binary, 2);
  // As a dump has them, or llvm-mc: in the order of memory.
  const bytes = text.replace(/^\[|\]$|0x/gi, "").split(/[\s,]+/);
  const isBytes = bytes.length === 4 && bytes.every((byte) => /^[\da-f]{2}$/i.test(byte));
  return isBytes ? parseInt(bytes.reverse().join(""), 16) : undefined;
}

function isEmpty({ forms, definitions }: Matches): boolean {
  return forms.length + definitions.length === 0;
}

export function interpret(typed: string, assembleWord: AssembleWord, search: Search): Query {
  const text = typed.trim();
  if (text === "") return { kind: "empty" };
  const word = wordIn(text);
  if (word !== undefined) return { kind: "word", word };

  if (/^(0x[\da-f]{9,}|\d[\da-f]{8,})$/i.test(text)) {
    const problem = { message: "a word has at most 8 hex digits", excerpt: text, notes: [] };
    return { kind: "search", matches: { forms: [], definitions: [] }, problem };
  }

  const hasOperands = /\s/.test(text);
  let problem: AssemblyProblem;
  try {
    const word = assembleWord(text);
    return { kind: "word", word, matches: hasOperands ? undefined : search.find(text) };
  } catch (error) {
    [problem] = problemsOf(error);
  }
  const matches = search.find(text);
  if (!isEmpty(matches)) return { kind: "search", matches };
  if (/^[\da-f]{1,8}$/i.test(text)) return { kind: "word", word: parseInt(text, 16) };

  const mnemonic = text.split(/[\s.]/)[0].toLowerCase();
  const forms = search
    .find(mnemonic)
    .forms.filter((one) => one.mnemonic.toLowerCase() === mnemonic);
  // Words that find nothing are no mistake of assembly, unless the assembler knows a near mnemonic.
  const isAssembly = forms.length > 0 || /[,#[]/.test(text) || /did you mean/.test(problem.message);
  const found = { forms, definitions: [] };
  return { kind: "search", matches: found, problem: isAssembly ? problem : undefined };
}
