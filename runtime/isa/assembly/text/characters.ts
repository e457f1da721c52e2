export const char = {
  tab: 0x09,
  newline: 0x0a,
  carriageReturn: 0x0d,
  space: 0x20,
  bang: 0x21,
  doubleQuote: 0x22,
  hash: 0x23,
  quote: 0x27,
  openParenthesis: 0x28,
  closeParenthesis: 0x29,
  plus: 0x2b,
  comma: 0x2c,
  minus: 0x2d,
  dot: 0x2e,
  slash: 0x2f,
  zero: 0x30,
  colon: 0x3a,
  semicolon: 0x3b,
  equals: 0x3d,
  backslash: 0x5c,
  closeBracket: 0x5d,
  letterA: 0x61,
  tilde: 0x7e,
  /** Follows each statement in a `SourceText`. */
  endOfStatement: 0,
} as const;

function members(test: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => +test.test(String.fromCharCode(code)));
}

const nameCharacters = /* @__PURE__ */ members(/[\w.$]/);

/** What a symbol, a mnemonic or a register with its suffix is made of. */
export function isNameCharacter(code: number): boolean {
  return code > 0x7f || nameCharacters[code] === 1;
}

export function isDigit(code: number): boolean {
  return code >= char.zero && code <= char.zero + 9;
}

/** As in text that was copied from a page. */
const otherSpace = /[\s\u200b]/;

/** Lower case, with one kind of space. */
export function fold(code: number): number {
  if (code >= 0x41 && code <= 0x5a) return code + 0x20;
  if (code === char.tab || code === 0x0b || code === 0x0c) return char.space;
  if (code > 0x7f && otherSpace.test(String.fromCharCode(code))) return char.space;
  return code === char.endOfStatement ? 0x7f : code;
}

export function foldedCodes(text: string): number[] {
  return Array.from({ length: text.length }, (_, at) => fold(text.charCodeAt(at)));
}
