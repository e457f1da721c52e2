import type { Page } from "../../model/spec.js";
import type { Emitted, Module } from "./module.js";

/** Makes a part of a package one page at a time. */
export interface PageEmitter {
  /** Gives the modules that are complete with this page. */
  add(page: Page): readonly Module[];
  /** Gives the rest. */
  finish(): Emitted;
}

/** Every emitter takes a page before any takes the next, so that its compiled form can be dropped. */
export function emitPages(
  pages: readonly Page[],
  emitters: readonly PageEmitter[],
  onPage: (modules: readonly Module[], done: number) => void = () => {},
): Emitted {
  const modules: Module[] = [];
  for (const [index, page] of pages.entries()) {
    const made = emitters.flatMap((emitter) => emitter.add(page));
    modules.push(...made);
    onPage(made, index + 1);
  }
  const rest = emitters.map((emitter) => emitter.finish());
  return {
    modules: [...modules, ...rest.flatMap((part) => part.modules)],
    omissions: rest.flatMap((part) => part.omissions),
  };
}
