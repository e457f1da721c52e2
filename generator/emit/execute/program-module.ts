// A whole program as one module, written by the same code as a page and the functions that it calls.
import type { Block } from "../../compile/ir/ir.js";
import { instancesOf } from "../../compile/ir/reach.js";
import { GLOBALS_MODULE } from "../common/code/expression-code.js";
import { ModuleScope } from "../common/code/scope.js";
import { functionOf } from "../common/code/statement-code.js";
import { functionStructure, type Module } from "../common/module.js";
import { globalCode, globalsModule, globalsOf } from "./globals-module.js";
import { instructionCode } from "./page-module.js";

export const PROGRAM_FUNCTION = "$program";

/** It has `createGlobals` and `PROGRAM_FUNCTION`, and imports only from the runtime. */
export function programModule(body: Block, optimise: boolean): Module {
  const target = { optimise, hasProcessor: true };
  const scope = new ModuleScope(GLOBALS_MODULE, () => GLOBALS_MODULE);
  const program = functionStructure({
    name: PROGRAM_FUNCTION,
    parameters: [{ name: "cpu" }],
    statements: instructionCode(body, scope, target),
  });
  const functions = [...instancesOf(body)].map((each) => functionOf(each, scope, target));
  const globals = globalsOf(body).map((state) => globalCode(state, target));
  return globalsModule(globals, scope.part([...functions, program]));
}
