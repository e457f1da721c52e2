// Registers that do not exist, and operands that name another bank than the one that is meant.
import type * as ast from "../../../asl/ast.js";
import type { Code } from "../../../model/code.js";
import { hex, subtract } from "../../../model/patterns.js";
import type { Alias, BitPattern, Diagram, Encoding, Page } from "../../../model/spec.js";
import type { Operand } from "../../../model/syntax.js";
import type { Location } from "../../../source/source.js";
import { blocksOf, checkBlocks, NO_BITS, type Checker } from "../check.js";
import { outcomeOf } from "../code/expressions.js";
import type { Report, Scope } from "../code/scope.js";
import { hull, type Interval } from "../types/domain.js";
import { OPEN, type Term } from "../types/term.js";
import type { Refused } from "./diagrams.js";

interface Bank {
  readonly name: string;
  readonly last: bigint;
  /** The operand forms that print its registers. */
  readonly forms: readonly string[];
  /** The platform's accessors, which take a register's number first. */
  readonly accessors: readonly string[];
}

const BANKS: readonly Bank[] = [
  { name: "general", last: 31n, forms: ["x", "w", "r"], accessors: ["X"] },
  {
    name: "vector",
    last: 31n,
    forms: ["b", "h", "s", "d", "q", "v", "z"],
    accessors: ["V", "Vpart", "Z"],
  },
  { name: "predicate", last: 15n, forms: ["p", "pn"], accessors: ["P"] },
];

interface Register {
  readonly operand: Operand;
  /** Without any `|sp`. */
  readonly form: string;
  readonly bank: Bank;
  readonly value: Code<ast.Expression>;
}

function registersOf({ syntax }: Encoding | Alias): Register[] {
  return syntax.operands.flatMap((operand) => {
    const { meaning } = operand;
    if (meaning.kind !== "value") return [];
    const [form] = meaning.form.split("|");
    const bank = BANKS.find(({ forms }) => forms.includes(form));
    return bank ? { operand, form, bank, value: meaning.value } : [];
  });
}

function numberOf(scope: Scope, { operand, value: { tree } }: Register): Term {
  if (operand.when && outcomeOf(scope.typeOf(operand.when.tree), false)) return OPEN;
  const { type, term } = scope.typeOf(tree);
  if (type.kind !== "bits") return term;
  return scope.typeOf({ kind: "call", at: tree.at, name: "UInt", args: [tree] }).term;
}

const startOf = ({ value }: Register): Location => value.source.locate(value.tree.at);

interface Numbered {
  readonly bank: Bank;
  readonly number: Term;
}

interface Use extends Numbered {
  readonly location: Location;
  /** No condition stands before it. */
  readonly isSure: boolean;
}

/** The registers that an encoding prints and uses, for some of its words. */
interface Probe {
  readonly operands: readonly (Register & Numbered)[];
  readonly uses: readonly Use[];
}

const boundsOf = ({ number }: Numbered): Interval => hull(number.values()) ?? [0n, 0n];

function mayBeAbsent(register: Numbered): boolean {
  const [low, high] = boundsOf(register);
  return low < 0n || high > register.bank.last;
}

function isAbsent(register: Numbered): boolean {
  const [low, high] = boundsOf(register);
  return high < 0n || low > register.bank.last;
}

function describeAbsent(register: Numbered): string {
  const [[low, high], { name, last }] = [boundsOf(register), register.bank];
  return `${name} register ${high > last ? high : low}, but there are only 0 to ${last}`;
}

const WHOLE_WORD = 0xffffffff;
const MOST_REGIONS = 4;

/** Words that the encoding accepts, with their free bits all set or all clear. */
function extremeWords({ fixed }: Diagram, refused: readonly BitPattern[]): number[] {
  const words: number[] = [];
  for (const { mask, value } of subtract(fixed, refused))
    if (words.push((value | ~mask) >>> 0, value) >= 2 * MOST_REGIONS) break;
  return words;
}

export class RegisterChecker {
  /** Pages share operands and pseudocode, and each fault would show for many words. */
  private readonly reported = new Set<string>();
  private readonly uses = new Map<string, readonly Use[]>();

