import type { Access } from "./accesses.js";
import type { CaseAlgebra, Cases } from "./cases.js";
import { resourceNames } from "./platform.js";

/** As wide as a register number. */
const widestWindow = 5;
const nothing = 0n;

/** Packs accesses into the shared trees that runtime/effects.ts walks. */
export class EffectsTable {
  readonly choices: number[] = [];
  readonly lists: (readonly number[])[] = [];
  private readonly entries = new Map<Cases, number>();
  private readonly positions = new Map<string, number>();

  constructor(private readonly algebra: CaseAlgebra) {}

  /** Gives a position in `lists`. Words outside `care` may get any answer. */
  add(accesses: readonly Access[], care: Cases): number {
    const roots = accesses
      .flatMap((access) => this.treesOf(access, care))
      .map((tree) => this.entryOf(tree))
      .filter((root) => root !== ~Number(nothing));
    const list = [...new Set(roots)].sort((a, b) => a - b);
    let position = this.positions.get(list.join());
    if (position === undefined) {
      position = this.lists.push(list) - 1;
      this.positions.set(list.join(), position);
    }
    return position;
  }

  /** A tree gives one code for a word, so an index that state helps to choose needs several. */
  private treesOf({ resource, kind, index, reach }: Access, care: Cases): Cases[] {
    const { algebra } = this;
    const { names } = resource;
    const chosen = algebra.map(`${kind} ${names[0]}`, index ?? algebra.any, (indexes) =>
      (indexes?.map((at) => names[Number(at)]) ?? names)
        .filter((name) => name !== undefined)
        .map((name) => BigInt(2 * resourceNames.indexOf(name) + (kind === "read" ? 1 : 2))),
    );
    const reached = algebra.simplify(algebra.where(algebra.simplify(reach, care), chosen), care);

    const trees: Cases[] = [];
    for (let rank = 0; ; rank++) {
      const tree = algebra.map(`rank ${rank}`, reached, (all = []) => all.slice(rank, rank + 1));
      if (tree === algebra.none) return trees;
      trees.push(tree);
    }
  }

  private entryOf(tree: Cases): number {
    if (tree.bit < 0) return ~Number(tree.possible?.[0] ?? nothing);
    let entry = this.entries.get(tree);
    if (entry === undefined) {
      let low = tree.bit + 1;
      let level = [tree];
      while (
        tree.bit - low + 1 < widestWindow &&
        low > 0 &&
        level.some(({ bit }) => bit === low - 1)
      ) {
        low--;
        level = level.flatMap((node) => (node.bit === low ? [node.zero, node.one] : [node, node]));
      }
      const children = level.map((child) => this.entryOf(child));
      entry = (this.choices.length << 9) | ((tree.bit - low + 1) << 5) | low;
      this.choices.push(...children);
      this.entries.set(tree, entry);
    }
    return entry;
  }
}
