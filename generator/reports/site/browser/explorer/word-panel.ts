// What the pointer and the keys do in a word's text and diagram.
import { element, fill, within } from "../dom.js";
import { wordMarkup, type Word } from "./word-view.js";

const moves: Readonly<Partial<Record<string, (bit: number) => number>>> = {
  ArrowLeft: (bit) => Math.min(bit + 1, 31),
  ArrowRight: (bit) => Math.max(bit - 1, 0),
  Home: () => 31,
  End: () => 0,
};

export class WordPanel {
  private readonly panel = element("word");
  /** The one bit that Tab stops at. */
  private current = 31;

  constructor(flip: (bit: number) => void) {
    const { panel } = this;
    panel.addEventListener("click", (event) => {
      const bit = within(event, "[data-bit]")?.dataset.bit;
      if (bit === undefined) return;
      this.moveTo(Number(bit), true);
      flip(Number(bit));
    });
    panel.addEventListener("keydown", (event) => {
      const move = moves[event.key];
      if (!move || event.altKey || event.metaKey) return;
      event.preventDefault();
      this.moveTo(move(this.current), true);
    });
    for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) {
      const isLeaving = type === "pointerleave" || type === "focusout";
      panel.addEventListener(type, (event) =>
        this.lightUp(isLeaving ? undefined : within(event, "[data-bits]")),
      );
    }
  }

  show(word: Word | undefined): void {
    const hadFocus = this.panel.contains(document.activeElement);
    this.panel.hidden = !word;
    fill(this.panel, word && wordMarkup(word));
    if (word) this.moveTo(this.current, hadFocus);
  }

  private moveTo(bit: number, takesFocus: boolean): void {
    const buttonOf = (which: number): HTMLElement =>
      this.panel.querySelector(`[data-bit="${which}"]`)!;
    buttonOf(this.current).tabIndex = -1;
    this.current = bit;
    buttonOf(bit).tabIndex = 0;
    if (takesFocus) buttonOf(bit).focus();
  }

  private lightUp(source: HTMLElement | undefined): void {
    const bits = Number(source?.dataset.bits ?? 0);
    for (const each of this.panel.querySelectorAll<HTMLElement>("[data-bits]"))
      each.classList.toggle("lit", (Number(each.dataset.bits) & bits) !== 0);
  }
}
