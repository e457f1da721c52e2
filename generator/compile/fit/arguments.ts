// Follows a release that has reordered a helper's arguments, or added some.
import type { Argument, Call, Declaration, FunctionDeclaration } from "../../asl/ast.js";
import { namesIn, rewrite } from "../../asl/walk.js";
import { byName, changeDeclarations, functionsIn, locationOf, unavailable } from "./files.js";
import type { Files, Layer, Misfit, PlacedFunction, Step } from "./files.js";
import { callArguments, callKey, callKeyOf, printSignature, Signatures } from "./signatures.js";

const OURS: readonly Layer[] = ["defaults", "standard", "platform", "fast"];
const OVERRIDDEN = /^Overridden_/;

const isIdentity = (places: readonly number[]): boolean =>
  places.every((place, index) => place === index);

function inPlaces<Item>(items: readonly Item[], places: readonly number[]): Item[] {
  const moved = [...items];
  places.forEach((place, index) => (moved[place] = items[index]));
  return moved;
}

/** In the defaults, a declaration without a body says how the platform calls a release's function. */
function countsOnOrder({ layer, declaration }: PlacedFunction): boolean {
  return layer === "defaults" ? !declaration.body : declaration.body !== undefined;
}

function misfit(theirs: PlacedFunction, message: string, notes: string[]): Misfit {
  const warning = { severity: "warning", message, location: locationOf(theirs), notes } as const;
  return { warning, calls: [callKeyOf(theirs.declaration)] };
}

/** Rewrites our definitions and our calls alike, so that both are as the release has them. */
function reorder(files: Files, orders: ReadonlyMap<string, number[] | "unclear">): Files {
  const reordered = (call: Call): Call => {
    const places = orders.get(callKey(call.name.replace(OVERRIDDEN, ""), call.args.length));
    return Array.isArray(places) ? { ...call, args: inPlaces(call.args, places) } : call;
  };
  return changeDeclarations(files, OURS, (written) => {
    const [declaration] = rewrite([written] as readonly Declaration[], {
      expression: (part) => (part.kind === "call" ? reordered(part) : part),
      statement: (part) => (part.kind === "call" ? reordered(part) : part),
    });
    if (declaration.kind !== "function") return declaration;
    const places = orders.get(callKeyOf(declaration));
    if (!places) return declaration;
    if (places !== "unclear") return { ...declaration, args: inPlaces(declaration.args, places) };
    const cause = `the release's overloads of ${declaration.name} order their arguments differently`;
    return { ...declaration, body: unavailable(declaration.at, cause) };
  });
}

export const followOrder: Step = (files, misfits) => {
  const signatures = new Signatures(files);
  const ours = byName(functionsIn(files, OURS).filter(countsOnOrder));
  const orders = new Map<string, number[] | "unclear">();
  const found = new Map<string, PlacedFunction>();
  for (const theirs of functionsIn(files, ["release"])) {
    const { name, args } = theirs.declaration;
    const choices = (ours.get(name) ?? [])
      .filter(({ declaration }) => declaration.args.length === args.length)
      .map(({ declaration }) => signatures.placesOf(declaration, theirs.declaration))
      .filter((places) => places !== undefined);
    const places = choices.find(isIdentity) ?? choices[0];
    if (!places) continue;
    const key = callKeyOf(theirs.declaration);
    const agrees = String(orders.get(key) ?? places) === String(places);
    orders.set(key, agrees ? places : "unclear");
    if (!isIdentity(places)) found.set(key, theirs);
  }
  for (const theirs of found.values()) {
    const message = `${theirs.declaration.name} takes its arguments in another order than the platform's`;
    const note = "the platform follows the release, going by the arguments' names and types";
    misfits.push(misfit(theirs, message, [note]));
  }
  return found.size === 0
    ? files
    : reorder(files, new Map([...orders].filter(([key]) => found.has(key))));
};

/** Ours under their signature, where the arguments that they add cannot matter. */
function widened(
  ours: FunctionDeclaration,
  theirs: FunctionDeclaration,
  signatures: Signatures,
): FunctionDeclaration | undefined {
  if (!ours.body || !signatures.agree(ours.result, theirs.result)) return undefined;
  const given = callArguments(theirs);
  const spare = given.map((arg, index): Argument => ({ ...arg, name: `unused${index}` }));
  const value = ours.args.slice(callArguments(ours).length);
  const used = namesIn(ours.body);
  // What does nothing, or always gives one answer, does so for any argument.
  const isInert = used.size === 0 && ours.role !== "setter";
  if (isInert && (!ours.result || signatures.opens(ours, theirs)))
    return { ...ours, parameters: theirs.parameters, args: spare };

  const places = signatures.placesOf(ours, theirs);
  if (!places || !theirs.body || [...used].some((name) => OVERRIDDEN.test(name))) return undefined;
  const isPlaceholder = theirs.qualifiers.includes("impdef");
  const read = namesIn([theirs]);
  const matters = given.some(({ name }, place) => !places.includes(place) && read.has(name));
  if (isPlaceholder || matters) return undefined;
  places.forEach((place, index) => (spare[place] = ours.args[index]));
  return { ...ours, args: [...spare, ...value] };
}

/** An overload that only hands on to another of its name bypasses nothing by itself. */
function handsOn({ name, body }: FunctionDeclaration): boolean {
  return body !== undefined && namesIn(body).has(name);
}

/** Ways to end an instruction are built in, and a release's own lead to exception entry. */
function isReplacement({ layer, declaration }: PlacedFunction): boolean {
  return layer === "platform" || (!declaration.body && !declaration.result);
}

export const followAdditions: Step = (files, misfits) => {
  const signatures = new Signatures(files);
  const above = byName(functionsIn(files, ["standard", "platform", "own"]));
  const added = new Map<Declaration, Declaration[]>();
  for (const theirs of functionsIn(files, ["release"])) {
    const { name, role } = theirs.declaration;
    const all = above.get(name) ?? [];
    const ours = all.filter(
      (each) =>
        each.layer !== "own" &&
        isReplacement(each) &&
        (each.declaration.role === "setter") === (role === "setter"),
    );
    if (ours.length === 0 || handsOn(theirs.declaration)) continue;
    if (all.some(({ declaration }) => signatures.replaces(declaration, theirs.declaration)))
      continue;

    const choices = ours.flatMap(({ declaration }) => {
      const wider = widened(declaration, theirs.declaration, signatures);
      return wider ? [{ declaration, wider }] : [];
    });
    const [best] = choices.sort((a, b) => b.declaration.args.length - a.declaration.args.length);
    if (best) added.set(best.declaration, [...(added.get(best.declaration) ?? []), best.wider]);
    const notes = [
      `the release has ${printSignature(theirs.declaration)}`,
      ...(best ? [best] : ours).map(
        ({ declaration }) => `the platform has ${printSignature(declaration)}`,
      ),
    ];
    misfits.push(
      best
        ? misfit(
            theirs,
            `${name} has another signature than the platform's, which stands in and ignores what is new`,
            notes,
          )
        : misfit(
            theirs,
            `${name} has another signature than the platform's, so the replacement is bypassed`,
            [
              ...notes,
              "to replace it, define it with the release's signature in an .asl file, as a later SPEC",
            ],
          ),
    );
  }
  if (added.size === 0) return files;
  return changeDeclarations(files, ["platform"], (each) => [each, ...(added.get(each) ?? [])]);
};
