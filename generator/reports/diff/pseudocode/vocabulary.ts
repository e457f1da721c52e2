// What may be assumed of the names that pseudocode takes from outside. Each answer holds on both sides.

import type { Call, Declaration, FunctionDeclaration } from "../../../asl/ast.js";
import { labelsOf } from "../../common/lists.js";
import { platformDefinitions, type Definitions } from "../definitions.js";
import type { Pair } from "../pair.js";

/**
 * The helpers whose meaning some rule relies on. They call one another, so a spec that redefines
 * one of them turns all those rules off.
 */
const standardHelpers = [
  "UInt SInt Int Abs Min Max Zeros Ones ZeroExtend SignExtend Extend Replicate Elem",
  "HighestSetBit LowestSetBit HighestSetBitNZ LowestSetBitNZ BitCount IsZero",
  "Align AlignDownSize IsAligned IsAlignedSize",
  "Undefined See EndOfDecode EndOfInstruction Unreachable UnpredictableStop",
  "Decode_UNDEF Decode_NOP CurrentVL CurrentSVL VL PL SVL",
].flatMap((names) => names.split(" "));

const isFunction = (one: Declaration): one is FunctionDeclaration => one.kind === "function";

const labelSets = new WeakMap<object, ReadonlySet<string>>();

function labelsIn(key: object, declarations: () => readonly Declaration[]): ReadonlySet<string> {
  if (!labelSets.has(key)) labelSets.set(key, new Set(declarations().flatMap(labelsOf)));
  return labelSets.get(key)!;
}

export class Vocabulary {
  /** Whether the standard helpers are the platform's. No release can replace those. */
  readonly isStandard: boolean;
  private readonly declared = new Map<string, readonly Declaration[]>();
  private readonly labels: readonly ReadonlySet<string>[];
  private readonly labelCodes = new Map<string, number>();

  constructor(readonly definitions: Pair<Definitions>) {
    this.isStandard = !standardHelpers.some((name) => this.isRedefined(name));
    const platform = platformDefinitions();
    this.labels = [
      labelsIn(platform, () => [...platform.values()].flat()),
      ...definitions.map((side) =>
        labelsIn(side, () => [...side.values()].flat().map(({ declaration }) => declaration)),
      ),
    ];
  }

  /** Whether a user's own library defines it. */
  isRedefined(name: string): boolean {
    return this.definitions.some((side) =>
      side.get(name)?.some(({ library }) => library.origin === "own"),
    );
  }

  /** Those of the platform and of both sides. */
  declarationsOf(name: string): readonly Declaration[] {
    const found = this.declared.get(name) ?? [
      ...(platformDefinitions().get(name) ?? []),
      ...this.definitions.flatMap((side) => side.get(name) ?? []).map((one) => one.declaration),
    ];
    this.declared.set(name, found);
    return found;
  }

  functionsNamed(name: string): FunctionDeclaration[] {
    return this.declarationsOf(name).filter(isFunction);
  }

  /** Whether assigning to it in ASL0 declares no local. A capital may name what a missing library has. */
  isGlobal(name: string): boolean {
    if (!/^[a-z]/.test(name)) return true;
    return this.declarationsOf(name).some((one) =>
      isFunction(one) ? one.args.length === 0 : one.kind === "global",
    );
  }

  /** A number that stands for an enumeration's label. */
  labelCode(name: string): number | undefined {
    if (!this.labels.some((set) => set.has(name))) return undefined;
    if (this.declarationsOf(name).length > 0) return undefined;
    if (!this.labelCodes.has(name)) this.labelCodes.set(name, this.labelCodes.size);
    return this.labelCodes.get(name);
  }

  /** Whether the call may change this argument. A setter that nothing defines may change its first. */
  mayChange({ name }: Call, position: number, isTarget: boolean): boolean {
    const overloads = this.declarationsOf(name);
    if (overloads.length === 0) return isTarget && position === 0;
    return overloads.some((one) => isFunction(one) && one.args[position]?.byReference);
  }
}
