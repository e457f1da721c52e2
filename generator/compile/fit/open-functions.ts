// Functions that a release leaves to the implementation, and that the platform does not know.
import type { Declaration, Expression, FunctionDeclaration } from "../../asl/ast.js";
import { rewrite } from "../../asl/walk.js";
import { changeDeclarations, unavailable, type Step } from "./files.js";

/** The feature that a test such as `HaveFooExt()` is named after. */
export function featureOfTest(name: string): string | undefined {
  const stem = /^Have(?:Feat_?)?([A-Z0-9]\w*?)(?:Ext)?$/.exec(name)?.[1];
  return stem && `FEAT_${stem}`;
}

function asFeatureTest(declaration: FunctionDeclaration): Declaration | undefined {
  const { name, at, args, result, body } = declaration;
  const feature = args.length === 0 && result?.kind === "boolean" && featureOfTest(name);
  if (!feature || name.includes("AArch32")) return undefined;
  const value: Expression = {
    kind: "call",
    at,
    name: "IsFeatureImplemented",
    args: [{ kind: "name", at, name: feature }],
  };
  if (!body) return { ...declaration, body: [{ kind: "return", at, value }] };
  const expression = (part: Expression): Expression =>
    part.kind === "implementationDefined" && part.type.kind === "boolean" ? value : part;
  return { ...declaration, body: rewrite(body, { expression }) };
}

/** ASL1 gives such a function a body all the same, which does nothing or gives anything. */
function isPlaceholder({ qualifiers, body }: FunctionDeclaration): boolean {
  if (!body || !qualifiers.includes("impdef")) return false;
  return body.every(
    (each) => each.kind === "return" && (each.value?.kind ?? "arbitrary") === "arbitrary",
  );
}

/** One processor that runs in order has no use for these. A hint about an address is reported. */
function changesNothing({ name, role, args, result }: FunctionDeclaration): boolean {
  const hasAddress = args.some(
    ({ type }) => type.kind === "bits" && type.width.kind === "integer" && type.width.value === 64n,
  );
  return role === "function" && !result && !hasAddress && /^Hint_|Barrier/.test(name);
}

export const withOpenFunctionsSettled: Step = (files) =>
  changeDeclarations(files, ["release"], (declaration) => {
    if (declaration.kind !== "function") return declaration;
    const { name, at, body } = declaration;
    if (body && !isPlaceholder(declaration)) return asFeatureTest(declaration) ?? declaration;
    if (changesNothing(declaration)) return { ...declaration, body: [] };
    const cause = `${name} is left to the implementation, and the platform does not define it`;
    const open = { ...declaration, body: undefined };
    return asFeatureTest(open) ?? { ...open, body: body && unavailable(at, cause) };
  });
