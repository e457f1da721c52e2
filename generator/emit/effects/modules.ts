import type { Details, DetailTables } from "../../../runtime/isa/details.js";
import type { EffectsTables } from "../../../runtime/isa/effects.js";
import type { Module } from "../common/module.js";
import { withEntries } from "./details.js";
import { resourceNames } from "./platform.js";
import { Choices, Distinct, type TreeNode } from "./table.js";

/** What was derived for one encoding. It is plain JSON, so that it can be cached. */
export interface Derived {
  readonly nodes: readonly TreeNode[];
  /** Roots among the nodes, as are the trees of `details`. */
  readonly accesses: readonly number[];
  readonly details: Details;
}

type ByEncoding = readonly (Derived | undefined)[];

function effectsTablesModule(all: ByEncoding): Module {
  const [choices, lists] = [new Choices(), new Distinct<number[]>()];
  const byEncoding = all.map((derived) => {
    if (!derived) return -1;
    const entries = new Set(derived.accesses.map(choices.from(derived.nodes)));
    return lists.positionOf([...entries].sort((a, b) => a - b));
  });
  const tables: EffectsTables = {
    names: resourceNames,
    choices: choices.all,
    lists: lists.all,
    byEncoding,
  };
  return {
    path: "tables/effects",
    imports: [{ name: "EffectsTables", from: "runtime/isa/effects", typeOnly: true }],
    statements: [
      `/** Each encoding's accesses, as its pseudocode makes them. \`EffectsTables\` says how to read them. */
      export const effectsTables: EffectsTables = ${JSON.stringify(tables)};`,
    ],
  };
}

function detailTablesModule(all: ByEncoding): Module {
  const [choices, rows] = [new Choices(), new Distinct<Details>()];
  const byEncoding = all.map((derived) =>
    derived ? rows.positionOf(withEntries(derived.details, choices.from(derived.nodes))) : -1,
  );
  const tables: DetailTables = { choices: choices.all, rows: rows.all, byEncoding };
  return {
    path: "tables/details",
    imports: [{ name: "DetailTables", from: "runtime/isa/details", typeOnly: true }],
    statements: [
      `/** What \`inspect\` takes from each encoding's pseudocode. \`DetailTables\` says how to read it. */
      export const detailTables: () => DetailTables = () => (${JSON.stringify(tables)});`,
    ],
  };
}

const effectsModule: Module = {
  path: "effects",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "Effects", from: "runtime/isa/effects", typeOnly: true },
    { name: "lookUpEffects", from: "runtime/isa/effects" },
    { name: "effectsTables", from: "tables/effects" },
  ],
  statements: [
    `/**
     * The registers and memory that a word can read and write, and whether it can branch, at any
     * exception level and in any configuration. \`undefined\` where it is no instruction, or where its
     * pseudocode does not tell.
     */
    export function effects(word: number): Effects | undefined {
      return lookUpEffects(effectsTables, encodingIndex(word), word);
    }`,
  ],
};

const inspectModule: Module = {
  path: "inspect",
  imports: [
    { name: "encodingIndex", from: "encoding-index" },
    { name: "createInspect", from: "runtime/isa/inspect" },
    { name: "Inspect", from: "runtime/isa/inspect", typeOnly: true },
    { name: "detailTables", from: "tables/details" },
    { name: "disassemble", from: "text/disassemble" },
    { name: "varyingMnemonics", from: "text/mnemonics" },
    { name: "operandTables", from: "text/operands" },
    { name: "spellings", from: "text/spellings" },
  ],
  statements: [
    `/**
     * The instruction as it is printed, alias and all, with the access to each operand and its control
     * flow. Targets count from \`address\`, which is 0 by default. \`undefined\` where \`disassemble\` or
     * \`effects\` gives that.
     */
    export const inspect: Inspect = /* @__PURE__ */ createInspect(() => ({ encodingIndex, disassemble, varyingMnemonics, spellings: spellings(), operandTables: operandTables(), detailTables: detailTables() }));`,
  ],
};

export function effectsModules(all: ByEncoding): Module[] {
  return [effectsTablesModule(all), detailTablesModule(all), effectsModule, inspectModule];
}
