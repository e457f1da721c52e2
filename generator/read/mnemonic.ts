/** The mnemonic that a template opens with, for a form that states none. */
export function mnemonicOf(template: string): string {
  return /^\w*/.exec(template)?.[0] ?? "";
}
