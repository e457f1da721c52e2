import { spawnSync } from "node:child_process";
import { llvmMc } from "../../support/settings.js";

/** The word that `llvm-mc` makes of each text, or its error. Branch targets count from 0. */
export function llvmAssemble(texts: readonly string[]): (number | string)[] {
  // LLVM checks what follows a MOVPRFX, and lets BRK follow any.
  const lines = texts.flatMap((text, index) => [
    { text, index },
    ...(text.startsWith("movprfx") ? [{ text: "brk #0", index: -1 }] : []),
  ]);
  const { stdout, stderr } = spawnSync(
    llvmMc.path,
    ["-triple=aarch64", "-mattr=+all", "-show-encoding"],
    { input: lines.map(({ text }) => `${text}\n`).join(""), encoding: "utf8", maxBuffer: 2 ** 29 },
  );
  const errors = new Map(
    Array.from(stderr.matchAll(/^<stdin>:(\d+):\d+: error: (.*)$/gm), ([, line, message]) => [
      Number(line) - 1,
      message,
    ]),
  );
  const words = Array.from(stdout.matchAll(/encoding: \[(.*)\]/g), ([, bytes]) =>
    Buffer.from(bytes.split(",").map(Number)).readUInt32LE(),
  );
  if (words.length + errors.size !== lines.length) {
    throw new Error(`llvm-mc answered ${words.length + errors.size} of ${lines.length} lines`);
  }
  let next = 0;
  const results = lines.map((_, line) => errors.get(line) ?? words[next++]);
  return results.filter((_, line) => lines[line].index >= 0);
}
