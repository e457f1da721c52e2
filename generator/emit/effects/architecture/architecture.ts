// The platform is one processor at EL0, with much turned off. Effects must hold for every processor,
// so a page that meets one of the platform's settings is compiled again with that setting left open.
import type { Block, FunctionDeclaration } from "../../../asl/ast.js";
import { readPlatform } from "../../../compile/fit/files.js";
import { Program, type FunctionDefinition } from "../../../compile/program.js";
import type { Session } from "../../../compile/specialise/frame.js";
import { createSession } from "../../../compile/specialise/session.js";
import { translate, type Translation } from "../../../compile/variants.js";
import type { Code } from "../../../model/code.js";
import type { Encoding, Library, Page } from "../../../model/spec.js";
import type { Touch } from "../platform.js";
import * as boundary from "./boundary.js";
import { mentionsIn, type Mention } from "./mentions.js";
import { callOf, givesRecord, opaque } from "./stand-ins.js";
import { keyOf, mentionsOf, Survey, useOf, useOfDefinition, type Use } from "./survey.js";
import { withSystemState } from "./system-state.js";

/** Leaves out the likes of `privileged`, which nearly every load works out, and only for its descriptor. */
function decisiveMentions(blocks: readonly Block[]): Mention[] {
  const all = blocks.flatMap(mentionsIn);
  const described = all.flatMap(({ name, args }) =>
    boundary.describesAccess.test(name) ? args : [],
  );
  const isOnlyDescribed = (local: string): boolean =>
    all.filter(({ name }) => name === local).length ===
    described.filter((arg) => arg.kind === "name" && arg.name === local).length;
  if (described.length === 0) return all;
  const idle = blocks
    .flat()
    .filter((each) => each.kind === "declare" && each.names.every(isOnlyDescribed));
  const parts = new Set(mentionsIn(idle).map(({ part }) => part));
  return all.filter(({ part, name }) => !parts.has(part) || !boundary.givesPrivilege.test(name));
}

export class Architecture {
  private readonly program: Program;
  private readonly survey: Survey;
  private readonly session: Session;
  private readonly ours = new Set<FunctionDefinition>();
  /** By use: whether its definition is another than for execution, and what that goes on to use. */
  private readonly graph = new Map<string, { differs: boolean; next: readonly Use[] }>();
  private readonly differing = new Map<string, boolean>();

  constructor(
    libraries: readonly Library[],
    hasFeature: (name: string) => boolean,
    /** Is told what each function of the CPU that is made here stands for. */
    private readonly externs: Map<string, readonly Touch[]>,
  ) {
    this.program = new Program(libraries, true);
    this.addOurs();
    this.survey = new Survey(this.program);
    this.session = createSession(this.program, "optimised", hasFeature);
    // Some uses of these are passed over, and what those compile to must not depend on other pages.
    for (const name of ["PSTATE_EL", "ConstrainUnpredictable"])
      for (const definition of this.program.functions.get(name) ?? [])
        this.leadsToDifference(useOfDefinition(definition));
  }

  /** Whether the platform's translation of an encoding might not hold for every processor. */
  differs(page: Page, { decode }: Encoding): boolean {
    const blocks = [...decode, ...(page.operation ? [page.operation] : [])];
    const mentions = decisiveMentions(blocks.map(({ tree }) => tree));
    return (
      this.usesIn(mentions).some((use) => this.leadsToDifference(use)) ||
      mentions.some(({ name }) => this.survey.isUndefinedRegister(name))
    );
  }

  translate(page: Page, encoding: Encoding): Translation {
    const isUndefined = (name: string): boolean => this.survey.isUndefinedRegister(name);
    const change = ({ source, tree }: Code<Block>): Code<Block> => ({
      source,
      tree: mentionsIn(tree).some(({ name }) => isUndefined(name))
        ? withSystemState(tree, isUndefined)
        : tree,
    });
    // This puts every stand-in in place before anything that uses it is compiled and remembered.
    for (const { tree } of [...encoding.decode, ...(page.operation ? [page.operation] : [])])
      for (const use of this.usesIn(mentionsIn(tree))) this.leadsToDifference(use);
    const operation = page.operation && change(page.operation);
    const decode = encoding.decode.map(change);
    return translate(this.session, { ...page, operation }, { ...encoding, decode });
  }

  /** They rank above the platform, and below the user's own libraries. */
  private addOurs(): void {
    const { functions } = this.program;
    const ranks = [...functions.values()].flat().filter(({ layer }) => layer !== "own");
    const rank = ranks.reduce((highest, each) => Math.max(highest, each.rank), 0) + 0.5;
    for (const { source, tree } of readPlatform("/architecture")) {
      for (const declaration of tree) {
        if (declaration.kind !== "function") continue;
        const definition = { declaration, source, layer: "platform", rank } as const;
        const all = [definition, ...(functions.get(declaration.name) ?? [])];
        functions.set(
          declaration.name,
          all.sort((a, b) => b.rank - a.rank),
        );
        this.ours.add(definition);
      }
    }
  }

  private usesIn(mentions: readonly Mention[]): Use[] {
    return mentions
      .filter(({ name, args: [first] }) => {
        const isOpen = first?.kind === "name" && boundary.isOpenChoice.test(first.name);
        return this.program.functions.has(name) && !isOpen && !boundary.describesAccess.test(name);
      })
      .flatMap((mention) => {
        const use = useOf(mention);
        // Assigning a part of something reads the rest.
        return use.isAssigned ? [use, { ...use, isAssigned: false }] : [use];
      });
  }

