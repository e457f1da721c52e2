import type { Spec, SystemRegister } from "../../model/spec.js";
import { printCodeAndAccess } from "../../read/own/register.js";
import { addTo } from "../common/lists.js";
import { mapPair, type Pair } from "./pair.js";
import type { Form } from "./pairing.js";
import type { RegisterChanges } from "./types.js";

export function namesRegisters({ syntax }: Form): boolean {
  return syntax.operands.some(
    ({ meaning }) => meaning.kind === "value" && meaning.form.startsWith("sysreg"),
  );
}

/** As a `register` line has it. */
function describeRegister(register: SystemRegister): string {
  return `${register.name} ${printCodeAndAccess(register)}`;
}

/** A side with an unreadable page of registers may have any that it seems to lack. */
export function registerChanges(specs: Pair<Spec>, users: readonly string[]): RegisterChanges {
  const [before, after] = mapPair(specs, ({ systemRegisters }) => {
    const lines = new Map<string, string[]>();
    for (const register of systemRegisters) addTo(lines, register.name, describeRegister(register));
    return lines;
  });
  const [oldIsWhole, newIsWhole] = mapPair(
    specs,
    ({ unreadable = [] }) => !unreadable.some(({ part }) => part === "registers"),
  );
  const names = [...new Set([...before.keys(), ...after.keys()])].sort().filter((name) => {
    const [old, now] = [before.get(name), after.get(name)];
    return old && now ? old.join() !== now.join() : old ? newIsWhole : oldIsWhole;
  });
  return {
    added: names.filter((name) => !before.has(name)),
    removed: names.filter((name) => !after.has(name)),
    changed: names.filter((name) => before.has(name) && after.has(name)),
    edits: names.flatMap((name) => [
      ...(before.get(name) ?? []).map((line) => `- ${line}`),
      ...(after.get(name) ?? []).map((line) => `+ ${line}`),
    ]),
    reachedBy: names.length > 0 ? users : [],
  };
}
