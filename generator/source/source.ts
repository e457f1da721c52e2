/** A file as the user knows it, after decoding. */
export interface SourceFile {
  readonly path: string;
  readonly text: string;
}

export interface Location {
  readonly file: SourceFile;
  readonly offset: number;
}

/** Text lifted out of a file. Markup or indentation may be gone, so offsets need mapping back. */
export interface Snippet {
  readonly text: string;
  locate(offset: number): Location;
}

export function wholeFile(file: SourceFile): Snippet {
  return { text: file.text, locate: (offset) => ({ file, offset }) };
}
