export const tab = 0x09;
export const newline = 0x0a;
export const carriageReturn = 0x0d;
export const space = 0x20;
export const bang = 0x21;
export const doubleQuote = 0x22;
export const hash = 0x23;
export const quote = 0x27;
export const openParenthesis = 0x28;
export const closeParenthesis = 0x29;
export const star = 0x2a;
export const plus = 0x2b;
export const comma = 0x2c;
export const minus = 0x2d;
export const dot = 0x2e;
export const slash = 0x2f;
export const zero = 0x30;
export const colon = 0x3a;
export const semicolon = 0x3b;
export const equals = 0x3d;
export const backslash = 0x5c;
export const closeBracket = 0x5d;
export const letterA = 0x61;
export const tilde = 0x7e;

/** Follows each statement in a `SourceText`. */
export const endOfStatement = 0;

function members(test: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => +test.test(String.fromCharCode(code)));
}

const nameCharacters = /* @__PURE__ */ members(/[\w.$]/);

/** What a symbol, a mnemonic or a register with its suffix is made of. */
export function isNameCharacter(code: number): boolean {
  return code > 0x7f || nameCharacters[code] === 1;
}

export function isDigit(code: number): boolean {
  return code >= zero && code <= zero + 9;
}

/** Lower case, with one kind of space. */
export function fold(code: number): number {
  if (code >= 0x41 && code <= 0x5a) return code + 0x20;
  if (code === tab || code === 0x0b || code === 0x0c || code === 0xa0 || code === 0xfeff) {
    return space;
  }
  return code === endOfStatement ? 0x7f : code;
}

export function foldedCodes(text: string): number[] {
  return Array.from({ length: text.length }, (_, at) => fold(text.charCodeAt(at)));
}
