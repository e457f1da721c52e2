// Finds the override that would mend a loss, and refuses losses under `--strict`.
import type { FunctionDeclaration } from "../asl/ast.js";
import { functionsIn, type Files } from "../compile/fit/files.js";
import { fitPlatform } from "../compile/fit/fit.js";
import { callKeyOf, printSignature } from "../compile/fit/signatures.js";
import type { Omission } from "../emit/common/omission.js";
import type { Spec } from "../model/spec.js";
import type { Diagnostics } from "../source/diagnostics.js";
import { someNames } from "../source/wording.js";
import { commonCalls, lossesOf, type Loss } from "./losses.js";

const lack =
  /^(?:no (?:definition|setter) of |the type )?([A-Z_]\w*) (?:takes|is not defined|is declared without|is left to|cannot be read)/;
const systemRegister = /^[A-Z][A-Z\d]+(_\w+)?$/;
const FEATURES_CAUSE = "given the chosen features";

/** As the release has it, or else as the platform does. */
function declarationsOf(name: string, files: Files): FunctionDeclaration[] {
  const [theirs, ours] = (["release", "platform"] as const).map((layer) =>
    functionsIn(files, [layer])
      .map(({ declaration }) => declaration)
      .filter((each) => each.name === name),
  );
  return theirs.length > 0 ? theirs : ours;
}

/** The calls that lead to a loss, and what a later SPEC would have to define to mend it. */
export function remedyFor(loss: Loss, spec: Spec): string[] {
  const { files, misfits } = fitPlatform(spec.libraries);
  const isBypassed = (declaration: FunctionDeclaration): boolean =>
    misfits.some(
      ({ warning, calls }) =>
        warning.message.endsWith("bypassed") && calls.includes(callKeyOf(declaration)),
    );
  const calls = commonCalls(loss);
  const path = calls.length > 0 ? [`reached through ${calls.join(" > ")}`] : [];
  const lacking = lack.exec(loss.cause)?.[1];
  const bypassed = calls.find((name) => declarationsOf(name, files).some(isBypassed));
  // A system register is better cut off, with the function that reads it, than defined.
  const isCutOff = calls.length > 0 && (lacking === undefined || systemRegister.test(lacking));
  const name = bypassed ?? (isCutOff ? calls.at(-1) : lacking);
  if (loss.cause.endsWith(FEATURES_CAUSE))
    return ["to have them, choose their features, or give other pages as a later SPEC"];
  if (name === undefined) return [...path, "to mend it, give the corrected pages as a later SPEC"];

  const known = declarationsOf(name, files).filter((each) => name !== bypassed || isBypassed(each));
  const signatures = [...new Set(known.map(printSignature))].map((line) => `  ${line}`);
  const isOtherCall = name === lacking && loss.cause.includes(" takes (");
  const how = `to mend it, override ${name}${isOtherCall ? " for those arguments" : ""} in an .asl file, as a later SPEC`;
  const lead = isOtherCall ? "; the release has only" : ":";
  return [...path, signatures.length > 0 ? how + lead : how, ...signatures];
}

/** What `--strict` does with omissions. Words that a choice of features turns away were not wanted. */
export function refuseOmissions(
  omissions: readonly Omission[],
  spec: Spec,
  choseFeatures: boolean,
  diagnostics: Diagnostics,
): void {
  for (const loss of lossesOf(omissions)) {
    const { cause, names } = loss;
    if (choseFeatures && cause.endsWith(FEATURES_CAUSE)) continue;
    const subject = names.length === 1 ? names[0] : `${names.length} encodings`;
    const notes = [...(names.length > 1 ? [someNames(names)] : []), ...remedyFor(loss, spec)];
    diagnostics.error(
      `the package would lack some or all of ${subject}: ${cause}`,
      undefined,
      notes,
    );
  }
}
