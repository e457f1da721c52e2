import type { Access } from "./accesses.js";
import type { CaseAlgebra, Cases } from "./cases.js";
import { resourceNames } from "./platform.js";

/** As wide as a register number. */
const widestWindow = 5;
const nothing = ~0;

/** A choice on a window of the word's bits. A child is an earlier node's position, or `~code`. */
type TreeNode = readonly [low: number, width: number, children: readonly number[]];

/** The trees for all the accesses of one encoding. Roots are like children. */
export interface Forest {
  readonly nodes: readonly TreeNode[];
  readonly roots: readonly number[];
}

/** A tree gives one code for a word, so an index that state helps to choose needs several. */
function treesOf(
  { resource, kind, index, reach }: Access,
  care: Cases,
  algebra: CaseAlgebra,
): Cases[] {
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

/** Words outside `care` may get any answer. */
export function forestOf(accesses: readonly Access[], care: Cases, algebra: CaseAlgebra): Forest {
  const nodes: TreeNode[] = [];
  const positions = new Map<Cases, number>();

  function positionOf(tree: Cases): number {
    if (tree.bit < 0) return ~Number(tree.possible?.[0] ?? 0);
    const known = positions.get(tree);
    if (known !== undefined) return known;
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
    const position = nodes.push([low, tree.bit - low + 1, level.map(positionOf)]) - 1;
    positions.set(tree, position);
    return position;
  }

  const roots = accesses.flatMap((access) => treesOf(access, care, algebra)).map(positionOf);
  return { nodes, roots: roots.filter((root) => root !== nothing) };
}

/** Packs forests into the shared trees that runtime/isa/effects.ts walks. */
export class EffectsTable {
  readonly choices: number[] = [];
  readonly lists: (readonly number[])[] = [];
  private readonly entries = new Map<string, number>();
  private readonly positions = new Map<string, number>();

  /** Gives a position in `lists`. */
  add({ nodes, roots }: Forest): number {
    const entries: number[] = [];
    const resolve = (child: number): number => (child < 0 ? child : entries[child]);
    for (const [low, width, children] of nodes)
      entries.push(this.entryOf(low, width, children.map(resolve)));
    const list = [...new Set(roots.map(resolve))].sort((a, b) => a - b);
    let position = this.positions.get(list.join());
    if (position === undefined) {
      position = this.lists.push(list) - 1;
      this.positions.set(list.join(), position);
    }
    return position;
  }

  private entryOf(low: number, width: number, children: readonly number[]): number {
    const key = `${low} ${children.join()}`;
    let entry = this.entries.get(key);
    if (entry === undefined) {
      entry = (this.choices.length << 9) | (width << 5) | low;
      this.choices.push(...children);
      this.entries.set(key, entry);
    }
    return entry;
  }
}
