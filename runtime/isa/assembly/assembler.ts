import { errorFor, lineFinder, type Fault } from "./error.js";
import { Encoder } from "./instruction/encoder.js";
import { Program } from "./program/program.js";
import { addressOf } from "./program/symbols.js";
import type { InstructionSource } from "./tables.js";
import type { Assemble, AssembleWord } from "./types.js";
import { char } from "./text/characters.js";
import { ExpressionReader, type Scope } from "./text/expression.js";
import { SourceText } from "./text/source-text.js";
import { unsigned, valueOf, type Value } from "./text/values.js";

function checked(text: unknown, address: unknown): Value {
  if (typeof text !== "string") throw new TypeError("the text to assemble must be a string");
  const isInteger = typeof address === "bigint" || Number.isInteger(address);
  if (!isInteger) throw new TypeError("the address must be an integer or a bigint");
  const integer = address as number | bigint;
  if (integer >= 2 ** 64 || integer < -(2 ** 63)) throw new RangeError("an address has 64 bits");
  return valueOf(integer);
}

/** The scope of one line, in which only `.` has a value. */
class LineScope implements Scope {
  constructor(private readonly address: Value) {}

  valueOf(name: string, at: number): Value | Fault {
    if (name === ".") return this.address;
    return { at, message: `${name.slice(0, 40)} is not defined` };
  }
}

function wordOf(encoder: Encoder, line: string, address: Value): number {
  const text = new SourceText(line);
  const { faults, codes } = text;
  if (!text.next()) {
    if (faults.length === 0) faults.push({ at: 0, message: "expected an instruction" });
    throw errorFor(line, faults);
  }
  const { start, end, outline } = text;
  const expressions = new ExpressionReader(text, new LineScope(address));
  const statement = { text, expressions, start, end, outline, address, literal: undefined };
  if (!encoder.encode(statement)) {
    const isProgram = codes[start] === char.dot || codes[text.endOfName(start)] === char.colon;
    const message = "expected an instruction; labels and directives need `assemble`";
    faults.push(isProgram ? { at: start, message } : encoder.explain(statement, true));
  }
  if (text.next()) faults.push({ at: text.start, message: "expected just one instruction" });
  if (faults.length > 0) throw errorFor(line, faults);
  return encoder.word >>> 0;
}

const encoders = new WeakMap<InstructionSource, Encoder>();

function encoderFor(source: InstructionSource): Encoder {
  let encoder = encoders.get(source);
  if (!encoder) encoders.set(source, (encoder = new Encoder(source)));
  return encoder;
}

export function createAssembleWord(instructions: InstructionSource): AssembleWord {
  let encoder: Encoder | undefined;
  return (line, address = 0) =>
    wordOf((encoder ??= encoderFor(instructions)), line, checked(line, address));
}

/** The package's `nop`, or zeros where it has none. */
function paddingOf(encoder: Encoder): number {
  const text = new SourceText("nop");
  text.next();
  const expressions = new ExpressionReader(text, new LineScope(0));
  const { start, end, outline } = text;
  const statement = { text, expressions, start, end, outline, address: 0, literal: undefined };
  return encoder.encode(statement) ? encoder.word : 0;
}

export function createAssemble(instructions: InstructionSource): Assemble {
  let padding: number | undefined;
  return (source, address = 0, options) => {
    const encoder = encoderFor(instructions);
    padding ??= paddingOf(encoder);
    const program = new Program(source, checked(source, address), encoder, padding);
    const { layout } = program;
    if (options?.onInstruction) layout.instructions = [];
    program.assemble();
    const lineAt = lineFinder(source);
    for (const place of layout.instructions ?? []) {
      options!.onInstruction!(unsigned(addressOf(place)), lineAt(place.at).line);
    }
    return { bytes: layout.sections.join(), labels: layout.symbols.labels() };
  };
}
