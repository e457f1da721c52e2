// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import { FFR, PC, SP } from "./core.js";
import { hex } from "./outcome.js";
/** Floating-point exceptions never trap, so these bits of FPCR read as zero. */
const TRAP_ENABLES = 0x9f00;
function scalar(name, bits, get, set) {
    return { name, bits: () => bits, get, set };
}
function scalarRegisters(core) {
    const general = (name, index) => scalar(name, 64, () => core.x[index], (value) => (core.x[index] = value));
    const narrow = (name, alwaysZero = 0) => scalar(name, 32, () => BigInt(core[name]), (value) => (core[name] = (Number(value) & ~alwaysZero) >>> 0));
    const wide = (name, field) => scalar(name, 64, () => core[field], (value) => (core[field] = value));
    const flags = scalar("nzcv", 4, () => BigInt((core.flagN << 3) | (core.flagZ << 2) | (core.flagC << 1) | core.flagV), (value) => {
        const nzcv = Number(value);
        core.flagN = nzcv >> 3;
        core.flagZ = (nzcv >> 2) & 1;
        core.flagC = (nzcv >> 1) & 1;
        core.flagV = nzcv & 1;
    });
    return [
        ...Array.from({ length: 31 }, (_, index) => general(`x${index}`, index)),
        general("sp", SP),
        general("pc", PC),
        flags,
        narrow("fpcr", TRAP_ENABLES),
        narrow("fpsr"),
        wide("fpmr", "fpmr"),
        wide("tpidr_el0", "tpidr"),
        wide("tpidr2_el0", "tpidr2"),
    ];
}
function vector(name, storage, bits) {
    const { u8: bytes, u32: words, u64: lanes } = storage;
    return {
        name,
        bits,
        bytes,
        words,
        get() {
            let value = 0n;
            for (let lane = (bits() - 1) >> 6; lane >= 0; lane--)
                value = (value << 64n) | lanes[lane];
            return BigInt.asUintN(bits(), value);
        },
        set(value) {
            bytes.fill(0);
            for (let lane = 0, rest = value; rest !== 0n; lane++, rest >>= 64n)
                lanes[lane] = rest;
        },
    };
}
function vectorRegisters(core) {
    return [
        ...core.z.map((z, index) => vector(`z${index}`, z, () => core.vl)),
        ...core.p.map((p, index) => vector(index === FFR ? "ffr" : `p${index}`, p, () => core.vl / 8)),
        ...core.za.map((row, index) => vector(`za${index}`, row, () => core.streamingVl)),
        vector("zt0", core.zt[0], () => 512),
    ];
}
/** A CPU's registers by name. */
export class Registers {
    scalars;
    vectors;
    byName;
    savedScalars;
    savedVectors;
    constructor(core) {
        this.scalars = scalarRegisters(core);
        this.vectors = vectorRegisters(core);
        this.byName = new Map([...this.scalars, ...this.vectors].map((each) => [each.name, each]));
        this.savedScalars = new BigUint64Array(this.scalars.length);
        // No mode uses more of a register than this, so no more needs comparing.
        const wordsInUse = (register) => Math.ceil((register.bits() * Math.max(1, Math.max(core.sveVl, core.streamingVl) / core.vl)) / 32);
        this.savedVectors = this.vectors.map((register) => new Uint32Array(Math.min(register.words.length, wordsInUse(register))));
    }
    get(name) {
        return this.find(name).get();
    }
    set(name, value) {
        const register = this.find(name);
        const bits = register.bits();
        if (BigInt.asUintN(bits, value) !== value) {
            const shown = value < 0n ? String(value) : hex(value);
            throw new RangeError(`${shown} does not fit in the ${bits} unsigned bits of ${name}`);
        }
        register.set(value);
    }
    bytes(name) {
        const register = this.find(name);
        if (!("bytes" in register))
            throw new RangeError(`${name} is not a vector register`);
        return register.bytes.subarray(0, register.bits() / 8);
    }
    /** Notes every value, for `changes` to compare with. */
    save() {
        this.scalars.forEach((register, index) => (this.savedScalars[index] = register.get()));
        this.vectors.forEach(({ words }, index) => {
            const saved = this.savedVectors[index];
            for (let word = 0; word < saved.length; word++)
                saved[word] = words[word];
        });
    }
    changes() {
        const changed = {};
        this.scalars.forEach((register, index) => {
            const value = register.get();
            if (value !== this.savedScalars[index])
                changed[register.name] = value;
        });
        this.vectors.forEach((register, index) => {
            if (!startsWith(register.words, this.savedVectors[index])) {
                changed[register.name] = register.get();
            }
        });
        return changed;
    }
    find(name) {
        const register = this.byName.get(name);
        if (!register)
            throw new RangeError(`this CPU has no register ${JSON.stringify(name)}`);
        return register;
    }
}
function startsWith(words, prefix) {
    for (let word = 0; word < prefix.length; word++)
        if (words[word] !== prefix[word])
            return false;
    return true;
}
