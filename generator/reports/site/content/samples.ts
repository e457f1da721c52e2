// A word for each encoding and alias, so that a search can lead to one.
import type { GeneratedPackage } from "../../../host/load-package.js";
import { maskOf } from "../../../model/fields.js";
import type { Field } from "../../../model/spec.js";
import { registerForms } from "../../../model/syntax.js";
import type { Form } from "../data.js";
import { readWord } from "../reading.js";

/** The first words are tidy ones. An alias such as TLBI may have few words among many. */
const [tidyTries, allTries] = [200, 4000];

/** The same numbers on every run, as the same inputs give the same site. */
function scrambled(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d);
  return Math.imul(mixed ^ (mixed >>> 13), 0x297a2d39) >>> 0;
}

function withField(word: number, field: Field, value: number): number {
  return (word & ~maskOf(field)) | ((value << field.low) & maskOf(field));
}

/** In the order of the template. */
function registerFields({ operands, fields }: Form): Field[] {
  const isRegister = (definition: string): boolean =>
    registerForms.some((form) => definition.startsWith(`${form} `));
  const registers = operands.filter(({ definition }) => isRegister(definition));
  return [
    ...new Set(registers.flatMap(({ bits }) => fields.filter((field) => maskOf(field) & bits))),
  ];
}

function* wordsOf(form: Form): Generator<number> {
  const { fixed, shouldBe, fields } = form;
  const registers = registerFields(form);
  for (let attempt = 0; attempt < allTries; attempt++) {
    let word = scrambled(scrambled(attempt + 1));
    if (attempt < tidyTries) {
      for (const field of fields) if (field.width > 4) word = withField(word, field, 1 + attempt);
      for (const [number, field] of registers.entries()) word = withField(word, field, number);
    }
    yield ((word & ~(fixed.mask | shouldBe.mask)) | fixed.value | shouldBe.value) >>> 0;
  }
}

/** A word that is printed as this form, or else any that is of its encoding. */
export function sampleOf(
  form: Form,
  encoding: Form,
  aliases: readonly Form[],
  { identify, disassemble }: GeneratedPackage,
): number | undefined {
  let first: number | undefined;
  const tried = new Set<number>();
  for (const word of wordsOf(form)) {
    if (tried.has(word) || identify(word) !== encoding.name) continue;
    tried.add(word);
    first ??= word;
    if (readWord(word, encoding, aliases, disassemble).form === form) return word;
  }
  return first;
}
