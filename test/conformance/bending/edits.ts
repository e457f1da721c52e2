// Edits that a later release might make. None changes what an instruction means.
import type { Call, Declaration, FunctionDeclaration } from "../../../generator/asl/ast.js";
import { namesIn, rewrite, walk, type Rewriter } from "../../../generator/asl/walk.js";
import { readPlatform } from "../../../generator/compile/fit/files.js";
import { callArguments } from "../../../generator/compile/fit/signatures.js";
import type { Spec } from "../../../generator/model/spec.js";

export type Pick = <Item>(items: readonly Item[]) => Item;

export interface Edited {
  readonly spec: Spec;
  /** What was edited, for the message of a test that fails. */
  readonly subject: string;
}

const declarationsOf = (spec: Spec) => spec.libraries.flatMap(({ tree }) => tree);

function changed(spec: Spec, rewriter: Rewriter, declare = (each: Declaration) => each): Spec {
  const code = (each) => each && { ...each, tree: rewrite(each.tree, rewriter) };
  return {
    ...spec,
    libraries: spec.libraries.map(code).map((each) => ({ ...each, tree: each.tree.map(declare) })),
    pages: spec.pages.map((page) => ({
      ...page,
      operation: code(page.operation),
      encodings: page.encodings.map((each) => ({ ...each, decode: each.decode.map(code) })),
      aliases: page.aliases.map((each) => ({ ...each, preferredWhen: code(each.preferredWhen) })),
    })),
  };
}

/** Changes every declaration and every call of a helper alike. ASL0 may call one by its name alone. */
function withHelper(
  spec: Spec,
  helper: FunctionDeclaration,
  call: (call: Call) => Call,
  declare: (declaration: FunctionDeclaration) => FunctionDeclaration,
): Spec {
  const count = callArguments(helper).length;
  const visit = (part) => {
    if (part.name !== helper.name) return part;
    if (part.kind === "name" && count === 0 && helper.role !== "function")
      return call({ ...part, kind: "call", args: [] });
    return part.kind === "call" && part.args.length === count ? call(part) : part;
  };
  return changed(spec, { expression: visit, statement: visit }, (each) =>
    each.kind === "function" && each.name === helper.name && callArguments(each).length === count
      ? declare(each)
      : each,
  );
}

/** The release's helpers that the pages call, directly or through others, down to the platform's. */
export function helpersOf(spec: Spec): FunctionDeclaration[] {
  const ours = ["", "/fast"].flatMap(readPlatform).flatMap(({ tree }) => tree);
  const replaced = new Set(ours.map(({ name }) => name));
  const functions = declarationsOf(spec).filter((each) => each.kind === "function");
  const trees = new Set(
    spec.pages.flatMap((page) => [
      ...page.encodings.flatMap(({ decode }) => decode.map(({ tree }) => tree)),
      page.operation?.tree ?? [],
    ]),
  );
  const found = new Set<FunctionDeclaration>();
  for (const tree of trees) {
    const names = namesIn(tree);
    for (const each of functions.filter(({ name }) => names.has(name))) {
      // Those that the platform replaces are where it can break, so they are all that is edited.
      if (replaced.has(each.name)) found.add(each);
      else trees.add(each.body ?? []);
    }
  }
  return [...found].filter(({ role }) => role !== "setter");
}

function dropLabel(spec: Spec, pick: Pick): Edited {
  const ours = namesIn(["", "/fast"].flatMap(readPlatform).flatMap(({ tree }) => tree));
  const labelsOf = (each: Declaration) =>
    each.kind === "type" && each.type?.kind === "enumeration" ? each.type.labels : [];
  const label = pick(
    declarationsOf(spec)
      .flatMap(labelsOf)
      .filter((name) => ours.has(name)),
  );
  const without = (each) =>
    labelsOf(each).includes(label)
      ? { ...each, type: { ...each.type, labels: labelsOf(each).filter((name) => name !== label) } }
      : each;
  return { spec: changed(spec, {}, without), subject: label };
}

