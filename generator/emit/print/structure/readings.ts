// A template is read once for each way that its optional parts, choices and tables can go.
import type { Syntax, TemplatePart } from "../../../model/syntax.js";
import { parseTemplate } from "../../../model/template.js";
import { enclose, type Test } from "../code.js";
import type { Scope } from "../scope.js";
import { baseAfter, moveSpacesIn, TemplateLowering } from "../template.js";
import { fillingsOf, type Item } from "./slots.js";

interface Way {
  readonly test: Test;
  readonly steps: readonly Step[];
}

/** Of several ways, the first whose test holds is taken, or else the last. */
type Step = Item | readonly Way[];

const isFork = (step: Step): step is readonly Way[] => Array.isArray(step);

/** Each independent optional part doubles the readings. */
const mostReadings = 1024;

function stepsOf(syntax: Syntax, scope: Scope): Step[] {
  let preceding = "";
  const lowering = (): TemplateLowering => new TemplateLowering(syntax, scope, preceding);

  function sequence(parts: readonly TemplatePart[]): Step[] {
    return moveSpacesIn(parts).flatMap((part): Step[] => {
      switch (part.kind) {
        case "text":
          preceding += part.text;
          return [part.text.toLowerCase()];
        case "symbol": {
          const fillings = fillingsOf(lowering().operand(part.symbol), baseAfter(preceding), scope);
          preceding += "<>";
          return [fillings.map(({ test, items }) => ({ test, steps: items }))];
        }
        case "optional": {
          const absent = { test: lowering().sequence(part.parts).isDefault, steps: [] };
          return [[absent, { test: true, steps: sequence(part.parts) }]];
        }
        case "choice": {
          const start = preceding;
          const ways = part.alternatives.map((parts) => {
            preceding = start;
            return { test: lowering().sequence(parts).applies, steps: sequence(parts) };
          });
          return [ways];
        }
        case "list":
          return ["{", ...sequence(part.parts), "}"];
      }
    });
  }

  return sequence(parseTemplate(syntax.template));
}

function countOf(steps: readonly Step[]): number {
  const countOfFork = (ways: readonly Way[]): number =>
    ways.reduce((sum, way) => sum + countOf(way.steps), 0);
  return steps.reduce((count, step) => count * (isFork(step) ? countOfFork(step) : 1), 1);
}

/**
 * An expression that gives, for a word, what `read` makes of its text. Undefined where there are too
 * many readings.
 */
export function chooseReading(
  syntax: Syntax,
  scope: Scope,
  read: (items: readonly Item[]) => string,
): string | undefined {
  function follow(done: readonly Item[], steps: readonly Step[]): string {
    const at = steps.findIndex(isFork);
    if (at < 0) return read([...done, ...(steps as Item[])]);
    const before = [...done, ...(steps.slice(0, at) as Item[])];
    const decide = ([first, ...rest]: readonly Way[]): string => {
      if (first.test === false && rest.length > 0) return decide(rest);
      const taken = follow(before, [...first.steps, ...steps.slice(at + 1)]);
      if (first.test === true || rest.length === 0) return taken;
      const other = decide(rest);
      return taken === other
        ? taken
        : `${enclose(String(first.test))} ? ${enclose(taken)} : ${other}`;
    };
    return decide(steps[at] as readonly Way[]);
  }

  const steps = stepsOf(syntax, scope);
  return countOf(steps) > mostReadings ? undefined : follow([], steps);
}
