import { count } from "../../../../source/wording.js";
import { markup, type Content } from "../../../common/markup.js";
import { vectorLength, vectorLengthOptions, type Address } from "../address.js";
import { Background } from "../background.js";
import { choose, element, fill, messageOf } from "../dom.js";
import type { Navigation } from "../navigation.js";
import type { Lifted, LiftRequest } from "./lifter-worker.js";

function liftedMarkup({ lines, linesLeftOut, refusal }: Lifted): Content {
  if (refusal !== undefined) return markup`<p class="problem">${refusal}</p>`;
  if (lines.length === 0) return markup`<p class="about">It changes nothing.</p>`;
  return [
    markup`<pre class="code" tabindex="0">${lines.map((line) => markup`<span>${line}\n</span>`)}</pre>`,
    linesLeftOut > 0 &&
      markup`<p class="about">And ${count(linesLeftOut, "more line")}, which <code>aslgen lift</code> prints.</p>`,
  ];
}

export class LiftedPanel {
  private readonly lifter = new Background<LiftRequest, Lifted>("lifter");
  private readonly length = element<HTMLSelectElement>("lifted-vl");
  private readonly streaming = element<HTMLInputElement>("lifted-streaming");
  private readonly output = element("lifted");

  constructor(navigation: Navigation) {
    const { length, streaming } = this;
    length.addEventListener("change", () => navigation.change({ vl: length.value }));
    streaming.addEventListener("change", () =>
      navigation.change({ streaming: streaming.checked ? "1" : "0" }),
    );
    fill(this.output, markup`<p class="about">Loading the semantics…</p>`);
  }

  async show(word: number, address: Address): Promise<void> {
    const { output } = this;
    const vl = vectorLength(address, 128);
    const streaming = address.streaming === undefined ? undefined : address.streaming === "1";
    choose(this.length, vectorLengthOptions(vl), vl);
    // What it still shows is another word's, and fades if the answer is slow.
    output.ariaBusy = "true";
    try {
      const lifted = await this.lifter.ask({ word, vl, streaming });
      if (!lifted) return;
      this.streaming.checked = lifted.streaming;
      fill(output, liftedMarkup(lifted));
    } catch (error) {
      fill(output, markup`<p class="problem">${messageOf(error)}</p>`);
    }
    output.ariaBusy = "false";
  }
}
