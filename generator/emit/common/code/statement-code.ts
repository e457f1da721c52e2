// TypeScript for statements and functions.
import type { FunctionDeclarationStructure } from "ts-morph";
import { add } from "../../../compile/ir/integers.js";
import { PURE } from "../../../compile/ir/ir.js";
import type {
  Block,
  Expr,
  Instance,
  Label,
  Statement,
  Stop,
  Variable,
} from "../../../compile/ir/ir.js";
import { ONE, smallValue, ZERO } from "../../../compile/ir/nodes.js";
import { UINT32, UINT64, within } from "../../../compile/ir/range.js";
import { exits, someStatement } from "../../../compile/ir/walk.js";
import { functionStructure } from "../module.js";
import { ExpressionCode, type Target } from "./expression-code.js";
import { mergeVersions } from "./versions.js";
import { functionName, LocalNames, type ModuleScope } from "./scope.js";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

const isLoop = ({ kind }: Statement): boolean => kind === "for" || kind === "loop";

export class StatementCode {
  /** The loop that a bare `break` would leave. */
  private innermost: Label | undefined;
  private loopDepth = 0;

  constructor(
    private readonly code: ExpressionCode,
    /** The function being written, unless it is an instruction. */
    private readonly instance?: Instance,
  ) {}

  block(block: Block): string {
    return block
      .map((statement) => this.statement(statement))
      .filter(Boolean)
      .join("\n");
  }

  private braced(block: Block): string {
    return `{\n${this.code.names.scoped(() => this.block(block))}\n}`;
  }

  private statement(statement: Statement): string {
    const { code } = this;
    const { names } = code;
    switch (statement.kind) {
      case "declare":
        return this.declare(statement);
      case "destructure": {
        // Taking an array apart with `[a, b]` goes through an iterator, which is much slower.
        const parts = statement.variables.map((variable, at) => `${at}: ${names.of(variable)}`);
        return `const { ${parts.join(", ")} } = ${this.call(statement.value)};`;
      }
      case "assign":
        return this.assignment(statement.variable, statement.value);
      case "store":
        return this.store(statement);
      case "insert":
        return `${this.insert(statement)};`;
      case "effect":
        return `${statement.final ? "return " : ""}${this.call(statement.value)};`;
      case "if":
        return this.conditional(statement);
      case "for":
        return names.scoped(() => this.countedLoop(statement));
      case "loop":
      case "block":
        return names.scoped(() => this.labelled(statement));
      case "break":
        return statement.label === this.innermost
          ? "break;"
          : `break ${names.of(statement.label)};`;
      case "return": {
        const values = statement.values.map((value, index) =>
          code.for(value, this.instance!.results[index]),
        );
        return `return ${values.length > 1 ? `[${values.join(", ")}]` : values.join("")};`;
      }
      case "stop":
        return this.stop(statement);
    }
  }

  private call(value: Expr): string {
    return this.code.operand(value)?.code ?? this.code.for(value, value);
  }

  private store({ target, value }: Of<"store">): string {
    const { code, representation } = this.code.operand(target)!;
    const isArgument =
      value.op === "variable" && !!this.instance?.parameters.includes(value.variable);
    // V8 makes a bigint quickly only of a number that it can see to have 32 bits.
    if (
      isArgument &&
      representation === "bigint" &&
      this.code.optimise &&
      within(value.variable.facts.range, UINT32)
    )
      return `${code} = BigInt(${this.code.integers.number(value)} >>> 0);`;
    return `${code} = ${this.code.as(value, representation)};`;
  }

  private assignment(variable: Variable, value: Expr): string {
    const [name, text] = [this.code.names.of(variable), this.code.for(value, variable.facts)];
    return name === text ? "" : `${name} = ${text};`;
  }

  private declare({ variable, value }: Of<"declare">): string {
    const { code } = this;
    if (code.names.continues(variable)) return value ? this.assignment(variable, value) : "";
    const { facts, mutable } = variable;
    const initial = value && code.for(value, facts);
    const name = code.names.of(variable);
    if (initial === undefined) return `let ${name}: ${code.typeOf(facts)};`;
    // TypeScript would give a choice between literals a narrower type than later comparisons allow.
    // In a loop it would also find a boolean's type to depend on itself.
    const isTyped =
      facts.sort === "string"
        ? value!.op === "select"
        : facts.sort === "boolean" && this.loopDepth > 0;
    const type = isTyped ? `: ${facts.sort}` : "";
    return `${(mutable && !variable.inPlace) || code.names.isContinued(variable) ? "let" : "const"} ${name}${type} = ${initial};`;
  }

