import type { Declaration } from "../../asl/ast.js";
import { namesIn, walk, type Tree } from "../../asl/walk.js";
import { addTo, labelsOf } from "../common/lists.js";
import { platformDefinitions, type Definitions } from "./definitions.js";

/** An encoding, with the pseudocode and the operands' expressions that are compared. */
export interface User {
  readonly name: string;
  readonly trees: readonly Tree[];
}

const used = new WeakMap<object, readonly string[]>();

/** With the names that the compiler looks up on the text's behalf. */
function namesUsedBy(tree: Tree, key: object = tree): readonly string[] {
  const known = used.get(key);
  if (known) return known;
  const names = namesIn(tree);
  walk(tree, {
    expression(part) {
      if (part.kind === "call") names.add(part.name.replace(/^Overridden_/, ""));
      if (part.kind === "string") names.add(part.value);
      if (part.kind === "implementationDefined")
        for (const kind of ["Bool", "Int", "Bits"]) names.add(`ImpDef${kind}`);
      if (part.kind === "field" && part.base.kind === "name")
        for (const field of part.names) names.add(`${part.base.name}_${field}`);
    },
  });
  if ([...names].some((name) => name.startsWith("Have"))) names.add("IsFeatureImplemented");
  used.set(key, [...names]);
  return used.get(key)!;
}

const graphs = new WeakMap<Definitions, Map<string, string[]>>();

/** For each name, the definitions that use it. The platform's count, as they call into a spec's. */
function callersIn(definitions: Definitions): ReadonlyMap<string, readonly string[]> {
  const known = graphs.get(definitions);
  if (known) return known;
  const callers = new Map<string, string[]>();
  const declarations: Declaration[] = [
    ...[...platformDefinitions().values()].flat(),
    ...[...definitions.values()].flat().map(({ declaration }) => declaration),
  ];
  for (const declaration of declarations) {
    for (const name of namesUsedBy([declaration], declaration))
      addTo(callers, name, declaration.name);
    for (const label of labelsOf(declaration)) addTo(callers, declaration.name, label);
    if (declaration.kind === "type" && declaration.supertype)
      addTo(callers, declaration.supertype, declaration.name);
  }
  graphs.set(definitions, callers);
  return callers;
}

/** Which encodings lead to a definition, by the names in their code, whichever branch they take. */
export class Reach {
  private directUsers?: Map<string, number[]>;

  constructor(
    private readonly definitions: Definitions,
    private readonly users: readonly User[],
  ) {}

  /** `labels` are those that the name's definition has on the other side. */
  encodingsReaching(name: string, labels: readonly string[] = []): string[] {
    const [callers, directUsers] = [callersIn(this.definitions), this.findDirectUsers()];
    const reaches = new Uint8Array(this.users.length);
    const leading = new Set([name, ...labels]);
    for (const callee of leading) {
      for (const index of directUsers.get(callee) ?? []) reaches[index] = 1;
      for (const caller of callers.get(callee) ?? []) leading.add(caller);
    }
    return this.users.filter((_, index) => reaches[index]).map((user) => user.name);
  }

  encodingsUsing(name: string): string[] {
    return (this.findDirectUsers().get(name) ?? []).map((index) => this.users[index].name);
  }

  private findDirectUsers(): ReadonlyMap<string, readonly number[]> {
    if (this.directUsers) return this.directUsers;
    this.directUsers = new Map();
    for (const [index, { trees }] of this.users.entries()) {
      for (const name of new Set(trees.flatMap((tree) => namesUsedBy(tree))))
        addTo(this.directUsers, name, index);
    }
    return this.directUsers;
  }
}
