import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join, parse } from "node:path";
import { bytesSource } from "../../generator/host/binary/byte-source.js";
import { codeRanges } from "../../generator/host/elf/code.js";
import { readElf } from "../../generator/host/elf/elf.js";
import { bundledPath } from "../../generator/source/paths.js";
import { cacheFolder } from "./cache.js";
import { crossCompiler, llvmMc } from "./settings.js";

/** Builds a static program from files under test/, unless it was built before with these flags. */
export function buildProgram(files: readonly string[], flags: readonly string[]): string {
  const sources = files.map((file) => bundledPath("test", file));
  const contents = sources.map((source) => readFileSync(source, "utf8"));
  const hash = createHash("sha256")
    .update(JSON.stringify([contents, flags]))
    .digest("hex");
  const folder = join(cacheFolder, "programs");
  const program = join(folder, `${parse(files[0]).name}-${hash.slice(0, 12)}`);
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  const unfinished = `${program}.${process.pid}`;
  const linking = flags.includes("-static-pie") ? [] : ["-static"];
  execFileSync(crossCompiler.path, [...linking, ...sources, ...flags, "-o", unfinished]);
  renameSync(unfinished, program);
  return program;
}

/** Makes QEMU start a program with this vector length, in bits. */
export function qemuProcessor(vl: number): string[] {
  return ["-cpu", `max,sve-default-vector-length=${vl / 8}`];
}

/** The words of statements that are parted by `;`, by LLVM. */
export function assemble(statements: string): number[] {
  const object = execFileSync(llvmMc.path, ["-triple=aarch64", "-mattr=+all", "-filetype=obj"], {
    input: statements,
  });
  const [{ offset, size }] = codeRanges(readElf(bytesSource("LLVM's output", object)));
  return Array.from({ length: size / 4 }, (_, index) => object.readUInt32LE(offset + 4 * index));
}
