interface Place {
  readonly column: number;
  /** The column of the first token on the same line. */
  readonly indent: number;
}

/** No slice is longer, and a bound keeps a line full of `<` from taking quadratic time. */
const longestSlice = 400;

const sliceTokens = /<<|<=| >> |[=!]=|&&|\|\||\b(?:then|do|else|of)\b|[<>()[\];=]/g;

/** What ASL0 leaves to white space: where blocks end, and whether `<` opens a slice. */
export class Layout {
  inLoopHeader = false;
  /** The keywords whose blocks have yet to start, innermost last. */
  private readonly headers: Place[] = [];
  /** For each open block, the column that its lines must start to the right of. */
  private readonly margins: number[] = [-1];
  private bodyColumn = 0;
  private scanned: { offset: number; column: number; indent?: number } = { offset: 0, column: 0 };

  constructor(
    private readonly text: string,
    private readonly tabWidth: number,
  ) {}

  startsLine(offset: number): boolean {
    let before = offset - 1;
    while (this.text[before] === " " || this.text[before] === "\t") before--;
    return before < 0 || this.text[before] === "\n";
  }

  isInBlock(offset: number): boolean {
    return !this.startsLine(offset) || this.placeOf(offset).column > (this.margins.at(-1) ?? -1);
  }

  /** Notes the keyword at `offset`, whose block will follow. */
  open(offset: number): true {
    this.headers.push(this.placeOf(offset));
    return true;
  }

  /** A block stands right of its keyword or, if it does not start there, right of the line's start. */
  startBlock(offset: number): true {
    const { column, indent } = this.headers.pop() ?? { column: 0, indent: 0 };
    this.margins.push(this.placeOf(offset).column > column ? column : indent);
    return true;
  }

  /** Whether the next line follows a header directly. A body may be just a comment, which is blank by now. */
  followsDirectly(offset: number): boolean {
    return /\S ?\n[ \t]*$/.test(this.text.slice(Math.max(0, offset - 200), offset));
  }

  /** Arms may also stand level with their `case`. */
  startArms(offset: number): true {
    const { indent } = this.headers.pop() ?? { indent: 0 };
    this.margins.push(this.placeOf(offset).column === indent ? indent - 1 : indent);
    return true;
  }

  /** Notes where the declarations of this text stand. */
  startDeclaration(offset: number): true {
    this.bodyColumn = this.placeOf(offset).indent;
    return true;
  }

  openBody(): true {
    this.margins.push(this.bodyColumn);
    return true;
  }

  close(): void {
    this.margins.pop();
  }

  /** A slice's `<` is not spaced like an operator, and its `>` comes before anything that no index holds. */
  opensSlice(offset: number): boolean {
    const { text } = this;
    if (text[offset + 1] === "<" || text[offset + 1] === "=") return false;
    if (/\s/.test(text[offset - 1]) && /\s/.test(text[offset + 1])) return false;
    if (this.startsLine(offset)) return false;
    let brackets = 0;
    let angles = 1;
    for (const [token] of text.slice(offset + 1, offset + longestSlice).matchAll(sliceTokens)) {
      if (token === "(" || token === "[") brackets++;
      else if (token === ")" || token === "]") brackets--;
      else if (brackets > 0 || token === "<<" || token === " >> ") continue;
      else if (token === "<") angles++;
      else if (token === ">") angles--;
      else return false;
      if (brackets < 0) return false;
      if (angles === 0) return true;
    }
    return false;
  }

  /** Scans on from the last place, so that a very long line is not counted again and again. */
  private placeOf(offset: number): Place {
    const { text, tabWidth } = this;
    if (offset < this.scanned.offset) this.scanned = { offset: 0, column: 0 };
    let { column, indent } = this.scanned;
    for (let index = this.scanned.offset; index < offset; index++) {
      if (text[index] === "\n") [column, indent] = [0, undefined];
      else if (text[index] === "\t") column += tabWidth - (column % tabWidth);
      else {
        if (text[index] !== " ") indent ??= column;
        column++;
      }
    }
    this.scanned = { offset, column, indent };
    return { column, indent: indent ?? column };
  }
}
