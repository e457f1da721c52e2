// A word's text and diagram, and what the package knows of it.
import { describeFeatures, effectRows, unpredictability } from "../../../../host/explanation.js";
import { detailRows, type Row } from "../../../../host/listing/details.js";
import { countBits } from "../../../../model/patterns.js";
import { diagramMarkup } from "../../../common/diagram.js";
import { markup, type Content, type Markup } from "../../../common/markup.js";
import type { Form } from "../../data.js";
import { fits, readWord, type Reading } from "../../reading.js";
import { hashOfWord, hexWord } from "../address.js";
import type { Catalogue } from "../catalogue.js";
import type { PagePackage } from "../package.js";
import { Colours } from "./colours.js";

export interface Word {
  readonly value: number;
  /** For a word that is no instruction, this is an encoding whose fixed bits it has, if there is one. */
  readonly encoding?: Form;
  /** Absent for no instruction. */
  readonly reading?: Reading;
}

const allBits = Array.from({ length: 32 }, (_, at) => 31 - at);

export async function lookUp(value: number, a64: PagePackage, catalogue: Catalogue): Promise<Word> {
  const name = a64.identify(value);
  if (name === undefined) {
    const nearest = catalogue.index.forms
      .filter(({ of, fixed }) => of === undefined && fits(value, fixed))
      .sort((a, b) => countBits(b.fixed.mask) - countBits(a.fixed.mask))
      .at(0);
    return { value, encoding: nearest && (await catalogue.form(nearest)) };
  }
  const aliases = catalogue.aliasesOf(name).filter(({ fixed }) => fits(value, fixed));
  const entries = [catalogue.entry(name), ...aliases];
  const [encoding, ...forms] = await Promise.all(entries.map((entry) => catalogue.form(entry)));
  return { value, encoding, reading: readWord(value, encoding, forms, a64.disassemble) };
}

export function textOfWord({ reading }: Word): string {
  if (!reading) return "no instruction";
  return reading.spans?.map(({ text }) => text).join("") ?? "no text in this package";
}

function bitButton({ value, encoding }: Word, bit: number): Markup {
  const digit = (value >>> bit) & 1;
  const wanted = encoding?.bits[31 - bit] ?? "x";
  const isWrong = wanted === (digit ? "z" : "o");
  const kind = wanted === "x" ? "" : isWrong ? " wrong" : " fixed";
  const field = encoding?.fields.find(({ low, width }) => bit >= low && bit < low + width);
  const label = `bit ${bit}${field ? ` of ${field.name}` : ""}`;
  return markup`<button class="bit${kind}" data-bit="${bit}" data-bits="${2 ** bit}" tabindex="-1" aria-label="${label}" aria-pressed="${String(digit === 1)}">${digit}</button>`;
}

function causeOf(word: number, encoding: Form | undefined): string {
  if (!encoding) return "No encoding of this spec has these bits.";
  const { name, excluded, conditions, omissions } = encoding;
  const omission = omissions.find(([part]) => part === "decode")?.[1];
  const cause = excluded.some((pattern) => fits(word, pattern))
    ? `that holds only ${conditions.join(", ")}`
    : (omission ?? "its decode rejects this word, with the processor's features");
  return `It has the fixed bits of ${name}, but ${cause}.`;
}

function whyNoInstruction({ value, encoding }: Word, a64: PagePackage): Content {
  const neighbours = allBits.flatMap((bit) => {
    const word = value ^ (1 << bit);
    const text = a64.disassemble(word);
    return text
      ? markup`<li><a href="${hashOfWord(word)}">${text}</a> <span class="about">bit ${bit}</span>`
      : [];
  });
  return [
    markup`<h2>Why not</h2><p>${causeOf(value, encoding)}</p>`,
    neighbours.length > 0 && markup`<h2>One bit away</h2><ul class="neighbours">${neighbours}</ul>`,
  ];
}

export function wordMarkup(word: Word): Content {
  const { value, encoding, reading } = word;
  const form = reading?.form ?? encoding;
  const colours = form && new Colours(form);
  const text = reading?.spans
    ? colours?.spans(reading.spans)
    : markup`<span class="absent">${textOfWord(word)}</span>`;
  const diagram = diagramMarkup(
    encoding?.fields ??
      allBits.filter((low) => low % 8 === 0).map((low) => ({ name: "", low, width: 8 })),
    (bit) => bitButton(word, bit),
    (box) => ({
      className: colours?.classOfField(box),
      value: box.name ? (value >>> box.low) % 2 ** box.width : undefined,
    }),
  );
  return [
    markup`<div class="headline"><code id="text">${text}</code><code class="hex">${hexWord(value)}</code></div>`,
    markup`<code class="template">${colours?.template()}</code>`,
    markup`<div role="toolbar" aria-label="Bits, which flip when pressed">${diagram}</div>`,
  ];
}

function table(heading: string, rows: readonly (readonly [Row[0], Content])[]): Content {
  const cells = rows.map(([label, value]) => value && markup`<dt>${label}<dd>${value}`);
  return markup`<h2>${heading}</h2><dl>${cells}</dl>`;
}

export function factsMarkup(word: Word, a64: PagePackage, catalogue: Catalogue): Content {
  const { value, encoding, reading } = word;
  if (!encoding || !reading) return whyNoInstruction(word, a64);
  const { form } = reading;
  const plain = a64.disassemble(value, 0, { aliases: false });
  const aliasPage = catalogue.index.pages[form.page].name;
  return [
    table("Instruction", [
      ["encoding", encoding.name],
      ["alias", form.of && markup`<a href="${hashOfWord(value, aliasPage)}">${form.name}</a>`],
      ["alias of", plain !== a64.disassemble(value) && plain],
      ["features", describeFeatures(form.features.length > 0 ? form.features : encoding.features)],
      ["unpredictable", unpredictability(value, encoding.shouldBe)],
    ]),
    a64.effects
      ? table("Effects", [...effectRows(a64.effects(value)), ...detailRows(a64.inspect?.(value))])
      : markup`<p class="about">This site was made with --no-execute, so it has no effects or lifted forms.</p>`,
  ];
}
