// What can still be had from an XML file that is not well-formed.
import type { Unreadable } from "../../model/spec.js";
import { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source.js";
import { namesDeclaredIn } from "../definitions.js";
import type { XmlElement } from "./element.js";
import { parseXml } from "./parse.js";

/** The encodings and aliases that a page seems to hold. */
export function formNamesIn(text: string): string[] {
  const found = text.matchAll(/<encoding\s[^<>]*?\bname\s*=\s*["'](\w+)/g);
  return [...new Set(Array.from(found, ([, name]) => name))];
}

/** The sections of shared pseudocode, each parsed on its own. */
export function salvageSections(file: SourceFile | undefined): {
  sections: XmlElement[];
  lost: Unreadable[];
} {
  const [sections, lost]: [XmlElement[], Unreadable[]] = [[], []];
  if (!file) return { sections, lost };
  for (const { 0: text, index } of file.text.matchAll(
    /<pstext\b[^]*?(?:<\/pstext\s*>|(?=<pstext\b)|$)/g,
  )) {
    const found = new Diagnostics();
    const section = parseXml(file, found, [index, index + text.length]);
    if (section) sections.push(section);
    else {
      const names = namesDeclaredIn(text.replace(/<[^<>]*>|\/\/.*/g, ""));
      lost.push({ part: "definition", names, faults: found.all });
    }
  }
  return { sections, lost };
}
