import { freeFields } from "../../model/fields.js";
import { subtract } from "../../model/patterns.js";
import type { BitPattern, Encoding } from "../../model/spec.js";
import { losesWords } from "./diagram.js";
import { mapPair, type Pair } from "./pair.js";
import { featureNames } from "./pairing.js";
import { normalise } from "./pseudocode/normalise.js";

/** Words that decode rejects by testing one field. Later releases move such tests into the diagram. */
function rejectedOutright({ decode, diagram }: Encoding): BitPattern[] {
  return decode
    .flatMap(({ tree }) => normalise(tree))
    .flatMap((statement) => {
      if (statement.kind !== "if" || statement.condition.kind !== "binary") return [];
      const [first] = statement.then;
      const { operator, left, right } = statement.condition;
      const field = left.kind === "name" && diagram.fields.find(({ name }) => name === left.name);
      if (first?.kind !== "call" || first.name !== "Undefined") return [];
      if (!field || right.kind !== "bits") return [];
      const [mask, value] = [right.digits.replaceAll("0", "1"), right.digits].map(
        (digits) => (parseInt(digits.replaceAll("x", "0"), 2) << field.low) >>> 0,
      );
      if (operator === "==") return [{ mask, value }];
      return operator === "!=" ? [...subtract({ mask: 0, value: 0 }, [{ mask, value }])] : [];
    });
}

/** What a program could rely on in the old package's `decode` and `encode`, and no longer can. */
export function breakingReasons(encodings: Pair<Encoding>): string[] {
  const [before, after] = encodings;
  const reasons: string[] = [];
  if (before.mnemonic !== after.mnemonic) reasons.push(`its mnemonic is now ${after.mnemonic}`);
  const excluded = [...before.diagram.excluded, ...rejectedOutright(before)];
  if (losesWords([{ ...before.diagram, excluded }, after.diagram])) {
    reasons.push("some of its words are no longer this encoding");
  }
  const [oldFields, newFields] = mapPair(
    encodings,
    ({ diagram }) => new Map(freeFields(diagram).map(({ name, width }) => [name, width])),
  );
  for (const [name, width] of oldFields) {
    const newWidth = newFields.get(name);
    if (newWidth === undefined) reasons.push(`field ${name} is gone`);
    else if (newWidth !== width)
      reasons.push(`field ${name} went from ${width} to ${newWidth} bits`);
  }
  for (const name of newFields.keys()) {
    if (!oldFields.has(name)) reasons.push(`encode needs the new field ${name}`);
  }
  const [oldFeatures, newFeatures] = mapPair(encodings, featureNames);
  for (const name of oldFeatures) {
    if (!newFeatures.includes(name)) reasons.push(`it no longer comes with ${name}`);
  }
  return reasons;
}
