/** The same thing in the old spec and in the new one. */
export type Pair<Item> = readonly [before: Item, after: Item];

export function mapPair<Item, Result>(
  [before, after]: Pair<Item>,
  convert: (item: Item) => Result,
): Pair<Result> {
  return [convert(before), convert(after)];
}
