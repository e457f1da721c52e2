// Lifted words as SMT-LIB: one straight run, from unknown registers and memory to their last values.
import type { LiftedExpression, LiftedStatement } from "../../../runtime/lift/form.js";
import { EXECUTE, isTemporary } from "../../../runtime/lift/form.js";

const MEMORY = "(Array (_ BitVec 64) (_ BitVec 8))";
const bitVector = (width: number): string => `(_ BitVec ${width})`;
const literal = (value: bigint | number, width: number): string => `(_ bv${value} ${width})`;

/** A spec names the helpers, so only these characters of a name are let through. */
const symbol = (name: string): string => name.replace(/\W/g, (mark) => `$${mark.charCodeAt(0)}$`);

/** These answer from state that the form does not show, so equal arguments promise nothing. */
const hasHiddenState = (helper: string): boolean =>
  [EXECUTE, "probe", "supervisorCall"].includes(helper) || helper.startsWith("get_");

interface Definition {
  readonly symbol: string;
  readonly sort: string;
}

export class SmtScript {
  private readonly lines = ["(set-logic QF_AUFBV)"];
  private readonly current = new Map<string, Definition>();
  private readonly helpers = new Set<string>();
  private count = 0;
  /** Whether a word so far has branched. */
  private branched = "false";
  /** Whether this word has ended early, and well. */
  private ended = "false";

  constructor() {
    this.current.set("stopped", { symbol: "false", sort: "Bool" });
    this.current.set("pc", { symbol: literal(0, 64), sort: bitVector(64) });
  }

  /** Gives the lines for the next word, which runs unless one before it stopped or branched. */
  add(
    statements: readonly LiftedStatement[] | undefined,
    address: bigint,
    comment: string,
  ): string[] {
    this.lines.push(`; ${comment.replace(/\p{Cc}/gu, " ")}`);
    this.ended = "false";
    const runs = negation(this.branched);
    const isReached = all(runs, negation(this.valueOf("stopped")));
    const next = literal(BigInt.asUintN(64, address + 4n), 64);
    const before = this.valueOf("pc");
    this.assign("pc", bitVector(64), next, runs);
    this.block(statements ?? [{ op: "stop", outcome: "undefined", reason: "" }], runs);
    const stopsHere = all(isReached, this.valueOf("stopped"));
    if (stopsHere !== "false")
      this.define("pc", bitVector(64), `(ite ${stopsHere} ${before} ${this.valueOf("pc")})`);
    for (const name of [...this.current.keys()].filter(isTemporary)) this.current.delete(name);
    return this.lines.splice(0);
  }

  /** Gives each register's last value the name `NAME.out`. */
  finish(): string[] {
    const outputs = [...this.current].map(
      ([name, { symbol, sort }]) => `(define-fun ${name}.out () ${sort} ${symbol})`,
    );
    return [...this.lines.splice(0), "; What they leave", ...outputs];
  }

  private valueOf(name: string, sort = ""): string {
    if (!this.current.has(name)) {
      this.lines.push(`(declare-const ${name} ${sort})`);
      this.current.set(name, { symbol: name, sort });
    }
    return this.current.get(name)!.symbol;
  }

  private named(name: string, sort: string, value: string | undefined): string {
    const fresh = `${name}.${++this.count}`;
    this.lines.push(
      value ? `(define-fun ${fresh} () ${sort} ${value})` : `(declare-const ${fresh} ${sort})`,
    );
    return fresh;
  }

  private define(name: string, sort: string, value: string): void {
    this.current.set(name, { symbol: this.named(name, sort, value), sort });
  }

  private assign(name: string, sort: string, value: string, path: string): void {
    if (isTemporary(name) && !this.current.has(name)) return this.define(name, sort, value);
    const runs = all(path, negation(this.valueOf("stopped")));
    const old = this.valueOf(name, sort);
    this.define(name, sort, runs === "true" ? value : `(ite ${runs} ${value} ${old})`);
  }

  private block(statements: readonly LiftedStatement[], path: string): void {
    for (const statement of statements) this.statement(statement, all(path, negation(this.ended)));
  }

