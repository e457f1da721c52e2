// Seeded edits to a spec of one encoding: to its pseudocode, its library, its diagram and its text.
import type { Block, Declaration } from "../../../../generator/asl/ast.js";
import { namesIn } from "../../../../generator/asl/walk.js";
import type { Encoding, Spec } from "../../../../generator/model/spec.js";
import { codeEdits, pick, type Random } from "./code-edits.js";

/** Just this encoding and its aliases, over the same libraries. */
export function narrowedTo(spec: Spec, name: string): Spec {
  const pages = spec.pages
    .map((page) => ({
      ...page,
      encodings: page.encodings.filter((one) => one.name === name),
      aliases: page.aliases.filter(({ of }) => of === name),
    }))
    .filter(({ encodings, aliases }) => encodings.length + aliases.length > 0);
  return { ...spec, pages };
}

export function subjectOf({ pages }: Spec) {
  const page = pages.find(({ encodings }) => encodings.length > 0)!;
  return { page, form: page.encodings[0] };
}

function withPage(spec: Spec, change: object): Spec {
  const { page } = subjectOf(spec);
  return { ...spec, pages: spec.pages.map((one) => (one === page ? { ...page, ...change } : one)) };
}

const withEncoding = (spec: Spec, change: Partial<Encoding>) =>
  withPage(spec, { encodings: [{ ...subjectOf(spec).form, ...change }] });

type Mutation = (
  spec: Spec,
  random: Random,
  edit: (block: Block) => Block | undefined,
) => Spec | false | undefined;

/** The names that the encoding uses, and those that their definitions use. */
function namesNear(spec: Spec): Set<string> {
  const { page, form } = subjectOf(spec);
  const names = namesIn(
    [...form.decode, ...(page.operation ? [page.operation] : [])].flatMap(({ tree }) => tree),
  );
  const called = spec.libraries.flatMap(({ tree }) => tree).filter(({ name }) => names.has(name));
  return new Set([...names, ...namesIn(called)]);
}

function inDefinition(
  change: (found: Declaration, ...rest: Parameters<Mutation>) => Declaration[] | false | undefined,
): Mutation {
  return (spec, random, edit) => {
    const names = namesNear(spec);
    const all = spec.libraries.flatMap(({ tree }) => tree);
    const found = pick(
      all.filter(({ name }) => names.has(name)),
      random,
    );
    const changed = found && change(found, spec, random, edit);
    if (!changed) return undefined;
    const libraries = spec.libraries.map((library) =>
      library.tree.includes(found)
        ? { ...library, tree: library.tree.flatMap((one) => (one === found ? changed : one)) }
        : library,
    );
    return { ...spec, libraries };
  };
}

const inOperation: Mutation = (spec, _, edit) => {
  const { operation } = subjectOf(spec).page;
  const tree = operation && edit(operation.tree);
  return tree && withPage(spec, { operation: { ...operation, tree } });
};

const inDecode: Mutation = (spec, random, edit) => {
  const { decode } = subjectOf(spec).form;
  const code = pick(decode, random);
  const tree = code && edit(code.tree);
  return (
    tree && withEncoding(spec, { decode: decode.with(decode.indexOf(code), { ...code, tree }) })
  );
};

const inFunction = inDefinition((found, _spec, _random, edit) => {
  const body = found.kind === "function" && found.body && edit(found.body);
  return body && [{ ...found, body }];
});

