import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join, parse } from "node:path";
import { bytesSource } from "../../generator/host/binary/byte-source.js";
import { codeRanges } from "../../generator/host/elf/code.js";
import { readElf } from "../../generator/host/elf/elf.js";
import { bundledPath } from "../../generator/source/paths.js";
import { cacheFolder } from "./cache.js";
import { crossCompiler, crossCxx, go, llvmMc } from "./settings.js";

/** Has `build` make a program from files under test/, unless it was made before with these flags. */
function cachedProgram(
  files: readonly string[],
  flags: readonly string[],
  build: (sources: readonly string[], output: string) => unknown,
): string {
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
  build(sources, unfinished);
  renameSync(unfinished, program);
  return program;
}

/** From C, assembly or C++. It is static, unless the flags have `-pie`. */
export function buildProgram(files: readonly string[], flags: readonly string[]): string {
  const linking = flags.some((flag) => /^(-static)?-pie$/.test(flag)) ? [] : ["-static"];
  const compiler = files[0].endsWith(".cc") ? crossCxx : crossCompiler;
  return cachedProgram(files, flags, (sources, output) => {
    const inputs = sources.filter((source) => !source.endsWith(".h"));
    execFileSync(compiler.path, [...linking, ...inputs, ...flags, "-o", output], { stdio: "pipe" });
  });
}

export function buildGoProgram(file: string): string {
  const target = { GOOS: "linux", GOARCH: "arm64", CGO_ENABLED: "0" };
  const env = { ...process.env, ...target, GOCACHE: join(cacheFolder, "go") };
  return cachedProgram([file], [], (sources, output) =>
    execFileSync(go.path, ["build", "-o", output, ...sources], { env }),
  );
}

/** Makes QEMU start a program with these vector lengths, in bits. */
export function qemuProcessor(vl: number, svl?: number): string[] {
  const streaming = svl ? `,sme-default-vector-length=${svl / 8}` : "";
  return ["-cpu", `max,sve-default-vector-length=${vl / 8}${streaming}`];
}

/** The words of statements that are parted by `;`, by LLVM. */
export function assemble(statements: string): number[] {
  const object = execFileSync(llvmMc.path, ["-triple=aarch64", "-mattr=+all", "-filetype=obj"], {
    input: statements,
  });
  const [{ offset, size }] = codeRanges(readElf(bytesSource("LLVM's output", object)));
  return Array.from({ length: size / 4 }, (_, index) => object.readUInt32LE(offset + 4 * index));
}
