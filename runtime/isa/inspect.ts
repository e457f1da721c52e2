import { conditionalFlag, flows, type Details, type DetailTables, type Role } from "./details.js";
import { walkTree } from "./effects.js";
import type { Access, InspectedOperand, Inspection } from "./inspection.js";
import { choose, spellingChoices } from "./spellings.js";
import type { Choice, OperandReader, OperandTables, RegisterChoice } from "./spellings.js";
import type { Spellings, VaryingMnemonic } from "./spellings.js";
import type { Condition, Operand } from "./text-operands.js";
import type { Address, Disassemble } from "./text.js";

export type Inspect = (word: number, address?: Address) => Inspection | undefined;

export interface InspectSources {
  readonly encodingIndex: (word: number) => number;
  readonly disassemble: Disassemble;
  readonly spellings: Spellings;
  readonly varyingMnemonics: Readonly<Record<number, VaryingMnemonic>>;
  readonly operandTables: OperandTables;
  readonly detailTables: DetailTables;
}

type Changeable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

/** An access that is the same for every word, or the roles that decide it. */
type AccessRule = Access | readonly Role[];

interface OperandPlan {
  readonly reader: OperandReader;
  readonly main: AccessRule;
  readonly inner: AccessRule;
  readonly memory: AccessRule;
}

/** What was worked out for a spelling when it was first met. */
interface Plan {
  readonly mnemonic: string;
  readonly varying: VaryingMnemonic | undefined;
  readonly shape: Choice;
  readonly details: Details;
  /** By the position in `OperandTables.lists`. */
  readonly operands: Map<number, readonly OperandPlan[]>;
  /** Where they are the same for every word. */
  readonly system: readonly (readonly string[])[] | undefined;
}

function accessOf(rule: AccessRule, choices: readonly number[], word: number): Access {
  if (typeof rule === "string") return rule;
  const reads = rule.some((role) => walkTree(choices, role[2], word) !== 0);
  const writes = rule.some((role) => walkTree(choices, role[3], word) !== 0);
  return writes ? (reads ? "readWrite" : "write") : "read";
}

function ruleOf(roles: readonly Role[]): AccessRule {
  return roles.every(([, , reads, writes]) => reads < 0 && writes < 0)
    ? accessOf(roles, [], 0)
    : roles;
}

function rolesOf(roles: readonly Role[], storage: Role[0], bits: number): Role[] {
  return roles.filter(
    (role) => role[0] === storage && (role[1] === bits || (role[1] & bits) !== 0),
  );
}

function planOperands(readers: readonly OperandReader[], roles: readonly Role[]): OperandPlan[] {
  const register = (choice: RegisterChoice | undefined): AccessRule => {
    if (!choice) return "read";
    const [storage, bits] = choice;
    const isWhole = storage === "za" || storage === "zt";
    return ruleOf(rolesOf(roles, storage, isWhole ? 0 : bits | 0));
  };
  const memory = roles.filter(([storage]) => storage === "memory");
  return readers.map((reader, at) => {
    const [storage, bits = 0] = reader.main ?? [];
    const own = rolesOf(memory, "memory", bits | 0);
    const main = register(reader.main);
    // A destructive form names one register twice: as its destination, and then as a source.
    const isRepeat =
      main === "readWrite" &&
      bits !== 0 &&
      readers.slice(0, at).some(({ main }) => main?.[0] === storage && main?.[1] === bits);
    return {
      reader,
      main: isRepeat ? "read" : main,
      inner: register(reader.inner),
      memory: ruleOf(own.length > 0 ? own : memory),
    };
  });
}

function systemNames({ 3: uses }: Details, choices: readonly number[], word: number): string[][] {
  return ([1, 2] as const).map((kind) =>
    uses.filter((use) => walkTree(choices, use[kind], word) !== 0).map(([name]) => name),
  );
}

