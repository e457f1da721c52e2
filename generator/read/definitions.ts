// Reads a library that has syntax errors one definition at a time.
import type { Declaration } from "../asl/ast.js";
import { parseDeclarations, type Dialect } from "../asl/parse.js";
import type { Code } from "../model/code.js";
import type { Unreadable } from "../model/spec.js";
import { Diagnostics, type Diagnostic } from "../source/diagnostics.js";
import type { Snippet } from "../source/source.js";

export interface Definitions {
  readonly readable: readonly Code<readonly Declaration[]>[];
  readonly unreadable: readonly Unreadable[];
}

/** Definitions start at the margin. */
const definitionStart: Record<Dialect, RegExp> = {
  asl0: /^[A-Za-z_(]/gm,
  asl1: /^(?!begin\b|end\b|getter\b|setter\b)[A-Za-z_]/gm,
};

/** What runs on at the margin, as a long enumeration may, is joined for so many lines. */
const longestRun = 400;

const keywords =
  /^(?:array|bits?|boolean|constant|config|enumeration|func|accessor|integer|let|real|type|var)$/;

function withoutComments(text: string): string {
  return text.replace(/"[^"\n]*"|\/\/.*|\/\*[^]*?\*\//g, (found) =>
    found.startsWith('"') ? found : found.replace(/[^\n]/g, " "),
  );
}

/** The name that a definition seems to have, and an enumeration's labels. */
export function namesDeclaredIn(code: string): string[] {
  const [header] = code.trimStart().split("\n");
  const candidates = header.match(/[A-Za-z_][\w.]*(?=\s*(?:[([{=:;]|of\b|is\b|$))/g) ?? [];
  const name = candidates.find((word) => !keywords.test(word))?.replace(".", "_");
  const labels = /\benumeration\b[^{]*\{([^}]*)/.exec(code)?.[1].match(/\w+/g) ?? [];
  return name ? [name, ...labels] : [];
}

/** Where each definition starts, with the comments above it, and then the end of the text. */
function boundariesOf(code: string, dialect: Dialect): number[] {
  const boundaries = [0];
  for (const { index } of [...code.matchAll(definitionStart[dialect])].slice(1)) {
    let last = index - 1;
    while (/\s/.test(code[last])) last--;
    boundaries.push(code.indexOf("\n", last) + 1);
  }
  return [...boundaries, code.length];
}

interface Piece {
  readonly from: number;
  readonly to: number;
  readonly code?: Code<readonly Declaration[]>;
  readonly fault?: Diagnostic;
  /** The offset of the fault in the whole text. */
  readonly faultAt: number;
}

function parsePiece(whole: Snippet, from: number, to: number, dialect: Dialect): Piece {
  const found = new Diagnostics();
  let faultAt: number | undefined;
  const source: Snippet = {
    text: whole.text.slice(from, to),
    locate(offset) {
      faultAt ??= from + offset;
      return whole.locate(from + offset);
    },
  };
  const tree = parseDeclarations(source, dialect, found);
  return { from, to, code: tree && { source, tree }, fault: found.all[0], faultAt: faultAt ?? to };
}

function piecesOf(source: Snippet, code: string, dialect: Dialect): Piece[] {
  const boundaries = boundariesOf(code, dialect);
  const isCutShort = ({ fault, faultAt, to }: Piece): boolean =>
    fault !== undefined && code.slice(faultAt, to).trim() === "";
  const pieces: Piece[] = [];
  for (let first = 0; first < boundaries.length - 1; first++) {
    const upTo = (end: number): Piece =>
      parsePiece(source, boundaries[first], boundaries[end], dialect);
    const limit = Math.min(boundaries.length - 1, first + longestRun);
    let end = first + 1;
    const alone = upTo(end);
    let joined = alone;
    while (isCutShort(joined) && end < limit) joined = upTo(++end);
    pieces.push(joined.code ? joined : alone);
    if (joined.code) first = end - 1;
  }
  return pieces;
}

/**
 * Whether a piece that does not parse may be the rest of the one before, whose indentation was
 * lost. In ASL0 that one then parses, but as only a part of its body.
 */
function mayContinue(piece: Piece, text: string, code: string, dialect: Dialect): boolean {
  const own = code.slice(piece.from, piece.to);
  const start = piece.from + Math.max(0, own.search(/\S/));
  const failsAtOnce = !code.slice(start, piece.faultAt).includes("\n");
  const hasComment = /^\/\//m.test(text.slice(piece.from, start));
  return dialect === "asl0" && failsAtOnce && !hasComment;
}

/** The definitions of a text that parse, and those that do not. */
export function recoverDefinitions(source: Snippet, dialect: Dialect): Definitions {
  const code = withoutComments(source.text);
  const pieces = piecesOf(source, code, dialect);
  const namesOf = ({ from, to }: Piece): string[] => namesDeclaredIn(code.slice(from, to));
  const readable: Code<readonly Declaration[]>[] = [];
  const unreadable: Unreadable[] = [];
  let isInBrokenBody = false;
  for (const [index, piece] of pieces.entries()) {
    const text = code.slice(piece.from, piece.to);
    // In an ASL1 body without indentation, locals look like globals.
    if (isInBrokenBody && !/^\s*(?:\w+\s+)*?(?:func|accessor|type)\s/.test(text)) {
      isInBrokenBody = !/^end;\s*$/m.test(text);
      continue;
    }
    isInBrokenBody = dialect === "asl1" && !piece.code && /\bbegin\b/.test(text);
    isInBrokenBody &&= !/^end\b|\bend;\s*$/m.test(text.replace(/^[ \t].*/gm, ""));
    if (piece.code) {
      readable.push(piece.code);
      continue;
    }
    const faults = [piece.fault!];
    const before = pieces[index - 1];
    if (before?.code?.tree.at(-1)?.kind === "function" && readable.at(-1) === before.code) {
      if (mayContinue(piece, source.text, code, dialect)) {
        readable.pop();
        unreadable.push({ part: "definition", names: namesOf(before), faults });
      }
    }
    unreadable.push({ part: "definition", names: namesOf(piece), faults });
  }
  return { readable, unreadable };
}
