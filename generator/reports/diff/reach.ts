import { namesIn, type Tree } from "../../asl/walk.js";
import type { Encoding } from "../../model/spec.js";
import type { Definitions } from "./functions.js";
import type { Placed } from "./pairing.js";

/** Which encodings lead to a definition, by the names in their pseudocode, whichever branch they take. */
export class Reach {
  private readonly callers = new Map<string, Set<string>>();
  private readonly directUsers = new Map<string, Set<number>>();

  constructor(
    definitions: Definitions,
    private readonly encodings: readonly Placed<Encoding>[],
  ) {
    const known = new Map<Tree, string[]>();
    function usedBy(tree: Tree): string[] {
      const names = known.get(tree) ?? [...namesIn(tree)].filter((name) => definitions.has(name));
      known.set(tree, names);
      return names;
    }
    for (const [caller, overloads] of definitions) {
      for (const name of usedBy(overloads)) addTo(this.callers, name, caller);
    }
    encodings.forEach(({ form, page }, index) => {
      const blocks = page.operation ? [...form.decode, page.operation] : form.decode;
      for (const name of blocks.flatMap(({ tree }) => usedBy(tree)))
        addTo(this.directUsers, name, index);
    });
  }

  encodingsReaching(name: string): string[] {
    const reaches = new Uint8Array(this.encodings.length);
    const leading = new Set([name]);
    for (const callee of leading) {
      for (const index of this.directUsers.get(callee) ?? []) reaches[index] = 1;
      for (const caller of this.callers.get(callee) ?? []) leading.add(caller);
    }
    return this.encodings.filter((_, index) => reaches[index]).map(({ form }) => form.name);
  }
}

function addTo<Item>(sets: Map<string, Set<Item>>, key: string, item: Item): void {
  sets.set(key, (sets.get(key) ?? new Set<Item>()).add(item));
}
