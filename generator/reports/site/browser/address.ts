// All that a view shows follows from the part of the address after `#`. docs/site.md lists the keys.

const keys = [
  ...["view", "page", "define", "show", "vl", "streaming"],
  ...["steps", "from", "lanes", "as", "program"],
] as const;

/** `text` is what the box holds. It comes first, and has no key. */
export type Address = Readonly<Partial<Record<(typeof keys)[number] | "text", string>>>;

export function parseAddress(hash: string): Address {
  const query = hash.replace(/^#/, "");
  const hasText = !keys.some((key) => query.startsWith(`${key}=`));
  const values = new URLSearchParams(hasText ? `text=${query}` : query);
  const known = [...values].filter(([key, value]) =>
    key === "text" ? value !== "" : keys.some((each) => each === key),
  );
  return Object.fromEntries(known);
}

export function hashOf(address: Address): string {
  const values = new URLSearchParams();
  if (address.text) values.set("text", address.text);
  for (const key of keys) if (address[key] !== undefined) values.set(key, address[key]);
  return `#${String(values)
    .replace(/^text=/, "")
    .replaceAll("%2C", ",")}`;
}

export function hexWord(word: number): string {
  return (word >>> 0).toString(16).padStart(8, "0");
}

export function hashOfWord(word: number, page?: string): string {
  return hashOf({ text: hexWord(word), page });
}

/** Nothing for what is no whole number, since anyone may have edited the address. */
export function wholeNumber(text: string | undefined): number | undefined {
  return /^\d{1,15}$/.test(text ?? "") ? Number(text) : undefined;
}

export function vectorLength({ vl }: Address, usual: number): number {
  const bits = wholeNumber(vl) ?? 0;
  return bits >= 128 && bits <= 2048 && bits % 128 === 0 ? bits : usual;
}

/** The powers of two, and any other length that the address asks for. */
export function vectorLengthOptions(chosen: number): [number, string][] {
  const lengths = [...new Set([128, 256, 512, 1024, 2048, chosen])].sort((a, b) => a - b);
  return lengths.map((bits) => [bits, `${bits} bits`]);
}
