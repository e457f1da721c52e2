// Gives the same lines to llvm-mc and to a package's assembler.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ExecutablePackage } from "../../../generator/host/load-package.js";
import { bundledPath } from "../../../generator/source/paths.js";
import { crossCompiler, gnuObjdump } from "../../support/settings.js";
import { hexWord } from "../../support/words.js";
import { llvmAssemble } from "../text/assemble.js";

/** The word in hex, or the first problem. */
export function outcomeOf({ assembleWord }: ExecutablePackage, line: string): string {
  try {
    return hexWord(assembleWord(line));
  } catch (error) {
    if (error.name !== "AssemblyError") throw error;
    return error.problems[0].message;
  }
}

/** Each line stands at address 0, where our absolute targets are LLVM's relative ones. */
export function compareLines(a64: ExecutablePackage, lines: readonly string[]) {
  const distinct = [...new Set(lines)];
  const expected = llvmAssemble(distinct);
  const rows = distinct.map((line, index) => ({ line, llvm: expected[index] }));
  const accepted = rows.flatMap(({ line, llvm }) =>
    typeof llvm === "number" ? { line, llvm: hexWord(llvm), ours: outcomeOf(a64, line) } : [],
  );
  const different = accepted.filter(({ llvm, ours }) => llvm !== ours);
  return {
    accepted: accepted.length,
    refused: rows.filter(({ llvm }) => typeof llvm !== "number"),
    different,
    share: 1 - different.length / accepted.length,
  };
}

/** GNU objdump's lines for the words that it knows, with targets as from address 0. */
export function gnuListing(words: ArrayLike<number>, aliases = true): string[] {
  const folder = mkdtempSync(join(tmpdir(), "aslgen-gnu-"));
  try {
    const file = join(folder, "words.bin");
    writeFileSync(file, Uint32Array.from(words));
    const args = [
      "-Dz",
      "-b",
      "binary",
      "-m",
      "aarch64",
      ...(aliases ? [] : ["-Mno-aliases"]),
      file,
    ];
    const listing = execFileSync(gnuObjdump.path, args, { encoding: "utf8", maxBuffer: 2 ** 29 });
    return Array.from(
      listing.matchAll(/^ *([\da-f]+):\t\w+ \t(?!\.inst)(.*)$/gm),
      ([, at, text]) => {
        const origin = BigInt(`0x${at}`) & (text.startsWith("adrp") ? ~0xfffn : -1n);
        const relative = (target: string) =>
          `0x${BigInt.asUintN(64, BigInt(target) - origin).toString(16)}`;
        return text.replace(/(?<=\s)0x[\da-f]+(?=\s*(\/\/.*)?$)/, relative);
      },
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** What `gcc -S` makes of a file under test/. */
export function compiled(file: string, flags: string): string {
  const args = ["-S", ...flags.split(" "), bundledPath("test", file), "-o", "-"];
  return execFileSync(crossCompiler.path, args, { encoding: "utf8", maxBuffer: 2 ** 29 });
}

/** Its instructions, with a number for each symbol, so that they stand alone. */
export function instructionLines(source: string): string[] {
  return (source.match(/^\t[a-z].*/gm) ?? [])
    .filter((line) => !/:(?!lo12)\w+:/.test(line))
    .map((line) => line.replace(/#?:lo12:[\w.+]+/, "16").replace(/\.L[\w+]+/, "4096"))
    .map((line) => line.replace(/^(\t(bl?\t|adrp?\t\w+, ))[a-z_][\w.+]*$/i, "$14096"));
}
