// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { CodeCache } from "./code-cache.js";
import { Core, PC, SP } from "./core.js";
import { fetchInstruction, NotLoadedError, Translator, } from "./instruction-set.js";
import { settle } from "./options.js";
import { OK, Stop, SupervisorCall } from "./outcome.js";
import { PagedMemory } from "./paged-memory.js";
import { Registers } from "./registers.js";
import { enterVectorScope, leaveVectorScope } from "./vector.js";
export { PagedMemory } from "./paged-memory.js";
/** The code cache returns this often, so that the engine can put better code in its place. */
const MAX_BUDGET = 2 ** 15;
/** One A64 processor at EL0. A generated package's `createCpu` makes one. */
export class Cpu {
    /** x0 to x30. */
    x;
    memory;
    core;
    translator;
    code;
    namedRegisters;
    halted = false;
    constructor(instructionSet, options) {
        const settings = settle(options);
        // With no `memory` to infer it from, M is its default.
        const memory = options.memory ?? new PagedMemory();
        this.memory = memory;
        this.core = new Core(memory, settings, () => instructionSet.createGlobals());
        this.hooks = { ...options.hooks };
        this.x = this.core.x.subarray(0, 31);
        this.translator = Translator.of(instructionSet);
        if (memory instanceof PagedMemory) {
            this.code = new CodeCache(this.core, memory, this.translator, settings.compile);
        }
    }
    static async create(instructionSet, options = {}) {
        const cpu = new Cpu(instructionSet, options);
        if (!options.lazy)
            await cpu.translator.loadAll();
        return cpu;
    }
    /** May be changed at any time; a change made within `run` takes effect after the next SVC. */
    get hooks() {
        return this.core.hooks;
    }
    set hooks(hooks) {
        this.core.hooks = hooks;
    }
    get pc() {
        return this.core.x[PC];
    }
    set pc(value) {
        this.core.x[PC] = value;
    }
    get sp() {
        return this.core.x[SP];
    }
    set sp(value) {
        this.core.x[SP] = value;
    }
    /** The vector length in force, in bits. */
    get vl() {
        return this.core.vl;
    }
    get streaming() {
        return this.core.streaming;
    }
    get zaEnabled() {
        return this.core.zaEnabled;
    }
    /** Any register as one number, with element 0 lowest. */
    get(name) {
        return this.registers.get(name);
    }
    /** Throws a `RangeError` if the value does not fit. */
    set(name, value) {
        this.registers.set(name, value);
    }
    /** A live view of a vector, predicate or ZA row, at the vector length in force. */
    bytes(name) {
        return this.registers.bytes(name);
    }
    /** Puts registers and modes back as they were at creation. Memory and hooks stay. */
    reset() {
        this.core.reset();
    }
    /** From a hook: makes `run` return once the current instruction is done. */
    halt() {
        this.halted = true;
    }
    /** Executes the instruction at the pc. */
    step() {
        let word;
        try {
            word = fetchInstruction(this.core, this.pc);
        }
        catch (thrown) {
            return this.outcomeOf(thrown);
        }
        return this.execute(word);
    }
    /** Executes a word as if it stood at the pc, with no need for it to be in memory. */
    execute(word) {
        const { trace } = this.hooks;
        if (!trace)
            return this.executeUntraced(word >>> 0);
        const address = this.pc;
        this.registers.save();
        const result = this.executeUntraced(word >>> 0);
        trace({ address, word: word >>> 0, result, changed: this.registers.changes() });
        return result;
    }
    /** Executes until an instruction does not end in `ok`, a hook calls `halt`, or a bound is met. */
    run(options = {}) {
        return this.resume(options, { steps: 0 });
    }
    stepAsync() {
        return loadingAsNeeded(() => this.step());
    }
    executeAsync(word) {
        return loadingAsNeeded(() => this.execute(word));
    }
    runAsync(options = {}) {
        const progress = { steps: 0 };
        return loadingAsNeeded(() => this.resume(options, progress));
    }
    get registers() {
        return (this.namedRegisters ??= new Registers(this.core));
    }
    resume({ maxSteps = Infinity, until }, progress) {
        if (maxSteps !== Infinity && !(Number.isInteger(maxSteps) && maxSteps >= 0)) {
            throw new RangeError(`maxSteps must be a whole number, not ${maxSteps}`);
        }
        this.halted = false;
        for (;;) {
            const { steps } = progress;
            if (this.halted)
                return { outcome: "ok", stoppedBy: "halt", steps };
            if (this.pc === until)
                return { outcome: "ok", stoppedBy: "until", steps };
            if (steps >= maxSteps)
                return { outcome: "ok", stoppedBy: "maxSteps", steps };
            const result = this.advance(Math.min(maxSteps - steps, MAX_BUDGET), until, progress);
            if (result.outcome !== "ok")
                return { ...result, steps: progress.steps };
        }
    }
    advance(budget, until, progress) {
        const { code, hooks } = this;
        let result;
        if (!code || hooks.memory || hooks.prefetch || hooks.trace) {
            result = this.step();
        }
        else {
            const mark = this.enter();
            try {
                code.run(budget, until);
                return OK;
            }
            catch (thrown) {
                result = this.outcomeOf(thrown);
            }
            finally {
                progress.steps += code.completed;
                leaveVectorScope(mark);
            }
        }
        if (result === OK)
            progress.steps++;
        return result;
    }
    executeUntraced(word) {
        const { core } = this;
        const address = this.pc;
        const mark = this.enter();
        try {
            this.translator.translate(core, word, address)(core);
            core.retire(address);
            return OK;
        }
        catch (thrown) {
            return this.outcomeOf(thrown, address);
        }
        finally {
            leaveVectorScope(mark);
        }
    }
    enter() {
        this.core.exit = 0;
        this.core.refresh();
        return enterVectorScope();
    }
    /** Finishes the instruction at `address`, which threw. */
    outcomeOf(thrown, address = this.pc) {
        if (!(thrown instanceof Stop))
            throw thrown;
        const { svc } = this.hooks;
        if (svc && thrown instanceof SupervisorCall) {
            this.core.retire(address);
            svc(thrown.immediate);
            return OK;
        }
        if (thrown.result === OK)
            this.core.retire(address);
        else
            this.pc = address;
        return thrown.result;
    }
}
async function loadingAsNeeded(attempt) {
    for (;;) {
        try {
            return attempt();
        }
        catch (thrown) {
            if (!(thrown instanceof NotLoadedError))
                throw thrown;
            await thrown.load();
        }
    }
}
