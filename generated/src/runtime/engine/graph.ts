// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Puts the blocks of a region in an order that structured control flow can express.

export interface Node {
  readonly successors: readonly this[];
  /** Whether control can also come to it from outside the region. */
  isEntry: boolean;
}

export interface Loop<Block> {
  readonly header: Block;
  readonly members: ReadonlySet<Block>;
  /** The header first. Every edge goes forward in this list, or back to the header. */
  readonly items: readonly Item<Block>[];
}

export type Item<Block> = { readonly block: Block } | Loop<Block>;

/** Tarjan's strongly connected components, each before those that it leads to. */
function componentsOf<Block extends Node>(
  blocks: readonly Block[],
  header: Block | undefined,
): Block[][] {
  const inside = new Set(blocks);
  const order = new Map<Block, number>();
  const [stack, components]: [Block[], Block[][]] = [[], []];
  function visit(block: Block): number {
    const [own, depth] = [order.size, stack.length];
    let lowest = own;
    order.set(block, own);
    stack.push(block);
    for (const next of block.successors) {
      if (inside.has(next) && next !== header)
        lowest = Math.min(lowest, order.get(next) ?? visit(next));
    }
    if (lowest !== own) return lowest;
    const component = stack.splice(depth);
    for (const member of component) inside.delete(member);
    components.push(component);
    return Infinity;
  }
  for (const block of blocks) if (!order.has(block)) visit(block);
  return components.reverse();
}

/** Makes each loop's header an entry, so that compiled code can be left and resumed there. */
export function structure<Block extends Node>(
  blocks: readonly Block[],
  header?: Block,
): Item<Block>[] {
  return componentsOf(blocks, header).map((component): Item<Block> => {
    const [first] = component;
    if (component.length === 1 && (first === header || !first.successors.includes(first)))
      return { block: first };
    first.isEntry = true;
    return { header: first, members: new Set(component), items: structure(component, first) };
  });
}
