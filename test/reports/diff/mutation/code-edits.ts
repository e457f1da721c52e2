// Seeded edits to pseudocode. Most are of the kinds that `diff` passes over when they are harmless.
import type { Block, Expression, Statement, Type } from "../../../../generator/asl/ast.js";
import { rewrite, walk } from "../../../../generator/asl/walk.js";

export type Random = () => number;

export const pick = <Item>(items: readonly Item[], random: Random): Item =>
  items[random() % items.length];

/** Gives nothing where it finds no place to apply. */
type Edit = (block: Block, random: Random) => Block | undefined;

type Change<Part> = (part: Part, random: Random, whole: Block) => unknown;

/** Applies a change at one of the places where it gives something. */
function somewhere<Part>(sort: "expression" | "statement" | "type", change: Change<Part>): Edit {
  return (block, random) => {
    const choices: [Part, unknown][] = [];
    rewrite(block, {
      [sort](part: Part) {
        const changed = change(part, random, block);
        if (changed) choices.push([part, changed]);
        return part;
      },
    });
    if (choices.length === 0) return undefined;
    const [old, now] = pick(choices, random);
    return rewrite(block, { [sort]: (part: Part) => (part === old ? now : part) });
  };
}

const inExpression = (change: Change<Expression>) => somewhere("expression", change);
const inStatement = (change: Change<Statement>) => somewhere("statement", change);

const innerKeys = (one: object) => ["then", "otherwise", "body"].filter((key) => one[key]?.length);

/** Applies a change to a statement and those that follow it in its block. */
function inBlock(change: (rest: Block, random: Random) => Block | false | undefined): Edit {
  function choicesIn(block: Block, random: Random): Block[] {
    return block.flatMap((statement, at) => {
      const changed = change(block.slice(at), random);
      const within = (holder: object): object[] =>
        innerKeys(holder).flatMap((key) =>
          choicesIn(holder[key], random).map((inner) => ({ ...holder, [key]: inner })),
        );
      const arms = statement.kind === "case" ? statement.arms : [];
      const inner = [
        ...within(statement),
        ...arms.flatMap((arm, index) =>
          within(arm).map((one) => ({ ...statement, arms: arms.with(index, one as never) })),
        ),
      ];
      return [
        ...(changed ? [[...block.slice(0, at), ...changed]] : []),
        ...inner.map((one) => block.with(at, one as Statement)),
      ];
    });
  }
  return (block, random) => pick(choicesIn(block, random), random);
}

const integer = (value: number | bigint): Expression => ({
  kind: "integer",
  at: 0,
  value: BigInt(value),
});
const name = (text: string): Expression => ({ kind: "name", at: 0, name: text });
const binary = (left, operator, right): Expression => ({
  kind: "binary",
  at: 0,
  operator,
  left,
  right,
});
const constrained = (low: number, high: number): Type => ({
  kind: "integer",
  at: 0,
  constraints: [{ kind: "range", low: integer(low), high: integer(high) }],
});

function partsOf(tree: Block | Expression): Expression[] {
  const parts: Expression[] = [];
  walk(tree, { expression: (part) => parts.push(part) });
  return parts;
}

const replacing = (tree: Block, test: (part: Expression) => boolean, by: Expression) =>
  rewrite(tree, { expression: (part) => (test(part) ? by : part) });

/** What a statement reads, at any depth, that is worth a name. */
function nameable(statement: Statement): Expression[] {
  const found: Expression[] = [];
  walk([statement], {
    statement(one) {
      const read = one["value"] ?? one["condition"];
      if (read) found.push(...partsOf(read).filter(({ kind }) => /binary|slice|call/.test(kind)));
    },
  });
  return found;
}

const families = [
  "DIV DIVRM",
  "DIV DIVRM MOD >>",
  "+ - *",
  "== !=",
  "< <= > >=",
  "&& ||",
  "AND OR XOR",
  "UInt SInt",
  "ZeroExtend SignExtend",
  "Zeros Ones",
  "UnsignedSatQ SignedSatQ",
  "HighestSetBit HighestSetBitNZ",
  "LowestSetBit LowestSetBitNZ",
  "Undefined EndOfInstruction Unreachable",
  "Decode_UNDEF Decode_NOP",
].map((names) => names.split(" "));

function relative(text: string, random: Random): string | undefined {
  const family = pick(
    families.filter((one) => one.includes(text)),
    random,
  );
  return (
    family &&
    pick(
      family.filter((one) => one !== text),
      random,
    )
  );
}

const isDefinition = (one: Statement): one is Statement & { kind: "declare"; value: Expression } =>
  one.kind === "declare" && one.names.length === 1 && one.value !== undefined;

