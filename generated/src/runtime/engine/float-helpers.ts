// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Code for the floating-point helpers of the lifted form, by their names and arguments.
import type { Semantics } from "../lift/semantics.js";
import { NoBoundedForm, same, type Term } from "../lift/terms.js";
import { FloatLanesCode, type Answer } from "./float-lanes.js";
import {
  control,
  F64,
  f64,
  float64,
  floats,
  i32,
  I64,
  i64,
  int32,
  int64,
  lanes,
  v128,
  type Code,
} from "./opcodes.js";
import type { HelperCall, Mode } from "./plan.js";
import { cut, signed, type Scalars } from "./scalars.js";
import type { Vectors } from "./vectors.js";
import type { FunctionWriter } from "./wasm.js";

/** How many operands each helper that works in lanes has. FPCR comes next. */
// prettier-ignore
const OPERANDS: Readonly<Record<string, number | undefined>> = {
  FPAdd: 2, FPSub: 2, FPMul: 2, FPDiv: 2, FPSqrt: 1, FPMulAdd: 3, FPNeg: 1, FPAbs: 1, FPRoundInt: 1,
  FPMax: 2, FPMaxNum: 2, FPMin: 2, FPMinNum: 2, FPCompareEQ: 2, FPCompareGE: 2, FPCompareGT: 2,
};

const ROUNDINGS = { TIEEVEN: "nearest", POSINF: "ceil", NEGINF: "floor", ZERO: "trunc" } as const;

// Bits of FPCR. The harmless ones are NEP, FZ16, EBF, DN and AHP.
const FLUSH_TO_ZERO = 1 << 24;
const ROUNDING_MODE = 3 << 22;
const HARMLESS = (1 << 2) | (1 << 13) | (1 << 19) | (1 << 25) | (1 << 26);

export interface FloatContext {
  readonly writer: FunctionWriter;
  readonly scalars: Scalars;
  readonly vectors: Vectors;
  readonly mode: Mode;
  readonly semantics: Semantics;
  /** Leaves the instruction to the TypeScript where a condition holds. */
  giveUpIf(condition: Code): void;
}

function known(term: Term | undefined, width: number): number {
  if (term?.op !== "const" || term.width !== width) throw new NoBoundedForm();
  return Number(term.value);
}

function precision({ width }: Term): 32 | 64 {
  if (width !== 32 && width !== 64) throw new NoBoundedForm();
  return width;
}

export const worksInLanes = ({ name }: HelperCall): boolean => OPERANDS[name] !== undefined;

/** Whether calls differ only in their operands. */
export function areAlike(calls: readonly HelperCall[]): boolean {
  const [{ name, args }] = calls;
  const isAlike = (arg: Term, index: number): boolean =>
    index < OPERANDS[name]! || arg.name === "fpsr"
      ? arg.width === args[index].width
      : same(arg, args[index]);
  return calls.every(
    (call) => call.name === name && call.args.length === args.length && call.args.every(isAlike),
  );
}

export class FloatHelpers {
  constructor(private readonly context: FloatContext) {}

  /** One call in each lane, at the width of their operands. */
  inLanes(calls: readonly HelperCall[]): Code {
    const { vectors, mode } = this.context;
    const [{ name, args }] = calls;
    const [size, count] = [precision(args[0]), OPERANDS[name]!];
    const flushes = this.flushes(name, args[count], !/Neg|Abs|Max|Min|Compare|RoundInt/.test(name));
    const operands = args.slice(0, count).map((_, index) =>
      vectors.of(
        calls.map((call) => call.args[index]),
        size,
      ),
    );
    // A call that is not given FPSR sets no flag.
    const mayRound = mode.isInexact || !args.some((arg) => arg.name === "fpsr");
    const isScalar = calls.every((call) => call === calls[0]);
    const code = new FloatLanesCode(vectors, size, mayRound, flushes, isScalar);
    const { value, isSound } = this.answer(code, calls[0], operands, mayRound);
    const result = vectors.hold(value);
    if (!isSound) return result;
    const tests = operands
      .map((operand) => code.isPlain(operand))
      .filter((test) => test !== undefined);
    const conditions = calls.map(({ condition }) => condition);
    const sound = [isSound, tests.map((test) => [test, v128.and])];
    const doubtful = conditions.every(({ op }) => op === "const")
      ? [sound, v128.not]
      : [vectors.mask(conditions, size), sound, v128.andNot];
    this.context.giveUpIf([doubtful, v128.anyTrue]);
    return result;
  }

  /** The result of one call, as a scalar. */
  alone(call: HelperCall): Code {
    const { writer, scalars, vectors } = this.context;
    if (worksInLanes(call)) {
      const size = precision(call.args[0]);
      const vector =
        call.result.width === size ? vectors.of([call.result], size) : this.inLanes([call]);
      return writer.hold(I64, [vector, lanes[size].extract, 0, size === 64 ? [] : i64.extendI32]);
    }
    return writer.hold(
      I64,
      this.converted(call, (isSound) =>
        this.context.giveUpIf([isSound, i32.eqz, scalars.test(call.condition), i32.and]),
      ),
    );
  }

