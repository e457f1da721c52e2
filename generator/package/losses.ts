// Sorts a package's omissions by their first cause.
import type { Omission } from "../emit/common/omission.js";

export interface Loss {
  /** Without the calls that lead to it. */
  readonly cause: string;
  readonly omissions: readonly Omission[];
  /** Each once, though several parts of the package may lack it. */
  readonly names: readonly string[];
}

/** The instruction is whole, and ends as it must in a process: it is the kernel's, or it traps. */
export function isNotForEL0({ part, cause }: Omission): boolean {
  if (part === "effects") return cause.endsWith("(its page says only that EL0 cannot run it)");
  return part === "execute" && /^it can only end in (?!.*\bunsupported \()/.test(cause);
}

const CHAIN = ", reached through ";

function rootOf({ cause }: Omission): string {
  return cause.split(CHAIN)[0].replace(/^on some paths, |^decoded by its diagram alone: /, "");
}

/** The largest first. */
export function lossesOf(omissions: readonly Omission[]): Loss[] {
  const groups = new Map<string, Omission[]>();
  for (const omission of omissions.filter((each) => !isNotForEL0(each))) {
    // Calls of one function differ in their widths.
    const key = rootOf(omission).replace(/\bbits\([^()]*\)/g, "bits");
    groups.set(key, [...(groups.get(key) ?? []), omission]);
  }
  return [...groups.values()]
    .map((group) => ({
      cause: rootOf(group[0]),
      omissions: group,
      names: [...new Set(group.map(({ name }) => name))],
    }))
    .sort((a, b) => b.names.length - a.names.length);
}

/** The calls that every way to the fault goes through, outermost first. */
export function commonCalls({ omissions }: Loss): string[] {
  const [first, ...others] = omissions
    .filter(({ part }) => part === "execute")
    .map(({ cause }) => cause.split(CHAIN)[1]?.split(" > ") ?? []);
  return (first ?? []).filter((name) => others.every((chain) => chain.includes(name)));
}
