#!/usr/bin/env node
import { Command } from "commander";
import { version } from "../source/version.js";
import { reportFailure } from "./failure.js";
import { withExamples } from "./help.js";

interface CommandModule {
  register(program: Command): void;
}

/** Only the command that was named is loaded, so that none pays for another's start-up. */
const commands: Readonly<Record<string, () => Promise<CommandModule>>> = {
  generate: () => import("./generate.js"),
  check: () => import("./check.js"),
  eval: () => import("./eval.js"),
  disasm: () => import("./disasm.js"),
  asm: () => import("./asm.js"),
  explain: () => import("./explain.js"),
  lift: () => import("./lift.js"),
  step: () => import("./step.js"),
  run: () => import("./run.js"),
  diff: () => import("./diff.js"),
  convert: () => import("./convert.js"),
  site: () => import("./site.js"),
};

async function main(args: readonly string[]): Promise<void> {
  const program = new Command("aslgen")
    .description("Generate decoders, disassemblers and emulators from Arm A64 instruction specs")
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  withExamples(program, [
    "aslgen disasm 0xf8a14818",
    "aslgen generate ISA_A64_xml_A_profile-2025-09_ASL1.tar.gz --out a64",
    "aslgen generate --help",
  ]);
  const names = Object.hasOwn(commands, args[0]) ? [args[0]] : Object.keys(commands);
  for (const name of names) (await commands[name]()).register(program);
  await program.parseAsync(args, { from: "user" });
}

function fail(error: unknown): never {
  process.exit(reportFailure(error));
}

process.on("uncaughtException", fail);
process.stdout.on("error", fail);
// Nobody reads the diagnostics any more, but the result may still be wanted.
process.stderr.on("error", () => {});

try {
  await main(process.argv.slice(2));
} catch (error) {
  process.exitCode = reportFailure(error);
}
