// The unions of all instructions, in forms that TypeScript can cope with however many there are.
import { freeFields } from "../../model/fields.js";
import type { Encoding } from "../../model/spec.js";
import { growthOf } from "../../source/bundled.js";
import { mnemonicParts } from "../common/mnemonic.js";
import type { NumberedEncoding } from "../common/numbering.js";
import { propertyKey, quote } from "../common/source-text.js";

/** TypeScript refuses to join or infer a union of over 1,000 object types (TS2590). */
const mostMembers = 900;

/** As many as a package could have without that error, with room for `undefined` and the like. */
const mostJoinable = 995;

const instructionType = (members: string): string =>
  `/** Any instruction: a union discriminated on \`encoding\`. */\nexport type Instruction = ${members};`;

const decodedType = (members: string): string =>
  `/** What \`decode\` gives: the values of \`Instruction\`, in a form that TypeScript can join with others. */\nexport type Decoded = ${members};`;

const namesOf = (group: readonly Encoding[]): string =>
  group.map(({ name }) => quote(name)).join(" | ");

/** At most `most` groups, the largest first. The last takes what is left over. */
function grouped(
  encodings: readonly Encoding[],
  most: number,
  keyOf: (encoding: Encoding) => string,
): Encoding[][] {
  const byKey = new Map<string, Encoding[]>();
  for (const encoding of encodings) {
    const key = keyOf(encoding);
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)!.push(encoding);
  }
  const all = [...byKey.values()].sort((a, b) => b.length - a.length);
  return [...all.slice(0, most - 1), all.slice(most - 1).flat()].filter(({ length }) => length > 0);
}

const fieldsKey = (encoding: Encoding): string => fieldMembers(encoding).sort().join();

/** The encodings that are to be in plain groups, and how many of those there may be. */
function plainPart(numbered: readonly NumberedEncoding[]): [Encoding[], number] | undefined {
  const added = numbered
    .filter(({ page, encoding }) => page.origin === "own" && growthOf(encoding) === "added")
    .map(({ encoding }) => encoding);
  const room = mostJoinable - (numbered.length - added.length);
  return added.length > 0 && room > 0 ? [added, room] : undefined;
}

/** Whether `Decoded` is another type than `Instruction`, and there is a `DecodedFor`. */
export const hasTwoUnions = (numbered: readonly NumberedEncoding[]): boolean =>
  numbered.length > mostMembers && !plainPart(numbered);

export function unionTypes(numbered: readonly NumberedEncoding[]): string[] {
  const each = instructionType("Instructions[EncodingName]");
  if (numbered.length <= mostMembers) return [each, decodedType("Instruction")];
  const plain = plainPart(numbered);
  if (plain) return withPlainGroups(...plain);
  return [each, ...withHiddenGroups(numbered.map(({ encoding }) => encoding))];
}

/** Comparing whole unions takes half a minute, so one member of a group tells the two apart. */
const decodedFor = ({ name }: Encoding): string =>
  `/** \`Decoded\`, but \`Instruction\` where that is wanted, since TypeScript gives up comparing the two. */
  export type DecodedFor<Wanted> = [Extract<Wanted, { encoding: ${quote(name)} }>] extends [never]
    ? Decoded : Instruction extends Wanted ? Wanted : Decoded;`;

/**
 * Programs were written against the bundled spec when it was small, and may join its union in any way.
 * So what it has gained since takes few members.
 */
function withPlainGroups(added: readonly Encoding[], room: number): string[] {
  const groups = grouped(added, room, (each) => `${hasCondition(each)} ${fieldsKey(each)}`);
  const interfaces = groups.map((group, index) => {
    const fields = new Map(group.map((each) => [fieldsKey(each), fieldsType(each)]));
    return `interface Group${index} extends AnyInstruction {
      readonly encoding: ${namesOf(group)};
      readonly mnemonic: Instructions[Group${index}["encoding"]]["mnemonic"];
      ${group.every(hasCondition) ? "readonly condition: Condition;" : ""}
      readonly fields: ${[...fields.values()].join(" | ")};
    }`;
  });
  return [
    instructionType(`Instructions[Exclude<EncodingName, Group["encoding"]>] | Group`),
    decodedType("Instruction"),
    `/** Newer encodings that have the same fields are one member, or there would be too many. */
    type Group = ${groups.map((_, index) => `Group${index}`).join(" | ")};`,
    ...interfaces,
  ];
}

function withHiddenGroups(encodings: readonly Encoding[]): string[] {
  // The right side of `a ?? b` is expanded to every encoding. TypeScript accepts that only if most
  // of them soon meet their own group, so the largest come first.
  const groups = grouped(encodings, mostMembers + 1, fieldsKey);
  const members = groups.map((group) => `Alike<${namesOf(group)}>`);
  return [
    `/**
     * Encodings with the same fields, as one member of a union. \`NoInfer\` keeps them from being
     * counted one by one, but not from being narrowed. The first part tells two members apart quickly.
     */
    type Alike<Name extends EncodingName> = { readonly encoding: Name } & NoInfer<Instructions[Name]>;`,
    decodedType(members.join(" | ")),
    decodedFor(groups[0][0]),
  ];
}

function fieldMembers({ diagram }: Encoding): string[] {
  const fields = freeFields(diagram).map((field) => `${propertyKey(field.name)}: number`);
  return diagram.shouldBe.mask === 0 ? fields : [...fields, "flippedBits?: number"];
}

export function fieldsType(encoding: Encoding): string {
  const fields = fieldMembers(encoding);
  return fields.length === 0 ? "Record<string, never>" : `{ ${fields.join("; ")} }`;
}

const hasCondition = ({ syntax }: Encoding): boolean => Boolean(mnemonicParts(syntax)?.condition);
