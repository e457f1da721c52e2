// The workbench's controls. Each only changes the address, and the view follows from that.
import { hex } from "../../../../../runtime/cpu/outcome.js";
import { count } from "../../../../source/wording.js";
import { markup, type Content } from "../../../common/markup.js";
import type { Example } from "../../data.js";
import { hashOfWord, vectorLength, vectorLengthOptions } from "../address.js";
import { wholeNumber, type Address } from "../address.js";
import { Background } from "../background.js";
import { choose, element, fill, showFailure } from "../dom.js";
import type { Navigation } from "../navigation.js";
import { Editor } from "./editor.js";
import { notations } from "./lanes.js";
import type { MachineReply, MachineRequest, MachineView } from "./machine.js";
import { changesMarkup, othersMarkup, type LaneStyle } from "./state-view.js";

const laneSizes = [8, 16, 32, 64, 128];
const fromTheStart: Address = { steps: undefined, from: undefined };

function styleOf(address: Address): LaneStyle {
  return {
    laneBits: laneSizes.find((bits) => bits === wholeNumber(address.lanes)),
    notation: notations.find((notation) => notation === address.as) ?? "hex",
  };
}

/** `from` is left out for a single step. */
function stepsOf(from: number, steps: number): Address {
  if (steps === 0) return fromTheStart;
  return { steps: String(steps), from: from === steps - 1 ? undefined : String(from) };
}

function statusOf(
  { steps, ending, pc }: MachineView,
  line: number | undefined,
  isRunning: boolean,
): string {
  const place = line === undefined ? `address ${hex(pc)}, which is on no line` : `line ${line}`;
  if (isRunning) return `Running: ${count(steps, "step")} so far.`;
  if (!ending) return `${steps > 0 ? `After ${count(steps, "step")}` : "Ready"}. Next is ${place}.`;
  if (ending.outcome === "ok") return `Finished after ${count(steps, "step")}.`;
  return `Step ${steps.toLocaleString("en")} stopped at ${place}. ${ending.outcome}: ${ending.reason}`;
}

function spanMarkup({ from, steps, last }: MachineView): Content {
  if (last)
    return markup`Changed by <a href="${hashOfWord(last.word)}"><code>${last.text ?? `line ${last.line}`}</code></a>`;
  return steps > from ? `Changed by ${count(steps - from, "step")}` : "Changes";
}

export class Workbench {
  private readonly machine = new Background<MachineRequest, MachineReply>("machine");
  private readonly editor = new Editor((source) => this.load(source));
  /** What is wanted. It is absent while the workbench is out of sight. */
  private request: MachineRequest | undefined;
  /** The latest answer for this program and vector length. */
  private view: MachineView | undefined;
  private isRunning = false;
  private isStopping = false;

