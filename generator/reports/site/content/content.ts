// All that a site knows of a spec, as plain data.
import type { Omission } from "../../../emit/common/omission.js";
import type { GeneratedPackage } from "../../../host/load-package.js";
import type { Spec } from "../../../model/spec.js";
import { addTo } from "../../common/lists.js";
import type { DefinitionDetails, Form, FormEntry, PageDetails } from "../data.js";
import type { Pseudocode, SiteIndex } from "../data.js";
import { definitionsIn } from "./definitions.js";
import { examplesFor } from "./examples.js";
import { formsOf, pageDetails } from "./pages.js";
import { sampleOf } from "./samples.js";

export interface SiteContent {
  readonly index: SiteIndex;
  /** These two are in the order of the index. */
  readonly pages: readonly PageDetails[];
  readonly definitions: readonly DefinitionDetails[];
}

function formEntries(
  spec: Spec,
  pages: readonly PageDetails[],
  a64: GeneratedPackage,
): FormEntry[] {
  const entries = spec.pages.flatMap((page, position) =>
    formsOf(page).map((form) => ({
      name: form.name,
      page: position,
      mnemonic: form.mnemonic,
      template: form.syntax.template,
      features: form.features,
      fixed: form.diagram.fixed,
      of: "of" in form ? form.of : undefined,
    })),
  );
  const details = pages.flatMap((page) => page.forms);
  const forms = entries.map((entry, at): Form => ({ ...entry, ...details[at] }));
  const byName = new Map(forms.map((form) => [form.name, form]));
  const aliases = new Map<string | undefined, Form[]>();
  for (const form of forms) addTo(aliases, form.of, form);
  return forms.map((form, at) => {
    const name = form.of ?? form.name;
    const sample = sampleOf(form, byName.get(name)!, aliases.get(name) ?? [], a64);
    return { ...entries[at], sample };
  });
}

function codeOf({ forms, operation }: PageDetails): Pseudocode[] {
  const ofForms = forms.flatMap(({ decode, preferredWhen }) => [...decode, preferredWhen]);
  return [...ofForms, operation].filter((code) => code !== undefined);
}

/** For each name, the positions of the items that link to it. */
function usersIn(items: readonly (readonly Pseudocode[])[]): Map<string, number[]> {
  const users = new Map<string, number[]>();
  for (const [position, blocks] of items.entries()) {
    const names = new Set(blocks.flatMap(({ links }) => links.map(([, name]) => name)));
    for (const name of names) addTo(users, name, position);
  }
  return users;
}

export function contentOf(
  spec: Spec,
  a64: GeneratedPackage,
  omissions: readonly Omission[],
): SiteContent {
  const defined = definitionsIn(spec);
  const omitted = new Map<string, Omission[]>();
  for (const omission of omissions) addTo(omitted, omission.name, omission);
  const pages = spec.pages.map((page) => pageDetails(page, defined, omitted));
  const forms = formEntries(spec, pages, a64);
  const inPages = usersIn(pages.map(codeOf));
  const inDefinitions = usersIn(
    [...defined.values()].map(({ versions }) => versions.map(({ code }) => code)),
  );
  return {
    index: {
      pages: spec.pages.map(({ name, title, summary }) => ({ name, title, summary })),
      forms,
      definitions: [...defined.keys()],
      examples: examplesFor(forms, a64),
    },
    pages,
    definitions: [...defined].map(([name, definition]) => ({
      ...definition,
      usedBy: { pages: inPages.get(name) ?? [], definitions: inDefinitions.get(name) ?? [] },
    })),
  };
}
