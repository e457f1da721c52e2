// JavaScript from generated TypeScript, which keeps its layout. Cutting the types out of the text
// takes a tenth of the time that TypeScript needs to print the file again.
import type { ts as Tree } from "ts-morph";
import { ts } from "./ts-morph.js";

type Span = readonly [start: number, end: number];

function isTypeOnly(node: Tree.Node): boolean {
  if (ts.isImportDeclaration(node))
    return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly;
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}

/** Syntax that takes more than cutting, or that the emitters seldom use. */
function needsCompiler(node: Tree.Node): boolean {
  return (
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isTypeAssertionExpression(node) ||
    node.kind === ts.SyntaxKind.DeclareKeyword ||
    (ts.isExportSpecifier(node) && node.isTypeOnly) ||
    (ts.isFunctionDeclaration(node) && !node.body)
  );
}

function typeSpans(file: Tree.SourceFile): Span[] | undefined {
  const { text } = file;
  const spans: Span[] = [];
  let isErasable = true;

  function angleBrackets(list: Tree.NodeArray<Tree.Node> | undefined): void {
    if (list) spans.push([list.pos - 1, text.indexOf(">", list.end) + 1]);
  }

  function visit(node: Tree.Node): void {
    isErasable &&= !needsCompiler(node);
    if (isTypeOnly(node)) return void spans.push([node.pos, node.end]);
    if (ts.isImportSpecifier(node) && node.isTypeOnly)
      return void spans.push([node.pos, text[node.end] === "," ? node.end + 1 : node.end]);
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
      spans.push([node.expression.end, node.end]);
      return visit(node.expression);
    }
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) angleBrackets(node.typeArguments);
    if (ts.isParameter(node) && node.questionToken)
      spans.push([node.questionToken.pos, node.questionToken.end]);
    if (ts.isFunctionLike(node)) angleBrackets(node.typeParameters);
    const isTyped =
      ts.isFunctionLike(node) || ts.isParameter(node) || ts.isVariableDeclaration(node);
    // A type starts right after its colon.
    if (isTyped && node.type) spans.push([node.type.pos - 1, node.type.end]);
    node.forEachChild((child) => {
      if (!ts.isTypeNode(child) && !ts.isTypeParameterDeclaration(child)) visit(child);
    });
  }

  visit(file);
  return isErasable ? spans.sort((a, b) => a[0] - b[0]) : undefined;
}

/** `undefined` where the code needs the compiler after all. */
export function eraseTypes(code: string): string | undefined {
  const file = ts.createSourceFile("module.ts", code, {
    languageVersion: ts.ScriptTarget.ES2022,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  });
  const spans = typeSpans(file);
  if (!spans) return undefined;
  let [script, done] = ["", 0];
  for (const [start, end] of spans) {
    script += code.slice(done, start);
    done = end;
  }
  return (script + code.slice(done)).trimStart();
}
