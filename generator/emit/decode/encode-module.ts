import type { Module } from "../common/module.js";
import { allFields } from "../../model/fields.js";
import type { NumberedEncoding } from "../common/numbering.js";
import { patternDigits } from "../../model/patterns.js";

export function encodeModules(encodings: readonly NumberedEncoding[]): Module[] {
  return [descriptionsModule(encodings), encodingsModule, encodeModule];
}

function rowOf({ page, encoding: { syntax, diagram, features } }: NumberedEncoding): string {
  const cells = [
    page.name,
    page.title,
    syntax.template,
    [diagram.fixed, ...diagram.excluded].map(patternDigits).join(" "),
    allFields(diagram)
      .map(({ name, low, width }) => `${name}:${low}+${width}`)
      .join(" "),
  ];
  const row = JSON.stringify(features.length > 1 ? [...cells, features] : cells);
  return row.replace(/[`\\$]/g, "\\$&");
}

function descriptionsModule(encodings: readonly NumberedEncoding[]): Module {
  return {
    path: "tables/descriptions",
    imports: [],
    statements: [
      `/** What the page says of each encoding, by index: a \`DescriptionRow\` in JSON on each line. */
      export const descriptions: string = \`${encodings.map(rowOf).join("\n")}\`;`,
    ],
  };
}

const nameType = { name: "EncodingName", from: "instructions", typeOnly: true };

const encodingsModule: Module = {
  path: "encodings",
  imports: [
    nameType,
    { name: "Catalogue", from: "runtime/isa/description" },
    { name: "EncodingDescription", from: "runtime/isa/description", typeOnly: true },
    { name: "descriptions", from: "tables/descriptions" },
    { name: "forms", from: "tables/forms" },
    { name: "names", from: "tables/names" },
  ],
  statements: [
    `const catalogue = new Catalogue(names, forms, descriptions);`,
    `/** Every encoding of the spec, aliases aside, whether or not the chosen features allow it. */
    export const encodingNames: readonly EncodingName[] = Object.freeze([...names]);`,
    `/**
     * An encoding's title, syntax, features and bit diagram.
     * @throws RangeError where no encoding has that name.
     */
    export function describeEncoding(name: EncodingName): EncodingDescription {
      return catalogue.describe(name);
    }`,
  ],
};

const encodeModule: Module = {
  path: "encode",
  imports: [
    nameType,
    { name: "describeEncoding", from: "encodings" },
    { name: "identify", from: "identify" },
    { name: "FieldsOf", from: "instructions", typeOnly: true },
    { name: "assemble", from: "runtime/isa/encoding" },
  ],
  statements: [
    `/**
     * The word of an encoding with these fields, unsigned. It inverts \`decode\`.
     * @throws RangeError where a field is missing, unknown or out of range, or its value is forbidden.
     */
    export function encode<Name extends EncodingName>(name: Name, fields: FieldsOf<Name>): number {
      return assemble(describeEncoding(name), fields, identify);
    }`,
  ],
};
