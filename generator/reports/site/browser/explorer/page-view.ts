import { describeFeatures } from "../../../../host/explanation.js";
import { diagramMarkup, patternCell } from "../../../common/diagram.js";
import { markup, type Content } from "../../../common/markup.js";
import type { Form, FormEntry } from "../../data.js";
import { hashOf, hashOfWord, hexWord } from "../address.js";
import type { Catalogue, Page } from "../catalogue.js";
import { pseudocodeMarkup } from "../pseudocode.js";
import { Colours } from "./colours.js";

/** Leads to a word of the form where there is one, and to its page in any case. */
export function hashOfForm({ sample, of, page }: FormEntry, { index }: Catalogue): string {
  const { name } = index.pages[page];
  if (sample === undefined) return hashOf({ page: name });
  return hashOfWord(sample, of === undefined ? undefined : name);
}

function formLink(form: FormEntry, catalogue: Catalogue, text = form.name): Content {
  return markup`<a href="${hashOfForm(form, catalogue)}">${text}</a>`;
}

function remarksOn(form: Form, catalogue: Catalogue): Content {
  const { name, of, features, conditions, sample } = form;
  const remarks = [
    name,
    of !== undefined && ["alias of ", formLink(catalogue.entry(of), catalogue)],
    features.length > 0 && describeFeatures(features),
    ...conditions,
    sample === undefined
      ? "no word of it was found to decode"
      : ["for example ", formLink(form, catalogue, hexWord(sample))],
  ].filter((remark) => remark !== false);
  return markup`<p class="about">${remarks.map((remark, at) => [at > 0 && " · ", remark])}</p>`;
}

function formMarkup(form: Form, catalogue: Catalogue, isOpen: boolean, isDrawn: boolean): Content {
  const { label, bits, fields, operands, decode, preferredWhen, omissions } = form;
  const colours = new Colours(form);
  const operandRows = operands.map(
    ({ symbol, definition }) => markup`<dt>${colours.symbol(symbol)}<dd>${definition}`,
  );
  const body = [
    remarksOn(form, catalogue),
    isDrawn &&
      diagramMarkup(
        fields,
        (bit) => patternCell(bits[31 - bit]),
        (box) => ({ className: colours.classOfField(box) }),
      ),
    omissions.map(([part, cause]) => markup`<p class="omission">Left out of ${part}: ${cause}</p>`),
    operands.length > 0 && markup`<h4>Operands</h4><dl class="operands">${operandRows}</dl>`,
    decode.some(({ text }) => text !== "") && [
      markup`<h4>Decode</h4>`,
      decode.map(pseudocodeMarkup),
    ],
    preferredWhen && [markup`<h4>Preferred when</h4>`, pseudocodeMarkup(preferredWhen)],
  ];
  const summary = markup`<code>${form.template}</code> <span class="about">${label}</span>`;
  return markup`<details class="form"${isOpen && " open"}><summary>${summary}</summary>${body}</details>`;
}

/** The aliases that have pages of their own, one for each page. */
function aliasLinks(page: Page, catalogue: Catalogue): Content[] {
  const aliases = page.forms.flatMap(({ name }) => catalogue.aliasesOf(name));
  const byPage = new Map(aliases.toReversed().map((alias) => [alias.page, alias]));
  byPage.delete(page.forms[0]?.page);
  return [...byPage]
    .reverse()
    .map(([position, alias]) => formLink(alias, catalogue, catalogue.index.pages[position].title));
}

/** `current` names the forms that the word in view is of, whose diagram is in view already. */
export function pageMarkup(page: Page, catalogue: Catalogue, current: readonly string[]): Content {
  const { title, name, file, summary, description, forms, operation } = page;
  const open = forms.find((form) => current.includes(form.name)) ?? forms[0];
  const group = (heading: string, members: readonly Form[]): Content =>
    members.length > 0 && [
      markup`<h3>${heading}</h3>`,
      members.map((form) => formMarkup(form, catalogue, form === open, form.name !== current[0])),
    ];
  const paragraphs = description.split("\n\n").filter((text) => text !== "" && text !== summary);
  const elsewhere = aliasLinks(page, catalogue);
  return [
    markup`<div class="heading"><h2>${title}</h2><span class="about" title="${file}">${name}</span></div>`,
    summary && markup`<p class="summary">${summary}</p>`,
    paragraphs.map((text) => markup`<p>${text}</p>`),
    elsewhere.length > 0 && markup`<p class="links"><span>Aliases:</span>${elsewhere}</p>`,
    group(
      "Encodings",
      forms.filter(({ of }) => of === undefined),
    ),
    operation && [markup`<h3>Operation</h3>`, pseudocodeMarkup(operation)],
    group(
      "Aliases",
      forms.filter(({ of }) => of !== undefined),
    ),
  ];
}