  constructor(
    private readonly checker: Checker,
    private readonly refused: Refused,
    private readonly report: Report,
  ) {}

  /** By Arm's custom, `<Xm>` is an x register and `<Zn>` a z register. */
  checkSymbols(form: Encoding | Alias): void {
    for (const register of registersOf(form)) {
      const { operand, form: written, bank } = register;
      const letter = /^([XWZP])[a-z]\d?(?:\|W?SP)?$/.exec(operand.symbol)?.[1].toLowerCase();
      const simd = /^[BHSDQV][dnmta]\d?$/.test(operand.symbol) && bank.name !== "vector";
      if (simd || (letter && !written.startsWith(letter)))
        this.once(
          startOf(register),
          `<${operand.symbol}> is printed as a ${written} register, which is not what its name says`,
        );
    }
  }

  checkEncoding(page: Page, encoding: Encoding): void {
    const { diagram } = encoding;
    const [blocks, registers] = [blocksOf(page, encoding), registersOf(encoding)];
    const probe = (known: BitPattern): Probe => this.probe(blocks, diagram, registers, known);
    const general = probe(NO_BITS);
    this.checkBanks(encoding, general);
    // Bounds alone may hold values that no word gives, so a word has to show each fault.
    if (![...general.operands, ...general.uses].some(mayBeAbsent)) return;
    for (const word of extremeWords(diagram, this.refused(encoding))) {
      const { operands, uses } = probe({ mask: WHOLE_WORD, value: word });
      for (const found of operands.filter(
        (one) => one.number.constant !== undefined && mayBeAbsent(one),
      )) {
        const message = `<${found.operand.symbol}> of ${encoding.name} is ${describeAbsent(found)}`;
        // The operand may be a shared one, with the fault in the diagram.
        this.once(encoding.location, `in ${hex(word)}, ${message}`);
      }
      // A condition may keep a number within its bank, unless it is never there.
      for (const use of uses.filter((one) => (one.isSure ? mayBeAbsent(one) : isAbsent(one))))
        this.once(use.location, `in ${hex(word)}, this names ${describeAbsent(use)}`);
    }
  }

  /** An operand of one bank whose number the pseudocode only ever uses for another. */
  private checkBanks({ name }: Encoding, { operands, uses }: Probe): void {
    for (const register of operands) {
      const { operand, form, bank, number } = register;
      if (number === OPEN || number.constant !== undefined) continue;
      const isSame = (other: Numbered): boolean => other.number.key === number.key;
      const printed = operands.filter(isSame).map((one) => one.bank);
      const other = uses.find((use) => isSame(use) && use.isSure && !printed.includes(use.bank));
      if (!other || uses.some((use) => isSame(use) && use.bank === bank)) continue;
      const message = `<${operand.symbol}> is printed as a ${form} register, but ${name} uses a ${other.bank.name} register`;
      this.once(startOf(register), message);
    }
  }

  private probe(
    blocks: readonly Code<ast.Block>[],
    diagram: Diagram,
    registers: readonly Register[],
    known: BitPattern,
  ): Probe {
    const scope = this.checker.pageScope(blocks, diagram, known);
    const operands = registers.map((register) => ({
      ...register,
      number: numberOf(scope, register),
    }));
    const shape = known === NO_BITS ? this.checker.shapeOf(blocks, diagram) : undefined;
    if (shape && this.uses.has(shape)) return { operands, uses: this.uses.get(shape)! };
    const uses: Use[] = [];
    if (shape) this.uses.set(shape, uses);
    scope.onCall = ({ at, name }, { layer }, [first]) => {
      const bank = BANKS.find(({ accessors }) => accessors.includes(name));
      if (!bank || layer === "own" || first?.type.kind !== "integer" || scope.reached === "never")
        return;
      uses.push({
        bank,
        number: first.term,
        location: scope.source.locate(at),
        isSure: scope.reached === "surely",
      });
    };
    checkBlocks(scope, blocks);
    return { operands, uses };
  }

  private once(location: Location, message: string): void {
    const place = `${location.file.path}:${location.offset}`;
    if (!this.reported.has(place)) this.report(message, location);
    this.reported.add(place);
  }
}
