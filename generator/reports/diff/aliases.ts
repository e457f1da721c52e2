import type { Alias } from "../../model/spec.js";
import { describeAlias, type Edits } from "./aspects.js";
import type { Pair } from "./pair.js";
import type { Pairing, Placed } from "./pairing.js";

/** How the aliases of each encoding changed, under the encoding's new name. */
export function aliasLinesByEncoding(
  { added, removed, kept }: Pairing<Alias>,
  editsOf: (pair: Pair<Placed<Alias>>) => Edits,
  newNameOf: (encoding: string) => string | undefined,
): Map<string | undefined, string[]> {
  const lines = new Map<string | undefined, string[]>();
  function note(encoding: string | undefined, ...more: string[]): void {
    if (more.length > 0) lines.set(encoding, [...(lines.get(encoding) ?? []), ...more]);
  }
  const noteRemoved = ({ form }: Placed<Alias>): void =>
    note(newNameOf(form.of), `- ${describeAlias(form)}`);
  const noteAdded = ({ form }: Placed<Alias>): void => note(form.of, `+ ${describeAlias(form)}`);
  removed.forEach(noteRemoved);
  added.forEach(noteAdded);
  for (const [old, now] of kept) {
    if (newNameOf(old.form.of) !== now.form.of) {
      noteRemoved(old);
      noteAdded(now);
      continue;
    }
    const { aliases = [], syntax = [], "fixed-bits": bits = [], fields = [] } = editsOf([old, now]);
    const edits = [...aliases, ...bits, ...fields, ...syntax];
    if (edits.length > 0) note(now.form.of, `  ${now.form.name}:`, ...edits);
  }
  return lines;
}