  private answer(
    code: FloatLanesCode,
    { name, args }: HelperCall,
    [a, b, c]: Code[],
    mayRound: boolean,
  ): Answer {
    const f = floats[precision(args[0])];
    switch (name) {
      case "FPAdd":
      case "FPSub":
        return code.sum(name === "FPAdd" ? "add" : "sub", a, b);
      case "FPMul":
        return code.product(a, b);
      case "FPDiv":
        return code.quotient(a, b);
      case "FPSqrt":
        return code.root(a);
      case "FPMulAdd":
        return code.fused(a, b, c);
      case "FPNeg":
      case "FPAbs":
        return { value: [a, name === "FPNeg" ? f.neg : f.abs] };
      case "FPRoundInt":
        return code.whole(this.rounding(args[2]), a, mayRound || known(args[3], 1) === 0);
      case "FPCompareEQ":
      case "FPCompareGE":
      case "FPCompareGT":
        return code.comparison(
          name === "FPCompareEQ" ? "eq" : name === "FPCompareGE" ? "le" : "lt",
          a,
          b,
        );
      default:
        // The next argument asks for FEAT_AFP's own handling of zeros.
        if (/^FPM(ax|in)$/.test(name) && args[3]?.width === 1 && known(args[3], 1) === 1)
          throw new NoBoundedForm();
        return code.extreme(name.startsWith("FPMax") ? "max" : "min", a, b);
    }
  }

  /** Whether FPCR flushes denormals. Refuses a helper or an FPCR that the host cannot stand in for. */
  private flushes(name: string, fpcr: Term | undefined, rounds: boolean): boolean {
    const bits = known(fpcr, 32);
    const allowed = HARMLESS | FLUSH_TO_ZERO | (rounds ? 0 : ROUNDING_MODE);
    if ((bits & ~allowed) !== 0 || this.context.semantics.ownHelpers.includes(name))
      throw new NoBoundedForm();
    return (bits & FLUSH_TO_ZERO) !== 0;
  }

  private roundingName(label: Term | undefined): string | undefined {
    return this.context.semantics.roundings[known(label, 8)];
  }

  private rounding(label: Term | undefined): (typeof ROUNDINGS)[keyof typeof ROUNDINGS] {
    const rounding = Object.entries(ROUNDINGS).find(([name]) => name === this.roundingName(label));
    if (!rounding) throw new NoBoundedForm();
    return rounding[1];
  }

  /** Comparisons and conversions, by way of a double. */
  private converted({ name, args, result }: HelperCall, require: (isSound: Code) => void): Code {
    const { writer, scalars, mode } = this.context;
    const hold = (code: Code): Code => writer.hold(F64, code);
    const isNormal = (value: Code, size: number): Code => [
      [float64(size === 32 ? 2 ** -126 : 2 ** -1022), value, f64.abs, f64.lt],
      [value, f64.abs, float64(size === 32 ? 2 ** 127 : Infinity), f64.lt, i32.and],
      [value, float64(0), f64.eq, i32.or],
    ];
    const operand = (term: Term, flushes: boolean): Code => {
      const value = hold([
        scalars.of(term),
        precision(term) === 32 ? [i32.wrap, f64.singleFromBits, f64.promote] : f64.fromBits,
      ]);
      require(flushes ? isNormal(value, term.width) : [value, value, f64.eq]);
      return value;
    };
    const rounded = (value: Code, mayRound: boolean): Code => {
      if (precision(result) === 64) return [value, i64.reinterpretF64];
      require(isNormal(value, 32));
      if (!mayRound) require([value, f64.demote, f64.promote, value, f64.eq]);
      return [value, f64.demote, i32.reinterpretF32, i64.extendI32];
    };
    const mayRound = (label: Term): boolean =>
      mode.isInexact && this.roundingName(label) === "TIEEVEN";
    if (name === "FPCompare") {
      const flushes = this.flushes(name, args[3], false);
      const [a, b] = [operand(args[0], flushes), operand(args[1], flushes)];
      return [
        int64(0b1000),
        int64(0b0110),
        int64(0b0010),
        a,
        b,
        f64.eq,
        control.select,
        a,
        b,
        f64.lt,
        control.select,
      ];
    }
    if (name === "FPConvert")
      return rounded(operand(args[0], this.flushes(name, args[1], false)), mayRound(args[2]));
    if (name !== "FPToFixed" && name !== "FixedToFP") throw new NoBoundedForm();
    const [scale, isUnsigned] = [Number(1n << BigInt(known(args[1], 64))), known(args[2], 1) === 1];
    const flushes = this.flushes(name, args[3], false);
    if (name === "FixedToFP") {
      const given = scalars.of(args[0]);
      const value = hold(
        isUnsigned ? [given, f64.fromUnsigned] : [signed(given, args[0].width), f64.fromSigned],
      );
      // On the way to a single the double must be exact, or the value would be rounded twice.
      if (args[0].width > 32 && (result.width !== 64 || !mayRound(args[4])))
        require([value, f64.abs, float64(2 ** 53), f64.lt]);
      return rounded(hold([value, float64(1 / scale), f64.mul]), mayRound(args[4]));
    }
    const scaled = hold([operand(args[0], flushes), float64(scale), f64.mul]);
    const whole = hold(
      this.roundingName(args[4]) === "TIEAWAY"
        ? awayFromZero(scaled)
        : [scaled, f64[this.rounding(args[4])]],
    );
    const half = Number(1n << BigInt(result.width - 1));
    const fits = [
      whole,
      float64(isUnsigned ? 0 : -half),
      f64.ge,
      whole,
      float64(isUnsigned ? 2 * half : half),
      f64.lt,
      i32.and,
    ];
    require([fits, mode.isInexact ? int32(1) : [whole, scaled, f64.eq], i32.and]);
    return cut([whole, isUnsigned ? i64.truncateUnsigned : i64.truncateSigned], result.width);
  }
}

/** Adding the largest double below a half leaves smaller fractions short of the next integer. */
function awayFromZero(value: Code): Code {
  return [value, float64(0.49999999999999994), value, f64.copysign, f64.add, f64.trunc];
}
