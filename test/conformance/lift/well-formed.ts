// The rules of the lifted form that docs/lifting.md states, checked on a result.
import type { LiftedExpression, LiftedStatement } from "../../../runtime/lift/form.js";

function registerWidth(name: string, vl: number): number | undefined {
  if (/^(x([12]?\d|30)|sp|pc|fpmr|tpidr2?_el0)$/.test(name)) return 64;
  if (/^za?\d+$/.test(name)) return vl;
  if (/^(p\d+|ffr)$/.test(name)) return vl / 8;
  return { N: 1, Z: 1, C: 1, V: 1, fpcr: 32, fpsr: 32, zt0: 512 }[name];
}

/** Throws for a wrong width or an unknown name. Gives the helpers that are called. */
export function checkForm(statements: readonly LiftedStatement[], vl: number): Set<string> {
  const temporaries = new Map<string, number>();
  const helpers = new Set<string>();
  const require = (holds: boolean, what: string) => {
    if (!holds) throw new Error(`ill-formed ${what}`);
  };

  function widthOf(expression: LiftedExpression): number {
    const { op, width } = expression;
    require(Number.isInteger(width) && width > 0, `width of ${op}`);
    if (op === "const") require(BigInt.asUintN(width, expression.value) === expression.value, op);
    else if (op === "var") {
      const { name } = expression;
      require(name !== "pc" && (registerWidth(name, vl) ?? temporaries.get(name)) === width, name);
    } else {
      const widths = expression.args.map(widthOf);
      const [a, b] = widths;
      const are = (...expected: number[]) => String(widths) === String(expected);
      if (op === "extract")
        require(are(a) && expression.low >= 0 && expression.low + width <= a, op);
      else if (op === "zext" || op === "sext") require(are(a) && width > a, op);
      else if (op === "concat") require(are(a, b) && width === a + b, op);
      else if (op === "ite") require(are(1, width, width), op);
      else if (op === "not") require(are(width), op);
      else require(/^(eq|[su]l[te])$/.test(op) ? are(a, a) && width === 1 : are(width, width), op);
    }
    return width;
  }

  function assign(name: string, width: number) {
    if (/^t\d+$/.test(name) && !temporaries.has(name)) temporaries.set(name, width);
    require((registerWidth(name, vl) ?? temporaries.get(name)) === width, `write to ${name}`);
  }

  function check(statement: LiftedStatement) {
    if ("address" in statement) require(widthOf(statement.address!) === 64, "address");
    if (statement.op === "set") assign(statement.name, widthOf(statement.value));
    if (statement.op === "load") assign(statement.name, statement.width);
    if (statement.op === "store") require(widthOf(statement.value) % 8 === 0, "store");
    if (statement.op === "call") {
      helpers.add(statement.function);
      statement.args.forEach(widthOf);
      for (const { name, width } of statement.results) assign(name, width);
    }
    if (statement.op === "if") {
      require(widthOf(statement.condition) === 1, "condition");
      [...statement.then, ...statement.else].forEach(check);
    }
  }

  statements.forEach(check);
  return helpers;
}