  private statement(statement: LiftedStatement, path: string): void {
    switch (statement.op) {
      case "set":
        return this.set(
          statement.name,
          statement.value.width,
          this.expression(statement.value),
          path,
        );
      case "load": {
        const memory = this.valueOf("memory", MEMORY);
        const bytes = this.addresses(statement.address, statement.width).map(
          (address) => `(select ${memory} ${address})`,
        );
        return this.set(
          statement.name,
          statement.width,
          bytes.reduce((low, high) => `(concat ${high} ${low})`),
          path,
        );
      }
      case "store": {
        const { width } = statement.value;
        const value = this.named("stored", bitVector(width), this.expression(statement.value));
        const memory = this.addresses(statement.address, width).reduce(
          (before, address, index) =>
            `(store ${before} ${address} ((_ extract ${8 * index + 7} ${8 * index}) ${value}))`,
          this.valueOf("memory", MEMORY),
        );
        return this.assign("memory", MEMORY, memory, path);
      }
      case "if": {
        const condition = this.named(
          "if",
          "Bool",
          `(= ${this.expression(statement.condition)} #b1)`,
        );
        this.block(statement.then, all(path, condition));
        return this.block(statement.else, all(path, negation(condition)));
      }
      case "call":
        return this.call(statement, path);
      case "stop": {
        const before = this.valueOf("stopped");
        if (statement.outcome === "ok")
          return void (this.ended = this.named("ended", "Bool", `(or ${this.ended} ${path})`));
        return this.define("stopped", "Bool", before === "false" ? path : `(or ${before} ${path})`);
      }
    }
  }

  private set(name: string, width: number, value: string, path: string): void {
    this.assign(name, bitVector(width), value, path);
    if (name === "pc")
      this.branched = this.named("branched", "Bool", `(or ${this.branched} ${path})`);
  }

  private call(
    { function: helper, args, results }: Extract<LiftedStatement, { op: "call" }>,
    path: string,
  ): void {
    const given = args.map(this.expression);
    const isOpen = hasHiddenState(helper) || args.length === 0;
    const values = results.map(({ width }, index) => {
      if (isOpen) return this.named(symbol(helper), bitVector(width), undefined);
      const name = `${symbol(helper)}_${args.map((arg) => arg.width).join("_")}.${index}_${width}`;
      const sorts = args.map((arg) => bitVector(arg.width)).join(" ");
      if (!this.helpers.has(name))
        this.lines.push(`(declare-fun ${name} (${sorts}) ${bitVector(width)})`);
      this.helpers.add(name);
      return `(${name} ${given.join(" ")})`;
    });
    results.forEach(({ name, width }, index) => this.set(name, width, values[index], path));
    if (helper === "supervisorCall")
      this.statement({ op: "stop", outcome: "trap", reason: "" }, path);
    if (helper !== EXECUTE) return;
    this.assign("memory", MEMORY, this.named("memory", MEMORY, undefined), path);
    this.statement(
      { op: "stop", outcome: "fault", reason: "" },
      all(path, this.named("stops", "Bool", undefined)),
    );
  }

  /** Of each byte of an access, lowest first. */
  private addresses(address: LiftedExpression, width: number): string[] {
    const first = this.named("address", bitVector(64), this.expression(address));
    return Array.from({ length: width / 8 }, (_, index) =>
      index ? `(bvadd ${first} ${literal(index, 64)})` : first,
    );
  }

  private readonly expression = (expression: LiftedExpression): string => {
    const { op, width } = expression;
    if (op === "const") return literal(expression.value, width);
    if (op === "var") return this.valueOf(expression.name, bitVector(width));
    const args = expression.args.map(this.expression);
    const added = width - expression.args[0].width;
    switch (op) {
      case "extract":
        return `((_ extract ${expression.low + width - 1} ${expression.low}) ${args[0]})`;
      case "zext":
        return `((_ zero_extend ${added}) ${args[0]})`;
      case "sext":
        return `((_ sign_extend ${added}) ${args[0]})`;
      case "ite":
        return `(ite (= ${args[0]} #b1) ${args[1]} ${args[2]})`;
      case "concat":
        return `(concat ${args.join(" ")})`;
      case "eq":
      case "ult":
      case "ule":
      case "slt":
      case "sle":
        return `(ite (${op === "eq" ? "=" : `bv${op}`} ${args.join(" ")}) #b1 #b0)`;
      default:
        return `(bv${op} ${args.join(" ")})`;
    }
  };
}

const negation = (condition: string): string =>
  condition === "false" ? "true" : `(not ${condition})`;

function all(...conditions: string[]): string {
  const open = conditions.filter((condition) => condition !== "true");
  if (open.includes("false")) return "false";
  return open.length > 1 ? `(and ${open.join(" ")})` : (open[0] ?? "true");
}
