import type { Block, Declaration, Expression } from "../asl/ast.js";
import type { Diagnostic } from "../source/diagnostics.js";
import type { Location, SourceFile } from "../source/source.js";
import type { Code } from "./code.js";
import type { Syntax } from "./syntax.js";

/** The words for which `(word & mask) >>> 0 === value`. Both numbers are unsigned. */
export interface BitPattern {
  readonly mask: number;
  readonly value: number;
}

/** A named run of bits. Some or all of them may be fixed. */
export interface Field {
  readonly name: string;
  readonly low: number;
  readonly width: number;
}

export interface Diagram {
  readonly fixed: BitPattern;
  /** The `(0)` and `(1)` bits: a word that differs there still decodes. */
  readonly shouldBe: BitPattern;
  /** Constraints such as `size != 00`: a word that matches one of these is not this encoding. */
  readonly excluded: readonly BitPattern[];
  /** Highest first. */
  readonly fields: readonly Field[];
}

interface Form {
  readonly name: string;
  readonly label: string;
  readonly mnemonic: string;
  readonly diagram: Diagram;
  /** The features that the page names for it, as alternatives, each of which needs all its names. */
  readonly features: readonly (readonly string[])[];
  readonly syntax: Syntax;
  readonly location: Location;
}

export interface Encoding extends Form {
  /** Run in order, in one scope with the fields and the page's operation. */
  readonly decode: readonly Code<Block>[];
}

export interface Alias extends Form {
  /** The name of the encoding that this is another way to write. */
  readonly of: string;
  /** When text prefers it, over the fields of `of`. `FALSE` for one that only assemblers take. */
  readonly preferredWhen: Code<Expression>;
}

/** An instruction's page has encodings and an operation. Aliases stand there or on their own page. */
export interface Page {
  /** The file stem, such as `ld2q_z_p_br`. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  readonly description: string;
  readonly encodings: readonly Encoding[];
  readonly aliases: readonly Alias[];
  readonly operation?: Code<Block>;
  /** Pages of a release may use what one EL0 processor lacks; in a user's page that is an error. */
  readonly origin: Origin;
  /** Its operands were read from prose, so aslgen's corrections apply to them. */
  readonly isFromXml?: true;
  /** Which of the SPECs it came from, counting from 0. Absent for the first. */
  readonly layer?: number;
  readonly location: Location;
}

/** Definitions layer in this order: a release's, then the platform's, then the user's own. */
export type Origin = "release" | "own";

export interface Library extends Code<readonly Declaration[]> {
  /** `defaults` is for what aslgen adds before compiling, beneath all else. */
  readonly origin: Origin | "defaults";
}

/** A part of a release that could not be read. The rest of the spec stands without it. */
export interface Unreadable {
  /**
   * A `page`, a `form` (an encoding or alias), a shared `definition` or a page of `registers` is
   * missing from the spec. A `decode` or `operation` is there as code with a `fault`.
   */
  readonly part: "page" | "form" | "decode" | "operation" | "definition" | "registers";
  readonly page?: string;
  /** The encodings and aliases that it concerns, or what it defines, as far as that can be told. */
  readonly names: readonly string[];
  readonly faults: readonly Diagnostic[];
}

export interface SystemRegister {
  readonly name: string;
  /** op0:op1:CRn:CRm:op2, 16 bits. */
  readonly code: number;
  readonly readable: boolean;
  readonly writable: boolean;
}

/** One SPEC argument, as it was read. */
export interface Input {
  /** The release's or file's name, without any folder. */
  readonly name: string;
  readonly sha256: string;
}

export interface Spec {
  /** Sorted by name. */
  readonly pages: readonly Page[];
  /** Earlier layers first. */
  readonly libraries: readonly Library[];
  readonly systemRegisters: readonly SystemRegister[];
  readonly inputs: readonly Input[];
  /** The notice.xml of each release that has one. */
  readonly notices?: readonly SourceFile[];
  /** The damage in its releases that no later layer has mended. */
  readonly unreadable?: readonly Unreadable[];
}