export const codeEdits: Record<string, Edit> = {
  "another operator": inExpression((part, random) => {
    const operator = part.kind === "binary" && relative(part.operator, random);
    return operator && { ...part, operator };
  }),
  "another division": inExpression(
    (part) =>
      part.kind === "binary" &&
      /^DIV/.test(part.operator) && {
        ...part,
        operator: part.operator === "DIV" ? "DIVRM" : "DIV",
      },
  ),
  "another helper": inExpression((part, random) => {
    const other = "name" in part && relative(part.name, random);
    return other && { ...part, name: other };
  }),
  "another literal": inExpression((part, random) => {
    if (part.kind === "integer")
      return integer(pick([part.value + 1n, part.value * 2n + 8n], random));
    if (part.kind === "boolean") return { ...part, value: !part.value };
    if (part.kind !== "bits" || part.digits === "") return undefined;
    const digits = [...part.digits].with(random() % part.digits.length, pick(["0", "1"], random));
    return { ...part, digits: digits.join("") };
  }),
  "another variable": inExpression((part, random, whole) => {
    if (part.kind !== "name") return undefined;
    return {
      ...pick(
        partsOf(whole).filter(({ kind }) => kind === "name"),
        random,
      ),
    };
  }),
  "another width in braces": inExpression((part, random) => {
    const [first] = (part.kind === "call" && part.parameters) || [];
    const other =
      first &&
      pick([binary(first, "*", integer(2)), binary(first, "+", integer(0)), integer(32)], random);
    return other && { ...part, parameters: part["parameters"].with(0, other) };
  }),
  "a slice in another form": inExpression((part, random) => {
    const [slice] = part.kind === "slice" && part.slices.length === 1 ? part.slices : [];
    if (slice?.kind !== "scaled" && slice?.kind !== "length") return undefined;
    const { width } = slice;
    const low = slice.kind === "length" ? slice.low : binary(slice.index, "*", width);
    const high = binary(binary(low, "+", width), "-", integer(pick([1, 1, 1, 0], random)));
    const rounded = binary(low, pick(["DIV", "DIVRM"], random), width);
    const forms = [
      { kind: "range", high, low },
      { kind: "length", low, width },
      { kind: "scaled", index: rounded, width },
    ];
    return { ...part, slices: [pick(forms, random)] };
  }),
  "a branch on signedness": inExpression((part, random) => {
    if (part.kind !== "conditional") return undefined;
    return pick([{ ...part, then: part.otherwise, otherwise: part.then }, part.then], random);
  }),
  "a promise": inStatement((one, random) => {
    if (!isDefinition(one) || one.value["name"] !== "UInt") return undefined;
    return {
      ...one,
      value: {
        kind: "as",
        at: 0,
        value: one.value,
        type: constrained(0, pick([2, 7, 30, 31, 63], random)),
      },
    };
  }),
  "another type": somewhere<Type>("type", (type, random) => {
    if (type.kind === "integer") return constrained(random() % 2, 64);
    return (
      type.kind === "bits" && {
        ...type,
        width: pick(
          [binary(type.width, "*", integer(2)), binary(integer(1), "*", type.width)],
          random,
        ),
      }
    );
  }),
  "a type added or dropped": inStatement((one, random) => {
    if (!isDefinition(one)) return undefined;
    const bits = { kind: "bits", at: 0, width: integer(pick([32, 64], random)) };
    return {
      ...one,
      type: one.type ? undefined : pick([bits, { kind: "integer", at: 0 }], random),
    };
  }),
  "let and var": inStatement((one) => one.kind === "declare" && { ...one, mutable: !one.mutable }),
  "a first value added or dropped": inStatement((one, random) => {
    if (one.kind !== "declare" || !one.mutable || !one.type) return undefined;
    return { ...one, value: one.value ? undefined : integer(random() % 2) };
  }),
  "a declaration apart from its value": inStatement((one) => {
    if (!isDefinition(one) || !one.type) return undefined;
    return [
      { ...one, mutable: true, value: undefined },
      { kind: "assign", at: 0, target: name(one.names[0]), value: one.value },
    ];
  }),
  "a statement dropped": inBlock(([, ...rest]) => rest),
  "two statements swapped": inBlock(
    ([first, second, ...rest]) => second && [second, first, ...rest],
  ),
  "a declaration moved down": inBlock(
    ([first, ...rest], random) =>
      first.kind === "declare" &&
      rest.length > 0 &&
      rest.toSpliced(1 + (random() % rest.length), 0, first),
  ),
  "a statement moved out": inBlock(([first, ...rest], random) => {
    const key = pick(innerKeys(first), random);
    const at = key && random() % Math.min(first[key].length, 3);
    return key && [first[key][at], { ...first, [key]: first[key].toSpliced(at, 1) }, ...rest];
  }),
  "a statement moved in": inBlock(([first, second, ...rest], random) => {
    const key = second && pick(innerKeys(second), random);
    return key && [{ ...second, [key]: [first, ...second[key]] }, ...rest];
  }),
  "a definition put in place": inBlock(
    ([first, ...rest]) =>
      isDefinition(first) &&
      replacing(rest, (part) => part.kind === "name" && part.name === first.names[0], first.value),
  ),
  "a part given a name": inBlock((rest, random) => {
    const value = pick(nameable(rest[random() % Math.min(rest.length, 3)]), random);
    if (!value) return undefined;
    const definition: Statement = {
      kind: "declare",
      at: 0,
      mutable: false,
      names: ["named"],
      value,
    };
    return [definition, ...replacing(rest, (part) => part === value, name("named"))];
  }),
  "a variable renamed": inBlock(([first, ...rest], random) => {
    if (first.kind !== "declare") return undefined;
    const others = partsOf(rest).flatMap((part) => (part.kind === "name" ? part.name : []));
    const other = pick(["renamed", pick(others, random) ?? "renamed"], random);
    const isIt = (part: Expression) => part.kind === "name" && part.name === first.names[0];
    return [{ ...first, names: first.names.with(0, other) }, ...replacing(rest, isIt, name(other))];
  }),
};
