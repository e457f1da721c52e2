import { lastStartAtOrBefore } from "./search.js";
import type { Location, Snippet } from "./source.js";

/** Joins pieces of a file into one text, and remembers where each came from. */
export class SnippetBuilder {
  private text = "";
  private readonly starts: number[] = [];
  private readonly offsets: number[] = [];

  constructor(private readonly origin: Location) {}

  add(piece: string, fileOffset: number): void {
    this.starts.push(this.text.length);
    this.offsets.push(fileOffset);
    this.text += piece;
  }

  build(): Snippet {
    const { text, starts, offsets, origin } = this;
    return {
      text,
      locate(offset: number): Location {
        const piece = lastStartAtOrBefore(starts, offset);
        if (piece < 0) return origin;
        return { file: origin.file, offset: offsets[piece] + offset - starts[piece] };
      },
    };
  }
}

/** Text that was derived rather than copied: all of it points at one place. */
export function derivedSnippet(text: string, location: Location): Snippet {
  return { text, locate: () => location };
}

export function partOf(source: Snippet, start: number, end?: number): Snippet {
  return { text: source.text.slice(start, end), locate: (offset) => source.locate(start + offset) };
}
