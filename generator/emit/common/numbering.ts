import type { Encoding, Page, Spec } from "../../model/spec.js";

export interface NumberedEncoding {
  readonly index: number;
  readonly page: Page;
  readonly encoding: Encoding;
}

/** Every encoding that is no alias, in the order of a package's tables. Indexes are never public. */
export function numberEncodings(spec: Spec): NumberedEncoding[] {
  return spec.pages
    .flatMap((page) => page.encodings.map((encoding) => ({ page, encoding })))
    .map((entry, index) => ({ index, ...entry }));
}
