// What can be assigned: names, elements, fields, slices, accessors and groups of them.
import type * as ast from "../../asl/ast.js";
import { didYouMean } from "../../source/suggest.js";
import { add } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import { integer, node } from "../ir/nodes.js";

import {
  checkSpan,
  concat,
  distribute,
  insert,
  replace,
  replaceInInteger,
  sliceAll,
} from "./bit-strings.js";
import { accessorPlace } from "./calls.js";
import type { Frame, Place } from "./frame.js";
import { globalPlace, storedPlace } from "./globals.js";
import { spanOf } from "./types.js";
import {
  bitsType,
  describe,
  integerOf,
  tuple,
  type BitSpan,
  type Type,
  type Value,
} from "./values.js";

/** System registers are written in capitals, and no release defines them. */
const SYSTEM_REGISTER = /^[A-Z]{2}[A-Z0-9_]+(_[a-z]+)?$/;

function knownName(frame: Frame, name: string, at: number): Place | undefined {
  const local = frame.lookup(name);
  if (local) return local;
  const { functions, globals } = frame.session.program;
  const accessor = functions.get(name)?.find(({ declaration }) => declaration.args.length === 0);
  const isAccessor = accessor && accessor.rank >= (globals.get(name)?.rank ?? 0);
  return isAccessor
    ? accessorPlace(frame, { kind: "call", at, name, args: [] })
    : globalPlace(frame, name);
}

export const isKnownName = (frame: Frame, name: string): boolean =>
  frame.lookup(name) !== undefined ||
  frame.session.program.globals.has(name) ||
  (frame.session.program.functions
    .get(name)
    ?.some(({ declaration }) => declaration.args.length === 0) ??
    false);

export function namePlace(frame: Frame, name: string, at: number): Place {
  const place = knownName(frame, name, at);
  if (place) return place;
  const fault = frame.definition || SYSTEM_REGISTER.test(name) ? "missing" : "invalid";
  throw frame.error(`${name} is not defined${didYouMean(name, frame.visibleNames)}`, at, fault);
}

function indexOf(frame: Frame, index: ast.Expression): Expr {
  const { type, expr } = frame.evaluate(index);
  if (type.kind === "integer") return expr!;
  if (type.kind === "enumeration" && expr?.op === "constant")
    return integer(type.labels!.indexOf(String(expr.value)));
  throw frame.error(
    `an index must be an integer or a constant label, but this is ${describe(type)}`,
    index.at,
  );
}

function elementPlace(frame: Frame, array: Place, written: ast.Expression): Place {
  const { type } = array;
  if (type?.kind !== "array") throw frame.error("only an array has elements");
  const index = frame.flow.pin(indexOf(frame, written), "index");
  if (index.range.max < 0n || index.range.min >= type.length) {
    throw frame.error(`index ${index.range.min} is outside an array of ${type.length}`, written.at);
  }
  if (array.element) return array.element(index);
  const whole = array.get().expr!;
  return storedPlace(frame, type.element, node({ op: "item" }, whole.element!, [whole, index]));
}

/** ASL0 writes an element like a call. */
export function bracketedElement(frame: Frame, call: ast.Call): Place | undefined {
  if (!call.bracketed || call.args.length !== 1) return undefined;
  const { functions, globals } = frame.session.program;
  const isArray = frame.lookup(call.name) ?? (globals.has(call.name) && !functions.has(call.name));
  return isArray
    ? elementPlace(frame, namePlace(frame, call.name, call.at), call.args[0])
    : undefined;
}

function slicePlace(frame: Frame, base: Place, spans: readonly BitSpan[]): Place {
  const widths = spans.map(({ width }) => width);
  const type = bitsType(widths.reduce(add));
  const set = (value: Value): void => {
    const parts = distribute(frame, frame.requireBits(frame.require(value, type)), widths);
    const { storage } = base;
    if (storage) {
      for (const span of spans) checkSpan(frame, base.type!, span);
      return spans.forEach((span, index) => insert(frame, storage, span, parts[index]));
    }
    const whole = base.get();
    if (whole.type.kind === "integer") {
      return base.set(
        integerOf(
          spans.reduce(
            (old, span, index) => replaceInInteger(old, span, parts[index]),
            whole.expr!,
          ),
        ),
      );
    }
    const old = frame.requireBits(whole);
    for (const span of spans) checkSpan(frame, old.type, span);
    base.set(spans.reduce((whole, span, index) => replace(frame, whole, span, parts[index]), old));
  };
  return { type, get: () => sliceBase(frame, base, spans), set };
}

