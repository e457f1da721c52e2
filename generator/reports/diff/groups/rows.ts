import { addTo } from "../../common/lists.js";
import type { DiffLines } from "../types.js";

/** With fewer, the rows themselves are easier to read. */
const fewestRows = 6;
const rowsOnALine = 10;

const rowPattern = /^([-+]) (<[^>]+>) {3}([01x]+ (.*?))(?: when (.*))?$/;

/** Rows of a table that only changed their condition are listed under it, so that it stands once. */
export function withConditionsOnce(lines: DiffLines): DiffLines {
  const rows = new Map<string, RegExpExecArray[]>();
  for (const line of lines) {
    const row = rowPattern.exec(line);
    if (row) addTo(rows, `${row[2]} ${row[3]}`, row);
  }
  const pairs = [...rows.values()].filter((list) => list.map(([, mark]) => mark).join("") === "-+");
  if (pairs.length < fewestRows) return lines;
  const texts = new Map<string, string[]>();
  for (const pair of pairs) {
    const head = pair.map(
      ([, mark, symbol, , , when]) => `${mark} ${symbol} ${when ? `when ${when}` : "always"}`,
    );
    addTo(texts, head.join("\n"), pair[0][4]);
  }
  const taken = new Set(pairs.flat().map(([line]) => line));
  return [
    ...lines.filter((line) => !taken.has(line)),
    ...[...texts].flatMap(([head, list]) => [
      ...head.split("\n"),
      ...list.flatMap((_, at) =>
        at % rowsOnALine === 0
          ? `    ${at === 0 ? "for" : "   "} ${list.slice(at, at + rowsOnALine).join(", ")}`
          : [],
      ),
    ]),
  ];
}
