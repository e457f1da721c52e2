// Where tests and benchmarks find what is not part of the project. docs/testing.md lists the settings.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";

/** Something from outside, which may be missing. */
export interface Need {
  readonly isPresent: boolean;
  /** What it is, and which setting finds it. */
  readonly description: string;
  /** Throws where it is missing. */
  readonly path: string;
}

function need(what: string, setting: string, candidates: readonly string[]): Need {
  const found = candidates.find((candidate) => existsSync(candidate));
  const description = `${what} (${setting})`;
  return {
    isPresent: found !== undefined,
    description,
    get path(): string {
      if (found === undefined) throw new Error(`this needs ${description}; see docs/testing.md`);
      return resolve(found);
    },
  };
}

function tool(setting: string, usualName: string): Need {
  const name = process.env[setting] || usualName;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = name.includes("/") ? [name] : folders.map((folder) => join(folder, name));
  return need(usualName, setting, candidates);
}

function targetLibrary(name: string): Need {
  const folder = process.env.ASLGEN_ARM64_LIBRARIES || "/usr/aarch64-linux-gnu/lib";
  return need(`arm64 ${name}`, "ASLGEN_ARM64_LIBRARIES", [join(folder, name)]);
}

function archive(prefix: string, date: string, ending = ".tar.gz"): Need {
  const folder = process.env.ASLGEN_RELEASES ?? "";
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  const matches = names.filter(
    (name) => name.startsWith(prefix) && name.includes(date) && name.endsWith(ending),
  );
  const candidates = matches.map((name) => join(folder, name));
  return need(`Arm's ${prefix} ${date} archive`, "ASLGEN_RELEASES", candidates);
}

function reference(name: string): Need {
  const folder = process.env.ASLGEN_REFERENCES;
  return need(name, "ASLGEN_REFERENCES", folder ? [join(folder, name)] : []);
}

export const llvmMc = tool("ASLGEN_LLVM_MC", "llvm-mc-22");
export const llvmObjdump = tool("ASLGEN_LLVM_OBJDUMP", "llvm-objdump-22");
export const llvmAr = tool("ASLGEN_LLVM_AR", "llvm-ar-22");
export const llvmLipo = tool("ASLGEN_LLVM_LIPO", "llvm-lipo-22");
export const lld = tool("ASLGEN_LLD", "lld-22");
export const gnuObjdump = tool("ASLGEN_GNU_OBJDUMP", "aarch64-linux-gnu-objdump");
export const qemu = tool("ASLGEN_QEMU", "qemu-aarch64");
export const crossCompiler = tool("ASLGEN_CROSS_COMPILER", "aarch64-linux-gnu-gcc");
export const crossCxx = tool("ASLGEN_CROSS_CXX", "aarch64-linux-gnu-g++");
export const go = tool("ASLGEN_GO", "go");
export const googleTest = need("GoogleTest's sources", "ASLGEN_GOOGLETEST", [
  process.env.ASLGEN_GOOGLETEST || "/usr/src/googletest/googletest",
]);
export const z3 = tool("ASLGEN_Z3", "z3");
export const chromium = tool("ASLGEN_CHROMIUM", "chromium");
export const git = tool("ASLGEN_GIT", "git");

/** Installing from the registry takes a network and a minute, so it is done only when asked for. */
export const npmRegistry = need(
  "leave to install from the npm registry",
  "ASLGEN_TEST_INSTALLS",
  process.env.ASLGEN_TEST_INSTALLS ? ["."] : [],
);

/** Work that grows with the bundled spec is done on a sample, unless there is time for it all. */
export const thorough = need(
  "time to be thorough",
  "ASLGEN_THOROUGH",
  process.env.ASLGEN_THOROUGH ? ["."] : [],
);

export const glibc = targetLibrary("libc.so.6");
export const libstdcxx = targetLibrary("libstdc++.so.6");

export const releases = {
  "2019-12": archive("ISA_A64", "2019-12"),
  "2023-03": archive("ISA_A64", "2023-03"),
  "2025-03": archive("ISA_A64", "2025-03"),
  "2025-09": archive("ISA_A64", "2025-09"),
} as const;

export const library2026 = archive("shared_pseudocode", "2026", ".asl.gz");

export const qemuSteps = reference("qemu-11-steps.jsonl.gz");
export const aslrefTests = reference("aslref-tests.tar.gz");

export const systemRegisters = archive("SysReg", "2025-03");
