// Functions without a body that the runtime provides: `Cpu_name` and `Native_file_name`.
import { PURE, READS, WRITES, type Extern } from "../ir/ir.js";
import { callExtern, factsOf, ZERO } from "../ir/nodes.js";
import { slice } from "./bit-strings.js";
import { CPU_PREFIX, runtimeFacts, runtimeRepresentation } from "./storage.js";
import type { BoundCall } from "./signatures.js";
import { resolveTrustedType } from "./types.js";
import { inSort, type Scalar, type Value } from "./values.js";

const NATIVE = /^Native_([a-z0-9]+)_(\w+)$/i;

export const isExtern = (name: string): boolean => name.startsWith(CPU_PREFIX) || NATIVE.test(name);

export function callRuntime({ definition, frame, args }: BoundCall): Value | undefined {
  const { name, qualifiers, result } = definition.declaration;
  const { flow } = frame;
  const [, module, nativeName] = NATIVE.exec(name) ?? [];
  const type = result && resolveTrustedType(frame, result);
  if (args.some((arg) => arg.items) || (type && "items" in type)) {
    throw frame.error(
      `${name} belongs to the runtime, so it cannot take or give a record or tuple`,
    );
  }
  const extern: Extern = {
    name: nativeName ?? name.slice(CPU_PREFIX.length),
    module,
    parameters: args.map((arg) =>
      arg.type.kind === "integer" ? "number" : runtimeRepresentation(arg.type),
    ),
    result: type && runtimeRepresentation(type),
    effect: qualifiers.includes("pure") ? PURE : qualifiers.includes("readonly") ? READS : WRITES,
  };
  const exprs = args.map((arg) => inSort(arg as Scalar, runtimeFacts(arg.type)));
  const value = callExtern(extern, type ? runtimeFacts(type) : factsOf("boolean"), exprs);
  if (!type) {
    const final = qualifiers.includes("noreturn");
    flow.emit({ kind: "effect", value, final });
    flow.live = !final;
    return undefined;
  }
  const given = { type, expr: value.effect === PURE ? value : flow.pin(value, "result") };
  const needsInteger = type.kind === "bits" && value.sort === "vector" && !frame.useVectors;
  return needsInteger ? slice(frame, given, { low: ZERO, width: type.width }) : given;
}
