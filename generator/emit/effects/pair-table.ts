/** A map from two small numbers. One key made of both would be too large for V8 to keep unboxed. */
export class PairTable<Item> {
  /** Open addressing: the two numbers of each place, side by side. */
  private keys = new Int32Array(2 * 4);
  private items = new Array<Item | undefined>(4).fill(undefined);
  private count = 0;

  get(first: number, second: number): Item | undefined {
    return this.items[this.placeOf(first, second)];
  }

  /** The pair must be new. */
  add(first: number, second: number, item: Item): void {
    if (2 * ++this.count > this.items.length) this.grow();
    this.put(first, second, item);
  }

  private placeOf(first: number, second: number): number {
    const { keys, items } = this;
    const last = items.length - 1;
    const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
    let place = (hash ^ (hash >>> 15)) & last;
    while (
      items[place] !== undefined &&
      (keys[2 * place] !== first || keys[2 * place + 1] !== second)
    )
      place = (place + 1) & last;
    return place;
  }

  private put(first: number, second: number, item: Item): void {
    const place = this.placeOf(first, second);
    this.keys[2 * place] = first;
    this.keys[2 * place + 1] = second;
    this.items[place] = item;
  }

  private grow(): void {
    const { keys, items } = this;
    this.keys = new Int32Array(2 * keys.length);
    this.items = new Array<Item | undefined>(2 * items.length).fill(undefined);
    items.forEach((item, place) => {
      if (item !== undefined) this.put(keys[2 * place], keys[2 * place + 1], item);
    });
  }
}
