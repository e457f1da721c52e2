// The generator as a library: `import … from "aslgen"`. docs/library.md describes it.

export { load } from "./load.js";
export { check, generate } from "./generate.js";
export { diff } from "./diff.js";
export { formatDiff } from "../reports/diff/format/format.js";
export { SpecError } from "./problems.js";
export { InputError } from "../source/diagnostics.js";

export type { LoadOptions, ProgressOptions, Spec } from "./load.js";
export type { CheckOptions, CheckResult, GenerateOptions, GenerateResult } from "./generate.js";
export type { DiffOptions, SpecDiff } from "../reports/diff/types.js";
export type { DiffFormat } from "../reports/diff/format/format.js";
export type { Omission } from "../emit/common/omission.js";
export type { Problem } from "./problems.js";
