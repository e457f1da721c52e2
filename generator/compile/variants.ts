// Compiles an encoding for execution: once for each element size or the like that its fields can choose.
import type { BitPattern, Encoding, Page } from "../model/spec.js";
import type { CompileError } from "./error.js";
import type { Block, Expr } from "./ir/ir.js";
import { sizeOf } from "./ir/walk.js";
import { choicesOf, decidingBit, isFromWord } from "./ir/word-bits.js";
import { simplify } from "./passes/simplify.js";
import type { Session } from "./specialise/frame.js";
import { withInitialisation } from "./specialise/initialisers.js";
import { assignmentsIn } from "./specialise/locals.js";
import { pageFrame, runBlocks } from "./specialise/session.js";
import { splitOn } from "./word-sets.js";

export interface Variant {
  readonly words: BitPattern;
  /** Decode and operation together. */
  readonly body: Block;
}

export interface Translation {
  /** Between them they cover the encoding's words. */
  readonly variants: readonly Variant[];
  /** Each of these has made one path, or all of them, end in `unsupported`. */
  readonly errors: readonly CompileError[];
}

const MAX_VARIANTS = 64;

/** A value with more choices than this is an operand, such as a shift amount, not a size or a kind. */
const MOST_CHOICES = 8;

/** A body of so few IR nodes, such as a branch's, is also worth a copy for each condition code. */
const TINY_BODY = 28;
const MOST_CHOICES_IF_TINY = 16;

class Split {
  constructor(readonly bit: number) {}
}

function splitIfChosen(value: Expr, mostChoices: number): void {
  const bit = decidingBit(value);
  if (bit !== undefined && choicesOf(value) <= mostChoices) throw new Split(bit);
}

export function translate(session: Session, page: Page, encoding: Encoding): Translation {
  const { diagram } = encoding;
  const blocks = [...encoding.decode, ...(page.operation ? [page.operation] : [])];
  const assigned = new Map(blocks.flatMap(({ tree }) => [...assignmentsIn(tree, session.program)]));
  const optimise = session.mode === "optimised";
  const variants: Variant[] = [];
  const errors: CompileError[] = [];

  function compile(words: BitPattern, mostCases: number): void {
    let hasOpenCase = false;
    const wishes = {
      width: (value: Expr): void => splitIfChosen(value, MOST_CHOICES),
      shiftAmount(value: Expr): void {
        const isSignOpen = value.range.min < 0n && value.range.max >= 0n;
        if (isSignOpen && isFromWord(value)) splitIfChosen(value, Infinity);
      },
      caseSubject(value: Expr): void {
        if (session.forReading) return;
        splitIfChosen(value, mostCases);
        hasOpenCase ||= value.op !== "constant";
      },
    };
    const maySplit = optimise && variants.length < MAX_VARIANTS;
    const frame = pageFrame(session, {
      diagram,
      words,
      layer: page.origin,
      wishes: maySplit ? wishes : undefined,
      namesFields: true,
    });
    const fields = [...frame.flow.block];
    frame.assigned = assigned;
    try {
      runBlocks(frame, blocks);
    } catch (thrown) {
      if (!(thrown instanceof Split)) throw thrown;
      return splitOn(words, thrown.bit, diagram).forEach((half) => compile(half, mostCases));
    }
    // A field that the page has not named anew keeps its own name.
    for (const field of fields) if (field.kind === "declare") field.variable.temporary = false;
    const body = simplify(frame.flow.block, optimise);
    if (hasOpenCase && mostCases < MOST_CHOICES_IF_TINY && sizeOf(body) <= TINY_BODY)
      return compile(words, MOST_CHOICES_IF_TINY);
    variants.push({ words, body: withInitialisation(session, body) });
    errors.push(...frame.task.errors);
  }

  compile(diagram.fixed, MOST_CHOICES);
  return { variants, errors };
}
