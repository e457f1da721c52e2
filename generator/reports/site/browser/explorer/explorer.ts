// The box, and all that follows from what it holds.
import { markup, type Content } from "../../../common/markup.js";
import { hexWord, type Address } from "../address.js";
import type { Catalogue } from "../catalogue.js";
import { element, fill } from "../dom.js";
import type { Navigation } from "../navigation.js";
import type { PagePackage } from "../package.js";
import { LiftedPanel } from "./lifted-panel.js";
import { pageMarkup } from "./page-view.js";
import { interpret, type Query } from "./query.js";
import { contentsMarkup, describeMatches, matchesMarkup } from "./results-view.js";
import { otherMatchesMarkup, problemMarkup } from "./results-view.js";
import { Search } from "./search.js";
import { WordPanel } from "./word-panel.js";
import { factsMarkup, lookUp, textOfWord } from "./word-view.js";

export class Explorer {
  private readonly box = element<HTMLInputElement>("box");
  private readonly results = element("results");
  private readonly wordPanel = new WordPanel((bit) => this.flip(bit));
  private readonly liftedPanel: LiftedPanel | undefined;
  private readonly search: Search;
  private contents: Content;
  private query: Query = { kind: "empty" };

  constructor(
    private readonly a64: PagePackage,
    private readonly catalogue: Catalogue,
    private readonly navigation: Navigation,
  ) {
    this.search = new Search(catalogue.index);
    this.liftedPanel = a64.effects && new LiftedPanel(navigation);
    this.box.addEventListener("input", () => this.ask(this.box.value, "typing"));
    element("ask").addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.query.kind === "search") this.resultLinks()[0]?.click();
      else void navigation.go(navigation.address);
    });
    element("explorer").addEventListener("keydown", (event) => this.moveInResults(event));
  }

  focusBox(): void {
    this.box.focus();
    this.box.select();
  }

  /** The assembler and the search make their tables when first asked, which the first key would feel. */
  warmUp(): void {
    this.queryOf({ text: "b" });
  }

  /** Gives what the view is of, or nothing where a later one has taken its place. */
  async show(address: Address): Promise<string | undefined> {
    const { text = "" } = address;
    if (this.box.value !== text) this.box.value = text;
    const query = (this.query = this.queryOf(address));
    const found = element("found");
    found.ariaBusy = "true";
    let subject: string | undefined;
    try {
      return (subject = await this.draw(query, address));
    } finally {
      if (query === this.query) {
        // Where a part did not load, what is there belongs to another query.
        found.hidden = subject === undefined;
        found.ariaBusy = "false";
      }
    }
  }

  private async draw(query: Query, address: Address): Promise<string | undefined> {
    const { a64, catalogue } = this;
    const word = query.kind === "word" ? await lookUp(query.word, a64, catalogue) : undefined;
    const named = catalogue.index.pages.findIndex(({ name }) => name === address.page);
    const position = named < 0 ? word?.encoding?.page : named;
    const page = position === undefined ? undefined : await catalogue.page(position);
    if (query !== this.query) return undefined;

    const current = [word?.encoding, word?.reading?.form].flatMap((form) => form?.name ?? []);
    fill(this.results, [
      address.page !== undefined &&
        named < 0 &&
        markup`<p class="problem">This spec has no page ${address.page}.</p>`,
      !(page && query.kind === "empty") && this.resultsMarkup(query, address),
    ]);
    this.wordPanel.show(word);
    element("behaviour").hidden = !word;
    fill(element("facts"), word && factsMarkup(word, a64, catalogue));
    fill(element("page"), page && pageMarkup(page, catalogue, current));
    element("lifting").hidden = !word?.reading || !this.liftedPanel;
    if (word?.reading) void this.liftedPanel?.show(word.value, address);

    const found =
      query.kind === "search" && (query.problem?.message ?? describeMatches(query.matches));
    element("answer").textContent = word ? textOfWord(word) : found || "";
    return word ? textOfWord(word) : (page?.title ?? address.text ?? "");
  }

  private queryOf({ text = "", show }: Address): Query {
    if (show === "all") return { kind: "search", matches: this.search.find(text) };
    return interpret(text, this.a64.assembleWord, this.search);
  }

  private resultsMarkup(query: Query, address: Address): Content {
    switch (query.kind) {
      case "empty":
        return (this.contents ??= contentsMarkup(this.catalogue, this.a64));
      case "word":
        return query.matches && otherMatchesMarkup(query.matches, address);
      case "search": {
        const { problem, matches } = query;
        const hasMatches = !problem || matches.forms.length > 0;
        return [
          problem && problemMarkup(problem),
          hasMatches && matchesMarkup(matches, this.catalogue, address),
        ];
      }
    }
  }

  private ask(text: string, cause?: string): void {
    const { vl, streaming } = this.navigation.address;
    void this.navigation.go({ text, vl, streaming }, cause);
  }

  private flip(bit: number): void {
    if (this.query.kind === "word") this.ask(hexWord(this.query.word ^ (1 << bit)));
  }

  private resultLinks(): HTMLElement[] {
    return [...this.results.querySelectorAll<HTMLElement>("a:not(.aside)")];
  }

  private moveInResults(event: KeyboardEvent): void {
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (step === 0 || this.query.kind === "word") return;
    const stops = [this.box, ...this.resultLinks()];
    const at = stops.findIndex((stop) => stop === event.target);
    if (at < 0) return;
    event.preventDefault();
    stops[at + step]?.focus();
  }
}
