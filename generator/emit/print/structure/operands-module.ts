import type { RegisterChoice } from "../../../../runtime/isa/spellings.js";
import type { Expression } from "../../../asl/ast.js";
import type { Module } from "../../common/module.js";
import { Rows } from "../../common/rows.js";
import { quote } from "../../common/source-text.js";
import { textCode } from "../code.js";
import { splitMnemonic } from "../printers.js";
import { expressionScope, type Context } from "../scope.js";
import type { Spelling } from "../spellings.js";
import { lowerTemplate } from "../template.js";
import { bitsLiteral, fieldBits } from "../word-bits.js";
import { OperandGrammar, type OperandCode } from "./grammar.js";
import { chooseReading } from "./readings.js";
import { Skeleton } from "./skeleton.js";

/** The bits of each pair of fields that an alias needs to be equal, so that one operand is both. */
function tiedFields({ form, encoding }: Spelling): number[] {
  if (!("preferredWhen" in form)) return [];
  const pairsIn = (tree: Expression): number[] => {
    if (tree.kind !== "binary") return [];
    const { operator, left, right } = tree;
    if (operator === "&&") return [...pairsIn(left), ...pairsIn(right)];
    if (operator !== "==" || left.kind !== "name" || right.kind !== "name") return [];
    const source = { ...form.preferredWhen.source, text: `${left.name} == ${right.name}` };
    return [fieldBits(encoding.diagram, [{ source, tree }])];
  };
  return pairsIn(form.preferredWhen.tree);
}

const parameters = ["word", "main", "inner", "memory"];

function readerCode({ code, main, inner, use }: OperandCode, ties: readonly number[]): string {
  const choiceCode = ([storage, own]: RegisterChoice): string => {
    const bits = ties.reduce((all, tie) => (all & tie ? all | tie : all), own);
    return `[${quote(storage)}, ${bitsLiteral(bits)}]`;
  };
  const last = parameters.findLastIndex((name) => new RegExp(`\\b${name}\\b`).test(code));
  const members = [
    `read: (${parameters.slice(0, last + 1).join(", ")}) => (${code})`,
    main && `main: ${choiceCode(main)}`,
    inner && `inner: ${choiceCode(inner)}`,
    use && `use: ${quote(use)}`,
  ];
  return `{ ${members.filter(Boolean).join(", ")} }`;
}

/** The operands of every spelling as data, from its template and formal operands. */
export function operandsModule(
  spellings: readonly (Spelling | undefined)[],
  context: Context,
): Module {
  const [readers, lists, shapes] = [new Rows(), new Rows(), new Rows()];
  const listOf = (operands: readonly OperandCode[], ties: readonly number[] = []): string => {
    const positions = operands.map((operand) => readers.add(readerCode(operand, ties)));
    return String(lists.add(`[${positions.join(", ")}]`));
  };

  function shapeOf(spelling: Spelling): string {
    const { syntax, diagram } = spelling.form;
    const scope = expressionScope(context, diagram);
    const ties = tiedFields(spelling);
    const chosen = chooseReading(syntax, scope, (items) =>
      listOf(new OperandGrammar(new Skeleton(items), context.pool).operands(), ties),
    );
    if (chosen !== undefined) return /^\d+$/.test(chosen) ? chosen : `(word) => ${chosen}`;
    const rest = textCode(splitMnemonic(lowerTemplate(syntax, scope).text)[1]);
    const name = rest.includes(", address)") ? `((address: number) => ${rest})(0)` : rest;
    return listOf([{ kind: "name", code: `{ kind: "name", name: ${name} }` }]);
  }

  const bySpelling = spellings.map((spelling) =>
    shapes.add(spelling ? shapeOf(spelling) : listOf([])),
  );
  context.pool.runtimeType("spellings", "OperandTables");
  return context.pool.module("text/operands", [
    `/** The operands of each spelling. \`OperandTables\` says how to read them. */
    export const operandTables: () => OperandTables = () => ({
      readers: ${readers.code},
      lists: ${lists.code},
      shapes: ${shapes.code},
      bySpelling: [${bySpelling.join(", ")}],
    });`,
  ]);
}
