// What is known of each variable of a resolved program.

import type { Block, Declaration, Expression, Pattern, Statement, Type } from "../../../asl/ast.js";
import { isInert, proved } from "./purity.js";
import { isVariable } from "./scopes.js";
import { Typing } from "./static-types.js";
import {
  blocksOf,
  isExit,
  isLoop,
  readsOf,
  variablesIn,
  wholeTargetsOf,
  writesIn,
} from "./uses.js";
import type { Vocabulary } from "./vocabulary.js";

export interface Variable {
  /** As declared, or else as its value shows. */
  type?: Type;
  isTyped?: boolean;
  /** It never changes once it is declared. */
  isFixed: boolean;
  /** The value of one that is fixed. */
  value?: Expression;
  /** It is assigned, though it was not declared to be. */
  isMisused?: boolean;
  /**
   * Its declaration only gives a type and a zero, and cannot fail. Wherever that stands, `start`
   * says all that its place means.
   */
  isMovable?: boolean;
  /** Where that zero may be read: how many loops make it afresh. */
  start?: number | "unsettled";
}

type Declare = Statement & { kind: "declare" };

function isZero(value: Expression | undefined): boolean {
  return value?.kind === "integer" ? value.value === 0n : value?.kind === "boolean" && !value.value;
}

/** A constrained integer starts at its value nearest to zero. */
function isIntegerFromZero(type: Type | undefined): boolean {
  if (type?.kind !== "integer") return false;
  const lowest = (one: Pattern): Expression | undefined =>
    one.kind === "value" ? one.value : one.kind === "range" ? one.low : undefined;
  return type.constraints?.some((one) => isZero(lowest(one))) ?? true;
}

/** The variables that may be read before they are given a whole value, once they are declared. */
function readWhileUnset(program: Block, vocabulary: Vocabulary): Set<string> {
  const found = new Set<string>();
  /** Gives those that are surely set at the end, or nothing if that is never reached. */
  function follow(block: Block, before: ReadonlySet<string>): Set<string> | undefined {
    let set = new Set(before);
    for (const statement of block) {
      for (const name of readsOf(statement)) if (!set.has(name)) found.add(name);
      if (isExit(statement, vocabulary)) return undefined;
      const isBase = statement.kind === "declare" && isZero(statement.value);
      if (!isBase) for (const name of wholeTargetsOf(statement)) set.add(name);
      // A `case` with no `otherwise` fails where no arm matches.
      const isOpenCase = statement.kind === "case" && !statement.otherwise;
      const paths = blocksOf(statement).slice(0, isOpenCase ? -1 : undefined);
      const ends = paths.flatMap((inner) => follow(inner, set) ?? []);
      if (paths.length === 0 || isLoop(statement)) continue;
      if (ends.length === 0) return undefined;
      set = new Set([...ends[0]].filter((name) => ends.every((end) => end.has(name))));
    }
    return set;
  }
  follow(program, new Set());
  return found;
}

export class Variables {
  readonly typing: Typing;
  private readonly known = new Map<string, Variable>();
  private readonly written: ReadonlySet<string>;
  private readonly readUnset: ReadonlySet<string>;

  constructor(
    program: Block,
    inputs: ReadonlyMap<string, Type | undefined>,
    private readonly vocabulary: Vocabulary,
  ) {
    this.typing = new Typing((name) => this.known.get(name)?.type, vocabulary);
    this.written = new Set(writesIn(program, vocabulary));
    this.readUnset = readWhileUnset(program, vocabulary);
    for (const [name, type] of inputs)
      this.known.set(name, { type, isTyped: true, isFixed: !this.written.has(name) });
    this.visit(program, 0);
  }

  /** One that nothing declares is an ASL0 variable that outlives its block. */
  get(name: string): Variable {
    return this.known.get(name) ?? { isFixed: false };
  }

  /** Whether it has the same value wherever all its variables are in scope. */
  isSteady(expression: Expression): boolean {
    const isFixed = (name: string): boolean => this.get(name).isFixed;
    return isInert(expression, this.vocabulary) && [...variablesIn(expression)].every(isFixed);
  }

  /** A type means what it did at its declaration only while its variables keep their values. */
  private steadyType(type: Type | undefined): Type | undefined {
    return type && [...variablesIn(type)].every((name) => this.get(name).isFixed)
      ? type
      : undefined;
  }

  private visit(block: Block, depth: number): void {
    for (const statement of block) {
      if (statement.kind === "declare") this.declare(statement, depth);
      if (statement.kind === "for") {
        const isMisused = this.written.has(statement.name);
        this.known.set(statement.name, { type: { kind: "integer", at: 0 }, isFixed: !isMisused });
      }
      if (statement.kind === "assign") {
        for (const name of wholeTargetsOf(statement)) this.noteLasting(name, depth);
      }
      for (const inner of blocksOf(statement)) this.visit(inner, depth + Number(isLoop(statement)));
    }
  }

  /** Where it is not set it is zero, but a loop may or may not carry it round. */
  private noteLasting(name: string, depth: number): void {
    if (!name.endsWith("#")) return;
    const isUnsettled = depth > 0 || this.get(name).start === "unsettled";
    const start = !this.readUnset.has(name) ? undefined : isUnsettled ? "unsettled" : 0;
    this.known.set(name, { isFixed: false, start });
  }

  private declare(statement: Declare, depth: number): void {
    const { names, mutable, type, value } = statement;
    for (const name of names.filter(isVariable)) {
      const [isFixed, isAlone] = [!this.written.has(name), names.length === 1];
      const isRead = this.readUnset.has(name);
      const isMovable = isAlone && this.isMovable(statement, isRead) && !(value && isFixed);
      this.known.set(name, {
        type: isAlone ? this.steadyType(type ?? (value && this.typing.typeOf(value))) : undefined,
        isTyped: type !== undefined,
        isFixed,
        value: isFixed && isAlone ? value : undefined,
        isMisused: !isFixed && !mutable,
        isMovable,
        start: isMovable && isRead ? depth : undefined,
      });
    }
  }

  private isMovable({ type, value }: Declare, isRead: boolean): boolean {
    if (value && !isZero(value)) return false;
    switch (type?.kind) {
      case undefined:
        return true;
      case "integer":
        return value ? value.kind === "integer" : !isRead || isIntegerFromZero(type);
      case "boolean":
      case "real":
        return !value || value.kind === type.kind;
      case "bits":
        return !value && proved(type).isSafe === true && this.isSteady(type.width);
      case "named": {
        // With no value it starts as its type does, and the other side must name the same type.
        const found = this.vocabulary.declarationsOf(type.name);
        const isFromZero = (one: Declaration): boolean =>
          one.kind === "type" && isIntegerFromZero(one.type);
        return !value || (value.kind === "integer" && found.length > 0 && found.every(isFromZero));
      }
      default:
        return false;
    }
  }
}
