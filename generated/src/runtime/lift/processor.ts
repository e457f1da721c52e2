// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// The processor as spec/platform/runtime.asl declares it, in terms of registers and events.
import type { Settings } from "../cpu/options.js";
import { ite, settled } from "./bit-vectors.js";
import {
  bitsOf,
  equal,
  least,
  most,
  select,
  signed,
  truncate,
  unsigned,
  type Integer,
} from "./integers.js";
import type { Port } from "./semantics.js";
import { NoBoundedForm, variable, type Term } from "./terms.js";
import type { Trace, Value } from "./trace.js";

/** Registers that the pseudocode numbers. One with no name reads as zero. */
interface RegisterFile {
  readonly names: readonly (string | undefined)[];
  width(settings: Settings): number;
}

const numbered = (prefix: string, count: number): string[] =>
  Array.from({ length: count }, (_, index) => prefix + index);

export const vectorLength = ({ streaming, svl, vl }: Settings): number => (streaming ? svl : vl);

const one = (name: string, width: number): RegisterFile => ({ names: [name], width: () => width });
const z: RegisterFile = { names: numbered("z", 32), width: vectorLength };
const za: RegisterFile = { names: numbered("za", 256), width: ({ svl }) => svl };

export const FILES: ReadonlyMap<string, RegisterFile> = new Map([
  ["x", { names: [...numbered("x", 31), undefined, "sp"], width: () => 64 }],
  ["z", z],
  ["v", z],
  ["p", { names: [...numbered("p", 16), "ffr"], width: (settings) => vectorLength(settings) / 8 }],
  ["za", za],
  ["zt", one("zt0", 512)],
  ...["N", "Z", "C", "V"].map((flag): [string, RegisterFile] => [`flag${flag}`, one(flag, 1)]),
  ["fpcr", one("fpcr", 32)],
  ["fpsr", one("fpsr", 32)],
  ["fpmr", one("fpmr", 64)],
  ["tpidr", one("tpidr_el0", 64)],
  ["tpidr2", one("tpidr2_el0", 64)],
]);

/** Every register of a processor, as its name and width. */
export function registersOf(settings: Settings): [name: string, width: number][] {
  return [...new Set(FILES.values())].flatMap((file) =>
    file.names
      .slice(0, file === za ? settings.svl / 8 : undefined)
      .flatMap((name): [string, number][] => (name ? [[name, file.width(settings)]] : [])),
  );
}

/** The numbers that an index can have. */
function candidates(file: RegisterFile, index: Integer, settings: Settings): number[] {
  const count = file === za ? settings.svl / 8 : file.names.length;
  const [first, last] = [
    Math.max(Number(least(index)), 0),
    Math.min(Number(most(index)), count - 1),
  ];
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset).filter(
    (number) => equal(index, BigInt(number)) !== 0n,
  );
}

export function readRegister(trace: Trace, file: RegisterFile, index: Integer): Integer {
  if (typeof index === "bigint") {
    const name = file.names[Number(index)];
    return name ? unsigned(trace.read(name, file.width(trace.settings))) : 0n;
  }
  const [last = -1n, ...others] = candidates(file, index, trace.settings).map(BigInt).reverse();
  return others.reduce<Integer>(
    (rest, number) => select(equal(index, number), readRegister(trace, file, number), rest),
    readRegister(trace, file, last),
  );
}

export function writeRegister(
  trace: Trace,
  file: RegisterFile,
  index: Integer,
  value: Integer,
): void {
  const width = file.width(trace.settings);
  const bits = bitsOf(value, width);
  if (typeof index === "bigint") {
    const name = file.names[Number(index)];
    return name ? trace.write(name, bits) : undefined;
  }
  for (const number of candidates(file, index, trace.settings)) {
    const name = file.names[number];
    const isThis = bitsOf(equal(index, BigInt(number)), 1);
    if (name) trace.write(name, ite(isThis, bits, trace.read(name, width)));
  }
}

/** What lifting takes as given. An instruction that changes one of these stays a helper. */
export const SETTINGS: ReadonlyMap<string, (settings: Settings) => number | boolean> = new Map<
  string,
  (settings: Settings) => number | boolean
>([
  ["vl", vectorLength],
  ["sveVl", ({ vl }) => vl],
  ["streamingVl", ({ svl }) => svl],
  ["streaming", ({ streaming }) => streaming],
  ["zaEnabled", ({ za }) => za],
  ["fa64", ({ fa64 }) => fa64],
  ["checkSpAlignment", ({ checkSpAlignment }) => checkSpAlignment],
  ["checkSpWhenNoneActive", ({ checkSpWhenNoneActive }) => checkSpWhenNoneActive],
]);

