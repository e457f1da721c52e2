// What `inspect` needs beyond `effects`, as runtime/isa/details.ts describes it.
import { conditionalFlag, flows, type Details, type Role } from "../../../runtime/isa/details.js";
import type { Access } from "./accesses.js";
import type { CaseAlgebra, Cases } from "./cases.js";
import type { EncodingTrace } from "./encoding-trace.js";
import { resources, systemNameOf } from "./platform.js";
import { nothing, type ForestBuilder } from "./table.js";
import { most } from "./tallies.js";

function flowOf(
  { accesses, goesOn, totals }: EncodingTrace,
  unknown: Cases,
  algebra: CaseAlgebra,
): Cases {
  const mayStay = algebra.map("may stay", totals.branches, (counts) => [
    counts?.includes(0n) ?? true,
  ]);
  const mayEndEarly = accesses.reachOf(resources.earlyEnd);
  const stays = algebra.or(mayStay, mayEndEarly);
  const code = (flow: (typeof flows)[number], flag = 0): Cases =>
    algebra.leaf([BigInt(flows.indexOf(flow) + flag)]);
  const choose = (condition: Cases, then: Cases, otherwise: Cases): Cases =>
    algebra.union(algebra.where(condition, then), algebra.where(algebra.not(condition), otherwise));
  const branch = (flow: (typeof flows)[number]): Cases =>
    choose(stays, code(flow, conditionalFlag), code(flow));
  const rules: [Cases, Cases][] = [
    [unknown, code(undefined)],
    [algebra.not(goesOn), code("exception")],
    [accesses.reachOf(resources.calls), branch("call")],
    [accesses.reachOf(resources.returns), branch("return")],
    [accesses.reachOf(resources.pc), branch("jump")],
  ];
  return rules.reduceRight(
    (otherwise, [words, then]) => choose(words, then, otherwise),
    code("next"),
  );
}

/** An atomic reads and writes the same bytes, so the larger of the two counts. */
function sizeOf({ totals: { read, write } }: EncodingTrace, algebra: CaseAlgebra): Cases {
  return algebra.combine("size", read, write, (a, b) => {
    if (a === algebra.any || b === algebra.any) return algebra.leaf([0n]);
    if (!a.possible || !b.possible) return undefined;
    const [first, second] = [a, b].map(({ possible }) => most(possible as bigint[]));
    const size = first > second ? first : second;
    return algebra.leaf([size < 2n ** 30n ? size : 0n]);
  });
}

/** Accesses under a name, with the words that can read and write each. */
function grouped(
  accesses: readonly Access[],
  nameOf: (access: Access) => string | undefined,
  algebra: CaseAlgebra,
): [name: string, reach: Record<Access["kind"], Cases>][] {
  const groups = new Map<string, Record<Access["kind"], Cases>>();
  for (const access of accesses) {
    const name = nameOf(access);
    if (name === undefined) continue;
    const group = groups.get(name) ?? { read: algebra.never, write: algebra.never };
    groups.set(name, { ...group, [access.kind]: algebra.or(group[access.kind], access.reach) });
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

function roleOf({ resource, index, addressBits }: Access): string | undefined {
  if (resource === resources.memory) return `memory ${addressBits}`;
  return resource.storage && `${resource.storage} ${index?.bits ?? 0}`;
}

/** Its trees are roots in `forest`. `unknown` has the words whose effects could not be derived. */
export function detailsOf(
  trace: EncodingTrace,
  unknown: Cases,
  forest: ForestBuilder,
  algebra: CaseAlgebra,
): Details {
  const { all } = trace.accesses;
  const roles = grouped(all, roleOf, algebra).map(([name, { read, write }]): Role => {
    const [storage, digits] = name.split(" ") as [Role[0], string];
    const bits = Number(digits);
    // The zero register has the access that any other would have in its place.
    const root = (reach: Cases): number => forest.root(algebra.forSome(bits, reach));
    return [storage, bits, root(read), root(write)];
  });
  const system = grouped(all, ({ resource }) => systemNameOf(resource), algebra)
    .map(([name, { read, write }]) => [name, forest.root(read), forest.root(write)] as const)
    .filter(([, read, write]) => read !== nothing || write !== nothing);
  const [flow, size] = [flowOf(trace, unknown, algebra), sizeOf(trace, algebra)];
  return [forest.root(flow), forest.root(size), roles, system];
}

export function withEntries(
  [flow, size, roles, system]: Details,
  entryOf: (root: number) => number,
): Details {
  return [
    entryOf(flow),
    entryOf(size),
    roles.map(([storage, bits, read, write]) => [storage, bits, entryOf(read), entryOf(write)]),
    system.map(([name, read, write]) => [name, entryOf(read), entryOf(write)]),
  ];
}
