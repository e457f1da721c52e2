// Compares a call in ASL0 with one in ASL1. Both sides are taken to type-check.

import type { Call, Expression, FunctionDeclaration, Type } from "../../../asl/ast.js";
import { namesIn } from "../../../asl/walk.js";
import type { Pair } from "../pair.js";
import { binary, integer } from "./static-types.js";
import type { Variables } from "./variables.js";
import type { Vocabulary } from "./vocabulary.js";

/** Each takes the old side's part first. */
export interface CallComparer {
  readonly vocabulary: Vocabulary;
  readonly sides: { readonly variables: Pair<Variables> };
  same(before: unknown, after: unknown): boolean;
  sameNumber(before: Expression, after: Expression): boolean;
  sameHelper(before: Call, after: Call): boolean;
}

/** Helpers that Arm renamed on the way to ASL1. The platform defines each pair alike. */
const renamedHelpers = new Map([
  ["Align", "AlignDownSize"],
  ["IsAligned", "IsAlignedSize"],
  ["CheckFPEnabled64", "AArch64_CheckFPEnabled"],
  ["CheckFPAdvSIMDEnabled64", "AArch64_CheckFPAdvSIMDEnabled"],
]);

function isRenamed(plain: Call, braced: Call, vocabulary: Vocabulary): boolean {
  if (renamedHelpers.get(plain.name) !== braced.name || !vocabulary.isStandard) return false;
  return ![plain, braced].some(({ name }) => vocabulary.isRedefined(name));
}

/** The type of what a function gives, or of what a setter takes. */
function valueType({ role, args, result }: FunctionDeclaration): Type | undefined {
  const type = role === "setter" ? args.at(-1)?.type : result;
  return type?.kind === "tuple" ? type.items.find(({ kind }) => kind === "bits") : type;
}

function takes(declaration: FunctionDeclaration, { args }: Call): boolean {
  return declaration.args.length === args.length + Number(declaration.role === "setter");
}

/** By how much a definition multiplies an argument to get its result's width, if it does. */
function scaleIn(declaration: FunctionDeclaration, position: number): number | undefined {
  const type = valueType(declaration);
  if (type?.kind !== "bits") return undefined;
  const isArgument = (part: Expression): boolean =>
    part.kind === "name" && part.name === declaration.args[position].name;
  const { width } = type;
  if (isArgument(width)) return 1;
  if (width.kind !== "binary" || width.operator !== "*") return undefined;
  const factor = isArgument(width.left) ? width.right : isArgument(width.right) && width.left;
  return factor && factor.kind === "integer" ? Number(factor.value) : undefined;
}

/** The result's width, as the argument at this position gives it in ASL0. */
function widthGivenBy(
  plain: Call,
  position: number,
  side: number,
  { vocabulary, sides }: CallComparer,
): Expression | undefined {
  const arg = plain.args[position];
  if (plain.name === "Replicate" && position === 1 && vocabulary.isStandard) {
    const each = sides.variables[side].typing.widthOf(plain.args[0]);
    return each && binary(arg, "*", each);
  }
  // An overload that the ASL1 side still has is not the one whose width went into braces.
  const remaining = vocabulary.definitions[1 - side].get(plain.name) ?? [];
  const overloads = vocabulary
    .functionsNamed(plain.name)
    .filter((one) => takes(one, plain) && one.args[position].type.kind === "integer");
  const isKept = (one: FunctionDeclaration): boolean =>
    remaining.some(({ declaration, library }) => declaration === one && library.origin === "own");
  if (overloads.some(isKept)) return undefined;
  // With no library there is no definition to ask, and the report says so.
  if (overloads.length === 0) return vocabulary.definitions[side].has(plain.name) ? undefined : arg;
  const [scale, ...others] = overloads.flatMap((one) => scaleIn(one, position) ?? []);
  if (scale === undefined || others.some((other) => other !== scale)) return undefined;
  return scale === 1 ? arg : binary(arg, "*", integer(scale));
}

/**
 * ASL0 takes a width that is left out from the arguments and the context, which are equal on both
 * sides. The exception is an overload of fixed width, which it falls back on.
 */
function mayInferWidth(plain: Call, braced: Call, vocabulary: Vocabulary): boolean {
  const [first] = braced.parameters ?? [];
  const widths = vocabulary
    .functionsNamed(plain.name)
    .flatMap((one) => (takes(one, plain) && one.args.length === 0 && valueType(one)) || [])
    .flatMap((type) => (type.kind === "bits" && namesIn(type.width).size === 0 ? type.width : []));
  return (
    !first ||
    widths.every(
      (one) => one.kind === "integer" && first.kind === "integer" && one.value === first.value,
    )
  );
}

export function sameAcrossDialects(
  calls: Pair<Call>,
  asl0Side: number,
  comparer: CallComparer,
): boolean {
  const { vocabulary } = comparer;
  const [plain, braced] = asl0Side === 0 ? calls : [calls[1], calls[0]];
  const inOrder = <Item>(old: Item, now: Item): [Item, Item] =>
    asl0Side === 0 ? [old, now] : [now, old];
  if (!comparer.sameHelper(...calls) && !isRenamed(plain, braced, vocabulary)) return false;
  if (plain.parameters) return false;
  if (plain.args.length === braced.args.length) {
    return (
      comparer.same(...inOrder(plain.args, braced.args)) && mayInferWidth(plain, braced, vocabulary)
    );
  }
  // One argument went into braces, where the result's width comes first.
  if (!braced.parameters || plain.args.length !== braced.args.length + 1) return false;
  const [wanted] = braced.parameters;
  return plain.args.some((_, position) => {
    if (!comparer.same(...inOrder(plain.args.toSpliced(position, 1), braced.args))) return false;
    const given = widthGivenBy(plain, position, asl0Side, comparer);
    if (!given) return false;
    // An elided width is the one that the context asks for, which ASL0's must have been too.
    return wanted ? comparer.sameNumber(...inOrder(given, wanted)) : true;
  });
}
