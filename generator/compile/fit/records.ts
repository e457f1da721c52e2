// A record's field concerns only the code that uses it.
import type { Declaration, Type, TypedName } from "../../asl/ast.js";
import { namesIn, walk } from "../../asl/walk.js";
import { changeDeclarations, declarationsIn, definedNames, functionsIn } from "./files.js";
import type { Files, Step } from "./files.js";
import { callKeyOf } from "./signatures.js";

function fieldsOf(declaration: Declaration): readonly TypedName[] | undefined {
  return declaration.kind === "type" && declaration.type?.kind === "record"
    ? declaration.type.fields
    : undefined;
}

function withFields(declaration: Declaration, fields: readonly TypedName[]): Declaration {
  const { type } = declaration as { type: Type & { kind: "record" } };
  return { ...declaration, type: { ...type, fields } } as Declaration;
}

/** Drops the fields whose types name something that no layer defines, and keeps the others. */
export const withoutUndefinedFields: Step = (files) => {
  const defined = definedNames(files).add("Feature").add("AnyLabel");
  const types = declarationsIn(files).flatMap(({ declaration }) =>
    declaration.kind === "type" ? [declaration] : [],
  );
  const described = new Set(types.filter(({ type }) => type).map(({ name }) => name));
  for (const { name } of types) if (!described.has(name)) defined.delete(name);

  return changeDeclarations(files, ["release"], (declaration) => {
    const fields = fieldsOf(declaration);
    if (!fields) return declaration;
    const isDefined = ({ type }: TypedName): boolean =>
      [...namesIn([{ kind: "type", at: 0, name: "", type }])].every((name) => defined.has(name));
    return fields.every(isDefined)
      ? declaration
      : withFields(declaration, fields.filter(isDefined));
  });
};

function readersOf(field: string, files: Files): string[] {
  return functionsIn(files, ["platform"]).flatMap(({ declaration }) => {
    let reads = false;
    walk([declaration], {
      expression: (part) => void (reads ||= part.kind === "field" && part.names.includes(field)),
    });
    return reads ? [callKeyOf(declaration)] : [];
  });
}

/** The defaults' records have the fields that the platform reads. A release's get those they lack. */
export const withExpectedFields: Step = (files, misfits) => {
  const expected = new Map(
    declarationsIn(files, ["defaults"]).map(({ declaration }) => [
      declaration.name,
      fieldsOf(declaration),
    ]),
  );
  return changeDeclarations(files, ["release"], (declaration, { source }) => {
    const { name, at } = declaration;
    const fields = fieldsOf(declaration);
    const lacking = expected
      .get(name)
      ?.filter((field) => !fields?.some((each) => each.name === field.name));
    if (!fields || !lacking?.length) return declaration;
    // Until 2021 `AccessDescriptor` is the name of another record altogether.
    if (2 * lacking.length > expected.get(name)!.length) return declaration;
    for (const field of lacking) {
      const message = `${name} has no field ${field.name}, so the platform finds it FALSE or zero`;
      const warning = { severity: "warning", message, location: source.locate(at) } as const;
      misfits.push({ warning, calls: readersOf(field.name, files) });
    }
    return withFields(declaration, [...fields, ...lacking]);
  });
};
