import { expect, test } from "vitest";
import { evaluate, modes } from "../support/eval.js";
import { seededRandom } from "../support/words.js";
import { randomProgram } from "./random-programs.js";

const first = Number(process.env.ASLGEN_SEED ?? 1);
const count = Number(process.env.ASLGEN_PROGRAMS ?? 8);

test.each(Array.from({ length: count }, (_, index) => first + index))(
  "random program %i prints what its model does",
  (seed) => {
    const { text, expected } = randomProgram(seededRandom(seed));
    for (const mode of modes) expect(evaluate(text, mode)).toMatchObject(expected);
  },
);