  private insert({ target, low, width, value }: Of<"insert">): string {
    const { code } = this;
    const { integers } = code;
    const vector = code.as(target, "vector");
    const span = `${integers.number(low)}, ${integers.number(width)}`;
    if (value.op === "subvector")
      return `${vector}.copy(${span}, ${code.as(value.args[0], "vector")}, ${integers.number(value.args[1])})`;
    if (value.sort === "vector") return `${vector}.copy(${span}, ${code.as(value, "vector")}, 0)`;
    const element = code.element(vector, low, width);
    const size = Number(width.range.max);
    if (element)
      return code.runtime(
        "vector",
        "setElem",
        element,
        size === 64 ? integers.long(value) : integers.int32(value, size),
      );
    if (smallValue(width) === 1)
      return `${vector}.setBit(${integers.number(low)}, ${integers.number(value)})`;
    if (value === ZERO) return `${vector}.clear(${span})`;
    if (within(value.range, UINT32))
      return `${vector}.setField(${span}, ${integers.number(value)})`;
    return `${vector}.${within(value.range, UINT64) ? "setLong" : "setBig"}(${span}, ${integers.bigint(value)})`;
  }

  private conditional({ condition, then, otherwise }: Of<"if">, inChain = false): string {
    const test = `if (${this.code.condition(condition)})`;
    const isShort =
      !inChain &&
      !(then[0]?.kind === "assign" && this.statement(then[0]) === "") &&
      then.length === 1 &&
      then[0].kind !== "if" &&
      then[0].kind !== "declare" &&
      !("body" in then[0]);
    const first =
      isShort && (otherwise.length === 0 || exits(then))
        ? `${test} ${this.block(then)}`
        : `${test} ${this.braced(then)}`;
    if (otherwise.length === 0) return first;
    if (exits(then)) return `${first}\n${this.block(otherwise)}`;
    const isChain =
      otherwise.length === 1 &&
      otherwise[0].kind === "if" &&
      !(exits(otherwise[0].then) && otherwise[0].otherwise.length > 0);
    return isChain
      ? `${first} else ${this.conditional(otherwise[0] as Of<"if">, true)}`
      : `${first} else ${this.braced(otherwise)}`;
  }

  private loopBody(body: Block, label: Label | undefined): string {
    const outer = this.innermost;
    this.innermost = label;
    this.loopDepth++;
    const text = this.braced(body);
    this.loopDepth--;
    this.innermost = outer;
    return text;
  }

  private countedLoop({ variable, from, to, downward, body }: Of<"for">): string {
    const { code } = this;
    const name = code.names.of(variable);
    const bound = (expr: Expr): string => code.for(expr, variable.facts);
    const isCount =
      !downward && (to.op === "constant" || (to.op === "subtract" && to.args[1] === ONE));
    const test = isCount ? `< ${bound(add(to, ONE))}` : `${downward ? ">=" : "<="} ${bound(to)}`;
    return `for (let ${name} = ${bound(from)}; ${name} ${test}; ${name}${downward ? "--" : "++"}) ${this.loopBody(body, undefined)}`;
  }

  private labelled({ kind, label, body }: Of<"loop" | "block">): string {
    if (kind === "block") return `${this.code.names.of(label)}: ${this.braced(body)}`;
    const leavesFromInnerLoop = someStatement(
      body,
      (inner) =>
        isLoop(inner) &&
        someStatement([inner], (last) => last.kind === "break" && last.label === label),
    );
    return `${leavesFromInnerLoop ? `${this.code.names.of(label)}: ` : ""}for (;;) ${this.loopBody(body, label)}`;
  }

  private stop({ outcome, reason }: Stop): string {
    if (!this.code.target.hasProcessor)
      return `throw new ${this.code.runtime("limits", "PseudocodeError", JSON.stringify(reason))};`;
    if (outcome === "ok" && !this.instance) return "return;";
    return `return cpu.stop("${outcome === "see" ? "undefined" : outcome}", ${JSON.stringify(reason)});`;
  }
}

export function functionOf(
  instance: Instance,
  scope: ModuleScope,
  target: Target,
): FunctionDeclarationStructure {
  const { body, results, effect } = instance;
  const code = new ExpressionCode(scope, new LocalNames(body), target, instance.isFastPath);
  code.names.merge(mergeVersions(body, target));
  const parameters = instance.parameters.map((variable) => ({
    name: code.names.of(variable),
    type: code.typeOf(variable.facts),
  }));
  if (target.hasProcessor && effect !== PURE)
    parameters.unshift({ name: "cpu", type: scope.use("Core", "runtime/cpu/core", true) });
  const types = results.map((facts) => code.typeOf(facts));
  const returns = someStatement(body, ({ kind }) => kind === "return");
  const last = body.at(-1);
  const statements = last?.kind === "return" && last.values.length === 0 ? body.slice(0, -1) : body;
  return functionStructure({
    isExported: true,
    name: functionName(instance),
    parameters,
    returnType: !returns
      ? "never"
      : types.length > 1
        ? `[${types.join(", ")}]`
        : (types[0] ?? "void"),
    statements: new StatementCode(code, instance).block(statements),
  });
}
