// The generator as a library: `import … from "aslgen"`. docs/library.md describes it.

export { load } from "./library/load.js";
export { check, generate } from "./library/generate.js";
export { diff } from "./library/diff.js";
export { formatDiff } from "./diff/format/format.js";
export { SpecError } from "./library/problems.js";
export { InputError } from "./source/diagnostics.js";

export type { LoadOptions, ProgressOptions, Spec } from "./library/load.js";
export type { CheckResult, GenerateOptions, GenerateResult } from "./library/generate.js";
export type { DiffOptions, SpecDiff } from "./diff/types.js";
export type { DiffFormat } from "./diff/format/format.js";
export type { Omission } from "./emit/omission.js";
export type { Problem } from "./library/problems.js";
