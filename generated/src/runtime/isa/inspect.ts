// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { accessOf, planOperands, type OperandPlan } from "./access.js";
import { conditionalFlag, flows, type Details, type DetailTables } from "./details.js";
import { walkTree } from "./effects.js";
import type { InspectedOperand, Inspection } from "./inspection.js";
import { choose, spellingChoices } from "./spellings.js";
import type { Choice, OperandTables, Spellings, VaryingMnemonic } from "./spellings.js";
import type { Condition } from "./text-operands.js";
import type { Address, Disassemble, DisassembleOptions } from "./text.js";

export type Inspect = (
  word: number,
  address?: Address,
  options?: DisassembleOptions,
) => Inspection | undefined;

export interface InspectSources {
  readonly encodingIndex: (word: number) => number;
  readonly disassemble: Disassemble;
  readonly spellings: Spellings;
  readonly varyingMnemonics: Readonly<Record<number, VaryingMnemonic>>;
  readonly operandTables: OperandTables;
  readonly detailTables: DetailTables;
}

type Changeable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

interface SystemNames {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** What was worked out for a spelling when it was first met. */
interface Plan {
  readonly mnemonic: string;
  readonly varying: VaryingMnemonic | undefined;
  readonly shape: Choice;
  readonly details: Details;
  /** These repeat parts of `details`, to be nearer at hand. */
  readonly flow: number;
  readonly memorySize: number;
  readonly hasSystem: boolean;
  /** The positions in `OperandTables.lists` that were met, and a plan for each. */
  readonly lists: number[];
  readonly operands: (readonly OperandPlan[])[];
  /** The system registers of the latest word, and what each tree gave for it. Results share the lists. */
  system: SystemNames;
  readonly verdicts: number[];
}

const noNames: readonly string[] = Object.freeze([]);

function systemOf(plan: Plan, choices: readonly number[], word: number): SystemNames {
  const { verdicts } = plan;
  const uses = plan.details[3];
  let isSame = true;
  for (let at = 0; at < uses.length; at++) {
    const verdict = walkTree(choices, uses[at][1], word) + 2 * walkTree(choices, uses[at][2], word);
    isSame &&= verdict === verdicts[at];
    verdicts[at] = verdict;
  }
  return isSame ? plan.system : (plan.system = systemNames(plan));
}

function systemNames({ details: { 3: uses }, verdicts }: Plan): SystemNames {
  const names = (flag: number): readonly string[] =>
    Object.freeze(uses.filter((_, at) => verdicts[at] & flag).map(([name]) => name));
  return { reads: names(1), writes: names(2) };
}

function including(names: readonly string[], name: string): readonly string[] {
  return names.includes(name) ? names : [name, ...names];
}

function targetOf(offset: bigint, address: Address, isPage: boolean): bigint {
  const start = typeof address === "bigint" ? address : BigInt(Math.floor(address));
  return BigInt.asUintN(64, (isPage ? start & -4096n : start) + offset);
}

class Inspector {
  private readonly choices: readonly Choice[];
  private readonly plans: (Plan | undefined)[];

  constructor(private readonly sources: InspectSources) {
    this.choices = spellingChoices(sources.spellings);
    this.plans = this.choices.map(() => undefined);
  }

  inspect(given: number, address: Address, options?: DisassembleOptions): Inspection | undefined {
    const { encodingIndex, disassemble, detailTables } = this.sources;
    const index = encodingIndex(given);
    if (index < 0 || detailTables.byEncoding[index] < 0) return undefined;
    const word = given >>> 0;
    const spelling = options?.aliases === false ? index : choose(this.choices[index], word);
    const plan = (this.plans[spelling] ??= this.plan(index, spelling));
    const { choices } = detailTables;
    const flowCode = walkTree(choices, plan.flow, word);
    const flow = flows[flowCode & (conditionalFlag - 1)];
    const text = disassemble(given, address, options);
    if (flow === undefined || text === undefined) return undefined;

    let { reads: systemReads, writes: systemWrites } = plan.hasSystem
      ? systemOf(plan, choices, word)
      : plan.system;
    let target: bigint | undefined;
    const plans = this.operandPlans(plan, choose(plan.shape, word));
    const operands = new Array<InspectedOperand>(plans.length);
    for (let at = 0; at < plans.length; at++) {
      const { read, use, main, inner, memory } = plans[at];
      operands[at] = read(
        word,
        accessOf(main, choices, word),
        accessOf(inner, choices, word),
        accessOf(memory, choices, word),
      ) as InspectedOperand;
      if (use === undefined) continue;
      const operand = operands[at];
      // A return's label says where its address was signed, not where it goes.
      if (operand.kind === "label" && flow !== "return")
        target = targetOf(operand.offset, address, use === "page");
      if (operand.kind !== "name") continue;
      if (use === "read") systemReads = including(systemReads, operand.name);
      else systemWrites = including(systemWrites, operand.name);
    }

    const { varying } = plan;
    const mnemonic = varying ? (varying.written ?? varying.mnemonic)(word) : plan.mnemonic;
    const conditional = flowCode >= conditionalFlag;
    const memorySize = walkTree(choices, plan.memorySize, word);
    // An object is quickest to make whole, so each usual shape has its own literal.
    const inspection: Changeable<Inspection> =
      target !== undefined
        ? { text, mnemonic, operands, flow, conditional, systemReads, systemWrites, target }
        : memorySize !== 0
          ? { text, mnemonic, operands, flow, conditional, systemReads, systemWrites, memorySize }
          : { text, mnemonic, operands, flow, conditional, systemReads, systemWrites };
    if (target !== undefined && memorySize !== 0) inspection.memorySize = memorySize;
    if (varying?.condition) inspection.condition = varying.condition(word) as Condition;
    return inspection;
  }

  private plan(index: number, spelling: number): Plan {
    const { spellings, varyingMnemonics, operandTables, detailTables } = this.sources;
    const details = detailTables.rows[detailTables.byEncoding[index]];
    return {
      mnemonic: spellings.starts[spelling].trimEnd(),
      varying: varyingMnemonics[spelling],
      shape: operandTables.shapes[operandTables.bySpelling[spelling]],
      details,
      flow: details[0],
      memorySize: details[1],
      hasSystem: details[3].length > 0,
      lists: [],
      operands: [],
      system: { reads: noNames, writes: noNames },
      verdicts: details[3].map(() => 0),
    };
  }

  private operandPlans(plan: Plan, list: number): readonly OperandPlan[] {
    for (let at = 0; at < plan.lists.length; at++)
      if (plan.lists[at] === list) return plan.operands[at];
    return this.planList(plan, list);
  }

  private planList(plan: Plan, list: number): readonly OperandPlan[] {
    const { readers, lists } = this.sources.operandTables;
    const made = planOperands(
      lists[list].map((at) => readers[at]),
      plan.details[2],
    );
    plan.lists.push(list);
    plan.operands.push(made);
    return made;
  }
}

/** The sources are made when they are first needed, which keeps importing a package quick. */
export function createInspect(sources: () => InspectSources): Inspect {
  let inspector: Inspector | undefined;
  return (word, address = 0, options) =>
    (inspector ??= new Inspector(sources())).inspect(word, address, options);
}
