import { reservedWords, typeWords } from "../../../asl/words.js";
import { markup, type Content, type Markup } from "../../common/markup.js";
import type { Pseudocode } from "../data.js";
import { hashOf } from "./address.js";

const keywords = new Set([
  ...reservedWords.asl0,
  ...reservedWords.asl1,
  ...typeWords,
  ...["accessor", "getter", "setter", "type", "config", "pure", "readonly", "impdef", "noreturn"],
]);

const token = /(\/\/.*|\/\*[^]*?\*\/)|("[^"\n]*"|'[01x ]*'|\d[\w.]*)|[A-Za-z_]\w*/g;

function highlighted(text: string): Content[] {
  const parts: Content[] = [];
  let done = 0;
  for (const { 0: found, 1: comment, 2: literal, index } of text.matchAll(token)) {
    const kind = comment ? "comment" : literal ? "literal" : keywords.has(found) && "keyword";
    if (!kind) continue;
    parts.push(text.slice(done, index), markup`<span class="${kind}">${found}</span>`);
    done = index + found.length;
  }
  return [...parts, text.slice(done)];
}

export function definitionLink(name: string, text = name): Markup {
  return markup`<a class="defined" href="${hashOf({ define: name })}">${text}</a>`;
}

export function pseudocodeMarkup({ text, links, fault }: Pseudocode): Content {
  const parts: Content[] = [];
  let done = 0;
  for (const [offset, name] of links) {
    const end = offset + name.length;
    parts.push(
      highlighted(text.slice(done, offset)),
      definitionLink(name, text.slice(offset, end)),
    );
    done = end;
  }
  return [
    fault !== undefined && markup`<p class="problem">aslgen cannot read this: ${fault}</p>`,
    text !== "" && markup`<pre class="code">${parts}${highlighted(text.slice(done))}</pre>`,
  ];
}
