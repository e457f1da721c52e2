/** Stops a parse. It becomes a diagnostic, and never leaves this folder. */
export class AslSyntaxError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
