// The module that holds the spec's global variables.
import type { Block, State } from "../../compile/ir/ir.js";
import { statesOf } from "../../compile/ir/reach.js";
import type { Module } from "../common/module.js";
import { identifier } from "../common/names.js";
import {
  ExpressionCode,
  GLOBALS_MODULE,
  typeName,
  type Target,
} from "../common/code/expression-code.js";
import { joinParts, LocalNames, ModuleScope, type ModulePart } from "../common/code/scope.js";

export interface GlobalCode {
  readonly name: string;
  readonly type: string;
  readonly initial: string;
  readonly needs: ModulePart;
}

export const globalsOf = (body: Block): State[] =>
  [...statesOf(body)].filter(({ owner }) => owner === "globals");

export function globalCode(state: State, target: Target): GlobalCode {
  const { name, representation, length, initial, width } = state;
  const scope = new ModuleScope(GLOBALS_MODULE, () => GLOBALS_MODULE);
  const code = new ExpressionCode(scope, new LocalNames([]), target);
  const value =
    representation === "vector"
      ? code.runtime("vector", "lastingVector", code.as(initial, "bigint"), String(width))
      : code.as(initial, representation);
  return {
    name: identifier(name),
    type: typeName(representation, scope) + (length === undefined ? "" : "[]"),
    initial: length === undefined ? value : code.array(length, value),
    needs: scope.part([]),
  };
}

export function globalsModule(globals: readonly GlobalCode[], ...more: ModulePart[]): Module {
  const members = globals.map(({ name, type }) => `${name}: ${type};`);
  const values = globals.map(({ name, initial }) => `${name}: ${initial}`);
  const own = new ModuleScope(GLOBALS_MODULE, () => GLOBALS_MODULE).part([
    `/** The pseudocode's global variables. */\nexport type Globals = {\n${members.join("\n")}\n};`,
    `export function createGlobals(): Globals {\nreturn { ${values.join(", ")} };\n}`,
  ]);
  return joinParts([own, ...globals.map(({ needs }) => needs), ...more]);
}