function addArgument(spec: Spec, pick: Pick): Edited {
  const helper = pick(helpersOf(spec));
  const place = pick([0, callArguments(helper).length]);
  const isRead = pick([true, false]);
  const { at } = helper;
  const guard = { kind: "assert", at, condition: { kind: "name", at, name: "novel" } } as const;
  const edited = withHelper(
    spec,
    helper,
    (call) => ({
      ...call,
      args: call.args.toSpliced(place, 0, { kind: "boolean", at: call.at, value: true }),
    }),
    (each) => ({
      ...each,
      args: each.args.toSpliced(place, 0, { name: "novel", type: { kind: "boolean", at } }),
      body: each.body && isRead ? [guard, ...each.body] : each.body,
    }),
  );
  return { spec: edited, subject: `${helper.name}, ${isRead ? "read" : "unread"} at ${place}` };
}

function reorderArguments(spec: Spec, pick: Pick): Edited {
  const helper = pick(helpersOf(spec).filter((each) => callArguments(each).length > 1));
  const places = callArguments(helper).map((_, index) => index);
  const first = pick(places);
  const second = pick(places.filter((place) => place !== first));
  const swap = (each) => ({
    ...each,
    args: each.args.with(first, each.args[second]).with(second, each.args[first]),
  });
  return {
    spec: withHelper(spec, helper, swap, swap),
    subject: `${helper.name} ${first}↔${second}`,
  };
}

function renameHelper(spec: Spec, pick: Pick): Edited {
  const helper = pick(helpersOf(spec));
  const rename = (each) => ({ ...each, name: `${helper.name}Anew` });
  return { spec: withHelper(spec, helper, rename, rename), subject: helper.name };
}

function addField(spec: Spec, pick: Pick): Edited {
  const used = new Set<string>();
  walk(
    readPlatform("").flatMap(({ tree }) => tree),
    {
      type: (type) => void (type.kind === "named" && used.add(type.name)),
    },
  );
  const record = pick(
    declarationsOf(spec).filter(
      (each) => each.kind === "type" && each.type?.kind === "record" && used.has(each.name),
    ),
  );
  const type = pick([
    { kind: "boolean", at: 0 },
    { kind: "named", at: 0, name: "NOVEL_EL1_Type" },
  ]);
  const wider = (each) =>
    each.name === record.name && each.kind === "type"
      ? {
          ...each,
          type: {
            ...each.type,
            fields: [{ name: `novel${each.type.fields.length}`, type }, ...each.type.fields],
          },
        }
      : each;
  return { spec: changed(spec, {}, wider), subject: `${record.name}, of a ${type.kind} type` };
}

export const treeEdits = {
  "drop a label": dropLabel,
  "add an argument": addArgument,
  "reorder arguments": reorderArguments,
  "rename a helper": renameHelper,
  "add a record field": addField,
};

type Files = Readonly<Record<string, string>>;

/** Replaces one match in one of the files that have any. */
function replaceOne(files: Files, pick: Pick, pattern: RegExp, by: (found: string) => string) {
  const name = pick(Object.keys(files).filter((each) => files[each].search(pattern) >= 0));
  const { 0: found, index } = pick([...files[name].matchAll(pattern)]);
  const text = files[name].slice(0, index) + by(found) + files[name].slice(index + found.length);
  return { files: { ...files, [name]: text }, subject: `${name}: ${by(found).slice(-40)}` };
}

const rewordings: readonly (readonly [RegExp, string])[] = [
  [/encoded in the/g, "as held by the"],
  [/Is the 64-bit name of/g, "Names, in its 64-bit form,"],
  [/in the range/g, "anywhere from"],
  [/defaulting to/g, "which if absent is"],
  [/a multiple of/g, "divisible by"],
  [/ or stack pointer/g, ", where 31 is the stack pointer"],
];

export const textEdits = {
  "break a line": (files: Files, pick: Pick) =>
    replaceOne(files, pick, /(?<=\));(?=\n|<\/pstext>)/g, () => pick([");", " ?;", "", ";</b>"])),
  "reword an operand": (files: Files, pick: Pick) => {
    const [pattern, words] = pick(rewordings);
    return replaceOne(files, pick, pattern, () => words);
  },
};
