import { distance } from "fastest-levenshtein";
import type { Alias, Encoding, Page } from "../../model/spec.js";
import type { Pair } from "./pair.js";

export type Form = Encoding | Alias;

export interface Placed<Kind extends Form = Form> {
  readonly form: Kind;
  readonly page: Page;
}

export interface Pairing<Kind extends Form> {
  readonly added: readonly Placed<Kind>[];
  readonly removed: readonly Placed<Kind>[];
  /** Those that both sides have, under the same name or not. */
  readonly kept: readonly Pair<Placed<Kind>>[];
}

export function featureNames(form: Form): string[] {
  return [...new Set(form.features.flat())].sort();
}

function sameFixedBits(before: Form, after: Form): boolean {
  const [old, now] = [before.diagram.fixed, after.diagram.fixed];
  return old.mask === now.mask && old.value === now.value;
}

/** Several forms can share fixed bits, so the closest pairs are taken first. */
function remoteness([before, after]: Pair<Placed>): number {
  const [old, now] = [before.form, after.form];
  const otherMnemonic = old.mnemonic === now.mnemonic ? 0 : 1000;
  return otherMnemonic + distance(old.name.toLowerCase(), now.name.toLowerCase());
}

/** Pairs by name, and then what is left by fixed bits, where `mayPair` allows. */
export function pairForms<Kind extends Form>(
  [before, after]: Pair<readonly Placed<Kind>[]>,
  mayPair: (before: Kind, after: Kind) => boolean = () => true,
): Pairing<Kind> {
  const oldByName = new Map(before.map((placed) => [placed.form.name, placed]));
  const partners = new Map<Placed<Kind>, Placed<Kind>>();
  const gone = new Set(before);
  function join([old, now]: Pair<Placed<Kind>>): void {
    if (!partners.has(now) && gone.delete(old)) partners.set(now, old);
  }
  for (const now of after) {
    const old = oldByName.get(now.form.name);
    if (old) join([old, now]);
  }
  const fresh = after.filter((now) => !partners.has(now));
  [...gone]
    .flatMap((old) =>
      fresh
        .filter((now) => sameFixedBits(old.form, now.form) && mayPair(old.form, now.form))
        .map((now): Pair<Placed<Kind>> => [old, now]),
    )
    .sort((a, b) => remoteness(a) - remoteness(b))
    .forEach(join);
  return {
    added: after.filter((now) => !partners.has(now)),
    removed: [...gone],
    kept: after.flatMap((now): Pair<Placed<Kind>>[] => {
      const old = partners.get(now);
      return old ? [[old, now]] : [];
    }),
  };
}
