import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { llvmMc, llvmObjdump, type Need } from "./settings.js";
import { hexWord } from "./words.js";

export interface LlvmOptions {
  /** Of the first word; the others follow at steps of four. */
  readonly address?: bigint;
  readonly aliases?: boolean;
  /** As `--mattr` takes them. */
  readonly features?: string;
}

const instructionLine = /^ *[0-9a-f]+: *\t(.*)$/gm;
const commentOrSymbol = /\s*(\/\/.*| <.*>)$/;

function runLlvm(tool: Need, args: readonly string[], input?: string): string {
  return execFileSync(tool.path, args, { input, encoding: "utf8", maxBuffer: 2 ** 29 });
}

/** What `llvm-objdump` prints for each word, without comments and symbols; `undefined` for none. */
export function llvmDisassemble(
  words: ArrayLike<number>,
  { address = 0n, aliases = true, features = "+all" }: LlvmOptions = {},
): (string | undefined)[] {
  const folder = mkdtempSync(join(tmpdir(), "aslgen-llvm-"));
  try {
    const object = join(folder, "words.o");
    const source = Array.from(words, (word) => `.inst 0x${hexWord(word)}\n`).join("");
    runLlvm(llvmMc, ["-triple=aarch64", "-filetype=obj", "-o", object], source);
    const listing = runLlvm(llvmObjdump, [
      ...["--disassemble", "--disassemble-zeroes", "--no-show-raw-insn"],
      ...[`--mattr=${features}`, `--adjust-vma=${address}`],
      ...(aliases ? [] : ["-M", "no-aliases"]),
      object,
    ]);
    const texts = Array.from(listing.matchAll(instructionLine), ([, text]) =>
      text === "<unknown>" ? undefined : text.replace(commentOrSymbol, "").replace("\t", " "),
    );
    if (texts.length !== words.length) {
      throw new Error(`llvm-objdump printed ${texts.length} lines for ${words.length} words`);
    }
    return texts;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
