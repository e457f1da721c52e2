import { limits } from "../source/limits.js";
import type { Snippet } from "../source/source.js";
import { Scanner } from "./scanner.js";

/** Alternatives, each of which needs all its names. */
export type Features = readonly (readonly string[])[];

function readEither(scanner: Scanner, depth: number): Features {
  let alternatives = readAll(scanner, depth);
  while (scanner.take(/\|\|/y)) {
    alternatives = scanner.limited([...alternatives, ...readAll(scanner, depth)]);
  }
  return alternatives;
}

function readAll(scanner: Scanner, depth: number): Features {
  let alternatives = readOne(scanner, depth);
  while (scanner.take(/&&/y)) {
    const further = readOne(scanner, depth);
    const product = alternatives.flatMap((names) =>
      further.map((more) => [...new Set([...names, ...more])]),
    );
    alternatives = scanner.limited(product);
  }
  return alternatives;
}

function readOne(scanner: Scanner, depth: number): Features {
  if (depth < limits.alternatives && scanner.take(/\(/y)) {
    const inner = readEither(scanner, depth + 1);
    scanner.expect(/\)/y, "a closing bracket");
    return inner;
  }
  return [[scanner.expect(/FEAT_\w+/y, "a feature, such as FEAT_SVE")[0]]];
}

/** Reads `FEAT_` names joined by `&&`, `||` and brackets. */
export function parseFeatures(source: Snippet): Features {
  const scanner = new Scanner(source);
  const features = readEither(scanner, 0);
  if (!scanner.atEnd) scanner.fail("&& or || between features");
  return features;
}
