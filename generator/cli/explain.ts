import type { Command } from "commander";
import { wholeReleaseHint } from "./disasm.js";
import { exitCodes } from "./failure.js";
import { withExamples } from "./help.js";
import { describeFeatures, effectRows, onlyTraps, unpredictability } from "../host/explanation.js";
import { textOf } from "../host/lift/text.js";
import { detailRows, type Row } from "../host/listing/details.js";
import { drawDiagram } from "../host/listing/diagram.js";
import { wordOf } from "./assembly.js";
import { wordDigits } from "../model/patterns.js";
import { loadPackage, packageOption } from "../host/load-package.js";
import type { GeneratedPackage } from "../host/load-package.js";
import { printMessage } from "./terminal.js";
import { printable } from "../source/format.js";

/** The lifted form, where it is short enough to take in. */
async function liftedRows(word: number, a64: GeneratedPackage): Promise<Row[]> {
  const lift = async (streaming: boolean) => (await a64.createLifter?.({ streaming }))?.(word);
  const plain = await lift(false);
  const lines = textOf((onlyTraps(plain) ? await lift(true) : plain) ?? []);
  if (lines.length > 12 || lines.some(({ length }) => length > 100)) return [];
  return lines.map((line, at) => [at === 0 ? "does" : "", line]);
}

async function explanation(
  word: number,
  encoding: string,
  a64: GeneratedPackage,
): Promise<string[]> {
  const description = a64.describeEncoding(encoding);
  const text = a64.disassemble(word);
  const plain = a64.disassemble(word, 0, { aliases: false });
  const rows: Row[] = [
    ["encoding", encoding],
    ["page", `${description.page}: ${description.title}`],
    ["syntax", description.syntax],
    ["alias of", plain === text ? undefined : plain],
    ["features", describeFeatures(description.requires)],
    ["unpredictable", unpredictability(word, description.diagram.shouldBe)],
    ...effectRows(a64.effects?.(word)),
    ...detailRows(a64.inspect?.(word)),
    ...(await liftedRows(word, a64)),
  ];
  const shown = rows.filter(([, value]) => value !== undefined);
  const width = Math.max(...shown.map(([label]) => label.length));
  return [
    `${wordDigits(word)}  ${text ?? "(no text in this package)"}`,
    "",
    ...drawDiagram(word, description.diagram),
    "",
    ...shown.map(([label, value]) => `${label.padEnd(width)}  ${value}`),
  ];
}

async function explain(input: string[], options: { readonly package?: string }): Promise<void> {
  const a64 = await loadPackage(options.package);
  const word = wordOf(input.join(" "), a64, options.package);
  if (word === undefined) return void (process.exitCode = exitCodes.badInput);
  const encoding = a64.identify(word);
  if (encoding !== undefined)
    return console.log(printable((await explanation(word, encoding, a64)).join("\n")));
  console.log(`${wordDigits(word)}  is no instruction that this package knows`);
  if (options.package === undefined) printMessage(`note: ${wholeReleaseHint}`);
  process.exitCode = exitCodes.finding;
}

export function register(program: Command): void {
  const command = program
    .command("explain")
    .description("show a word's bit diagram, field values, text, features, effects and operands")
    .argument("<instruction...>", "a word of up to 8 hex digits, or an instruction's text")
    .option(...packageOption)
    .action(explain);
  withExamples(command, [
    "aslgen explain 0xf8a14818",
    "aslgen explain 'add x0, x1, #8'",
    "aslgen explain --package a64 4ea28420",
  ]);
}