const otherMutations: Record<string, Mutation> = {
  "a definition dropped": inDefinition(() => []),
  "two arguments swapped": inDefinition((found) => {
    if (found.kind !== "function" || found.args.length < 2) return undefined;
    const [a, b, ...rest] = found.args;
    return [{ ...found, args: [{ ...a, name: b.name }, { ...b, name: a.name }, ...rest] }];
  }),
  "a helper of the platform's replaced": (spec, random) => {
    const [name, other] = pick(
      [
        ["UInt", "SInt"],
        ["SInt", "UInt"],
        ["IsZero", "IsOnes"],
        ["Len", "BitCount"],
      ],
      random,
    );
    const [x, N] = ["x", "N"].map((one) => ({ kind: "name", at: 0, name: one }) as const);
    const declaration: Declaration = {
      ...{
        kind: "function",
        at: 0,
        role: "function",
        name,
        qualifiers: [],
        parameters: [{ name: "N" }],
      },
      args: [{ name: "x", type: { kind: "bits", at: 0, width: N } }],
      result: { kind: name === "IsZero" ? "boolean" : "integer", at: 0 },
      body: [{ kind: "return", at: 0, value: { kind: "call", at: 0, name: other, args: [x] } }],
    };
    const source = subjectOf(spec).page.operation?.source;
    return (
      source && {
        ...spec,
        libraries: [...spec.libraries, { source, origin: "own", tree: [declaration] }],
      }
    );
  },
  "two fields' names swapped": (spec, random) => {
    const { diagram } = subjectOf(spec).form;
    const [a, b] = [pick(diagram.fields, random), pick(diagram.fields, random)];
    const fields = diagram.fields.map((one) => ({
      ...one,
      name: (one === a ? b : one === b ? a : one).name,
    }));
    return (
      a !== b && a.width === b.width && withEncoding(spec, { diagram: { ...diagram, fields } })
    );
  },
  "a fixed field moved": (spec, random) => {
    const { diagram } = subjectOf(spec).form;
    const isFixed = ({ low, width }) => ((~diagram.fixed.mask >>> low) & (2 ** width - 1)) === 0;
    const field = pick(diagram.fields.filter(isFixed), random);
    const moved = field && { ...field, low: random() % (33 - field.width) };
    const fields = diagram.fields.map((one) => (one === field ? moved : one));
    return moved && isFixed(moved) && withEncoding(spec, { diagram: { ...diagram, fields } });
  },
  "a constraint added or dropped": (spec, random) => {
    const { diagram } = subjectOf(spec).form;
    const mask = (~diagram.fixed.mask & (3 << (random() % 31))) >>> 0;
    const excluded =
      diagram.excluded.length > 0 ? diagram.excluded.slice(1) : [{ mask, value: mask }];
    return mask !== 0 && withEncoding(spec, { diagram: { ...diagram, excluded } });
  },
  "a table's rows in another order": (spec, random) => {
    const { syntax } = subjectOf(spec).form;
    const table = pick(
      syntax.operands.filter(({ meaning }) => meaning.kind === "table"),
      random,
    );
    const reversed = table && {
      ...table,
      meaning: { ...table.meaning, rows: table.meaning["rows"].toReversed() },
    };
    const operands = syntax.operands.map((one) => (one === table ? reversed : one));
    return table && withEncoding(spec, { syntax: { ...syntax, operands } });
  },
  "an operand's or an alias's expression": (spec, random, edit) => {
    const edited = (code) => {
      const [only, ...rest] = edit([{ kind: "return", at: 0, value: code.tree }]) ?? [];
      return only?.kind === "return" && rest.length === 0 && { ...code, tree: only.value };
    };
    const alias = pick(
      spec.pages.flatMap(({ aliases }) => aliases),
      random,
    );
    const preferredWhen = alias && edited(alias.preferredWhen);
    if (preferredWhen) {
      const pages = spec.pages.map((page) => ({
        ...page,
        aliases: page.aliases.map((one) => (one === alias ? { ...one, preferredWhen } : one)),
      }));
      return { ...spec, pages };
    }
    const { syntax } = subjectOf(spec).form;
    const operand = pick(
      syntax.operands.filter(({ meaning }) => meaning.kind === "value"),
      random,
    );
    const value = operand && edited(operand.meaning["value"]);
    const operands = syntax.operands.map((one) =>
      one === operand ? { ...one, meaning: { ...one.meaning, value } } : one,
    );
    return value && withEncoding(spec, { syntax: { ...syntax, operands } });
  },
};

export interface Mutant {
  readonly spec: Spec;
  readonly kind: string;
}

/** One in three has two edits, so that a harmless one has the chance to hide another. */
export function mutantOf(spec: Spec, random: Random): Mutant {
  for (;;) {
    const editName = pick(Object.keys(codeEdits), random);
    const other = random() % 6 === 0 ? pick(Object.keys(otherMutations), random) : undefined;
    const mutation = other
      ? otherMutations[other]
      : pick([inOperation, inOperation, inOperation, inDecode, inDecode, inFunction], random);
    const mutant = mutation(spec, random, (block) => codeEdits[editName](block, random));
    if (!mutant) continue;
    const kind = other ?? editName;
    if (random() % 3 > 0) return { spec: mutant, kind };
    const second = mutantOf(mutant, random);
    return { spec: second.spec, kind: `${kind}, ${second.kind}` };
  }
}
