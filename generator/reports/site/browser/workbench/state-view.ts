// Registers, lanes and memory, with what changed marked.
import { hex } from "../../../../../runtime/cpu/outcome.js";
import { count } from "../../../../source/wording.js";
import { markup, type Content } from "../../../common/markup.js";
import { characterOf, lanesOf, laneText, type Notation } from "./lanes.js";
import type { MachineView } from "./machine.js";
import type { MemoryRow, RegisterView, Some } from "./state.js";

export interface LaneStyle {
  /** By default, as the program has them. */
  readonly laneBits?: number;
  readonly notation: Notation;
}

/** All of ZA at 2048 bits would be 65,536 of them. */
const mostLanes = 2048;

const letters: Readonly<Record<number, string>> = { 8: "b", 16: "h", 32: "s", 64: "d", 128: "q" };

function scalarText(name: string, value: bigint): string {
  if (name.startsWith("pstate.")) return String(value);
  if (name !== "nzcv") return hex(value);
  return [..."NZCV"].map((flag, at) => `${flag}=${(value >> BigInt(3 - at)) & 1n}`).join(" ");
}

function scalarMarkup({ name, before, after }: RegisterView): Content {
  const isChanged = before !== after;
  const notes = [
    /^x\d/.test(name) && after > 9n && `= ${BigInt.asIntN(64, after)}`,
    isChanged && `was ${scalarText(name, before)}`,
  ];
  const value = markup`<span class="scalar${isChanged && " changed"}">${scalarText(name, after)}</span>`;
  return markup`<dt>${name}<dd data-register="${name}">${value} <span class="about">${notes.filter(Boolean).join(", ")}</span>`;
}

/** A predicate has a bit for each byte. It is shown by bytes where lanes would hide some of those. */
function predicateLaneBits({ before, after }: RegisterView, bits: number, wanted: number): number {
  return lanesOf(before | after, bits, wanted / 8).every((lane) => lane <= 1n) ? wanted : 8;
}

function vectorMarkup(
  register: RegisterView,
  bits: number,
  wanted: number,
  notation: Notation,
): Content {
  const { name, before, after } = register;
  const isPredicate = /^(p\d|ffr)/.test(name);
  const size = isPredicate ? predicateLaneBits(register, bits, wanted) : wanted;
  const laneBits = isPredicate ? size / 8 : size;
  const textOf = (lane: bigint): string => laneText(lane, laneBits, isPredicate ? "hex" : notation);
  const old = lanesOf(before, bits, laneBits);
  const lanes = lanesOf(after, bits, laneBits);
  const longest = Math.max(...lanes.map((lane) => textOf(lane).length));
  const cells = lanes.map((lane, at) => {
    const isChanged = lane !== old[at];
    const title = `lane ${at}${isChanged ? `, was ${textOf(old[at])}` : ""}`;
    return markup`<span class="lane${isChanged && " changed"}" title="${title}" data-lane="${at}">${textOf(lane)}</span>`;
  });
  // In assembly `za4.s` would be a tile, and this is a row of the array.
  const label = `${name.replace(/^za(\d+)/, "za[$1]")}.${letters[size]}`;
  return markup`<dt>${label}<dd class="lanes${isPredicate && " predicate"}" style="--longest:${longest}ch" data-register="${name}">${cells}`;
}

function moreMarkup(amount: number, noun: string): Content {
  return amount > 0 && markup`<p class="about">And ${count(amount, `more ${noun}`)}.</p>`;
}

function registersMarkup({ items, leftOut }: Some<RegisterView>, style: LaneStyle): Content {
  let room = mostLanes;
  const rows = items.flatMap((register): Content[] => {
    const { vector } = register;
    if (!vector) return [scalarMarkup(register)];
    const laneBits = style.laneBits ?? vector.laneBits;
    room -= vector.bits / laneBits;
    return room < 0 ? [] : [vectorMarkup(register, vector.bits, laneBits, style.notation)];
  });
  return [
    rows.length > 0 && markup`<dl class="registers">${rows}</dl>`,
    moreMarkup(leftOut + items.length - rows.length, "register"),
  ];
}

function rowMarkup({ address, labels, before, after }: MemoryRow): Content {
  const digits = (byte: number): string => byte.toString(16).padStart(2, "0");
  const bytes = Array.from(after, (byte, at) =>
    byte === before[at]
      ? markup`<span${byte === 0 && markup` class="zero"`}>${digits(byte)}</span>`
      : markup`<span class="changed" title="was ${digits(before[at])}">${digits(byte)}</span>`,
  );
  const text = Array.from(after, characterOf).join("");
  return markup`<dt>${hex(address)}<dd><span class="bytes">${bytes}</span> <span class="about"><span class="characters">${text}</span> <b>${labels.join(" ")}</b></span>`;
}

function memoryMarkup({ items, leftOut }: Some<MemoryRow>): Content {
  return [
    items.length > 0 && markup`<dl class="memory">${items.map(rowMarkup)}</dl>`,
    moreMarkup(leftOut, "row"),
  ];
}

export function changesMarkup(view: MachineView, style: LaneStyle): Content {
  const { registers, memory, events, hasMoreEvents, steps, from } = view;
  if (registers.changed.items.length + memory.changed.items.length + events.length === 0) {
    const note =
      steps > from ? "No register or memory changed." : "What each step changes is shown here.";
    return markup`<p class="about">${note}</p>`;
  }
  const lines = [...events, ...(hasMoreEvents ? ["and more"] : [])];
  return [
    registersMarkup(registers.changed, style),
    memoryMarkup(memory.changed),
    lines.length > 0 && markup`<ul class="events">${lines.map((line) => markup`<li>${line}`)}</ul>`,
  ];
}

export function othersMarkup({ registers, memory }: MachineView, style: LaneStyle): Content {
  return [
    markup`<h2>Other registers</h2>`,
    registersMarkup(registers.others, style),
    memory.others.items.length > 0 && [markup`<h2>Other data</h2>`, memoryMarkup(memory.others)],
  ];
}
