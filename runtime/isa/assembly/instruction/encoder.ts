import type { Fault } from "../error.js";
import type { InstructionSource } from "../tables.js";
import { char } from "../text/characters.js";
import { Diagnosis } from "./diagnosis.js";
import type { Form } from "./form.js";
import { Forms } from "./forms.js";
import { Matcher, type Listener, type Statement } from "./matcher.js";
import { RecentLines } from "./recent-lines.js";
import { Solver } from "./solver.js";

/** Of the readings that give a word, the one with the least cost is taken. */
const costs = { liberty: 1, spelling: 2, unpreferred: 4, none: 8 };

/** Turns one statement into a word. */
export class Encoder implements Listener {
  /** The latest word, signed. */
  word = 0;
  readonly stuck: undefined = undefined;
  private cost = costs.none;
  private readonly forms: Forms;
  private readonly solver: Solver;
  private readonly recent = new RecentLines();
  private readonly matcher = new Matcher(this);

  constructor(source: InstructionSource) {
    this.forms = new Forms(source);
    this.solver = new Solver(source.encodingIndex);
  }

  /** Sets `word`, or gives false. */
  encode(statement: Statement): boolean {
    const { recent } = this;
    const { text, expressions, start } = statement;
    while (text.codes[statement.end - 1] === char.space) statement.end--;
    if (recent.find(text.codes, start, statement.end)) {
      this.word = recent.word;
      return true;
    }
    expressions.hasLookedAround = false;
    if (!this.search(statement)) return false;
    if (!expressions.hasLookedAround) recent.add(text.codes, start, statement.end, this.word);
    return true;
  }

  private search(statement: Statement): boolean {
    const { text, start, outline, literal } = statement;
    const mnemonic = this.forms.find(text, start);
    if (!mnemonic) return false;

    const initial = text.codes[text.skipSpaces(start + mnemonic.codes.length)];
    this.cost = costs.none;
    for (const form of mnemonic.select(initial, outline, text.codes[statement.end - 1])) {
      if (this.cost <= (form.isSpelling ? costs.spelling : 0)) break;
      if (literal === undefined || form.steps.literalSize > 0) this.matcher.match(form, statement);
    }
    return this.cost < costs.none;
  }

  read(form: Form, written: Matcher, liberties: number): boolean {
    const least = (form.isSpelling ? costs.spelling : 0) + (liberties > 0 ? costs.liberty : 0);
    if (least >= this.cost || !this.solver.solve(form, written)) return false;
    const cost = least + (this.solver.isPreferred ? 0 : costs.unpreferred);
    if (cost < this.cost) {
      this.cost = cost;
      this.word = this.solver.word;
    }
    return cost === 0;
  }

  /** The size and place of the value that a statement wants from a literal pool. */
  literalOf(statement: Statement): { size: number; at: number } | undefined {
    let found: { size: number; at: number } | undefined;
    const matcher = new Matcher({
      read({ steps }, { spellings, starts }) {
        const index = spellings.findIndex(({ notation }) => notation?.target === "literal");
        found = { size: steps.literalSize, at: starts[index] };
        return true;
      },
      stuck: () => {},
    });
    for (const form of this.forms.find(statement.text, statement.start)?.forms ?? []) {
      if (form.steps.literalSize > 0) matcher.match(form, statement);
    }
    return found;
  }

  /** Why a statement gives no word. Working out what would do takes far longer than encoding. */
  explain(statement: Statement, isThorough: boolean): Fault {
    return new Diagnosis(this.forms, this.solver, statement, isThorough).fault();
  }
}
