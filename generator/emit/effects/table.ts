import type { Access } from "./accesses.js";
import type { CaseAlgebra, Cases } from "./cases.js";
import { resourceNames } from "./platform.js";

/** As wide as a register number. */
const widestWindow = 5;
/** The root of a tree that gives 0 for every word. */
export const nothing: number = ~0;

/** A choice on a window of the word's bits. A child is an earlier node's position, or `~code`. */
export type TreeNode = readonly [low: number, width: number, children: readonly number[]];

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

/** The trees for one encoding, as they are being made. Words outside `care` may get any answer. */
export class ForestBuilder {
  readonly nodes: TreeNode[] = [];
  private readonly positions = new Map<Cases, number>();

  constructor(
    private readonly care: Cases,
    private readonly algebra: CaseAlgebra,
  ) {}

  /** The roots of trees that give the codes of runtime/isa/effects.ts. */
  accesses(accesses: readonly Access[]): number[] {
    return accesses
      .filter(({ resource }) => resourceNames.includes(resource.names[0]!))
      .flatMap((access) => treesOf(access, this.care, this.algebra))
      .map((tree) => this.positionOf(tree))
      .filter((root) => root !== nothing);
  }

  /** The root of a tree that gives a number, or 1 and 0 for a condition. */
  root(cases: Cases): number {
    return this.positionOf(this.algebra.simplify(cases, this.care));
  }

  private positionOf(tree: Cases): number {
    if (tree.bit < 0) return ~Number(tree.possible?.[0] ?? 0);
    const known = this.positions.get(tree);
    if (known !== undefined) return known;
    let low = tree.bit + 1;
    let level = [tree];
    while (
      tree.bit - low + 1 < widestWindow &&
      low > 0 &&
      level.some(({ bit }) => bit === low - 1)
    ) {
      low--;
      const next: Cases[] = [];
      for (const node of level)
        if (node.bit === low) next.push(node.zero, node.one);
        else next.push(node, node);
      level = next;
    }
    const children = level.map((child) => this.positionOf(child));
    const position = this.nodes.push([low, tree.bit - low + 1, children]) - 1;
    this.positions.set(tree, position);
    return position;
  }
}

/** Packs the trees of many encodings into one array, which runtime/isa/effects.ts walks. */
export class Choices {
  readonly all: number[] = [];
  private readonly entries = new Map<string, number>();

  /** Gives a function from a root among these nodes to its entry. */
  from(nodes: readonly TreeNode[]): (root: number) => number {
    const entries: number[] = [];
    const resolve = (root: number): number => {
      if (root < 0) return root;
      const [low, width, children] = nodes[root];
      return (entries[root] ??= this.entryOf(low, width, children.map(resolve)));
    };
    return resolve;
  }

  private entryOf(low: number, width: number, children: readonly number[]): number {
    const key = `${low} ${children.join()}`;
    let entry = this.entries.get(key);
    if (entry === undefined) {
      entry = (this.all.length << 9) | (width << 5) | low;
      this.all.push(...children);
      this.entries.set(key, entry);
    }
    return entry;
  }
}

/** Plain data, each value once. */
export class Distinct<Item> {
  readonly all: Item[] = [];
  private readonly positions = new Map<string, number>();

  positionOf(item: Item): number {
    const key = JSON.stringify(item);
    if (!this.positions.has(key)) this.positions.set(key, this.all.push(item) - 1);
    return this.positions.get(key)!;
  }
}
