// Names the edit that turns one line of pseudocode into another, where it is of a common kind.

import { changesWithin, tokensOf } from "./tokens.js";

export interface Kind {
  readonly summary: string;
  /** The words of the arguments that came or went. */
  readonly words: readonly string[];
}

/** Without what only the dialect decides: `let x : T =` and `x :=` both become `x =`. */
function essence(line: string): string {
  return line
    .slice(2)
    .trim()
    .replace(/^(?:let|var) (\w+|\([^)]*\))(?: : [^=]*?)? = /, "$1 = ")
    .replace(" := ", " = ");
}

interface Call {
  readonly name: string;
  readonly args: readonly string[];
  /** The line without the arguments. */
  readonly frame: string;
}

function callsIn(text: string): Call[] {
  const tokens = tokensOf(text);
  return tokens.flatMap((name, start) => {
    if (!/^[A-Za-z_]/.test(name) || !/^[({]$/.test(tokens[start + 1] ?? "")) return [];
    const open = tokens.indexOf(
      "(",
      tokens[start + 1] === "{" ? tokens.indexOf("}", start) : start,
    );
    const args = [""];
    for (let [at, depth] = [open + 1, 0]; open > 0 && at < tokens.length; at++) {
      const token = tokens[at];
      if (/^[)\]}]$/.test(token) && depth-- === 0) {
        const frame = [...tokens.slice(0, open), ...tokens.slice(at)].join("");
        return [{ name, args: args.map((arg) => arg.trim()).filter(Boolean), frame }];
      }
      if (/^[([{]$/.test(token)) depth++;
      if (token === "," && depth === 0) args.push("");
      else args[args.length - 1] += token;
    }
    return [];
  });
}

/** What `longer` has besides `shorter`, if it has all of that in order. */
function extraItems(shorter: readonly string[], longer: readonly string[]): string[] | undefined {
  let next = 0;
  const extra = longer.filter((item) => (item === shorter[next] ? (next++, false) : true));
  return next === shorter.length && extra.length > 0 ? extra : undefined;
}

function argumentEdit(before: string, after: string): Kind | undefined {
  const calls = callsIn(after);
  for (const old of callsIn(before)) {
    const now = calls.find(({ name, frame }) => name === old.name && frame === old.frame);
    const [gained, lost] = now
      ? [extraItems(old.args, now.args), extraItems(now.args, old.args)]
      : [];
    const words = (gained ?? lost)?.flatMap(tokensOf);
    if (words) return { summary: `${old.name} ${gained ? "gained" : "lost"} arguments`, words };
  }
  return undefined;
}

/** One helper, label or operator in place of another, and nothing else. */
function replacement(before: string, after: string): Kind | undefined {
  const changed = changesWithin(before, after).filter(({ kind }) => kind !== "same");
  const [old, now] = ["removed", "added"].map((side) =>
    changed.filter(({ kind }) => kind === side),
  );
  const isOne = (list: typeof changed): boolean =>
    list.length > 0 && list.every(({ text }) => text === list[0].text && /^[A-Z]\w+$/.test(text));
  if (old.length !== now.length || !isOne(old) || !isOne(now)) return undefined;
  return /^(?:TRUE|FALSE)$/.test(old[0].text) || /^(?:TRUE|FALSE)$/.test(now[0].text)
    ? undefined
    : { summary: `${old[0].text} became ${now[0].text}`, words: [] };
}

export function kindOf(removed: string, added: string): Kind | undefined {
  const [before, after] = [essence(removed), essence(added)];
  return argumentEdit(before, after) ?? replacement(before, after);
}

/** The variable that a line declares, if it does. */
export function declaredBy(line: string): string | undefined {
  return /^. \s*(?:let|var) (\w+)/.exec(line)?.[1];
}

/** The same for lines that differ only in the names of their variables and labels. */
export function shapeOf(lines: readonly string[]): string {
  const numbers = new Map<string, number>();
  const isName = (token: string, next = ""): boolean =>
    /^(?:[a-z]\w*|[A-Z][A-Za-z]+_[A-Z0-9]\w*)$/.test(token) &&
    !/^[({@]$/.test(next) &&
    !keywords.has(token);
  const numbered = (name: string): string =>
    `$${numbers.get(name) ?? numbers.set(name, numbers.size).get(name)}`;
  return lines
    .map((line) => {
      const tokens = tokensOf(essence(line));
      return (
        line[0] +
        tokens
          .map((token, at) => (isName(token, tokens[at + 1]) ? numbered(token) : token))
          .join("")
      );
    })
    .join("\n");
}

const keywords = new Set(
  "if then else elsif end case of when where otherwise for to downto do while repeat until return assert let var integer boolean real as".split(
    " ",
  ),
);
