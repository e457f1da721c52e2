// Compares the shared pseudocode of two specs, and finds the encodings that each change reaches.

import { walk, type Tree } from "../../asl/walk.js";
import { aliasesByEncoding } from "../../model/forms.js";
import type { Encoding, Library, Spec } from "../../model/spec.js";
import { expressionsOf } from "../../model/syntax.js";
import { pseudocodeOf, type Context } from "./aspects.js";
import { labelsOf } from "../common/lists.js";
import { definitionsOf, platformDefinitions, type Defined } from "./definitions.js";
import { definitionEdits, whole } from "./functions.js";
import { mapPair, type Pair } from "./pair.js";
import type { Pairing, Placed } from "./pairing.js";
import { Reach, type User } from "./reach.js";
import type { Breakage, FunctionChange, FunctionChanges } from "./types.js";

/** A release's pages that came without their shared pseudocode, and with nothing in its place. */
export function lacksLibrary({ pages, libraries }: Spec): boolean {
  return libraries.length === 0 && pages.some(({ origin }) => origin === "release");
}

function countRefusals(overloads: readonly Defined[]): number {
  let count = 0;
  walk(
    overloads.map(({ declaration }) => declaration),
    {
      expression: (part) =>
        "name" in part && ["Undefined", "Decode_UNDEF"].includes(part.name) && count++,
    },
  );
  return count;
}

function usersIn(spec: Spec, { aspects }: Context): (placed: Placed<Encoding>) => User {
  const aliases = aliasesByEncoding(spec.pages);
  return (placed) => {
    const { name, syntax } = placed.form;
    const [decode, operation] = pseudocodeOf(placed);
    const own = aliases.get(name)?.map(({ alias }) => alias) ?? [];
    const pieces: readonly { tree: Tree }[] = [
      ...(aspects.has("decode") ? decode : []),
      ...(aspects.has("operation") ? operation : []),
      ...(aspects.has("syntax") ? syntax.operands.flatMap(expressionsOf) : []),
      ...(aspects.has("syntax") || aspects.has("aliases")
        ? own.flatMap((one) => [one.preferredWhen, ...one.syntax.operands.flatMap(expressionsOf)])
        : []),
    ];
    return { name, trees: pieces.map(({ tree }) => tree) };
  };
}

export class Libraries {
  /** Of the encodings that both sides have, under their new names. */
  private readonly reaches: Pair<Reach>;
  private readonly otherReaches: Pair<Reach>;

  /** A diff that `isNarrowed` keeps only what its encodings reach. */
  constructor(
    private readonly specs: Pair<Spec>,
    { added, removed, kept }: Pairing<Encoding>,
    private readonly context: Context,
    private readonly isNarrowed: boolean,
  ) {
    const users = mapPair(specs, (spec) => usersIn(spec, context));
    const { definitions } = context.vocabulary;
    this.reaches = mapPair([0, 1], (side) => {
      const both = kept.map((pair) => ({ ...users[side](pair[side]), name: pair[1].form.name }));
      return new Reach(definitions[side], both);
    });
    this.otherReaches = mapPair(
      [0, 1],
      (side) => new Reach(definitions[side], [removed, added][side].map(users[side])),
    );
  }

  matters(name: string): boolean {
    if (!this.isNarrowed) return true;
    return [...this.reaches, ...this.otherReaches].some(
      (reach) => this.reaching(reach, name).length > 0,
    );
  }

  /** `unreadable` names are left out, because one side lacks some or all of their definitions. */
  changes(unreadable: ReadonlySet<string>): FunctionChanges {
    const { specs, reaches, context } = this;
    const compared = ({ libraries }: Spec): readonly Library[] =>
      specs.some(lacksLibrary) ? libraries.filter(({ origin }) => origin === "own") : libraries;
    const [before, after] = mapPair(specs, (spec) => definitionsOf(compared(spec)));
    const names = (before === after ? [] : [...new Set([...before.keys(), ...after.keys()])])
      .filter((name) => !unreadable.has(name))
      .sort();
    const changed = names.flatMap((name): FunctionChange[] => {
      const [old, now] = [before.get(name), after.get(name)];
      const edits = old && now ? definitionEdits([old, now], context.vocabulary) : [];
      if (edits.length === 0 || !this.matters(name)) return [];
      return [{ name, edits, reachedBy: this.reaching(reaches[1], name) }];
    });
    const [removed, added] = mapPair([after, before], (other) =>
      names.filter((name) => !other.has(name) && this.matters(name)),
    );
    const overriding = [...added, ...removed].sort().flatMap((name): FunctionChange[] => {
      const [mark, defined, lacking] = after.has(name) ? ["+", after, 0] : ["-", before, 1];
      const reachedBy = this.reaching(reaches[lacking], name);
      if (reachedBy.length === 0) return [];
      return [{ name, edits: defined.get(name)!.flatMap((one) => whole(mark, one)), reachedBy }];
    });
    return { added, removed, changed, overriding };
  }

  /**
   * Under the encodings' new names. The platform replaces most of a release's system functions, and
   * all encodings reach the rest, so a release's function counts only where a page itself calls it.
   */
  newUndefinedCases({ changed, overriding }: FunctionChanges): Breakage[] {
    const { definitions } = this.context.vocabulary;
    return [...changed, ...overriding].flatMap(({ name, reachedBy }) => {
      const [before, after] = mapPair(definitions, (side) => side.get(name) ?? []);
      if (countRefusals(after) <= countRefusals(before)) return [];
      const isOwn = after.some(({ library }) => library.origin === "own");
      const callers =
        platformDefinitions().has(name) || before.length === 0
          ? []
          : this.reaches[1].encodingsUsing(name);
      const reason = `${name}, which it reaches, has a new UNDEFINED case`;
      return (isOwn ? reachedBy : callers).map((encoding) => ({ encoding, reason }));
    });
  }

  private reaching(reach: Reach, name: string): string[] {
    const labels = this.context.vocabulary.declarationsOf(name).flatMap(labelsOf);
    return reach.encodingsReaching(name, labels);
  }
}
