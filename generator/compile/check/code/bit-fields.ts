// The named fields of a bit vector's type.
import type * as ast from "../../../asl/ast.js";
import type { Term } from "../types/term.js";
import { bitsOf, describe, fieldsOf, type Field, type Type } from "../types/type.js";
import type { Scope } from "./scope.js";
import { checkDisjoint, runOf, totalWidth, type Run } from "./slices.js";

/** The positions in a wider field are not listed, and so not compared. */
const WIDEST_LISTED = 1n << 16n;

function positionsOf(scope: Scope, name: string, run: Run, whole: Term): number[] {
  const [low, width] = [run.low.constant, run.width.constant];
  if (low === undefined || width === undefined) return [];
  if (width <= 0n) scope.report(run.at, `the field ${name} has its high bit below its low bit`);
  else if (low < 0n || low + width > (whole.constant ?? low + width))
    scope.report(run.at, `the field ${name} lies outside ${describe(bitsOf(whole))}`);
  else if (width <= WIDEST_LISTED)
    return Array.from({ length: Number(width) }, (_, index) => Number(low + width) - 1 - index);
  return [];
}

export function startOf({ slices: [slice] }: ast.BitField): number {
  return ("index" in slice ? slice.index : slice.kind === "range" ? slice.high : slice.low).at;
}

function resolveField(scope: Scope, written: ast.BitField, whole: Term): Field {
  const { name } = written;
  const runs = scope.demanding("constant", "a field's position", "asl1", () =>
    written.slices.map((slice) =>
      runOf(scope, slice, (bound, value) => scope.environment.evaluate(scope, bound, value)),
    ),
  );
  checkDisjoint(scope, runs);
  const positions = runs.flatMap((run) => positionsOf(scope, name, run, whole));
  const width = totalWidth(runs);
  if (written.type) {
    const type = scope.resolve(written.type);
    scope.require(written.type.at, type, bitsOf(width));
    return { name, type, positions };
  }
  const fields = written.fields && resolveFields(scope, written.fields, width);
  return { name, type: { kind: "bits", width, fields }, positions };
}

/** Where the fields inside `type` lie, given where its own bits do. */
function* innerFields(type: Type, outer: readonly number[]): Generator<Field> {
  for (const field of fieldsOf(type)) {
    const positions = field.positions!.map((position) => outer[outer.length - 1 - position]);
    yield { ...field, positions };
    if (!field.type.name) yield* innerFields(field.type, positions);
  }
}

export function resolveFields(
  scope: Scope,
  written: readonly ast.BitField[],
  width: Term,
): Field[] {
  const fields = written.map((field) => resolveField(scope, field, width));
  if (scope.isSilent) return fields;
  const byName = new Map(fields.toReversed().map((field) => [field.name, field]));
  fields.forEach((field, index) => {
    const at = startOf(written[index]);
    if (byName.get(field.name) !== field) scope.report(at, `${field.name} is already declared`);
    if (field.type.kind !== "bits" || field.type.name) return;
    for (const inner of innerFields(field.type, field.positions!)) {
      const namesake = byName.get(inner.name);
      if (namesake && String(namesake.positions) !== String(inner.positions))
        scope.report(at, `${inner.name} names other bits inside ${field.name} than beside it`);
    }
  });
  return fields;
}