export const fromPort = (term: Term, [, isSigned]: Port): Integer =>
  isSigned ? signed(term) : unsigned(term);

/** `results` are temporaries, which have no name yet, or registers. */
export function call(
  trace: Trace,
  name: string,
  args: readonly Term[],
  results: readonly Term[] = [],
): void {
  trace.record({ kind: "call", path: trace.path, name, args: args.map(settled), results });
}

/** Calls a helper that gives one value. */
function ask(trace: Trace, name: string, args: readonly Term[], port: Port): Integer {
  const result = variable("", port[0]);
  call(trace, name, args, [result]);
  return fromPort(result, port);
}

/** In a transaction a global is one more register, under this prefix. */
export const GLOBAL_PREFIX = "global ";

export function readGlobal(trace: Trace, name: string, port: Port): Integer {
  return trace.transaction
    ? fromPort(trace.read(GLOBAL_PREFIX + name, port[0]), port)
    : ask(trace, `get_${name}`, [], port);
}

export function writeGlobal(trace: Trace, name: string, value: Term): void {
  if (trace.transaction) trace.write(GLOBAL_PREFIX + name, value);
  else call(trace, `set_${name}`, [value]);
}

function known(value: Value): number {
  if (typeof value !== "bigint") throw new NoBoundedForm();
  return Number(value);
}

const bits = (value: Value, width: number): Term => settled(bitsOf(value as Integer, width));

function load(trace: Trace, address: Value, width: number): Integer {
  const result = variable("", width);
  result.origin = trace.path;
  trace.record({ kind: "load", path: trace.path, result, args: [bits(address, 64)] });
  return unsigned(result);
}

function store(trace: Trace, address: Value, value: Value, width: number): undefined {
  trace.record({ kind: "store", path: trace.path, args: [bits(address, 64), bits(value, width)] });
}

/** A prefetch's hint, by its number in the lifted form. */
export const PREFETCH_HINTS = ["Prefetch_READ", "Prefetch_WRITE", "Prefetch_EXEC"];

type Service = (trace: Trace, args: readonly Value[]) => Value;

/** A service that stays a call, with arguments of these widths. */
const helper =
  (name: string, widths: readonly number[]): Service =>
  (trace, args) =>
    void call(
      trace,
      name,
      widths.map((width, index) => bits(args[index], width)),
    );

/** Nothing hears of a prefetch in a transaction. */
const hint =
  (name: string, widths: readonly number[]): Service =>
  (trace, args) =>
    trace.transaction ? undefined : helper(name, widths)(trace, args);

const branch: Service = (trace, [target]) => {
  if (trace.transaction) trace.write("pc", bits(target, 64));
  else trace.record({ kind: "set", path: trace.path, name: "pc", args: [bits(target, 64)] });
  return undefined;
};

const probe: Service = (trace, [address, bytes]) => {
  if (!trace.transaction)
    return ask(trace, "probe", [bits(address, 64), bits(bytes, 8)], [1, false]);
  // A transaction is given up where a load would fail.
  load(trace, address, 8 * known(bytes));
  return 1n;
};

export const SERVICES: ReadonlyMap<string, Service> = new Map<string, Service>([
  ...[8, 16, 32, 64].flatMap((width): [string, Service][] => [
    [`load${width}`, (trace, [address]) => load(trace, address, width)],
    [`store${width}`, (trace, [address, value]) => store(trace, address, value, width)],
  ]),
  ["loadVector", (trace, [address, bytes]) => load(trace, address, 8 * known(bytes))],
  [
    "storeVector",
    (trace, [address, bytes, value]) => store(trace, address, value, 8 * known(bytes)),
  ],
  [
    "zeroAbove",
    (trace, [index, width]) => {
      const kept = truncate(readRegister(trace, z, index as Integer), width as Integer);
      return void writeRegister(trace, z, index as Integer, kept);
    },
  ],
  ["branch", branch],
  ["probe", probe],
  ["stop", (trace, [outcome, reason]) => void trace.stop(outcome as "trap", reason as string)],
  [
    "fault",
    (trace, [problem, address]) => void trace.stop("fault", problem as string, [bits(address, 64)]),
  ],
  [
    "prefetch",
    (trace, [address, kind, ...rest]) =>
      hint("prefetch", [64, 2, 8, 1])(trace, [
        address,
        BigInt(Math.max(PREFETCH_HINTS.indexOf(kind as string), 0)),
        ...rest,
      ]),
  ],
  ["rangePrefetch", hint("rangePrefetch", [64, 64, 64, 64, 64, 6])],
  [
    "supervisorCall",
    (trace, args) => {
      helper("supervisorCall", [16])(trace, args);
      trace.isLive = false;
      return undefined;
    },
  ],
]);