  constructor(
    private readonly examples: readonly Example[],
    private readonly navigation: Navigation,
  ) {
    const actions = {
      step: () => this.stepBy(1),
      back: () => this.stepBy(-1),
      run: () => this.runOrStop(),
      reset: () => this.change(fromTheStart),
    };
    for (const [id, action] of Object.entries(actions))
      element(id).addEventListener("click", action);
    const choices: Record<string, (value: string) => void> = {
      vl: (vl) => this.change({ vl }),
      lanes: (lanes) => this.change({ lanes: lanes || undefined }),
      notation: (as) => this.change({ as }),
      // A new entry of the history, so that the browser can bring back what was typed.
      example: (at) => navigation.change({ ...fromTheStart, program: examples[Number(at)].source }),
    };
    for (const [id, action] of Object.entries(choices)) {
      const select = element<HTMLSelectElement>(id);
      select.addEventListener("change", () => action(select.value));
    }
    addEventListener("keydown", (event) => {
      if (!this.request || event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      actions[event.shiftKey ? "run" : "step"]();
    });
    fill(element("status"), "Loading the processor…");
  }

  show(address: Address): void {
    const source = address.program ?? this.examples[0].source;
    const vl = vectorLength(address, 256);
    const to = address.steps === "all" ? Infinity : (wholeNumber(address.steps) ?? 0);
    const from = Math.min(wholeNumber(address.from) ?? (to > 0 && to < Infinity ? to - 1 : 0), to);
    if (source !== this.request?.source || vl !== this.request.vl) this.view = undefined;
    this.editor.show(source);
    this.showChoices(source, vl, styleOf(address));
    this.follow({ source, vl, from, to }).catch((error: unknown) => {
      this.view = undefined;
      this.drawControls("The processor has stopped.", false);
      showFailure(error);
    });
  }

  /** Nothing runs out of sight. */
  leave(): void {
    this.request = undefined;
  }

  private change(changes: Address): void {
    this.navigation.change(changes, "workbench");
  }

  private load(program: string): void {
    this.change({ ...fromTheStart, program });
  }

  /** Counts from what was asked for, so that no quick press is lost. */
  private get steps(): number {
    const { request, view } = this;
    const asked = request?.to ?? 0;
    return asked === Infinity || (view && !view.isSettled) ? (view?.steps ?? 0) : asked;
  }

  private stepBy(amount: number): void {
    if (amount > 0 && this.view?.ending) return;
    const steps = Math.max(this.steps + amount, 0);
    this.change(stepsOf(steps - 1, steps));
  }

  private runOrStop(): void {
    if (this.isRunning) {
      this.isStopping = true;
      this.machine.hurry();
    } else if (!this.view?.ending) this.change({ steps: "all", from: String(this.steps) });
  }

  private setRunning(isRunning: boolean): void {
    this.isRunning = isRunning;
    element("run").textContent = isRunning ? "Stop" : "Run";
  }

  /** Asks again for as long as the machine has further to go, and shows how far it is. */
  private async follow(request: MachineRequest): Promise<void> {
    this.request = request;
    this.isStopping = false;
    element("workbench").ariaBusy = "true";
    this.setRunning(request.to === Infinity);
    for (;;) {
      const reply = await this.machine.ask(request);
      if (request !== this.request) return;
      // The worker was stuck in one instruction, so go back to the last place that it told of.
      if (!reply) return this.change(stepsOf(this.view?.from ?? 0, this.view?.steps ?? 0));
      if ("problems" in reply) {
        this.view = undefined;
        this.editor.mark(reply);
        return this.drawControls(
          `The program has ${count(reply.problems.length, "error")}.`,
          false,
        );
      }
      const view = (this.view = { ...reply, isSettled: reply.isSettled || this.isStopping });
      this.draw(view);
      if (!view.isSettled) continue;
      this.request = { ...request, from: view.from, to: view.steps };
      return this.navigation.record({
        ...this.navigation.address,
        ...stepsOf(view.from, view.steps),
      });
    }
  }

  private showChoices(source: string, vl: number, { laneBits, notation }: LaneStyle): void {
    const titles = this.examples.map(({ title }, at) => [at, title] as const);
    const example = this.examples.findIndex((each) => each.source === source);
    const sizes = laneSizes.map((bits) => [bits, `${bits}-bit lanes`] as const);
    choose(element("vl"), vectorLengthOptions(vl), vl);
    choose(
      element("example"),
      example < 0 ? [[example, "Your program"], ...titles] : titles,
      example,
    );
    choose(element("lanes"), [["", "lanes as written"], ...sizes], laneBits ?? "");
    choose(
      element("notation"),
      notations.map((name) => [name, name]),
      notation,
    );
  }

  private draw(view: MachineView): void {
    const { instructions, pc, ending, isSettled } = view;
    const line = instructions.find(({ address }) => BigInt(address) === pc)?.line;
    const problems =
      line !== undefined && ending && ending.outcome !== "ok"
        ? [{ line, column: 1, message: `${ending.outcome}: ${ending.reason}`, notes: [] }]
        : [];
    this.editor.mark({ instructions, problems, next: line });
    const style = styleOf(this.navigation.address);
    fill(element("span"), spanMarkup(view));
    fill(element("changes"), changesMarkup(view, style));
    fill(element("state"), othersMarkup(view, style));
    this.drawControls(statusOf(view, line, !isSettled), !isSettled);
  }

  private drawControls(status: string, isRunning: boolean): void {
    const { view } = this;
    const [canGoOn, canGoBack] = [view && !view.ending, view && view.steps > 0];
    // A button that is disabled outright would lose the keyboard's focus.
    for (const id of ["step", "run"]) element(id).ariaDisabled = String(!canGoOn);
    for (const id of ["back", "reset"]) element(id).ariaDisabled = String(!canGoBack);
    this.setRunning(isRunning);
    element("workbench").ariaBusy = String(isRunning);
    element("workbench").classList.toggle("stale", !view);
    fill(element("status"), status);
  }
}
