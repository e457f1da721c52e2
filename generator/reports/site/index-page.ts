// Fills in browser/index.html.
import type { Spec } from "../../model/spec.js";
import { version } from "../../source/version.js";
import { asset, styleSheet } from "../common/assets.js";
import { htmlOf, markup, Markup, type Content } from "../common/markup.js";
import type { Notice } from "./notice.js";

const styleSheets = ["site.css", "explorer/explorer.css", "workbench/workbench.css"];

function noticeMarkup({ statement, texts }: Notice): Markup {
  const notices = texts.map((paragraphs) => {
    const copyright = paragraphs.find((paragraph) => paragraph.startsWith("Copyright"));
    const body = paragraphs.map((paragraph) => markup`<p>${paragraph}</p>`);
    return markup`<details><summary>Arm's proprietary notice. ${copyright}</summary>${body}</details>`;
  });
  return markup`<div id="notice"><p>${statement}</p>${notices}</div>`;
}

export function indexPage(spec: Spec, features: readonly string[], notice?: Notice): string {
  const name = spec.inputs.map((input) => input.name).join(" + ");
  const styles = new Markup(styleSheet(...styleSheets.map((path) => `site/browser/${path}`)));
  const processor =
    features.join() !== "all" && ` The processor's features are ${features.join(", ")}.`;
  const slots: Readonly<Record<string, Content>> = {
    head: markup`<title>${name}</title><style>${styles}</style>`,
    name,
    footer: [
      markup`<p>Made by aslgen ${version} from ${name}.${processor}</p>`,
      notice && noticeMarkup(notice),
    ],
  };
  const page = asset("site/browser/index.html");
  return page.replace(/<!-- slot (\w+) -->/g, (_, slot: string) => htmlOf(slots[slot]));
}
