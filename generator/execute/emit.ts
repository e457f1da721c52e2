// The execution modules of a package: one for each page, and one for each shared function.
import type { Compiler } from "../compile/compiler.js";
import type { Instance, State } from "../compile/ir/ir.js";
import { collectInstances } from "../compile/ir/walk.js";
import type { Emitted, Module, Omission } from "../emit/module.js";
import { fileName } from "../emit/names.js";
import type { Page, Spec } from "../model/spec.js";
import { checkEncoding } from "./check.js";
import type { Target } from "./expression-code.js";
import { collectGlobals, globalsModule, tableModule, type PageEntry } from "./index-module.js";
import { encodingFunction } from "./page-module.js";
import { ModuleScope } from "./scope.js";
import { functionOf } from "./statement-code.js";

// Lower case, because some file systems take names that differ only in case for one file.
const sharedPath = ({ functionName }: Instance): string =>
  `execute/shared/${fileName(functionName.toLowerCase())}`;

function sharedModules(instances: ReadonlySet<Instance>, target: Target): Module[] {
  const byPath = new Map<string, Instance[]>();
  for (const instance of [...instances].sort((a, b) => (a.name < b.name ? -1 : 1))) {
    byPath.set(sharedPath(instance), [...(byPath.get(sharedPath(instance)) ?? []), instance]);
  }
  return [...byPath].map(([path, members]) => {
    const scope = new ModuleScope(path, sharedPath);
    return scope.module(members.map((instance) => functionOf(instance, scope, target)));
  });
}

/** `strict` makes an error of a release's page that does not type-check, as for pages chosen by name. */
export function emitExecute(
  spec: Spec,
  compiler: Compiler,
  strict = false,
  onPage?: (modules: readonly Module[], done: number) => void,
): Emitted {
  const target: Target = { optimise: compiler.optimise, hasProcessor: true };
  const modules: Module[] = [];
  const omissions: Omission[] = [];
  const entries: PageEntry[] = [];
  const unsupported = new Map<string, string>();
  const instances = new Set<Instance>();
  const globals = new Set<State>();

  function pageModules(page: Page): Module[] {
    const encodings = page.encodings.filter((encoding) => {
      const shortfall = checkEncoding(compiler, page, encoding, strict);
      if (shortfall) omissions.push(shortfall.omission);
      if (shortfall?.whole) unsupported.set(encoding.name, shortfall.omission.cause);
      return !shortfall?.whole;
    });
    if (encodings.length === 0) return [];
    const file = `pages/${fileName(page.name)}`;
    const scope = new ModuleScope(`execute/${file}`, sharedPath);
    const functions = encodings.map((encoding) => {
      const { variants } = compiler.translate(page, encoding);
      for (const { body } of variants) {
        collectInstances(body, instances);
        collectGlobals(body, globals);
      }
      return encodingFunction(page, encoding, variants, scope, target);
    });

    entries.push({ name: page.name, file, encodings: encodings.map(({ name }) => name) });
    return [scope.module(functions)];
  }

  for (const [index, page] of spec.pages.entries()) {
    const made = pageModules(page);
    modules.push(...made);
    onPage?.(made, index + 1);
  }
  for (const { body } of instances) collectGlobals(body, globals);
  modules.push(
    ...sharedModules(instances, target),
    globalsModule(globals, target),
    tableModule(entries, unsupported),
  );
  return { modules, omissions };
}
