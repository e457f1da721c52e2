// An operand and the fields that it comes from have one colour, and light up together.
import { maskOf } from "../../../../model/fields.js";
import { countBits } from "../../../../model/patterns.js";
import type { Field } from "../../../../model/spec.js";
import { markup, type Content } from "../../../common/markup.js";
import type { Form } from "../../data.js";
import type { Span } from "../../reading.js";

/** explorer.css has a class for each. */
const colourCount = 8;

export class Colours {
  /** The bits of each colour, which do not overlap. */
  private readonly groups: readonly number[];

  /** Where operands share a field, as an element's size and its index may, the narrower one has it. */
  constructor(private readonly form: Form) {
    const { operands } = form;
    let taken = 0;
    const own = new Map(
      operands
        .toSorted((a, b) => countBits(a.bits) - countBits(b.bits))
        .map((operand) => {
          const bits = operand.bits & ~taken;
          taken |= bits;
          return [operand, bits];
        }),
    );
    this.groups = operands.map((operand) => own.get(operand)!).filter((bits) => bits !== 0);
  }

  classOfField(field: Field): string | undefined {
    return this.classOf(maskOf(field));
  }

  spans(spans: readonly Span[]): Content {
    return spans.map(({ text, symbol }) => {
      const bits = this.form.operands.find((operand) => operand.symbol === symbol)?.bits ?? 0;
      if (bits === 0) return text;
      const fields = this.form.fields.filter((field) => maskOf(field) & bits);
      const title = `<${symbol}>, from ${fields.map(({ name }) => name).join(" and ")}`;
      return markup`<span class="operand ${this.classOf(bits)}" data-bits="${bits}" title="${title}">${text}</span>`;
    });
  }

  symbol(symbol: string): Content {
    return this.spans([{ text: `<${symbol}>`, symbol }]);
  }

  template(): Content {
    const pieces = this.form.template.split(/<([^<>]+)>/);
    return pieces.map((piece, at) => (at % 2 === 1 ? this.symbol(piece) : piece));
  }

  /** That of the colour which has most of these bits. */
  private classOf(bits: number): string | undefined {
    const shares = this.groups.map((group) => countBits(group & bits));
    const most = Math.max(0, ...shares);
    return most > 0 ? `colour${shares.indexOf(most) % colourCount}` : undefined;
  }
}
