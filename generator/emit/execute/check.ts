// Sorts what the compiler could not do into errors and omissions.
import type { Compiler } from "../../compile/compiler.js";
import type { CompileError } from "../../compile/error.js";
import type { Block } from "../../compile/ir/ir.js";
import type { Translation } from "../../compile/variants.js";
import type { Omission } from "../common/module.js";
import type { Encoding, Page, Spec } from "../../model/spec.js";

export interface Shortfall {
  readonly omission: Omission;
  /** No word of the encoding executes. Otherwise only some paths end in `unsupported`. */
  readonly whole: boolean;
}

/** Why a body always ends in `unsupported`, if it does. */
function unsupportedReason(body: Block): string | undefined {
  const last = body.at(-1);
  return last?.kind === "stop" && last.outcome === "unsupported" ? last.reason : undefined;
}

/**
 * A release may use what one EL0 processor lacks, which is only an omission. Its mistakes are
 * omissions too, with a warning, unless the caller is strict: one page must not cost the other thousands.
 */
function report(compiler: Compiler, page: Page, error: CompileError, strict: boolean): void {
  const { diagnostics } = compiler;
  if (page.origin === "own" || (strict && error.fault === "invalid"))
    diagnostics.error(error.message, error.location, error.notes);
  else if (error.fault === "invalid")
    diagnostics.warning(error.message, error.location, error.notes);
}

export function checkEncoding(
  compiler: Compiler,
  page: Page,
  encoding: Encoding,
  strict: boolean,
): Shortfall | undefined {
  const translation = compiler.translate(page, encoding);
  for (const error of translation.errors) report(compiler, page, error, strict);
  return shortfallOf(encoding, translation);
}

export function shortfallOf(
  encoding: Encoding,
  { variants, errors }: Translation,
): Shortfall | undefined {
  const reasons = variants.map(({ body }) => unsupportedReason(body));
  const omission = (cause: string): Omission => ({ part: "execute", name: encoding.name, cause });
  if (reasons.length > 0 && reasons.every((reason) => reason !== undefined))
    return { omission: omission(reasons[0]), whole: true };
  return errors.length > 0
    ? { omission: omission(`on some paths, ${errors[0].summary}`), whole: false }
    : undefined;
}

/** Type-checks every encoding, with what it reaches, and gives what would not execute. */
export function checkSpec(spec: Spec, compiler: Compiler): Omission[] {
  return spec.pages.flatMap((page) =>
    page.encodings.flatMap(
      (encoding) => checkEncoding(compiler, page, encoding, true)?.omission ?? [],
    ),
  );
}
