import type { BitPattern, Diagram, Field } from "../../model/spec.js";
import type { Diagnostics } from "../../source/diagnostics.js";
import { derivedSnippet } from "../../source/snippet.js";
import { parseConstraints, parseTest } from "../constraints.js";
import { clash, constrain, equalTo, excluding, patternAt, positionsOf } from "../diagram.js";
import { requireUsable, requireWholeWord, unconstrained, wordWidth } from "../diagram.js";
import type { Constraint } from "../diagram.js";
import { Mistake } from "../mistake.js";
import { attribute, children, locationOf, proseOf } from "./element.js";
import type { XmlElement } from "./element.js";

interface Box extends Field {
  readonly element: XmlElement;
}

/** A box such as `opc<2:1>`, with the number that its lowest bit has within `opc`. */
interface Part extends Box {
  readonly index: number;
}

const partName = /^([A-Za-z_]\w*)(?:[[<](?:\d+:)?(\d+)[\]>])?$/;

function count(element: XmlElement, name: string, fallback?: number): number {
  const written = attribute(element, name)?.trim();
  if (!written && fallback !== undefined) return fallback;
  if (written && /^\d+$/.test(written) && Number(written) <= wordWidth) return Number(written);
  throw new Mistake(`${name} must be a number up to 32`, locationOf(element));
}

function readBox(element: XmlElement): Box {
  const width = count(element, "width", 1);
  const low = count(element, "hibit") - width + 1;
  return { element, name: attribute(element, "name")?.trim() ?? "", low, width };
}

function boxConstraint(box: Box): Constraint {
  const location = locationOf(box.element);
  if (box.width === 0 || box.low < 0 || box.low + box.width > wordWidth) {
    throw new Mistake("this box does not lie within the 32 bits of an instruction", location);
  }
  const positions = positionsOf(box);
  let tests = unconstrained;
  let digits = "";
  // `Z` and `N` spell out, as 0 and 1, one value that the box must not have.
  let forbidden = "";
  for (const cell of children(box.element, "c")) {
    const span = count(cell, "colspan", 1);
    const text = proseOf(cell).replace(/^z$/, "(0)");
    const isDigit = /^([01x]|\([01]\))$/.test(text);
    if (/^(!=|IN\b)/.test(text)) {
      const covered = positions.slice(forbidden.length, forbidden.length + span);
      tests = constrain(tests, parseTest(derivedSnippet(text, locationOf(cell)), covered));
    } else if (!isDigit && !/^[ZN]?$/.test(text)) {
      throw new Mistake(`a diagram's cell cannot hold "${text}"`, locationOf(cell));
    }
    digits += (isDigit ? text : "x").repeat(span);
    forbidden += (text === "Z" ? "0" : text === "N" ? "1" : "x").repeat(span);
  }
  if (forbidden.length !== box.width) {
    const message = `this box is ${box.width} bits wide but has cells for ${forbidden.length}`;
    throw new Mistake(`${message}, so the diagram is not 32 bits`, location);
  }
  const { excluded } = /[01]/.test(forbidden)
    ? constrain(tests, excluding([patternAt(positions, forbidden)]))
    : tests;
  return { ...equalTo(positions, digits), excluded };
}

function requireTiling(boxes: readonly Box[], regdiagram: XmlElement): void {
  const width = boxes.reduce((sum, box) => sum + box.width, 0);
  requireWholeWord(width, locationOf(regdiagram));
  let next = wordWidth - 1;
  for (const box of boxes) {
    if (box.low + box.width - 1 !== next) {
      const message = `the boxes do not cover 32 bits: this one should start at bit ${next}`;
      throw new Mistake(message, locationOf(box.element));
    }
    next -= box.width;
  }
}

/** Older releases split a field into boxes, and name fixed bits that they do not draw. */
function fieldsOf(boxes: readonly Box[], fixedMask: number): Field[] {
  const partsByName = new Map<string, Part[]>();
  for (const box of boxes.filter(({ name }) => name)) {
    const [, name, index = "0"] = partName.exec(box.name) ?? [];
    if (!name) throw new Mistake(`"${box.name}" cannot name a field`, locationOf(box.element));
    partsByName.set(name, [...(partsByName.get(name) ?? []), { ...box, index: Number(index) }]);
  }
  const matters = (part: Part): boolean =>
    attribute(part.element, "usename") === "1" ||
    positionsOf(part).some((position) => ((fixedMask >>> position) & 1) === 0);

  const fields = [...partsByName].flatMap(([name, parts]): Field[] => {
    if (!parts.some(matters)) return [];
    const { low } = parts[parts.length - 1];
    const width = parts.reduce((sum, part) => sum + part.width, 0);
    const isWhole = parts.every((part) => part.low - part.index === low);
    if (isWhole && parts[0].low + parts[0].width === low + width) return [{ name, low, width }];
    if (new Set(parts.map(({ index }) => index)).size < parts.length) {
      throw new Mistake(`two fields are named ${name}`, locationOf(parts[1].element));
    }
    return parts
      .filter(matters)
      .map((part) => ({ name: `${name}_${part.index}`, low: part.low, width: part.width }));
  });
  return fields.sort((a, b) => b.low - a.low);
}

/** The diagram that the encodings of a class share. */
export function readClassDiagram(regdiagram: XmlElement): Diagram {
  const boxes = children(regdiagram, "box").map(readBox);
  boxes.sort((a, b) => b.low + b.width - (a.low + a.width));
  requireTiling(boxes, regdiagram);
  const constraint = boxes.map(boxConstraint).reduce(constrain, unconstrained);
  return { ...constraint, fields: fieldsOf(boxes, constraint.fixed.mask) };
}

/** An encoding's boxes fix further bits. `bitdiffs` repeats them, and adds what no box can say. */
export function readEncodingDiagram(
  encoding: XmlElement,
  shared: Diagram,
  diagnostics: Diagnostics,
): Diagram {
  const location = locationOf(encoding);
  const bitdiffs = attribute(encoding, "bitdiffs")?.trim();
  const terms = bitdiffs ? parseConstraints(derivedSnippet(bitdiffs, location), shared.fields) : [];
  // Older releases spell out only part of a forbidden value in `Z` and `N`, but all of it here.
  const stated = terms.flatMap((term) => term.excluded);
  const isUnstated = (drawn: BitPattern): boolean =>
    stated.every(({ mask }) => !(mask & drawn.mask));
  // An alias's class may forbid what any one of its forms does, as LSL's does with `!= x11111`.
  const isAlias = children(encoding, "equivalent_to").length > 0;
  const inherited = isAlias ? { ...shared, excluded: shared.excluded.filter(isUnstated) } : shared;
  const drawn = children(encoding, "box")
    .map((box) => boxConstraint(readBox(box)))
    .map((box) => ({ ...box, excluded: box.excluded.filter(isUnstated) }))
    .reduce<Diagram>(constrain, inherited);
  const agreeing = terms.filter((term) => clash(term.fixed, drawn.fixed) === 0);
  if (agreeing.length < terms.length) {
    diagnostics.warning(`"${bitdiffs}" contradicts the diagram, which is followed`, location);
  }
  const diagram = agreeing.reduce<Diagram>(constrain, drawn);
  requireUsable(diagram, location);
  return diagram;
}
