// Text in pieces of about one operand, which runtime/isa/text-buffer.ts keeps as bytes.
import type { Module } from "../common/module.js";
import { expressionsOf } from "../../model/syntax.js";
import { parseTemplate, symbolsIn } from "../../model/template.js";
import { Rows } from "../common/rows.js";
import { textCode, type Text } from "./code.js";
import { splitMnemonic } from "./printers.js";
import { expressionScope, type Context } from "./scope.js";
import type { Spelling } from "./spellings.js";
import { TemplateLowering } from "./template.js";
import { bitsLiteral, fieldBits, namesOf } from "./word-bits.js";

/** Functions that depend on their arguments alone. Any other might ask for the whole word. */
const plainFunctions =
  /^(UInt|SInt|IsZero|IsOnes|ZeroExtend|SignExtend|LowestSetBit\w*|HighestSetBit\w*)$/;

function piecesOf({ form: { syntax, diagram } }: Spelling, context: Context): string[] {
  const lowering = new TemplateLowering(syntax, expressionScope(context, diagram));
  const isKnown = (name: string): boolean =>
    plainFunctions.test(name) || diagram.fields.some((field) => field.name === name);
  const pieces: string[] = [];
  let text: Text = [];
  let bits = 0;
  let isFirst = true;

  function flush(): void {
    if (text.length === 0) return;
    if (isFirst) text = splitMnemonic(text)[1];
    const code = textCode(text);
    if (code.includes(", address)")) pieces.push(`placed((word, address) => ${code})`);
    else if (code !== '""')
      pieces.push(`piece(${bitsLiteral(bits)}, (${bits === 0 ? "" : "word"}) => ${code})`);
    [text, bits, isFirst] = [[], 0, false];
  }

  for (const lowered of lowering.each(parseTemplate(syntax.template))) {
    const [part] = lowered.parts;
    const operands = symbolsIn(lowered.parts).map((symbol) => lowering.operand(symbol));
    const meaning = part.kind === "symbol" ? operands[0].meaning : undefined;
    if (meaning?.kind === "value" && (meaning.form === "label" || meaning.form === "page")) {
      flush();
      const { code } = context.expressions.number(diagram, meaning.value);
      pieces.push(`${meaning.form}((word) => ${code})`);
      continue;
    }
    const opening = part.kind === "optional" ? part.parts[0] : part;
    if (opening?.kind === "text" && opening.text.includes(",")) flush();
    const expressions = operands.flatMap(expressionsOf);
    const isPlain = expressions.every((code) => [...namesOf(code)].every(isKnown));
    text = [...text, ...lowered.text];
    bits |= isPlain ? fieldBits(diagram, expressions) : -1;
  }
  flush();
  return pieces;
}

export function piecesModule(
  spellings: readonly (Spelling | undefined)[],
  context: Context,
): Module {
  const [pieces, lists] = [new Rows(), new Rows()];
  const bySpelling = spellings.map((spelling) => {
    if (!spelling) return -1;
    const positions = piecesOf(spelling, context).map((code) => {
      context.pool.runtime("text-buffer", code.slice(0, code.indexOf("(")));
      return pieces.add(code);
    });
    return lists.add(`[${positions.join(", ")}]`);
  });
  context.pool.runtimeType("text-buffer", "PieceTables");
  return context.pool.module("text/pieces", [
    `/** The text of each spelling after its start. \`PieceTables\` says how to read it. */
    export const pieceTables: () => PieceTables = () => ({
      pieces: ${pieces.code},
      lists: ${lists.code},
      bySpelling: [${bySpelling.join(", ")}],
    });`,
  ]);
}
