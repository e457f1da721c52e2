// What the damage in a release costs a package.
import type { Omission } from "../emit/common/module.js";
import type { Spec, Unreadable } from "../model/spec.js";
import { describeFault } from "../read/damage.js";

/** A compiler finds a definition that did not parse missing. This says where it is, and why. */
export function withPlaces(omission: Omission, { unreadable = [] }: Spec): Omission {
  const cause = omission.cause.replace(/(\w+) is not defined/, (found, name: string) => {
    const damage = unreadable.find(
      ({ part, names }) => part === "definition" && names.includes(name),
    );
    return damage ? `${name} cannot be read (${describeFault(damage.faults[0])})` : found;
  });
  return { ...omission, cause };
}

function omissionsOf({ part, page, names, faults }: Unreadable): Omission[] {
  if (part !== "page" && part !== "form") return [];
  const what = part === "page" ? "its page" : "it";
  const cause = `${what} cannot be read (${describeFault(faults[0])})`;
  return (names.length > 0 ? names : [page!]).map((name) => ({ part: "decode", name, cause }));
}

/** The encodings and aliases that never reached the spec. */
export function unreadForms({ unreadable = [] }: Spec): Omission[] {
  return unreadable.flatMap(omissionsOf);
}

/** Damage is passed over for the sake of the rest. Here there is no rest. */
export function costsEverything(
  { pages, unreadable = [] }: Spec,
  omissions: readonly Omission[],
): boolean {
  const faults = unreadable
    .filter(({ part }) => part === "definition")
    .map(({ faults }) => describeFault(faults[0]));
  const lost = omissions.filter(
    ({ cause }) =>
      !cause.startsWith("on some paths") && faults.some((fault) => cause.includes(fault)),
  );
  const names = new Set(lost.map(({ name }) => name));
  return pages.every(({ encodings }) => encodings.every(({ name }) => names.has(name)));
}
