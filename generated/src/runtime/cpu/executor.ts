// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Executes one instruction at a time, and turns what it throws into its outcome.
import { pseudocodeFailure } from "../asl/limits.js";
import { enterVectorScope, leaveVectorScope } from "../asl/vector.js";
import { PC, type Core, type Execute } from "./core.js";
import type { Coverage } from "./coverage.js";
import { fetchInstruction, type Translator } from "./instruction-set.js";
import { OK, Stop, SupervisorCall, type Outcome } from "./outcome.js";
import { Registers } from "./registers.js";

const DECODED_SLOTS = 1024;

interface Decoded {
  readonly word: number;
  readonly address: bigint;
  readonly execute: Execute;
}

export class Executor {
  private namedRegisters: Registers | undefined;
  /** The latest words, by their addresses. */
  private readonly decoded = new Map<number, Decoded>();

  constructor(
    private readonly core: Core,
    private readonly translator: Translator,
    private readonly coverage: Coverage | undefined,
  ) {}

  get registers(): Registers {
    return (this.namedRegisters ??= new Registers(this.core));
  }

  step(): Outcome {
    let word: number;
    try {
      word = fetchInstruction(this.core, this.core.x[PC]);
    } catch (thrown) {
      return this.outcomeOf(thrown);
    }
    return this.execute(word >>> 0);
  }

  execute(word: number): Outcome {
    const { trace } = this.core.hooks;
    const address = this.core.x[PC];
    if (trace) this.registers.save();
    const result = this.perform((core) => this.decode(word, address)(core));
    trace?.({ address, word, result, changed: this.registers.changes() });
    return result;
  }

  /** Has `action` do the work of the instruction at the pc. */
  perform(action: Execute): Outcome {
    const address = this.core.x[PC];
    const mark = this.enter();
    try {
      action(this.core);
      return this.retire(address);
    } catch (thrown) {
      return this.outcomeOf(thrown, address);
    } finally {
      leaveVectorScope(mark);
    }
  }

  /** Gives the mark for `leaveVectorScope`. */
  enter(): number {
    this.core.exit = 0;
    this.core.refresh();
    return enterVectorScope();
  }

  /** Finishes the instruction at `address`, which threw. */
  outcomeOf(thrown: unknown, address: bigint = this.core.x[PC]): Outcome {
    const { svc } = this.core.hooks;
    if (svc && thrown instanceof SupervisorCall) {
      this.retire(address);
      svc(thrown.immediate);
      return OK;
    }
    if (thrown instanceof Stop && thrown.result === OK) return this.retire(address);
    this.core.x[PC] = address;
    if (thrown instanceof Stop) return thrown.result;
    const reason = pseudocodeFailure(thrown);
    if (reason === undefined) throw thrown;
    return { outcome: "unsupported", reason };
  }

  private retire(address: bigint): Outcome {
    this.core.retire(address);
    this.coverage?.add(address, 1);
    return OK;
  }

  private decode(word: number, address: bigint): Execute {
    const slot = (this.core.w[2 * PC] >>> 2) % DECODED_SLOTS;
    const known = this.decoded.get(slot);
    if (known?.word === word && known.address === address) return known.execute;
    const execute = this.translator.translate(this.core, word, address);
    this.decoded.set(slot, { word, address, execute });
    return execute;
  }
}
