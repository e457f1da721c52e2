import { lineComment } from "./source-text.js";

/** The items of an array in generated code. One that is added twice is written once. */
export class Rows {
  private readonly lines: string[] = [];
  private readonly positions = new Map<string, number>();
  private hasComments = false;

  /** Gives its position. */
  add(code: string, comment?: string): number {
    let position = this.positions.get(code);
    if (position === undefined) {
      this.positions.set(code, (position = this.lines.length));
      this.hasComments ||= comment !== undefined;
      this.lines.push(`${code}, ${comment === undefined ? "" : lineComment(comment)}`);
    }
    return position;
  }

  /** An expression for rows that are JSON, which an engine skips and parses far faster than code. */
  get parsedCode(): string {
    const text = [...this.positions.keys()].join(",\n").replace(/[`\\]|\$(?=\{)/g, "\\$&");
    return `JSON.parse(\`[\n${text}\n]\`)`;
  }

  get code(): string {
    if (!this.hasComments) return `[${[...this.positions.keys()].join(", ")}]`;
    return `[\n${this.lines.join("\n")}\n]`;
  }
}
