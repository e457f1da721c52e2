import { countBits } from "../../model/patterns.js";
import { noEncoding, type Rule } from "./rules.js";

/** A decision tree in two flat arrays. The emitted tables say how they are read. */
export interface Tree {
  readonly root: number;
  readonly branches: readonly number[];
  readonly checks: readonly number[];
}

/** The bits that one branch looks at. */
interface Window {
  readonly low: number;
  readonly width: number;
}

// Tuned with the decode benchmark: each further step is a jump that the processor may mispredict.
const longestLeaf = 2;
const widestWindow = 11;
/** What one table entry for each rule is worth, in bits of the word left to tell apart. */
const entryCost = 0.12;
/** The same for one copy of each rule, made when a window holds bits that it ignores. */
const copyCost = 0.25;

export function buildTree(rules: readonly Rule[]): Tree {
  const branches: number[] = [];
  const checks: number[] = [];
  const built = new Map<string, number>();

  function entryFor(candidates: readonly Rule[]): number {
    const live = liveRules(candidates);
    const key = live.map(({ mask, value, index }) => `${mask},${value},${index}`).join();
    let entry = built.get(key);
    if (entry === undefined) {
      entry = live.length <= longestLeaf ? addLeaf(live) : addBranch(live);
      built.set(key, entry);
    }
    return entry;
  }

  function addLeaf(live: readonly Rule[]): number {
    const position = checks.length;
    for (const { mask, value, index } of live) checks.push(mask, value, index);
    if (live.at(-1)?.mask !== 0) checks.push(0, 0, noEncoding);
    return ~position;
  }

  function addBranch(live: readonly Rule[]): number {
    const window = bestWindow(live);
    const entries = split(live, window).map(entryFor);
    const first = branches.length;
    branches.push(...entries);
    return (first << 9) | (window.width << 5) | window.low;
  }

  const signed = rules.map(({ mask, value, index }) => ({
    mask: mask | 0,
    value: value | 0,
    index,
  }));
  return { root: entryFor(signed), branches, checks };
}

/** Drops the rules after one that always matches, and rejections that hide nothing. */
function liveRules(rules: readonly Rule[]): Rule[] {
  const end = rules.findIndex(({ mask }) => mask === 0);
  const live = end < 0 ? [...rules] : rules.slice(0, end + 1);
  while (live.at(-1)?.index === noEncoding) live.pop();
  return live;
}

function forEachSlot(rule: Rule, { low, width }: Window, visit: (slot: number) => void): void {
  const all = (1 << width) - 1;
  const value = (rule.value >>> low) & all;
  const ignored = ~(rule.mask >>> low) & all;
  for (let choice = ignored; choice !== 0; choice = (choice - 1) & ignored) visit(value | choice);
  visit(value);
}

/** The rules for each value of the window, without the bits that it has settled. */
function split(rules: readonly Rule[], window: Window): Rule[][] {
  const children = Array.from({ length: 1 << window.width }, (): Rule[] => []);
  const rest = ~((children.length - 1) << window.low);
  for (const rule of rules) {
    const remainder = { mask: rule.mask & rest, value: rule.value & rest, index: rule.index };
    forEachSlot(rule, window, (slot) => children[slot].push(remainder));
  }
  return children;
}

function bestWindow(rules: readonly Rule[]): Window {
  const tested = rules.reduce((bits, { mask }) => bits | mask, 0);
  const widest = Math.min(widestWindow, Math.ceil(Math.log2(rules.length)) + 3);
  let best = { low: 0, width: 0, cost: Infinity };
  for (let low = 31; low >= 0; low--) {
    if (((tested >>> low) & 1) === 0) continue;
    for (let width = 1; width <= widest && low + width <= 32; width++) {
      if (((tested >>> (low + width - 1)) & 1) === 0) continue;
      const cost = costOf(rules, { low, width }, best.cost);
      if (cost < best.cost) best = { low, width, cost };
    }
  }
  return best;
}

/** The bits still needed after the branch, averaged over the rules, plus a price for its size. */
function costOf(rules: readonly Rule[], window: Window, limit: number): number {
  const slots = 1 << window.width;
  const copiesOf = ({ mask }: Rule) => 1 << countBits(~(mask >>> window.low) & (slots - 1));
  const copies = rules.reduce((sum, rule) => sum + copiesOf(rule), 0);
  const price = (entryCost * slots + copyCost * copies) / rules.length;
  if (price >= limit) return Infinity;

  const sizes = new Int32Array(slots);
  const shares = new Float64Array(slots);
  for (const rule of rules) {
    const share = 1 / copiesOf(rule);
    forEachSlot(rule, window, (slot) => {
      sizes[slot]++;
      shares[slot] += share;
    });
  }
  const bitsLeft = sizes.reduce((sum, size, slot) => sum + shares[slot] * Math.log2(size || 1), 0);
  return price + bitsLeft / rules.length;
}
