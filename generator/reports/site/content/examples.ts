// The programs that the workbench offers.
import type { GeneratedPackage } from "../../../host/load-package.js";
import { asset } from "../../common/assets.js";
import type { Example, FormEntry } from "../data.js";

const programs = [
  ["Quadword loads and prefetches", "quadwords.s"],
  ["A vector loop", "vector-loop.s"],
  ["A call and the stack", "call.s"],
] as const;

const mostSamples = 8;

function assembles(source: string, { assemble }: GeneratedPackage): boolean {
  try {
    return assemble?.(source) !== undefined;
  } catch (error) {
    if (error instanceof Error && error.name === "AssemblyError") return false;
    throw error;
  }
}

function sampler(forms: readonly FormEntry[], a64: GeneratedPackage): Example {
  const words = forms.flatMap(({ sample, of }) => (of === undefined ? (sample ?? []) : []));
  const lines = words.slice(0, mostSamples).map((word) => {
    const text = a64.disassemble(word);
    const isWritable =
      text !== undefined && a64.inspect?.(word)?.target === undefined && assembles(text, a64);
    return isWritable ? text : `.inst 0x${word.toString(16)}`;
  });
  return { title: "Some instructions of this spec", source: `${lines.join("\n")}\n` };
}

/** Those that the spec has the instructions for, or else one that is made of its own. */
export function examplesFor(forms: readonly FormEntry[], a64: GeneratedPackage): Example[] {
  const examples = programs
    .map(([title, file]) => ({ title, source: asset(`site/content/examples/${file}`) }))
    .filter(({ source }) => assembles(source, a64));
  return examples.length > 0 ? examples : [sampler(forms, a64)];
}
