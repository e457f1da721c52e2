// Writes a spec's site. docs/site.md says what is in one.
import type { Omission } from "../../emit/common/omission.js";
import type { Spec } from "../../model/spec.js";
import { readManifest } from "../../package/folder/manifest.js";
import { writeOutput, type FileChanges } from "../../package/folder/output.js";
import { contentOf, type SiteContent } from "./content/content.js";
import { itemsInPart, partName, partPath, partReceiver, type ItemKind } from "./data.js";
import { indexPage } from "./index-page.js";
import { noticeFile, noticeOf } from "./notice.js";
import { withPackage, type PackageChoice, type SitePackage } from "./package.js";
import { scriptsFor } from "./scripts.js";

export interface SiteOptions extends PackageChoice {
  /** The site's folder. */
  readonly out: string;
}

export interface SiteResult {
  readonly files: FileChanges;
  readonly omissions: readonly Omission[];
  /** Whether it has effects, lifted forms and the workbench. */
  readonly executes: boolean;
  readonly isArms: boolean;
}

function* dataParts(content: SiteContent): Generator<[name: string, text: string]> {
  yield ["index", JSON.stringify(content.index)];
  for (const kind of ["pages", "definitions"] satisfies ItemKind[]) {
    const items = content[kind];
    for (let first = 0; first < items.length; first += itemsInPart)
      yield [partName(kind, first), JSON.stringify(items.slice(first, first + itemsInPart))];
  }
}

async function write(spec: Spec, found: SitePackage, options: SiteOptions): Promise<SiteResult> {
  const { out, execute = true, progress } = options;
  const { folder, a64, omissions } = found;
  const executes = execute && found.options.execute;
  progress?.("Making the site", 0, 1);
  const scripts = await scriptsFor(folder, executes);
  const parts = [...dataParts(contentOf(spec, a64, omissions)), ...scripts.workers];
  const notice = noticeOf(spec);
  const header = notice ? "// Derived from Arm's specification. See NOTICE.\n" : "";
  const files = new Map([
    ["index.html", indexPage(spec, found.options.features, notice)],
    ["site.js", header + scripts.page],
    ...parts.map(([name, text]): [string, string] => [
      partPath(name),
      `${header}${partReceiver}("${name}", ${JSON.stringify(text)});\n`,
    ]),
  ]);
  if (notice) files.set("NOTICE", noticeFile(notice));
  progress?.("Making the site", 1, 1);
  const provenance = { command: "site", inputs: spec.inputs } as const;
  const changes = writeOutput(out, { provenance, files });
  return { files: changes, omissions, executes, isArms: notice !== undefined };
}

/** Writes a site, whole or not at all. Where the spec has errors it writes and gives nothing. */
export async function writeSite(spec: Spec, options: SiteOptions): Promise<SiteResult | undefined> {
  // This refuses a folder that cannot take a site before minutes go into a package.
  readManifest(options.out, "site");
  return withPackage(spec, options, (found) => write(spec, found, options));
}
