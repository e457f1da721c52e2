// Pieces of TypeScript that fold where their parts are known.

/** A boolean expression, or its value. */
export type Test = string | boolean;

/** A string, as the parts that run together. */
export type Text = readonly (string | { readonly code: string })[];

/** Safe as the operand of any operator. Prettier drops the brackets that are not needed. */
export function enclose(code: string): string {
  return /^[\w$]+$/.test(code) ? code : `(${code})`;
}

function join(tests: readonly Test[], operator: string, neutral: boolean): Test {
  if (tests.includes(!neutral)) return !neutral;
  const open = [...new Set(tests)].filter((test) => typeof test === "string");
  if (open.length < 2) return open[0] ?? neutral;
  return open.map(enclose).join(` ${operator} `);
}

export function allOf(tests: readonly Test[]): Test {
  return join(tests, "&&", true);
}

export function anyOf(tests: readonly Test[]): Test {
  return join(tests, "||", false);
}

export function textCode(text: Text): string {
  const parts = text.filter((part) => part !== "");
  if (parts.every((part) => typeof part === "string")) return JSON.stringify(parts.join(""));
  if (parts.length === 1 && typeof parts[0] !== "string") return parts[0].code;
  const inside = parts.map((part) =>
    typeof part === "string" ? part.replace(/[`\\$]/g, "\\$&") : `\${${part.code}}`,
  );
  return `\`${inside.join("")}\``;
}

export function chooseText(test: Test, then: Text, otherwise: Text): Text {
  if (typeof test === "boolean") return test ? then : otherwise;
  return [{ code: `${enclose(test)} ? ${textCode(then)} : ${textCode(otherwise)}` }];
}

function hexLiteral(value: number): string {
  return value < 10 ? String(value) : `0x${value.toString(16)}`;
}

/** Whether the bits of `subject` under `mask` are `value`. */
export function maskTest(subject: string, mask: number, value: number): Test {
  if (mask === 0) return true;
  const masked = `(${enclose(subject)} & ${hexLiteral(mask)})`;
  return `${value >= 2 ** 31 ? `${masked} >>> 0` : masked} === ${hexLiteral(value)}`;
}
