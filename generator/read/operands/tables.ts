import type { Field } from "../../model/spec.js";
import { bitsAt, locate, parseBits } from "./bits.js";
import type { DraftMeaning, DraftRow } from "./draft.js";
import { UnreadableProse } from "./facts.js";
import type { Facts, ListItem } from "./facts.js";

export interface ValueTable {
  /** The bits that select a row, one heading a column. */
  readonly headings: readonly string[];
  readonly rows: readonly {
    readonly patterns: readonly string[];
    readonly cell: string;
    /** As an expression of `FEAT_` names. */
    readonly feature?: string;
  }[];
}

const noValue = /^(RESERVED|SEE\b.*)$/;
const nothingWritten = /^(\[absent\]|\[no specifier\]|\(omitted\))$/;
const plainText = /^(\w+|(\w+ )?#-?[\d.]+)$/;

function featureTest(feature: string | undefined): string | undefined {
  return feature?.replace(/FEAT_\w+/g, "IsFeatureImplemented($&)");
}

/** A cell that computes a number from fields, in any release's spelling, as ASL1. */
function cellValue(cell: string, fields: readonly Field[]): string | undefined {
  const bare = cell.replace(/^\((.*)\)$/, "$1");
  const [, from, inner, less] = /^(?:(\d+) ?- ?)?UInt\((.*)\)(?: ?- ?(\d+))?$/i.exec(bare) ?? [];
  const bits = parseBits(inner ?? bare);
  const namesField = bits?.some((piece) => "field" in piece);
  if (!bits || !namesField) return undefined;
  const value = `UInt(${locate(bits, fields).text})`;
  return from ? `${from} - ${value}` : less ? `${value} - ${less}` : value;
}

/** Throws `UnreadableProse` for a heading or cell that it does not know. */
export function readTable(
  table: ValueTable,
  symbol: string,
  facts: Facts,
  fields: readonly Field[],
): DraftMeaning {
  const headings = table.headings.map((heading) => {
    const bits = parseBits(heading);
    if (!bits) throw new UnreadableProse(`its table has the unknown heading '${heading}'`);
    return bits;
  });
  const selector = locate(headings.flat(), fields);
  // A bare word such as H may be a field or a name: it is a field only among other formulas.
  const computes = table.rows.some(
    ({ cell }) => /[:<[(]/.test(cell) && !/^[[(][a-z ]+.$/.test(cell),
  );
  const register = facts.subject?.startsWith("the name of") ? symbol[0] : "";

  function rowsFor(pattern: string, cell: string, when?: string): DraftRow[] {
    if (nothingWritten.test(cell)) return [{ pattern, text: "", when }];
    if (cell === "[present]") return [{ pattern, text: symbol, when }];
    if (/^#uimm\d+$/.test(cell)) return [{ pattern, text: "#", value: selector.text, when }];
    const { preference } = facts;
    if (preference?.row === pattern && cell.startsWith(`${preference.name}|`)) {
      const preferred = preference.fields
        .map((bits) => `${locate(bits, fields).text} == '${preference.digits}'`)
        .join(" || ");
      const [name, other] = cell.split("|");
      return [
        { pattern, text: name, when: preferred },
        { pattern, text: other },
      ];
    }
    const value = computes ? cellValue(cell, fields) : undefined;
    if (value) return [{ pattern, text: register, value, when }];
    if (!plainText.test(cell))
      throw new UnreadableProse(`its table has the unknown entry '${cell}'`);
    return [{ pattern, text: cell, when }];
  }

  const rows = table.rows
    .filter(({ cell }) => !noValue.test(cell))
    .flatMap(({ patterns, cell, feature }) => {
      const pattern = patterns.join("").replaceAll(" ", "");
      if (!/^[01x]+$/.test(pattern) || pattern.length !== selector.width) {
        throw new UnreadableProse(
          `the row '${pattern}' of its table does not fit ${selector.text}`,
        );
      }
      return rowsFor(pattern, cell, featureTest(feature));
    });
  if (rows.length === 0) throw new UnreadableProse("its table has no values");
  return { kind: "table", selector: selector.text, rows };
}

const mostNames = 4096;

/** The table for names that older releases give as lists: every way to take one item from each. */
export function tableFromLists(
  lists: readonly (readonly ListItem[])[],
  fields: readonly Field[],
): DraftMeaning {
  if (lists.reduce((count, list) => count * list.length, 1) > mostNames) {
    throw new UnreadableProse(`its lists make more than ${mostNames} names`);
  }
  const names = lists.reduce<ListItem[][]>(
    (starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])),
    [[]],
  );
  const digitsAt = (items: readonly ListItem[]): Map<number, string> =>
    new Map(
      items.flatMap(({ name, code }) => {
        const located = code && locate(code.bits, fields);
        if (!code || located?.width !== code.digits.length) {
          throw new UnreadableProse(`it does not say how ${name} is encoded`);
        }
        return located.positions.map((at = -1, index): [number, string] => [
          at,
          code.digits[index],
        ]);
      }),
    );
  const positions = [...digitsAt(lists.flat()).keys()].sort((left, right) => right - left);
  const rows = names.map((items) => {
    const digits = digitsAt(items);
    return {
      pattern: positions.map((at) => digits.get(at) ?? "x").join(""),
      text: items.map(({ name }) => name).join(""),
      when: featureTest(items.flatMap(({ feature }) => feature ?? []).join(" && ") || undefined),
    };
  });
  return { kind: "table", selector: locate(bitsAt(positions, fields), fields).text, rows };
}
