// What one side could not read is neither a difference nor the lack of one.

import type { Spec, Unreadable } from "../../model/spec.js";
import { describeUnreadable } from "../../read/damage.js";
import { mapPair, type Pair } from "./pair.js";
import type { Form, Pairing, Placed } from "./pairing.js";

export const sideNames = ["old", "new"] as const;

/** Whether a spec may have lost this form of the other's. An alias goes with its encoding. */
function mayHaveLost({ unreadable = [] }: Spec, { form, page }: Placed): boolean {
  return unreadable.some(({ part, page: name, names }) => {
    if (part !== "page" && part !== "form") return false;
    const isWhole = part === "page" || names.length === 0;
    return (isWhole && name === page.name) || names.includes(form.name);
  });
}

/** Without the forms that seem added or removed only because the other side could not read them. */
export function withoutLost<Kind extends Form>(
  { added, removed, kept }: Pairing<Kind>,
  specs: Pair<Spec>,
  isLost: (form: Kind) => boolean = () => false,
): Pairing<Kind> {
  const [oldHas, newHas] = mapPair(
    specs,
    (spec) => (placed: Placed<Kind>) => !mayHaveLost(spec, placed) && !isLost(placed.form),
  );
  return { added: added.filter(oldHas), removed: removed.filter(newHas), kept };
}

export function unreadableDefinitions(specs: Pair<Spec>): Set<string> {
  const all = specs.flatMap(({ unreadable = [] }) => unreadable);
  return new Set(all.flatMap(({ part, names }) => (part === "definition" ? names : [])));
}

export function damageNotes(specs: Pair<Spec>, matters: (damage: Unreadable) => boolean): string[] {
  return specs.flatMap(({ unreadable = [] }, side) =>
    unreadable
      .filter(matters)
      .map(
        (damage) => `Not compared: in the ${sideNames[side]} spec, ${describeUnreadable(damage)}.`,
      ),
  );
}