function withAccess(
  operand: Operand,
  plan: OperandPlan,
  choices: readonly number[],
  word: number,
): InspectedOperand {
  type Marked = { access?: Access };
  switch (operand.kind) {
    case "address":
      (operand as Marked).access = accessOf(plan.memory, choices, word);
      (operand.base as Marked).access = accessOf(plan.main, choices, word);
      if (operand.offset?.kind === "register")
        (operand.offset as Marked).access = accessOf(plan.inner, choices, word);
      break;
    case "list":
    case "register": {
      const access = ((operand as Marked).access = accessOf(plan.main, choices, word));
      if (operand.kind === "list")
        for (const each of operand.registers)
          withAccess(each, { ...plan, main: access }, choices, word);
      if (operand.index?.register)
        (operand.index.register as Marked).access = accessOf(plan.inner, choices, word);
      break;
    }
    case "name":
      if (operand.systemRegister) (operand as Marked).access = plan.reader.use as Access;
  }
  return operand as InspectedOperand;
}

function including(names: readonly string[], name: string): readonly string[] {
  return names.includes(name) ? names : [name, ...names];
}

class Inspector {
  private readonly choices: readonly Choice[];
  private readonly plans: (Plan | undefined)[];

  constructor(private readonly sources: InspectSources) {
    this.choices = spellingChoices(sources.spellings);
    this.plans = this.choices.map(() => undefined);
  }

  inspect(given: number, address: Address): Inspection | undefined {
    const { encodingIndex, disassemble, detailTables } = this.sources;
    const index = encodingIndex(given);
    if (index < 0 || detailTables.byEncoding[index] < 0) return undefined;
    const word = given >>> 0;
    const spelling = choose(this.choices[index], word);
    const plan = (this.plans[spelling] ??= this.plan(index, spelling));
    const { choices } = detailTables;
    const flowCode = walkTree(choices, plan.details[0], word);
    const flow = flows[flowCode & (conditionalFlag - 1)];
    const text = disassemble(given, address);
    if (flow === undefined || text === undefined) return undefined;

    const { varying } = plan;
    const system = plan.system ?? systemNames(plan.details, choices, word);
    const operandPlans = this.operandPlans(plan, choose(plan.shape, word));
    const operands = new Array<InspectedOperand>(operandPlans.length);
    const inspection: Changeable<Inspection> = {
      text,
      mnemonic: varying ? (varying.written ?? varying.mnemonic)(word) : plan.mnemonic,
      operands,
      flow,
      conditional: flowCode >= conditionalFlag,
      systemReads: system[0],
      systemWrites: system[1],
    };
    for (let at = 0; at < operandPlans.length; at++) {
      const { read, use } = operandPlans[at].reader;
      const operand = (operands[at] = withAccess(read(word), operandPlans[at], choices, word));
      // A return's label says where its address was signed, not where it goes.
      if (operand.kind === "label" && flow !== "return") {
        const start = typeof address === "bigint" ? address : BigInt(Math.floor(address));
        inspection.target = BigInt.asUintN(
          64,
          (use === "page" ? start & -4096n : start) + operand.offset,
        );
      } else if (operand.kind === "name" && operand.systemRegister) {
        const list = use === "read" ? "systemReads" : "systemWrites";
        inspection[list] = including(inspection[list], operand.name);
      }
    }
    if (varying?.condition) inspection.condition = varying.condition(word) as Condition;
    const memorySize = walkTree(choices, plan.details[1], word);
    if (memorySize !== 0) inspection.memorySize = memorySize;
    return inspection;
  }

  private plan(index: number, spelling: number): Plan {
    const { spellings, varyingMnemonics, operandTables, detailTables } = this.sources;
    const details = detailTables.rows[detailTables.byEncoding[index]];
    const isFixed = details[3].every(([, reads, writes]) => reads < 0 && writes < 0);
    return {
      mnemonic: spellings.starts[spelling].trimEnd(),
      varying: varyingMnemonics[spelling],
      shape: operandTables.shapes[operandTables.bySpelling[spelling]],
      details,
      operands: new Map(),
      system: isFixed
        ? systemNames(details, [], 0).map((names) => Object.freeze(names))
        : undefined,
    };
  }

  private operandPlans({ operands, details }: Plan, list: number): readonly OperandPlan[] {
    let plans = operands.get(list);
    if (plans === undefined) {
      const { readers, lists } = this.sources.operandTables;
      plans = planOperands(
        lists[list].map((at) => readers[at]),
        details[2],
      );
      operands.set(list, plans);
    }
    return plans;
  }
}

export function createInspect(sources: InspectSources): Inspect {
  let inspector: Inspector | undefined;
  return (word, address = 0) => (inspector ??= new Inspector(sources)).inspect(word, address);
}
