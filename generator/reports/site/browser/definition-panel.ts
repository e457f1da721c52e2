// The panel that shows what a name in pseudocode stands for.
import { count } from "../../../source/wording.js";
import { markup, type Content } from "../../common/markup.js";
import type { DefinitionDetails, SiteIndex } from "../data.js";
import { hashOf } from "./address.js";
import type { Catalogue } from "./catalogue.js";
import { element, fill, within } from "./dom.js";
import type { Navigation } from "./navigation.js";
import { definitionLink, pseudocodeMarkup } from "./pseudocode.js";

function usersMarkup({ usedBy }: DefinitionDetails, { pages, definitions }: SiteIndex): Content {
  const list = (noun: string, links: readonly Content[]): Content =>
    links.length > 0 &&
    markup`<details><summary>Used by ${count(links.length, noun)}</summary><p class="links">${links}</p></details>`;
  const pageLinks = usedBy.pages
    .map((position) => pages[position])
    .map(({ name, title }) => markup`<a href="${hashOf({ page: name })}">${title}</a>`);
  const definitionLinks = usedBy.definitions.map((at) => definitionLink(definitions[at]));
  return [list("page", pageLinks), list("definition", definitionLinks)];
}

function versionsMarkup({ versions }: DefinitionDetails): Content {
  const isLayered = new Set(versions.map(({ origin }) => origin)).size > 1;
  return [
    isLayered &&
      markup`<p class="about">Of several for the same arguments, the one that runs is the first in this order: the spec, aslgen's platform, ASL's standard library, the release, aslgen's defaults.</p>`,
    versions.map(({ origin, file, code }) => [
      markup`<h3>From ${origin} <span class="about">${file}</span></h3>`,
      pseudocodeMarkup(code),
    ]),
  ];
}

export class DefinitionPanel {
  private readonly panel = element("definition");
  private shown: string | undefined;
  /** Gets the focus back when the panel closes. */
  private opener: Element | null = null;

  constructor(
    private readonly catalogue: Catalogue,
    navigation: Navigation,
  ) {
    const close = (): void => navigation.change({ define: undefined });
    this.panel.addEventListener("click", (event) => within(event, "button") && close());
    addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || this.shown === undefined) return;
      event.preventDefault();
      close();
    });
  }

  async show(name: string | undefined): Promise<void> {
    const { panel, catalogue } = this;
    if (name === this.shown) return;
    this.shown = name;
    const hasFocus = panel.contains(document.activeElement);
    if (name === undefined) {
      this.setHidden(true);
      if (hasFocus && this.opener instanceof HTMLElement)
        this.opener.focus({ preventScroll: true });
      return;
    }
    if (!hasFocus) this.opener = document.activeElement;
    const details = await catalogue.definition(name);
    if (name !== this.shown) return;
    fill(panel, [
      markup`<div class="heading"><h2>${name}</h2><button title="Escape">Close</button></div>`,
      details
        ? [versionsMarkup(details), usersMarkup(details, catalogue.index)]
        : markup`<p>This spec defines nothing of that name.</p>`,
    ]);
    this.setHidden(false);
    panel.scrollTop = 0;
    panel.focus({ preventScroll: true });
  }

  /** The panel takes room from the page, in which the link that opened it is to stay where it is. */
  private setHidden(isHidden: boolean): void {
    const link = this.opener instanceof HTMLAnchorElement ? this.opener : undefined;
    const top = (): number => link?.getBoundingClientRect().top ?? 0;
    const before = top();
    this.panel.hidden = isHidden;
    scrollBy(0, top() - before);
  }
}
