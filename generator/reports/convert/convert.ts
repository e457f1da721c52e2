import type { Origin, Spec, SystemRegister } from "../../model/spec.js";
import { formatVersion } from "../../read/own/reader.js";
import { printCodeAndAccess } from "../../read/own/register.js";
import { printPage } from "./page.js";
import { printLibrary, printLine, printName, spaced } from "./text.js";

const libraryFiles: readonly (readonly [Origin, string])[] = [
  ["release", "shared_pseudocode.spec"],
  ["own", "library.spec"],
];

function printRegister(register: SystemRegister): string {
  return `register ${printName(register.name)} ${printCodeAndAccess(register)}`;
}

/** The files, by relative path, that hold a spec in our text format. */
export function convertSpec(spec: Spec): Map<string, string> {
  const sources = printLine(spec.inputs.map(({ name }) => name).join(", "));
  const files = new Map<string, string>();

  function add(path: string, origin: Origin, body: readonly string[]): void {
    if (body.length === 0) return;
    const head = [
      `// Converted by aslgen from ${sources}, whose licence still applies.`,
      `aslgen ${formatVersion}`,
      ...(origin === "release" ? ["origin release"] : []),
    ];
    files.set(path, `${spaced(head, body).join("\n")}\n`);
  }

  for (const page of spec.pages) add(`pages/${page.name}.spec`, page.origin, printPage(page));
  for (const [origin, path] of libraryFiles) {
    const libraries = spec.libraries.filter((library) => library.origin === origin);
    add(path, origin, spaced(...libraries.map(printLibrary)));
  }
  add("registers.spec", "own", spec.systemRegisters.map(printRegister));
  return files;
}
