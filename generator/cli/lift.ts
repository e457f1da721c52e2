import { Option, type Command } from "commander";
import type { LiftedStatement, Lifter, LifterOptions } from "../../runtime/lift/form.js";
import { SmtScript } from "../host/lift/smt.js";
import { textOf } from "../host/lift/text.js";
import { parseHexWord, readHexLines } from "../host/listing/hex-words.js";
import { loadPackage, packageOption, type GeneratedPackage } from "../host/load-package.js";
import { wordDigits } from "../model/patterns.js";
import { InputError } from "../source/diagnostics.js";
import { printable } from "../source/format.js";
import { parseNumber, withExamples } from "./help.js";
import { writeOutput } from "./terminal.js";

interface Options {
  readonly package?: string;
  readonly vl?: number;
  readonly streaming?: boolean;
  readonly address?: bigint;
  readonly format: keyof typeof formats;
}

interface Lifted {
  readonly word: string;
  readonly address: bigint;
  readonly statements: readonly LiftedStatement[] | undefined;
  heading(): string;
}

interface Format {
  add(lifted: Lifted): string[];
  finish?(): string[];
}

const inHex = (_: string, value: unknown): unknown =>
  typeof value === "bigint" ? `0x${value.toString(16)}` : value;

const formats = {
  text: (): Format => ({
    add: ({ heading, statements = [] }) =>
      [heading(), ...textOf(statements).map((line) => `  ${line}`)].map(printable),
  }),
  json: (): Format => ({
    add: ({ word, statements = null }) => [JSON.stringify({ word, statements }, inHex)],
  }),
  smt2: (): Format => {
    const script = new SmtScript();
    return {
      add: ({ statements, address, heading }) => script.add(statements, address, heading()),
      finish: () => script.finish(),
    };
  },
};

/** The runtime refuses a vector length, or a result past the limit, with a `RangeError`. */
function asInputError(error: unknown): never {
  throw error instanceof RangeError ? new InputError(error.message) : error;
}

async function lifterOf(
  { createLifter }: GeneratedPackage,
  folder: string | undefined,
  options: LifterOptions,
): Promise<Lifter> {
  if (createLifter) return createLifter(options).catch(asInputError);
  throw new InputError(
    `${folder} cannot lift: generate it again with this version of aslgen, without --no-execute`,
  );
}

const print = (lines: readonly string[]): Promise<void> =>
  writeOutput(lines.map((line) => `${line}\n`).join(""));

async function lift(inputs: readonly string[], options: Options): Promise<void> {
  const isPiped = inputs.length === 1 && inputs[0] === "-";
  const batches = isPiped
    ? readHexLines(process.stdin)
    : [inputs.map((input) => parseHexWord(input))];
  const a64 = await loadPackage(options.package);
  const lifter = await lifterOf(a64, options.package, {
    vl: options.vl,
    streaming: options.streaming,
  });
  const format = formats[options.format]();
  let next = options.address ?? 0n;
  for await (const words of batches) {
    for (const bits of words) {
      const [word, address] = [wordDigits(bits), next];
      const heading = (): string =>
        `${word}  ${a64.disassemble(bits, address) ?? (a64.identify(bits) || "(no instruction)")}`;
      let statements: LiftedStatement[] | undefined;
      try {
        statements = lifter(bits, address);
      } catch (error) {
        asInputError(error);
      }
      await print(format.add({ word, address, statements, heading }));
      next = BigInt.asUintN(64, address + 4n);
    }
  }
  await print(format.finish?.() ?? []);
}

export function register(program: Command): void {
  const command = program
    .command("lift")
    .description("show what words do, as statements over bit vectors")
    .argument("<word...>", "hex WORDs, or - for one word a line on standard input")
    .option(...packageOption)
    .option("--vl <bits>", "the vector length (default: 128)", (text) => Number(parseNumber(text)))
    .option("--streaming", "lift for streaming mode, with ZA on")
    .option("--address <address>", "that of the first word (default: 0)", parseNumber)
    .addOption(
      new Option("--format <format>", "how to print them")
        .choices(Object.keys(formats))
        .default("text"),
    )
    .action(lift);
  withExamples(command, [
    "aslgen lift ab030041",
    "aslgen lift --package a64 --vl 256 --format json 04a20020",
    "aslgen lift --format smt2 eb02003f 9a9f27e0",
  ]);
}
