// What a library function can touch, by the names that it and its callees use.
import type { FunctionDefinition, Layer, Program } from "../../../compile/program.js";
import {
  registerOf,
  resources,
  serviceOf,
  systemTouch,
  UnknownBinding,
  type Touch,
} from "../platform.js";
import * as boundary from "./boundary.js";
import { mentionsIn, type Mention } from "./mentions.js";

export type Use = Pick<Mention, "name" | "isAssigned"> & { readonly arity: number };

export const useOf = ({ name, isAssigned, args }: Mention): Use => ({
  name,
  isAssigned,
  arity: args.length,
});
export const keyOf = ({ name, isAssigned, arity }: Use): string => `${name} ${arity} ${isAssigned}`;

export function useOfDefinition({ declaration: { name, role, args } }: FunctionDefinition): Use {
  return { name, isAssigned: role === "setter", arity: args.length - Number(role === "setter") };
}

export const mentionsOf = ({ declaration: { body } }: FunctionDefinition): readonly Mention[] =>
  body ? mentionsIn(body) : [];

const fromPlatform: readonly Layer[] = ["platform", "fast"];
/** The platform's own ways to reach the processor, and the compiler's. */
const binding =
  /^(Cpu_(?!stop$|fault$|supervisorCall$)|Native_|Instruction_|Overridden_|FeatureSelected$)/;

const ends = [
  boundary.takesException,
  boundary.isOffThePath,
  boundary.isBackground,
  boundary.isSettled,
];

export class Survey {
  private readonly faithful = new Map<string, boolean>();
  /** As they were before any was replaced. */
  private readonly functions: Program["functions"];

  constructor(private readonly program: Program) {
    this.functions = new Map(program.functions);
  }

  /** Those of each layer that a use could mean, highest first. */
  definitions({ name, arity, isAssigned }: Use): FunctionDefinition[] {
    return (this.functions.get(name) ?? []).filter((definition) => {
      const own = useOfDefinition(definition);
      return own.arity === arity && own.isAssigned === isAssigned;
    });
  }

  /** Those that are in force. */
  topmost(use: Use): FunctionDefinition[] {
    const all = this.definitions(use);
    return all.filter(({ rank }) => rank === all[0].rank);
  }

  isUndefinedRegister(name: string): boolean {
    return boundary.isSystemRegister.test(name) && !this.program.defines(name);
  }

  /** Whether the platform's function does the architecture's work on the CPU, and is no mere setting. */
  isFaithful(name: string): boolean {
    if (binding.test(name)) return true;
    if (!this.faithful.has(name)) {
      this.faithful.set(name, false);
      const ours = (this.functions.get(name) ?? []).filter(({ layer }) =>
        fromPlatform.includes(layer),
      );
      const leadsOn = (used: Mention): boolean =>
        used.name !== "IsFeatureImplemented" && this.isFaithful(used.name);
      this.faithful.set(name, ours.flatMap(mentionsOf).some(leadsOn));
    }
    return this.faithful.get(name)!;
  }

  /**
   * What the release's own version of a function can touch. Fields of system registers that it only
   * tests are controls, and left out. Undefined where it reaches a register that has a number.
   */
  touches(start: Use): Touch[] | undefined {
    const found = new Set<Touch>();
    const uses = new Map([[keyOf(start), start]]);
    for (const use of uses.values()) {
      const given = boundary.givenTouches(use.name, use.isAssigned) ?? this.direct(use);
      if (given?.some(({ resource }) => resource.indexed)) return undefined;
      given?.forEach((touch) => found.add(touch));
      if (given) continue;
      for (const mention of this.bodiesOf(use).flatMap(mentionsOf)) {
        const { name, isField, isAssigned } = mention;
        const isControl = isField && !isAssigned && boundary.holdsControls.test(name);
        const isBeyond = ends.some((pattern) => pattern.test(name));
        if (isControl || isBeyond) continue;
        const next = useOf(mention);
        if (!uses.has(keyOf(next))) uses.set(keyOf(next), next);
      }
    }
    const { memory, controlStack } = resources;
    const isStack = boundary.keepsControlStack.test(start.name);
    return [...found].map(({ resource, kind }) => ({
      resource: isStack && resource === memory ? controlStack : resource,
      kind,
    }));
  }

  private bodiesOf(use: Use): FunctionDefinition[] {
    if (this.isFaithful(use.name)) return this.topmost(use);
    return this.definitions(use).filter(({ layer }) => layer === "release" || layer === "own");
  }

  /** For a name that is a piece of state. */
  private direct({ name, isAssigned }: Use): Touch[] | undefined {
    const kind = isAssigned ? "write" : "read";
    if (name.startsWith("Cpu_"))
      return bindingTouches(name.slice("Cpu_".length), kind, this.program);
    if (this.isFaithful(name)) return undefined;
    if (boundary.isUnlisted.test(name)) return [];
    const isState = name.startsWith("PSTATE_") || boundary.isSystemRegister.test(name);
    return isState ? [systemTouch(boundary.systemName(name), kind)] : undefined;
  }
}

function bindingTouches(name: string, kind: Touch["kind"], program: Program): Touch[] {
  try {
    if (!program.globals.has(`Cpu_${name}`))
      return serviceOf(name).map(({ resource, kind }) => ({ resource, kind }));
    const resource = registerOf(name, kind);
    return resource ? [{ resource, kind }] : [];
  } catch (error) {
    if (!(error instanceof UnknownBinding)) throw error;
    // It might be any register.
    return [{ resource: registerOf("x", kind)!, kind }];
  }
}