/** A slice of the processor's vectors is read in place, even where whole vectors are not used. */
export function sliceBase(frame: Frame, base: Place, spans: readonly BitSpan[]): Value {
  return sliceAll(
    frame,
    base.storage ? { type: base.type!, expr: base.storage } : base.get(),
    spans,
  );
}

function fieldPlace(frame: Frame, base: Place, name: string): Place {
  const apart = base.field?.(name);
  if (apart) return apart;
  const type = base.type ?? base.get().type;
  const spans = type.kind === "bits" ? type.fields?.get(name) : undefined;
  if (spans) return slicePlace(frame, base, spans);
  const index = type.kind === "record" ? type.names.indexOf(name) : -1;
  if (type.kind !== "record" || index < 0)
    throw frame.missing(`${describe(type)} has no field ${name}`);
  const set = (value: Value): void =>
    base.set({
      type,
      items: base.get().items!.with(index, frame.require(value, type.items[index])),
    });
  return { type: type.items[index], get: () => base.get().items![index], set };
}

/** Bit strings side by side, highest first. */
function joinedPlace(frame: Frame, places: readonly Place[]): Place {
  if (places.length === 1) return places[0];
  const widths = (): Expr[] =>
    places.map(({ type }) => {
      if (type?.kind !== "bits")
        throw frame.error("only bit strings of known widths can be assigned together");
      return type.width;
    });
  return {
    get type(): Type {
      return bitsType(widths().reduce(add));
    },
    get: () =>
      places
        .map((place) => frame.requireBits(place.get()))
        .reduce((high, low) => concat(frame, high, low)),
    set(value) {
      const parts = distribute(
        frame,
        frame.requireBits(frame.require(value, this.type!)),
        widths(),
      );
      places.forEach((place, index) => place.set(parts[index]));
    },
  };
}

export function tuplePlace(frame: Frame, places: readonly Place[]): Place {
  return {
    get: () => tuple(places.map((place) => place.get())),
    set(value) {
      if (value.type.kind !== "tuple" || value.items!.length !== places.length) {
        throw frame.error(`expected ${places.length} values, but this is ${describe(value.type)}`);
      }
      frame.flow.hold(value, "value").items!.forEach((item, index) => places[index].set(item));
    },
  };
}

function valuePlace(frame: Frame, value: Value): Place {
  const set = (): never => {
    throw frame.error("this cannot be assigned");
  };
  return { type: value.type, get: () => value, set };
}

/** For reading through: anything that is not a place stands as its value. */
export function readablePlace(frame: Frame, base: ast.Expression): Place {
  if (
    base.kind === "index" ||
    (base.kind === "name" && !frame.session.program.functions.has(base.name))
  )
    return placeOf(frame, base);
  return (
    (base.kind === "call" && bracketedElement(frame, base)) ||
    valuePlace(frame, frame.evaluate(base))
  );
}

export function fieldsPlace(
  frame: Frame,
  { base, names, at }: ast.Expression & { kind: "field" },
  reading: boolean,
): Place {
  let whole: Place | undefined;
  const part = (name: string): Place => {
    // The platform can define `PSTATE.N` as `PSTATE_N`.
    const apart =
      base.kind === "name" && !frame.lookup(base.name) ? `${base.name}_${name}` : undefined;
    if (apart !== undefined && isKnownName(frame, apart)) return namePlace(frame, apart, at);
    return fieldPlace(frame, (whole ??= (reading ? readablePlace : placeOf)(frame, base)), name);
  };
  return joinedPlace(frame, names.map(part));
}

function joinedParts(target: ast.Expression): ast.Expression[] {
  return target.kind === "binary" && target.operator === "::"
    ? [...joinedParts(target.left), ...joinedParts(target.right)]
    : [target];
}

export function placeOf(frame: Frame, target: ast.Expression): Place {
  switch (target.kind) {
    case "name":
      return namePlace(frame, target.name, target.at);
    case "call":
      return bracketedElement(frame, target) ?? accessorPlace(frame, target);
    case "index":
      return elementPlace(frame, readablePlace(frame, target.base), target.index);
    case "slice":
      return slicePlace(
        frame,
        placeOf(frame, target.base),
        target.slices.map((slice) => spanOf(frame, slice)),
      );
    case "field":
      return fieldsPlace(frame, target, false);
    case "tuple":
      return tuplePlace(
        frame,
        target.items.map((item) => placeOf(frame, item)),
      );
    case "discard":
      return { get: () => tuple([]), set: () => undefined };
    default: {
      const parts = joinedParts(target);
      if (parts.length === 1) throw frame.error("this cannot be assigned", target.at);
      return joinedPlace(
        frame,
        parts.map((part) => placeOf(frame, part)),
      );
    }
  }
}
