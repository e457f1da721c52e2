// What the commands that take assembly have in common.
import type { AssemblyProblem } from "../../runtime/isa/assembly/error.js";
import { unknownMnemonic } from "../../runtime/isa/assembly/instruction/diagnosis.js";
import type { ByteSource } from "../host/binary/byte-source.js";
import { isHexWord, parseHexWord } from "../host/listing/hex-words.js";
import type { GeneratedPackage } from "../host/load-package.js";
import { decodeText, straightenPunctuation } from "../source/decode.js";
import { InputError } from "../source/diagnostics.js";
import { describeSize, limits } from "../source/limits.js";
import { printMessage } from "./terminal.js";

type Assembler = Required<Pick<GeneratedPackage, "assemble" | "assembleWord">>;

const mostProblems = 100;

export function requireAssembler(a64: GeneratedPackage, folder: string | undefined): Assembler {
  const { assemble, assembleWord } = a64;
  if (assemble && assembleWord) return { assemble, assembleWord };
  throw new InputError(`${folder ?? "the bundled package"} has no assembler: generate it again`);
}

export function readSource(source: ByteSource): string {
  if (source.size > limits.fileBytes) {
    throw new InputError(`${source.name} is larger than ${describeSize(limits.fileBytes)}`);
  }
  // An odd space in a string is part of the program.
  return decodeText(source.read(0, source.size), source.name, { keepsSpaces: true });
}

/** Text that was pasted from a document or a terminal has faults that cannot be seen. */
function pastingNote(rest: string): string | undefined {
  if (/^.\[[\d;]*m/.test(rest)) {
    return "this is a terminal's colour code: save the source without colours";
  }
  for (const character of rest.split(/\/\/|\/\*|["\s]/, 1)[0]) {
    const plain = straightenPunctuation(character.normalize("NFKC"));
    if (plain === character || !/^[!-~]$/.test(plain)) continue;
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return `${character} is U+${code}, not ASCII: type ${plain} in its place`;
  }
  return undefined;
}

/** Each package has its own copy of the class. */
function problemsOf(error: unknown): readonly AssemblyProblem[] | undefined {
  const isOurs = error instanceof Error && error.name === "AssemblyError" && "problems" in error;
  return isOurs ? (error.problems as readonly AssemblyProblem[]) : undefined;
}

/** Gives `undefined` once it has printed the problems of an `AssemblyError`. */
export function reportingProblems<Result>(
  name: string,
  folder: string | undefined,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    const problems = problemsOf(error);
    if (!problems) throw error;
    for (const { line, column, message, excerpt, notes } of problems.slice(0, mostProblems)) {
      const [text, caret] = excerpt.split("\n");
      const margin = " ".repeat(String(line).length);
      const lines = [`${name}:${line}:${column}: error: ${message}`, `${line} | ${text}`];
      const pasted = pastingNote(text.slice(caret.indexOf("^")));
      printMessage([...lines, `${margin} | ${caret}`, ...(pasted ? [pasted] : notes)].join("\n  "));
    }
    if (problems.length > mostProblems) printMessage(`and ${problems.length - mostProblems} more`);
    if (
      folder === undefined &&
      problems.some(({ message }) => message.startsWith(unknownMnemonic))
    ) {
      printMessage(
        "note: the bundled package has only part of A64; for the rest, run `aslgen generate RELEASE --out DIR` and pass --package DIR",
      );
    }
    return undefined;
  }
}

/** A word in hex, or that of an instruction's text. Gives `undefined` once it has said why not. */
export function wordOf(
  input: string,
  a64: GeneratedPackage,
  folder: string | undefined,
): number | undefined {
  if (isHexWord(input) || /^\s*\d/.test(input)) return parseHexWord(input);
  const { assembleWord } = requireAssembler(a64, folder);
  return reportingProblems("<argument>", folder, () => assembleWord(input));
}
