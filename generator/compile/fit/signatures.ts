// Which of the platform's functions stands for which of a release's, by their declarations alone.
import type { Argument, FunctionDeclaration, Type } from "../../asl/ast.js";
import { printDeclarations } from "../../asl/print.js";
import { declarationsIn, type Files } from "./files.js";

const deepestAlias = 20;

/** Without a setter's value, which is always last. */
export function callArguments({ role, args }: FunctionDeclaration): readonly Argument[] {
  return role === "setter" ? args.slice(0, -1) : args;
}

/** Tells calls apart as far as can be done without types. */
export const callKey = (name: string, argumentCount: number): string => `${name}/${argumentCount}`;

export const callKeyOf = (declaration: FunctionDeclaration): string =>
  callKey(declaration.name, callArguments(declaration).length);

/** As a user would write it to replace the function, on one line. */
export function printSignature(declaration: FunctionDeclaration): string {
  const bare = { ...declaration, qualifiers: [], body: undefined, limit: undefined };
  const [header] = printDeclarations([bare]).split(/;|\bbegin\b/);
  return header.replace(/\s+/g, " ").trim();
}

export class Signatures {
  private readonly types = new Map<string, Type>();

  constructor(files: Files) {
    for (const { declaration } of declarationsIn(files)) {
      if (declaration.kind === "type" && declaration.type)
        this.types.set(declaration.name, declaration.type);
    }
  }

  /** Whether an argument of the platform's takes what one of the release's does. */
  agree(ours: Type | undefined, theirs: Type | undefined): boolean {
    if (!ours || !theirs) return ours === theirs;
    const [a, b] = [this.unaliased(ours), this.unaliased(theirs)];
    if (a.kind === "named" && b.kind === "named")
      return (
        a.name === b.name || (a.name === "AnyLabel" && this.types.get(b.name)?.kind !== "record")
      );
    if (a.kind === "bits" && b.kind === "bits" && a.width.kind === "integer")
      return b.width.kind !== "integer" || a.width.value === b.width.value;
    if (a.kind === "tuple" && b.kind === "tuple")
      return (
        a.items.length === b.items.length &&
        a.items.every((item, index) => this.agree(item, b.items[index]))
      );
    return a.kind === b.kind;
  }

  /** Whether a call that is written for theirs would find ours. */
  replaces(ours: FunctionDeclaration, theirs: FunctionDeclaration): boolean {
    return ours.args.length === theirs.args.length && this.opens(ours, theirs);
  }

  /** Whether theirs starts with the arguments of ours. */
  opens(ours: FunctionDeclaration, theirs: FunctionDeclaration): boolean {
    const given = callArguments(theirs);
    return (
      this.isSameUse(ours, theirs) &&
      callArguments(ours).every(({ type }, index) => this.agree(type, given[index]?.type))
    );
  }

  /**
   * Where each of our arguments stands among theirs: by its name, and failing that as the next of
   * its type. `undefined` where one has no place.
   */
  placesOf(ours: FunctionDeclaration, theirs: FunctionDeclaration): number[] | undefined {
    if (!this.isSameUse(ours, theirs)) return undefined;
    const [wanted, given] = [callArguments(ours), callArguments(theirs)];
    const places = wanted.map(({ name, type }) =>
      given.findIndex(
        (arg) => plainName(arg.name) === plainName(name) && this.agree(type, arg.type),
      ),
    );
    wanted.forEach(({ type }, index) => {
      if (places[index] >= 0) return;
      places[index] = given.findIndex(
        (arg, place) => !places.includes(place) && this.agree(type, arg.type),
      );
    });
    return places.includes(-1) ? undefined : places;
  }

  private isSameUse(ours: FunctionDeclaration, theirs: FunctionDeclaration): boolean {
    // An ASL0 `X[n, width]` is not an ASL1 `X{width}(low, high)`.
    const takesBraces = theirs.parameters.length <= ours.parameters.length;
    return (ours.role === "setter") === (theirs.role === "setter") && takesBraces;
  }

  /** Records and enumerations are told apart by name, and all else by what it stands for. */
  private unaliased(type: Type): Type {
    for (let depth = 0; type.kind === "named" && depth < deepestAlias; depth++) {
      const meaning = this.types.get(type.name);
      if (!meaning || meaning.kind === "record" || meaning.kind === "enumeration") break;
      type = meaning;
    }
    return type;
  }
}

/** Releases differ in case, and call an argument `x_in` where they copy it to `x`. */
function plainName(name: string): string {
  return name.toLowerCase().replace(/_in$/, "");
}
