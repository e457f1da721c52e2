// The script of index.html.
import type { SiteIndex } from "../data.js";
import { hashOf, parseAddress, type Address } from "./address.js";
import { Catalogue } from "./catalogue.js";
import { DefinitionPanel } from "./definition-panel.js";
import { element, showFailure, within } from "./dom.js";
import { Explorer } from "./explorer/explorer.js";
import { Navigation } from "./navigation.js";
import type { PagePackage } from "./package.js";
import { loadPart } from "./parts.js";
import { Workbench } from "./workbench/workbench.js";

const views = ["explorer", "workbench"] as const;

class Site {
  private readonly name = document.title;
  private readonly navigation = new Navigation((address) => this.show(address).catch(showFailure));
  private readonly explorer: Explorer;
  private readonly workbench: Workbench | undefined;
  private readonly panel: DefinitionPanel;

  constructor(a64: PagePackage, catalogue: Catalogue) {
    const { navigation } = this;
    this.explorer = new Explorer(a64, catalogue, navigation);
    this.workbench = a64.inspect && new Workbench(catalogue.index.examples, navigation);
    this.panel = new DefinitionPanel(catalogue, navigation);
    element("to-workbench").hidden = !this.workbench;
    addEventListener("click", (event) => void this.follow(event));
    addEventListener("keydown", (event) => void this.goToBox(event));
  }

  async open(): Promise<void> {
    const { address } = this.navigation;
    await this.show(address);
    if (hashOf(address) === "#") this.explorer.focusBox();
    performance.mark("first view");
    requestAnimationFrame(() => setTimeout(() => this.explorer.warmUp()));
  }

  private async show(address: Address): Promise<void> {
    const workbench = address.view === "workbench" ? this.workbench : undefined;
    const current = workbench ? "workbench" : "explorer";
    element("failure").textContent = "";
    for (const view of views) {
      element(view).hidden = view !== current;
      element(`to-${view}`).ariaCurrent = view === current ? "page" : null;
    }
    if (!workbench) this.workbench?.leave();
    workbench?.show(address);
    const [subject] = await Promise.all([
      workbench ? "Workbench" : this.explorer.show(address),
      this.panel.show(address.define),
    ]);
    if (subject !== undefined) document.title = subject ? `${subject} · ${this.name}` : this.name;
  }

  /** The link of each view leads back to where the reader left it. */
  private rememberView(): void {
    const view = element("workbench").hidden ? "explorer" : "workbench";
    element(`to-${view}`).setAttribute("href", hashOf(this.navigation.address));
  }

  private async follow(event: MouseEvent): Promise<void> {
    const link = within(event, 'a[href^="#"]');
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    this.rememberView();
    const address = parseAddress(link.getAttribute("href")!);
    // A definition opens beside whatever is shown.
    if (link.classList.contains("defined")) return this.navigation.change(address);
    await this.navigation.go(address);
    scrollTo(0, 0);
    if (link.getClientRects().length === 0) element("found").focus({ preventScroll: true });
  }

  private async goToBox(event: KeyboardEvent): Promise<void> {
    const isTyping = within(event, "input[type=search], textarea") !== undefined;
    if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (element("explorer").hidden) {
      this.rememberView();
      await this.navigation.go(parseAddress(element("to-explorer").getAttribute("href")!));
    }
    this.explorer.focusBox();
  }
}

export function start(a64: PagePackage): void {
  element("starting").remove();
  loadPart("index")
    .then((text) => new Site(a64, new Catalogue(JSON.parse(text) as SiteIndex)).open())
    .catch(showFailure);
}
