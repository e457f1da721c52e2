// Where a release's own code runs in place of the platform's, it must not get state of its own.
import type { Declaration, Expression, FunctionDeclaration, Type } from "../../asl/ast.js";
import { namesIn, rewrite } from "../../asl/walk.js";
import { changeDeclarations, declarationsIn, functionsIn, unavailable } from "./files.js";
import type { Files, Placed, Step } from "./files.js";
import { callKey, callKeyOf } from "./signatures.js";

function variablesOf(files: Files): Placed<Declaration & { kind: "global" }>[] {
  return declarationsIn(files, ["release"]).filter(
    (placed): placed is Placed<Declaration & { kind: "global" }> =>
      placed.declaration.kind === "global" && placed.declaration.mutable,
  );
}

/** An accessor of the platform's with one argument stands for a release's array of its name. */
export const withArraysAsAccessors: Step = (files) => {
  const accessors = new Set(
    functionsIn(files, ["platform"]).map(({ declaration }) => callKeyOf(declaration)),
  );
  const arrays = variablesOf(files)
    .map(({ declaration }) => declaration.name)
    .filter((name) => accessors.has(callKey(name, 1)));
  if (arrays.length === 0) return files;
  const indexing = new RegExp(`\\b(?:${arrays.join("|")})\\s*\\[\\[`);
  const concerned = new Set(files.release.filter(({ source }) => indexing.test(source.text)));
  const expression = (part: Expression): Expression =>
    part.kind === "index" && part.base.kind === "name" && arrays.includes(part.base.name)
      ? { kind: "call", at: part.at, name: part.base.name, args: [part.index] }
      : part;
  return changeDeclarations(files, ["release"], (declaration, file) =>
    concerned.has(file)
      ? rewrite([declaration] as readonly Declaration[], { expression })
      : declaration,
  );
};

function refusingAccessor(name: string, type: Type, at: number): FunctionDeclaration[] {
  const body = unavailable(at, `${name} is state that the platform does not keep`);
  const common = { kind: "function", at, name, qualifiers: [], parameters: [], body } as const;
  const [index, element]: [FunctionDeclaration["args"], Type] =
    type.kind === "array"
      ? [[{ name: "index", type: { kind: "integer", at } }], type.element]
      : [[], type];
  return [
    { ...common, role: "getter", args: index, result: element },
    { ...common, role: "setter", args: [...index, { name: "value", type: element }] },
  ];
}

/**
 * A variable behind a function that the platform replaces has no meaning here: what is written to
 * it would be lost. Unless the platform defines it too, what reaches it is left out.
 */
export const withoutReplacedState: Step = (files) => {
  const ours = new Set(
    declarationsIn(files, ["platform", "own"]).map(({ declaration }) => declaration.name),
  );
  const platform = new Set(
    functionsIn(files, ["platform"]).map(({ declaration }) => declaration.name),
  );
  const replaced = functionsIn(files, ["release"]).filter(({ declaration }) =>
    platform.has(declaration.name),
  );
  const behind = namesIn(replaced.map(({ declaration }) => declaration));
  return changeDeclarations(files, ["release"], (declaration) => {
    if (declaration.kind !== "global" || !declaration.mutable || !declaration.type)
      return declaration;
    const { name, type, at } = declaration;
    // The platform takes a record such as PSTATE field by field.
    const isTaken = ours.has(name) || [...ours].some((each) => each.startsWith(`${name}_`));
    return behind.has(name) && !isTaken ? refusingAccessor(name, type, at) : declaration;
  });
};