  private leadsToDifference(start: Use): boolean {
    const known = this.differing.get(keyOf(start));
    if (known !== undefined) return known;
    const uses = new Map([[keyOf(start), start]]);
    let differs = false;
    for (const [key, use] of uses) {
      if (this.differing.has(key)) {
        differs ||= this.differing.get(key)!;
        continue;
      }
      if (!this.graph.has(key)) this.graph.set(key, this.open(use));
      const node = this.graph.get(key)!;
      differs ||= node.differs;
      for (const next of node.next) if (!uses.has(keyOf(next))) uses.set(keyOf(next), next);
    }
    this.differing.set(keyOf(start), differs);
    return differs;
  }

  /** Replaces what a use means, where it has to be. */
  private open(use: Use): { differs: boolean; next: readonly Use[] } {
    const next: Use[] = [];
    let differs = false;
    const definitions = new Set(this.inForce(use));
    for (const definition of definitions) {
      const body = this.standInFor(definition);
      differs ||= body !== undefined || this.ours.has(definition);
      if (body) this.replace(definition, { ...definition.declaration, body });
      else next.push(...this.calleesOf(definition));
      if (!mentionsOf(definition).some(({ name }) => name === `Overridden_${use.name}`)) continue;
      const overridden = this.survey.definitions(use).find(({ rank }) => rank < definition.rank);
      if (overridden) definitions.add(overridden);
    }
    return { differs, next };
  }

  /** Overloads are told apart by their types, so one of a lower layer counts unless it has a twin above. */
  private inForce(use: Use): FunctionDefinition[] {
    const kinds = ({ declaration: { args } }: FunctionDefinition): string =>
      args.map(({ type }) => (type.kind === "named" ? this.kindOf(type.name) : type.kind)).join();
    const all = this.survey.definitions(use);
    return all.filter(
      (one) => !all.some((other) => other.rank > one.rank && kinds(other) === kinds(one)),
    );
  }

  private kindOf(name: string): string {
    const type = this.program.types.get(name)?.declaration.type;
    if (type?.kind === "named") return this.kindOf(type.name);
    return name === "AnyLabel" ? "enumeration" : (type?.kind ?? name);
  }

  /** The helpers that the platform keeps for itself are part of the function that calls them. */
  private calleesOf(definition: FunctionDefinition): Use[] {
    const uses = this.usesIn(mentionsOf(definition));
    if (definition.layer !== "platform" && definition.layer !== "fast") {
      return definition.layer === "standard" ? [] : uses;
    }
    const isHelper = (use: Use): boolean =>
      !this.survey.isFaithful(use.name) && this.survey.topmost(use)[0]?.layer === definition.layer;
    return uses.filter((use) => !isHelper(use));
  }

  private standInFor(definition: FunctionDefinition): Block | undefined {
    const { declaration, layer } = definition;
    const { name, at, role } = declaration;
    if (this.ours.has(definition) || layer === "own" || layer === "standard") return undefined;
    if (boundary.takesException.test(name)) return [callOf(at, "Cpu_exception")];
    const isGiven =
      boundary.givenTouches(name, role === "setter") || boundary.keepsControlStack.test(name);
    if (!isGiven && !this.hidesSomething(definition)) return undefined;

    const touches = this.survey.touches(useOfDefinition(definition));
    if (!touches) {
      const value = `${name} reaches registers in a way that cannot be followed for every configuration`;
      return layer === "release"
        ? undefined
        : [callOf(at, "Unavailable", { kind: "string", at, value })];
    }
    const { args, result, body } = declaration;
    if (touches.length === 0 && args.length === 0 && !result && body?.length === 0)
      return undefined;
    const externName = `Cpu_open${this.externs.size}`;
    const onlyReads = touches.every(({ kind, resource }) => kind === "read" && resource.isSystem);
    const standIn = opaque(declaration, externName, onlyReads, this.program);
    for (const [index, extern] of standIn.externs.entries()) {
      this.program.functions.set(extern.name, [{ ...definition, declaration: extern }]);
      this.externs.set(extern.name.slice("Cpu_".length), index === 0 ? touches : []);
    }
    return standIn.body;
  }

  /** Whether a definition is one of the platform's settings, or needs system state that nothing defines. */
  private hidesSomething(definition: FunctionDefinition): boolean {
    const { declaration, layer } = definition;
    const { name, args, body } = declaration;
    if (name.startsWith("Cpu_") || name.startsWith("Native_")) return false;
    if (boundary.isSettled.test(name) || args.some(({ byReference }) => byReference)) return false;
    if (layer === "platform" || (layer === "defaults" && body && boundary.isCheck.test(name)))
      return !this.survey.isFaithful(name) && !givesRecord(declaration, this.program);
    if (layer !== "release") return false;
    const isMissing = (used: Mention): boolean =>
      ["Unimplemented", "Unavailable"].includes(used.name) ||
      this.survey.isUndefinedRegister(used.name);
    return !body || mentionsOf(definition).some(isMissing);
  }

  private replace(definition: FunctionDefinition, declaration: FunctionDeclaration): void {
    const { functions } = this.program;
    const all = functions.get(declaration.name)!;
    functions.set(
      declaration.name,
      all.with(all.indexOf(definition), { ...definition, declaration }),
    );
  }
}
