import { placeInCode } from "../../compile/rules.js";
import type { Page } from "../../model/spec.js";
import { shortHash } from "../../source/hash.js";

/** Results that an earlier run may have left. They are plain JSON. */
export class Memo {
  /** What this run has asked for, which is all that the next one needs. */
  readonly used = new Map<string, unknown>();
  /** Whether it had to compute anything worth keeping. */
  hasNews = false;

  constructor(private readonly earlier: ReadonlyMap<string, unknown> = new Map()) {}

  /** `key` has to cover all that the result depends on, beyond the libraries and the options. */
  recall<Result>(
    key: string,
    compute: () => Result,
    isWorthKeeping: (result: Result) => boolean = () => true,
  ): Result {
    const known = (this.used.get(key) ?? this.earlier.get(key)) as Result | undefined;
    const result = known ?? compute();
    if (known !== undefined || isWorthKeeping(result)) {
      this.used.set(key, result);
      this.hasNews ||= known === undefined;
    }
    return result;
  }
}

/** Leaves out where things were read, and takes pseudocode as its text. */
function content(key: string, value: unknown): unknown {
  if (key === "location" || key === "tree") return undefined;
  return typeof value === "bigint" ? String(value) : value;
}

/** Of any part of a spec's model. */
export function contentHash(part: unknown): string {
  return shortHash(JSON.stringify(part, content));
}

const pageHashes = new WeakMap<Page, string>();

/** Changes with all that goes into a page's compiled code. */
export function pageHash(page: Page): string {
  const known = pageHashes.get(page);
  if (known !== undefined) return known;
  const { name, title, origin, operation } = page;
  const encodings = page.encodings.map((encoding) => ({ ...encoding, syntax: undefined }));
  const places = [operation, ...page.encodings.flatMap(({ decode }) => decode)].map(
    (code) => code && placeInCode(code.source, origin),
  );
  const hash = contentHash([name, title, origin, operation, encodings, places]);
  pageHashes.set(page, hash);
  return hash;
}
