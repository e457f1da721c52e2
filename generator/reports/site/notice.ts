// What a site says of Arm's rights.
import type { Spec } from "../../model/spec.js";
import { isFromArm } from "../../package/header.js";
import { descendants, proseOf } from "../../read/xml/element.js";
import { parseXml } from "../../read/xml/parse.js";
import { Diagnostics } from "../../source/diagnostics.js";
import type { SourceFile } from "../../source/source.js";

export interface Notice {
  /** In aslgen's words. */
  readonly statement: string;
  /** The paragraphs of each notice.xml among the inputs. */
  readonly texts: readonly (readonly string[])[];
}

const statement =
  "This site holds Arm's text and pseudocode, and code that was generated from them. " +
  "Arm's licence, which is in notice.xml of the download, stays with it. " +
  "Read that before you publish this site or pass it on. aslgen grants no rights to Arm's material.";

/** A notice that is damaged is still shown, as it stands. */
function paragraphsOf(file: SourceFile): string[] {
  const root = parseXml(file, new Diagnostics());
  const paragraphs = (root ? descendants(root, "para") : []).map(proseOf).filter(Boolean);
  return paragraphs.length > 0 ? paragraphs : [file.text];
}

export function noticeOf(spec: Spec): Notice | undefined {
  const { notices = [] } = spec;
  if (!isFromArm(spec) && notices.length === 0) return undefined;
  return { statement, texts: notices.map(paragraphsOf) };
}

export function noticeFile({ statement, texts }: Notice): string {
  return `${[statement, ...texts.flat()].join("\n\n")}\n`;
}
