// Side effects, and the places that do not allow them.
import type * as ast from "../../../asl/ast.js";
import { walk } from "../../../asl/walk.js";
import { rootsOf } from "../../call-graph.js";
import type { FunctionDefinition, Program } from "../../program.js";

/** Mildest first. `state` is what may differ from one evaluation to the next, as ARBITRARY does. */
const EFFECTS = ["none", "local", "localVariable", "global", "state", "change"] as const;
export type Effect = (typeof EFFECTS)[number];

const ALLOWED = {
  constant: ["none"],
  pure: ["none", "local", "localVariable"],
  /** The reference's "symbolically evaluable": the same text has the same value. */
  stable: ["none", "local", "global"],
  readonly: ["none", "local", "localVariable", "global", "state"],
} as const satisfies Record<string, readonly Effect[]>;

export type Purity = keyof typeof ALLOWED;

export const allows = (purity: Purity, effect: Effect): boolean =>
  (ALLOWED[purity] as readonly Effect[]).includes(effect);

export function effectOfReading(global: ast.Declaration & { kind: "global" }): Effect {
  return global.mutable ? "state" : global.keyword ? "global" : "none";
}

/** What a function's qualifier promises, if it has one. */
export function declaredEffect({ qualifiers }: ast.FunctionDeclaration): Effect | undefined {
  if (qualifiers.includes("pure")) return "none";
  return qualifiers.includes("readonly") ? "state" : undefined;
}

export function localsOf({ parameters, args, body }: ast.FunctionDeclaration): Set<string> {
  const names = new Set([...parameters, ...args].map(({ name }) => name));
  walk(body ?? [], {
    statement(statement) {
      if (statement.kind === "for") names.add(statement.name);
      if (statement.kind === "declare") statement.names.forEach((name) => names.add(name));
    },
  });
  return names;
}

interface Summary {
  readonly effect: Effect;
  readonly callees: readonly FunctionDefinition[];
}

const worse = (a: Effect, b: Effect): Effect => (EFFECTS.indexOf(b) > EFFECTS.indexOf(a) ? b : a);

/** Finds what a function without a qualifier does from its text. Overloads are not told apart. */
export class EffectFinder {
  private readonly summaries = new Map<FunctionDefinition, Summary>();
  private readonly found = new Map<FunctionDefinition, Effect>();

  constructor(private readonly program: Program) {}

  effectOf(start: FunctionDefinition): Effect {
    let effect = this.found.get(start);
    if (effect) return effect;
    effect = "none";
    const reached = new Set([start]);
    for (const definition of reached) {
      const summary = this.summaries.get(definition) ?? this.summarise(definition);
      this.summaries.set(definition, summary);
      effect = worse(effect, summary.effect);
      if (effect === "change") break;
      for (const callee of summary.callees) reached.add(callee);
    }
    this.found.set(start, effect);
    return effect;
  }

  private readers(name: string, count: number): FunctionDefinition[] {
    const all = (this.program.functions.get(name) ?? []).filter(
      ({ declaration }) => declaration.role !== "setter" && declaration.args.length === count,
    );
    return all.filter(({ rank }) => rank === all[0].rank);
  }

  private summarise({ declaration, layer }: FunctionDefinition): Summary {
    const { body, result, qualifiers } = declaration;
    const declared = declaredEffect(declaration);
    // Ending the instruction leaves nothing that could see a change.
    if (declared || layer === "standard" || (layer !== "own" && qualifiers.includes("noreturn")))
      return { effect: declared ?? "none", callees: [] };
    if (!body) return { effect: result ? "state" : "change", callees: [] };
    const { globals, functions } = this.program;
    const readers = this.readers.bind(this);
    const locals = localsOf(declaration);
    const callees: FunctionDefinition[] = [];
    let effect: Effect = "none";
    const isOuter = (root: ast.Expression): boolean =>
      "name" in root &&
      !locals.has(root.name) &&
      (globals.has(root.name) || functions.has(root.name));
    walk(body, {
      expression(node) {
        if (node.kind === "arbitrary") effect = worse(effect, "state");
        if (node.kind !== "name" && node.kind !== "call") return;
        if (node.kind === "name" && locals.has(node.name)) return;
        const global = globals.get(node.name);
        if (global) effect = worse(effect, effectOfReading(global.declaration));
        if (node.kind === "call" && /^print(ln)?$/.test(node.name)) effect = "change";
        callees.push(...readers(node.name, node.kind === "call" ? node.args.length : 0));
      },
      statement(node) {
        if (node.kind === "throw" || (node.kind === "assign" && rootsOf(node.target).some(isOuter)))
          effect = "change";
      },
    });
    return { effect, callees };
  }
}
