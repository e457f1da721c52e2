import type { Block } from "../../asl/ast.js";
import { sameTree } from "../../asl/walk.js";
import { formsOf } from "../../model/forms.js";
import type { Alias, Diagram, Encoding, Page } from "../../model/spec.js";
import type { Code } from "../../model/code.js";
import type { Operand } from "../../model/syntax.js";
import type { Features } from "../../read/features.js";
import { mnemonicOf } from "../../read/mnemonic.js";
import { printOperand } from "../../read/operands/print.js";
import { commonDiagram, printBits, printWhere } from "./diagram.js";
import { indent, printCode, printCondition, printLine, printName, printProse } from "./text.js";
import { printTemplate, spaced } from "./text.js";

type Form = Encoding | Alias;

/** What a form inherits, and so need not repeat. */
interface Shared {
  readonly diagram: Diagram;
  readonly features: Features;
  readonly operands: ReadonlyMap<string, Operand>;
}

function decodeOf(form: Form): readonly Code<Block>[] {
  return "decode" in form ? form.decode : [];
}

function printFeatures(features: Features): string[] {
  if (features.length === 0) return [];
  const alternatives = features.map((names) =>
    names.length > 1 && features.length > 1 ? `(${names.join(" && ")})` : names.join(" && "),
  );
  return [`features ${alternatives.join(" || ")}`];
}

function printOperands(operands: Iterable<Operand>): string[] {
  return [...operands].flatMap((operand) => printOperand(operand).split("\n"));
}

/** The operands that mean the same wherever the page uses their symbol. */
function commonOperands(forms: readonly Form[]): Map<string, Operand> {
  const all = forms.flatMap(({ syntax }) => syntax.operands);
  const common = new Map(all.map((operand) => [operand.symbol, operand]));
  for (const operand of all) {
    const other = common.get(operand.symbol);
    if (other && printOperand(other) !== printOperand(operand)) common.delete(operand.symbol);
  }
  return common;
}

/** The block that ends every encoding's decode, where each has one of its own before it. */
function postdecodeOf(encodings: readonly Encoding[]): Code<Block> | undefined {
  const last = encodings[0]?.decode.at(-1);
  const endsWithIt = ({ decode }: Encoding): boolean =>
    decode.length > 1 && sameTree(decode.at(-1)?.tree, last?.tree);
  return encodings.every(endsWithIt) ? last : undefined;
}

/** Runs of forms that can share a diagram and a decode. */
function classesOf(forms: readonly Form[]): Form[][] {
  const traits = (form: Form): unknown => [
    "of" in form,
    form.diagram.fields,
    decodeOf(form).map(({ tree }) => tree),
  ];
  const classes: Form[][] = [];
  for (const form of forms) {
    const last = classes.at(-1);
    if (last && sameTree(traits(last[0]), traits(form))) last.push(form);
    else classes.push([form]);
  }
  return classes;
}

function printForm(form: Form, shared: Shared): string[] {
  const { diagram, syntax, mnemonic } = form;
  const name = printName(form.name);
  const head = "of" in form ? `alias ${name} of ${printName(form.of)}` : `encoding ${name}`;
  return [
    `${head}${printWhere(diagram, shared.diagram)}: ${printTemplate(syntax.template)}`,
    ...indent([
      ...printProse("label", form.label),
      ...(mnemonic === mnemonicOf(syntax.template) ? [] : [`mnemonic ${printLine(mnemonic)}`]),
      ...(shared.features.length > 0 ? [] : printFeatures(form.features)),
      ...("of" in form ? printCondition(form.preferredWhen) : []),
      ...printOperands(syntax.operands.filter(({ symbol }) => !shared.operands.has(symbol))),
    ]),
  ];
}

function printClass(forms: readonly Form[], operands: Shared["operands"]): string[] {
  const diagram = commonDiagram(forms.map((form) => form.diagram));
  const agree = forms.every((form) => sameTree(form.features, forms[0].features));
  const features = agree ? forms[0].features : [];
  return spaced(
    [...printFeatures(features), printBits(diagram)],
    forms.flatMap((form) => printForm(form, { diagram, features, operands })),
  );
}

/** In the order of a reference page. */
export function printPage(page: Page): string[] {
  const postdecode = postdecodeOf(page.encodings);
  const forms = formsOf(page);
  const operands = commonOperands(forms);
  const classes = classesOf(forms).map((members) => {
    const decode = decodeOf(members[0]).slice(0, postdecode ? -1 : undefined);
    const blocks = decode.map((block) => printCode("decode", block));
    return spaced(printClass(members, operands), ...blocks);
  });
  const body = spaced(
    [...printProse("summary", page.summary), ...printProse("description", page.description)],
    ...(classes.length === 1 ? classes : classes.map((lines) => ["class", ...indent(lines)])),
    printOperands(operands.values()),
    postdecode ? printCode("postdecode", postdecode) : [],
    page.operation ? printCode("operation", page.operation) : [],
  );
  return [`page ${page.name}: ${printLine(page.title)}`, ...indent(body)];
}
