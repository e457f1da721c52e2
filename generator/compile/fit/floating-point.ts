// spec/platform/float, for the pseudocode that calls it and has no release to ask.
import { readdirSync, readFileSync } from "node:fs";
import type { Block, Call, Declaration } from "../../asl/ast.js";
import { rewrite, type Rewriter } from "../../asl/walk.js";
import { readPlatform } from "./files.js";
import { callKey, callKeyOf } from "./signatures.js";
import { rulesOf } from "../rules.js";
import type { Code } from "../../model/code.js";
import type { Library, Spec } from "../../model/spec.js";
import { bundledPath } from "../../source/paths.js";

const PRIVATE = "Bundled_";

let offered: ReadonlySet<string> | undefined;

/** Found without parsing, which a spec that has no floating point should not pay for. */
function offeredNames(): ReadonlySet<string> {
  const folder = bundledPath("spec", "platform", "float");
  return (offered ??= new Set(
    readdirSync(folder)
      .filter((name) => name.endsWith(".asl"))
      .flatMap(
        (name) =>
          readFileSync(`${folder}/${name}`, "utf8").match(
            /(?<=^(pure )?func |^type )\w+|\bFP(Rounding|Exc)_\w+/gm,
          ) ?? [],
      ),
  ));
}

/** Whether any of the code may use a name of the library that the spec does not define. */
function isWanted(code: readonly Code<unknown>[], { libraries }: Spec): boolean {
  if (code.length === 0) return false;
  const own = libraries.filter(({ origin }) => origin === "own");
  const defined = new Set(own.flatMap(({ tree }) => tree.map(({ name }) => name)));
  const isOffered = (word: string): boolean =>
    !defined.has(word) && offeredNames().has(word.replace(/^Overridden_/, ""));
  return [...new Set(code)].some(({ source }) => source.text.match(/\w+/g)?.some(isOffered));
}

function ownCode({ pages, libraries }: Spec): Code<unknown>[] {
  return [
    ...libraries.filter(({ origin }) => origin === "own"),
    ...pages
      .filter(({ origin }) => origin === "own")
      .flatMap(({ operation, encodings }) => [
        ...(operation ? [operation] : []),
        ...encodings.flatMap(({ decode }) => decode),
      ]),
  ];
}

const library = (): Library[] =>
  readPlatform("/float").map((file) => ({ ...file, origin: "defaults" }));

/**
 * Beside a release, only the bundled files may use the library, and only for what nothing else
 * defines. Those functions get names that no other code can reach by chance.
 */
function withPrivateLibrary(spec: Spec, bundled: ReadonlySet<Code<unknown>>): Spec {
  const keyOf = (each: Declaration): string =>
    each.kind === "function" ? callKeyOf(each) : each.name;
  const taken = new Set(spec.libraries.flatMap(({ tree }) => tree.map(keyOf)));
  const lacking = library().map((file) => ({
    ...file,
    tree: file.tree.filter((each) => !taken.has(keyOf(each))),
  }));
  const keys = new Set(lacking.flatMap(({ tree }) => tree.map(keyOf)));
  const redirect = (call: Call): Call =>
    keys.has(callKey(call.name, call.args.length)) ? { ...call, name: PRIVATE + call.name } : call;
  const rewriter: Rewriter = {
    expression: (part) => (part.kind === "call" ? redirect(part) : part),
    statement: (part) => (part.kind === "call" ? redirect(part) : part),
  };

  // The encodings of a class share its blocks, and go on doing so.
  const blocks = new Map<Code<Block>, Code<Block>>();
  const inBlock = (code: Code<Block>): Code<Block> => {
    if (bundled.has(code) && !blocks.has(code))
      blocks.set(code, { ...code, tree: rewrite(code.tree, rewriter) });
    return blocks.get(code) ?? code;
  };
  const hidden = lacking.map((file) => ({
    ...file,
    tree: rewrite(file.tree, rewriter).map((each) =>
      each.kind === "function" ? { ...each, name: PRIVATE + each.name } : each,
    ),
  }));
  const libraries = spec.libraries.map((file) =>
    bundled.has(file) ? { ...file, tree: rewrite(file.tree, rewriter) } : file,
  );
  const pages = spec.pages.map((page) => ({
    ...page,
    operation: page.operation && inBlock(page.operation),
    encodings: page.encodings.map((each) => ({ ...each, decode: each.decode.map(inBlock) })),
  }));
  return { ...spec, pages, libraries: [...hidden, ...libraries] };
}

/** Puts the library beneath the platform, where a release's floating point would be. */
export function withFloatingPoint(spec: Spec): Spec {
  const code = ownCode(spec);
  if (![...spec.pages, ...spec.libraries].some(({ origin }) => origin === "release"))
    return isWanted(code, spec) ? { ...spec, libraries: [...library(), ...spec.libraries] } : spec;
  const bundled = code.filter(({ source }) => rulesOf(source, "own") === "trusted");
  return isWanted(bundled, spec) ? withPrivateLibrary(spec, new Set(bundled)) : spec;
}
