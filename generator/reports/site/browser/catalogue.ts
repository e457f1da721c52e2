// The spec's pages and definitions, which are loaded as they are asked for.
import { itemsInPart, partName } from "../data.js";
import type { DefinitionDetails, Form, FormEntry, ItemKind } from "../data.js";
import type { PageDetails, PageEntry, SiteIndex } from "../data.js";
import { loadPart } from "./parts.js";

export interface Page extends PageEntry, PageDetails {
  readonly forms: readonly Form[];
}

export class Catalogue {
  private readonly entries: ReadonlyMap<string, FormEntry>;
  private readonly parts = new Map<string, Promise<unknown[]>>();

  constructor(readonly index: SiteIndex) {
    this.entries = new Map(index.forms.map((form) => [form.name, form]));
  }

  entry(name: string): FormEntry {
    return this.entries.get(name)!;
  }

  aliasesOf(encoding: string): FormEntry[] {
    return this.index.forms.filter(({ of }) => of === encoding);
  }

  async page(position: number): Promise<Page> {
    const details = await this.item<PageDetails>("pages", position);
    const forms = details.forms.map((form) => ({ ...this.entry(form.name), ...form }));
    return { ...this.index.pages[position], ...details, forms };
  }

  async form({ name, page }: FormEntry): Promise<Form> {
    return (await this.page(page)).forms.find((form) => form.name === name)!;
  }

  async definition(name: string): Promise<DefinitionDetails | undefined> {
    const load = (each: string): Promise<DefinitionDetails> =>
      this.item("definitions", this.index.definitions.indexOf(each));
    if (!this.index.definitions.includes(name)) return undefined;
    const own = await load(name);
    const enumerations = await Promise.all(own.labelOf.map(load));
    return { ...own, versions: [own, ...enumerations].flatMap(({ versions }) => versions) };
  }

  private async item<Item>(kind: ItemKind, position: number): Promise<Item> {
    const name = partName(kind, position);
    const part = this.parts.get(name) ?? loadPart(name).then(JSON.parse);
    this.parts.set(name, part);
    try {
      return (await part)[position % itemsInPart] as Item;
    } catch (error) {
      // Where the site is served, the next try may get through.
      this.parts.delete(name);
      throw error;
    }
  }
}
