// What can be assigned: names, elements, fields, slices, accessors and groups of them.
import type * as ast from "../../asl/ast.js";
import { didYouMean } from "../../source/suggest.js";
import { isUsers } from "../call-graph.js";
import { add } from "../ir/integers.js";
import type { Expr } from "../ir/ir.js";
import {
  checkSpans,
  concat,
  distribute,
  insert,
  replace,
  replaceInInteger,
  sliceAll,
} from "./bit-strings.js";
import { accessorPlace } from "./calls.js";
import { elementPlace } from "./elements.js";
import type { Frame, Place } from "./frame.js";
import { globalPlace } from "./globals.js";
import { variablePlace } from "./locals.js";
import { spanOf } from "./types.js";
import {
  bitsType,
  describe,
  integerOf,
  partNames,
  type BitField,
  tuple,
  type Bits,
  type BitSpan,
  type Type,
  type Value,
} from "./values.js";

/** System registers are written in capitals, and no release defines them. */
const SYSTEM_REGISTER = /^[A-Z]{2}[A-Z0-9_]+(_[a-z]+)?$/;

function knownName(frame: Frame, name: string, at: number): Place | undefined {
  const local = frame.lookup(name);
  if (local) return local;
  const { functions, globals, labelTypes } = frame.session.program;
  const accessor = functions.get(name)?.find(({ declaration }) => declaration.args.length === 0);
  const isAccessor =
    accessor &&
    accessor.rank > (globals.get(name)?.rank ?? -1) &&
    !(labelTypes.has(name) && isUsers(accessor));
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

/** ASL0 writes an element like a call. */
export function bracketedElement(frame: Frame, call: ast.Call): Place | undefined {
  if (!call.bracketed || call.args.length !== 1) return undefined;
  const { functions, globals } = frame.session.program;
  const isArray = frame.lookup(call.name) ?? (globals.has(call.name) && !functions.has(call.name));
  return isArray
    ? elementPlace(frame, namePlace(frame, call.name, call.at), call.args[0])
    : undefined;
}

function slicePlace(frame: Frame, base: Place, { spans, fields }: BitField): Place {
  const widths = spans.map(({ width }) => width);
  const type = { ...bitsType(widths.reduce(add)), fields };
  const { at } = frame;
  const set = (value: Value): void => {
    const parts = distribute(frame, frame.requireBits(frame.require(value, type)), widths);
    const { storage } = base;
    if (storage) {
      const checked = checkSpans(frame, base.type!, spans, at);
      return checked.forEach((span, index) => insert(frame, storage, span, parts[index]));
    }
    const whole = base.get();
    const checked = checkSpans(frame, whole.type, spans, at);
    if (whole.type.kind === "integer") {
      const changed = checked.reduce(
        (old, span, index) => replaceInInteger(old, span, parts[index]),
        whole.expr!,
      );
      return base.set(integerOf(changed));
    }
    const old = frame.requireBits(whole);
    base.set(checked.reduce((bits, span, index) => replace(frame, bits, span, parts[index]), old));
  };
  const get = (): Value => {
    const { type, expr } = sliceBase(frame, base, spans);
    return { type: { ...type, fields }, expr };
  };
  return { type, get, set };
}

/** A slice of the processor's vectors is read in place, even where whole vectors are not used. */
export function sliceBase(frame: Frame, base: Place, spans: readonly BitSpan[]): Bits {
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
  const field = type.kind === "bits" ? type.fields?.get(name) : undefined;
  if (field) return slicePlace(frame, base, field);
  const index = "items" in type ? partNames(type).indexOf(name) : -1;
  if (!("items" in type) || index < 0)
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

/** The global variable that an expression is a part of. */
function globalUnder(frame: Frame, part: ast.Expression): string | undefined {
  if ("base" in part) return globalUnder(frame, part.base);
  return part.kind === "name" && !frame.lookup(part.name) ? part.name : undefined;
}

/**
 * For reading through: anything that is not a place stands as its value. So does a global that may
 * change while `later` is evaluated.
 */
export function readablePlace(
  frame: Frame,
  base: ast.Expression,
  later: readonly ast.Expression[] = [],
): Place {
  const { program, calls } = frame.session;
  const global = frame.rules === "trusted" ? undefined : globalUnder(frame, base);
  if (global !== undefined && later.some((each) => calls.mayAssign(each, global)))
    return valuePlace(frame, frame.evaluate(base));
  if (base.kind === "index") {
    return elementPlace(frame, readablePlace(frame, base.base, [base.index]), base.index);
  }
  if (base.kind === "field" && frame.rules !== "trusted") return fieldsPlace(frame, base, true);
  if (base.kind === "name" && (frame.lookup(base.name) || !program.functions.has(base.name)))
    return placeOf(frame, base);
  return (
    (base.kind === "call" && bracketedElement(frame, base)) ||
    valuePlace(frame, frame.evaluate(base))
  );
}

/** `F().[a, b] = x` calls the getter once and then the setter once. */
function throughCopy(frame: Frame, whole: Place, parts: (copy: Place) => Place): Place {
  const copy = variablePlace(frame, "value", whole.get());
  const place = parts(copy);
  const set = (value: Value): void => {
    place.set(value);
    whole.set(copy.get());
  };
  return { type: place.type, get: () => place.get(), set };
}

/** The place that a target's fields, slices and elements are taken from. */
function basePlace(
  frame: Frame,
  base: ast.Expression,
  parts: (whole: Place) => Place,
  several = false,
): Place {
  const whole = placeOf(frame, base);
  const isAccessor = base.kind === "call" && frame.session.program.functions.has(base.name);
  return isAccessor && (several || frame.rules !== "trusted")
    ? throughCopy(frame, whole, parts)
    : parts(whole);
}

export function fieldsPlace(
  frame: Frame,
  { base, names, at }: ast.Expression & { kind: "field" },
  reading: boolean,
): Place {
  const fieldsOf = (whole: Place): Place =>
    joinedPlace(
      frame,
      names.map((name) => fieldPlace(frame, whole, name)),
    );
  const global = base.kind === "name" ? frame.session.program.globals.get(base.name) : undefined;
  if (base.kind !== "name" || frame.lookup(base.name) || (global && isUsers(global)))
    return reading
      ? fieldsOf(readablePlace(frame, base))
      : basePlace(frame, base, fieldsOf, names.length > 1);
  let whole: Place | undefined;
  const part = (name: string): Place => {
    // The platform can define `PSTATE.N` as `PSTATE_N`.
    const apart = `${base.name}_${name}`;
    if (isKnownName(frame, apart)) return namePlace(frame, apart, at);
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
      return basePlace(frame, target.base, (whole) => elementPlace(frame, whole, target.index));
    case "slice":
      return basePlace(frame, target.base, (whole) =>
        slicePlace(frame, whole, { spans: target.slices.map((slice) => spanOf(frame, slice)) }),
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
