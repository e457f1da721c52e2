import { highestBit } from "../../model/patterns.js";
import type { Diagram, Field } from "../../model/spec.js";
import type { Location, Snippet } from "../../source/source.js";
import { parseConstraints } from "../constraints.js";
import { clash, constrain, equalTo, excluding, patternAt, positionsOf } from "../diagram.js";
import { requireWholeWord, splitDigits, unconstrained, wordWidth } from "../diagram.js";
import { Mistake } from "../mistake.js";
import { Scanner } from "../scanner.js";

interface Box {
  readonly name?: string;
  readonly width: number;
  readonly digits: string;
  readonly forbidden?: string;
  readonly location: Location;
}

const bareBits = /(?:[01x]|\([01]+\))+(?![^\s|])/y;
const field = /([A-Za-z_]\w*)(?::([1-9]\d*))?(?:=((?:[01x]|\([01]+\))+)|!=([01x]+))?(?![^\s|])/y;

function readBox(scanner: Scanner): Box {
  const { location } = scanner;
  const bare = scanner.take(bareBits)?.[0];
  if (bare) return { width: splitDigits(bare).fixed.length, digits: bare, location };
  const expected = "bits or a field, such as 0101, (0), Rn:5, size=1x or Rm!=11111";
  const [, name, stated, digits = "", forbidden] = scanner.expect(field, expected);
  const given = splitDigits(forbidden ?? digits).fixed.length;
  if (stated && given > 0 && Number(stated) !== given) {
    throw new Mistake(`${name} has ${stated} bits, but ${given} are given`, location);
  }
  return { name, width: given || Number(stated ?? 1), digits, forbidden, location };
}

/** Reads a diagram such as `sf 00 size=1x imm12:12 (0)`, highest bit first. */
export function parseBits(source: Snippet, location: Location): Diagram {
  const scanner = new Scanner(source);
  const boxes: Box[] = [];
  while (!scanner.atEnd) {
    if (!scanner.take(/\|/y)) boxes.push(readBox(scanner));
  }
  const total = boxes.reduce((sum, { width }) => sum + width, 0);
  requireWholeWord(total, location);

  const fields: Field[] = [];
  let constraint = unconstrained;
  let low = wordWidth;
  for (const { name, width, digits, forbidden, location } of boxes) {
    low -= width;
    const positions = positionsOf({ low, width });
    constraint = constrain(
      constraint,
      forbidden ? excluding([patternAt(positions, forbidden)]) : equalTo(positions, digits),
    );
    if (fields.some((earlier) => earlier.name === name)) {
      throw new Mistake(`two fields are named ${name}`, location);
    }
    if (name) fields.push({ name, low, width });
  }
  return { ...constraint, fields };
}

/** Narrows a diagram by what follows `where`. */
export function applyWhere(diagram: Diagram, source: Snippet): Diagram {
  return parseConstraints(source, diagram.fields).reduce((narrowed, term) => {
    const clashing = clash(narrowed.fixed, term.fixed) | clash(narrowed.fixed, term.shouldBe);
    if (clashing === 0) return constrain(narrowed, term);
    const bit = highestBit(clashing);
    throw new Mistake(`bit ${bit} is already fixed to the other value`, term.location);
  }, diagram);
}
