// Random ASL1 programs, each with a model in JavaScript that says what it prints. The model shares
// nothing with the compiler: values are immutable, and each piece of text comes with its meaning.

// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Any = any;
type Variables = Record<string, Any>;

interface Run {
  readonly locals: Variables;
  readonly globals: Variables;
  readonly output: string[];
}

interface Piece {
  readonly text: string;
  run(run: Run): Any;
}

class Failure {}
class Thrown {
  constructor(
    readonly type: string,
    readonly n: bigint,
  ) {}
}
class Returned {
  constructor(readonly value: Any) {}
}

const WIDTHS = { B8: 8, B64: 64, B128: 128, B160: 160 } as const;
const SPELLING = {
  I: "integer",
  T: "boolean",
  B8: "bits(8)",
  B64: "bits(64)",
  B128: "bits(128)",
  B160: "bits(160)",
  A: "array [[3]] of integer",
  W: "array [[3]] of bits(160)",
  AA: "array [[3]] of array [[3]] of integer",
  R: "Rec",
  RA: "array [[3]] of Rec",
} as const;
type Kind = keyof typeof SPELLING;
const KINDS = Object.keys(SPELLING) as Kind[];
const ELEMENTS: Partial<Record<Kind, Kind>> = { A: "I", W: "B160", AA: "A", RA: "R" };
const FIELDS: Record<string, Kind> = { n: "I", v: "B160", a: "A" };
const isBits = (kind: Kind): kind is keyof typeof WIDTHS => kind in WIDTHS;

function zero(kind: Kind): Any {
  if (kind === "R") return { n: 0n, v: 0n, a: zero("A") };
  return ELEMENTS[kind] ? [0, 1, 2].map(() => zero(ELEMENTS[kind]!)) : kind === "T" ? false : 0n;
}

const must = (holds: boolean) => {
  if (!holds) throw new Failure();
};
const floorMod = (a: bigint, b: bigint) => ((a % b) + b) % b;
const piece = (text: string, run: Piece["run"]): Piece => ({ text, run });
const block = (pieces: Piece[]) =>
  piece(pieces.map(({ text }) => text).join("\n"), (run) =>
    pieces.forEach((each) => each.run(run)),
  );

/** Every scalar of a value, as the text that reads it and the way to print it. */
function scalars(text: string, kind: Kind, get: (run: Run) => Any): Piece[] {
  if (kind === "R")
    return Object.entries(FIELDS).flatMap(([name, part]) =>
      scalars(`${text}.${name}`, part, (run) => get(run)[name]),
    );
  if (ELEMENTS[kind])
    return [0, 2].flatMap((at) =>
      scalars(`${text}[[${at}]]`, ELEMENTS[kind]!, (run) => get(run)[at]),
    );
  const show = (value: Any) =>
    isBits(kind)
      ? `0x${value.toString(16).padStart(WIDTHS[kind] / 4, "0")}`
      : String(value).toUpperCase();
  return [piece(text, (run) => show(get(run)))];
}

interface Routine {
  readonly name: string;
  readonly argument: Kind;
  readonly result: Kind;
  body?: Piece;
}

class Writer {
  private readonly routines: Routine[] = [];
  private current!: Routine;
  private indexes: string[] = [];
  private names = 0;

  /** `kinds` are those that statements work on. Few make them meet more often. */
  constructor(
    private readonly random: () => number,
    private readonly kinds: Kind[],
  ) {}

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.random() % items.length];
  }

  private variable(kind: Kind) {
    const name = `${this.pick(["x", "x", "y", "g"])}${kind}`;
    const holder = (run: Run) => (name[0] === "g" ? run.globals : run.locals);
    return {
      ...piece(name, (run) => holder(run)[name]),
      set: (run: Run, value: Any) => (holder(run)[name] = value),
    };
  }

  /** From 0 to `count` - 1, but now and then anything. */
  private below(count: number, depth: number): Piece {
    const value = this.expression("I", depth - 1);
    if (this.random() % 150 === 0) return value;
    return piece(`(${value.text} MOD ${count})`, (run) => floorMod(value.run(run), BigInt(count)));
  }

  private call(routine: Routine, depth: number): Piece {
    const argument = this.expression(routine.argument, depth - 1);
    // The last argument makes recursion end.
    return piece(
      `(if fuel > 0 then ${routine.name}(${argument.text}, fuel - 1) else x${routine.result})`,
      (run) => {
        if (run.locals.fuel <= 0n) return run.locals[`x${routine.result}`];
        return invoke(routine, argument.run(run), run.locals.fuel - 1n, run);
      },
    );
  }

  private expression(kind: Kind, depth: number): Piece {
    if (depth <= 0 || this.random() % 6 === 0) return this.leaf(kind);
    const inner = (of: Kind) => this.expression(of, depth - 1);
    const ways: (() => Piece)[] = [
      () => {
        const [test, a, b] = [inner("T"), inner(kind), inner(kind)];
        return piece(`(if ${test.text} then ${a.text} else ${b.text})`, (run) =>
          (test.run(run) ? a : b).run(run),
        );
      },
      ...this.routines
        .filter(({ result }) => result === kind)
        .map((each) => () => this.call(each, depth)),
      ...this.kinds
        .filter((array) => ELEMENTS[array] === kind)
        .map((array) => () => {
          const [whole, index] = [inner(array), this.below(3, depth)];
          return piece(`${whole.text}[[${index.text}]]`, (run) => {
            const [items, at] = [whole.run(run), index.run(run)];
            must(at >= 0n && at < 3n);
            return items[at];
          });
        }),
      ...Object.keys(FIELDS)
        .filter((name) => FIELDS[name] === kind && this.kinds.includes("R"))
        .map((name) => () => {
          const whole = inner("R");
          return piece(`${whole.text}.${name}`, (run) => whole.run(run)[name]);
        }),
      ...this.operations(kind, depth),
    ];
    return this.pick(ways)();
  }

  private leaf(kind: Kind): Piece {
    const choice = this.random() % 4;
    if (kind === "I" && choice === 0) {
      const value = this.pick([
        0n,
        1n,
        2n,
        5n,
        7n,
        255n,
        2n ** 32n - 1n,
        2n ** 53n + 1n,
        2n ** 64n,
      ]);
      return piece(`(${value} as integer)`, () => value);
    }
    if (kind === "I" && choice === 1) {
      const name = this.pick([...this.indexes, "fuel"]);
      return piece(`(${name} as integer)`, (run) => run.locals[name]);
    }
    return this.variable(kind);
  }

  private operations(kind: Kind, depth: number): (() => Piece)[] {
    const inner = (of: Kind) => this.expression(of, depth - 1);
    const infix = (of: Kind, symbol: string, apply: (a: Any, b: Any) => Any) => () => {
      const [a, b] = [inner(of), inner(of)];
      return piece(`(${a.text} ${symbol} ${b.text})`, (run) => apply(a.run(run), b.run(run)));
    };
    const lazy = (symbol: string, decides: boolean) => () => {
      const [a, b] = [inner("T"), inner("T")];
      return piece(`(${a.text} ${symbol} ${b.text})`, (run) =>
        a.run(run) === decides ? decides : b.run(run),
      );
    };
    const someBits = () => this.pick(["B8", "B64", "B128", "B160"] as const);
    if (kind === "T") {
      return [
        infix("I", "<", (a, b) => a < b),
        infix("I", ">=", (a, b) => a >= b),
        infix("I", "==", (a, b) => a === b),
        infix(someBits(), "!=", (a, b) => a !== b),
        lazy("&&", false),
        lazy("||", true),
      ];
    }
    if (kind === "R") {
      return [
        () => {
          const [a, n, v] = [inner("A"), inner("I"), inner("B160")];
          return piece(`Rec { a = ${a.text}, n = ${n.text}, v = ${v.text} }`, (run) => ({
            a: a.run(run),
            n: n.run(run),
            v: v.run(run),
          }));
        },
      ];
    }
    if (kind === "I") {
      return [
        infix("I", "+", (a, b) => a + b),
        infix("I", "-", (a, b) => a - b),
        () => {
          const [a, b] = [inner("I"), this.below(9, depth)];
          return piece(
            `(${a.text} * ((${b.text} as integer) - 4))`,
            (run) => a.run(run) * (b.run(run) - 4n),
          );
        },
        () => {
          const [a, b] = [inner("I"), this.below(5, depth)];
          return piece(`(${a.text} DIVRM ((${b.text} as integer) + 1))`, (run) => {
            const [x, y] = [a.run(run), b.run(run) + 1n];
            must(y > 0n);
            return (x - floorMod(x, y)) / y;
          });
        },
        () => {
          const of = someBits();
          const [a, isSigned] = [inner(of), this.random() % 2];
          return piece(`(${isSigned ? "S" : "U"}Int(${a.text}) as integer)`, (run) =>
            isSigned ? BigInt.asIntN(WIDTHS[of], a.run(run)) : a.run(run),
          );
        },
        () => piece("Next()", ({ globals }) => ++globals.count),
      ];
    }
    if (!isBits(kind)) return [];
    const width = WIDTHS[kind];
    const cut = (value: bigint) => BigInt.asUintN(width, value);
    return [
      infix(kind, "XOR", (a, b) => a ^ b),
      infix(kind, "+", (a, b) => cut(a + b)),
      () => {
        const a = inner(kind);
        return piece(`(NOT ${a.text})`, (run) => cut(~a.run(run)));
      },
      () => {
        const [a, scale] = [inner("I"), 3n ** 99n];
        return piece(`(${a.text} * ${scale})[${width - 1}:0]`, (run) => cut(a.run(run) * scale));
      },
      () => {
        const [high, low, count] = [inner(kind), inner(kind), width / this.pick([2, 4])];
        const text = `(${high.text}[0+:${count}] :: ${low.text}[${width - 1}:${count}])`;
        return piece(
          text,
          (run) => cut(high.run(run) << BigInt(width - count)) | (low.run(run) >> BigInt(count)),
        );
      },
      () => {
        const [a, low] = [inner("B160"), this.below(161 - width, depth)];
        return piece(`${a.text}[${low.text}+:${width}]`, (run) => {
          const [whole, at] = [a.run(run), low.run(run)];
          must(at >= 0n && at + BigInt(width) <= 160n);
          return cut(whole >> at);
        });
      },
    ];
  }

  /** A variable or a part of one. Finding it gives the way to change it. */
  private target(): {
    kind: Kind;
    text: string;
    find(run: Run): (change: (old: Any) => Any) => void;
  } {
    let kind = this.pick(this.kinds);
    const root = this.variable(kind);
    let text = root.text;
    let find = (run: Run) => (change: (old: Any) => Any) =>
      void root.set(run, change(root.run(run)));
    const within = (
      key: (run: Run) => Any,
      put: (whole: Any, key: Any, change: (old: Any) => Any) => Any,
    ) => {
      const outer = find;
      find = (run) => {
        const [update, at] = [outer(run), key(run)];
        return (change) => update((whole) => put(whole, at, change));
      };
    };
    const bounded = (index: Piece, most: number) => (run: Run) => {
      const at = index.run(run);
      must(at >= 0n && at <= most);
      return at;
    };
    while (this.random() % 3 !== 0) {
      if (ELEMENTS[kind]) {
        const index = this.below(3, 2);
        within(bounded(index, 2), (items, at, change) => items.with(Number(at), change(items[at])));
        [kind, text] = [ELEMENTS[kind]!, `${text}[[${index.text}]]`];
      } else if (kind === "R") {
        const name = this.pick(Object.keys(FIELDS));
        within(
          () => name,
          (record, _, change) => ({ ...record, [name]: change(record[name]) }),
        );
        [kind, text] = [FIELDS[name], `${text}.${name}`];
      } else if (isBits(kind) && kind !== "B8") {
        const whole: number = WIDTHS[kind];
        const part = this.pick(
          (["B8", "B64", "B128"] as const).filter((each) => WIDTHS[each] < whole),
        );
        const [width, mask] = [WIDTHS[part], (1n << BigInt(WIDTHS[part])) - 1n];
        const low = this.below(whole - width + 1, 2);
        within(
          bounded(low, whole - width),
          (bits, at, change) => (bits & ~(mask << at)) | (change((bits >> at) & mask) << at),
        );
        [kind, text] = [part, `${text}[${low.text}+:${width}]`];
      }
    }
    return { kind, text, find };
  }

  private statements(depth: number, count = 1 + (this.random() % 3)): Piece {
    return block(Array.from({ length: count }, () => this.statement(depth)));
  }

  private statement(depth: number): Piece {
    const choice = this.random() % (depth > 0 ? 18 : 10);
    const inner = () => this.statements(depth - 1);
    if (choice < 7) {
      const target = this.target();
      const value = this.expression(target.kind, 3);
      return piece(`${target.text} = ${value.text};`, (run) => {
        const given = value.run(run);
        target.find(run)(() => given);
      });
    }
    if (choice === 7) return this.show(this.variable.bind(this), this.pick(this.kinds));
    const test = this.expression("T", 2);
    if (choice === 8) {
      const [type, n] = [this.pick(["E", "F"]), this.expression("I", 1)];
      return piece(`if ${test.text} then throw ${type} { n = ${n.text} }; end;`, (run) => {
        if (test.run(run)) throw new Thrown(type, n.run(run));
      });
    }
    if (choice === 9) {
      const value = this.expression(this.current.result, 2);
      return piece(`if ${test.text} then return ${value.text}; end;`, (run) => {
        if (test.run(run)) throw new Returned(value.run(run));
      });
    }
    const name = `v${this.names++}`;
    if (choice < 12) {
      const [a, second, b, c] = [inner(), this.expression("T", 2), inner(), inner()];
      return piece(
        `if ${test.text} then\n${a.text}\nelsif ${second.text} then\n${b.text}\nelse\n${c.text}\nend;`,
        (run) => (test.run(run) ? a : second.run(run) ? b : c).run(run),
      );
    }
    if (choice === 12) {
      const [subject, a, b] = [this.below(3, 2), inner(), inner()];
      return piece(
        `case ${subject.text} of\nwhen 0, 2 where ${test.text} =>\n${a.text}\notherwise =>\n${b.text}\nend;`,
        (run) => ([0n, 2n].includes(subject.run(run)) && test.run(run) ? a : b).run(run),
      );
    }
    if (choice === 13) {
      const kind = this.pick(this.kinds);
      const [saved, body, back] = [this.expression(kind, 1), inner(), this.variable(kind)];
      return piece(`let ${name} = ${saved.text};\n${body.text}\n${back.text} = ${name};`, (run) => {
        const value = saved.run(run);
        body.run(run);
        back.set(run, value);
      });
    }
    if (choice < 16) return this.loop(name, test, inner);
    const [body, handler, other] = [
      this.statements(depth - 1, 3),
      inner(),
      this.random() % 2 ? inner() : undefined,
    ];
    const text = `try\n${body.text}\ncatch when ${name} : E =>\nxI = ${name}.n;\n${handler.text}\n${other ? `otherwise =>\n${other.text}\n` : ""}end;`;
    return piece(text, (run) => {
      try {
        body.run(run);
      } catch (thrown) {
        if (!(thrown instanceof Thrown) || (thrown.type !== "E" && !other)) throw thrown;
        if (thrown.type === "E") run.locals.xI = thrown.n;
        (thrown.type === "E" ? handler : other!).run(run);
      }
    });
  }

  private loop(name: string, test: Piece, inner: () => Piece): Piece {
    this.indexes.push(name);
    const body = inner();
    this.indexes.pop();
    const form = this.random() % 3;
    const [start, step] = [`var ${name} : integer = 0;`, `${name} = ${name} + 1;`];
    const text = [
      `for ${name} = 1 to 3 do\n${body.text}\nend;`,
      `${start}\nwhile ${name} < 3 && ${test.text} do\n${step}\n${body.text}\nend;`,
      `${start}\nrepeat\n${step}\n${body.text}\nuntil ${name} >= 3 || ${test.text};`,
    ][form];
    return piece(text, (run) => {
      for (let round = 1n; round <= 3n && (form !== 1 || test.run(run)); round++) {
        run.locals[name] = round;
        body.run(run);
        if (form === 2 && round < 3n && test.run(run)) break;
      }
    });
  }

  private show(variable: (kind: Kind) => Piece, kind: Kind): Piece {
    const whole = variable(kind);
    const parts = scalars(whole.text, kind, whole.run);
    return piece(`println ${parts.map(({ text }) => text).join(', " ", ')};`, (run) =>
      run.output.push(`${parts.map((part) => part.run(run)).join(" ")}\n`),
    );
  }

  write(isRecursive: boolean): { text: string; routines: Routine[] } {
    const all = ["Low", "Middle", "Top"].map((name, index): Routine => ({
      name,
      argument: index === 2 ? "I" : this.pick(this.kinds),
      result: index === 2 ? "I" : this.pick(this.kinds),
    }));
    if (isRecursive) this.routines.push(...all);
    const texts = all.map((routine) => {
      this.current = routine;
      const { name, argument, result } = routine;
      const local = (kind: Kind) => piece(`x${kind}`, (run) => run.locals[`x${kind}`]);
      const end = this.expression(result, 2);
      routine.body = block([
        this.statements(2, 5),
        ...this.kinds.map((kind) => this.show(local, kind)),
        piece(`return ${end.text};`, (run) => {
          throw new Returned(end.run(run));
        }),
      ]);
      if (!isRecursive) this.routines.push(routine);
      const locals = KINDS.map((kind) => `var x${kind}, y${kind} : ${SPELLING[kind]};`).join(" ");
      return `func ${name}(given : ${SPELLING[argument]}, fuel : integer) => ${SPELLING[result]}\nbegin\n${locals}\nx${argument} = given;\n${routine.body.text}\nend;`;
    });
    return { text: texts.join("\n"), routines: all };
  }
}

function invoke(routine: Routine, given: Any, fuel: bigint, caller: Omit<Run, "locals">): Any {
  const locals = Object.fromEntries(
    KINDS.flatMap((kind) => ["x", "y"].map((name) => [name + kind, zero(kind)])),
  );
  try {
    routine.body!.run({ ...caller, locals: { ...locals, fuel, [`x${routine.argument}`]: given } });
  } catch (thrown) {
    if (thrown instanceof Returned) return thrown.value;
    throw thrown;
  }
}

const PRELUDE = `
type Rec of record { n : integer, v : bits(160), a : array [[3]] of integer };
type E of exception { n : integer };
type F of exception { n : integer };
${KINDS.map((kind) => `var g${kind} : ${SPELLING[kind]};`).join("\n")}
var count : integer = 0;
func Next() => integer begin count = count + 1; return count; end;
func main() => integer
begin
for round = -2 to 3 do
try println Top(round, 2); catch when e : E => println "E", e.n; when e : F => println "F", e.n; end;
end;
return 0;
end;
`;

export function randomProgram(random: () => number) {
  const kinds: Kind[] = ["I", ...[0, 1, 2].map(() => KINDS[random() % KINDS.length])];
  const { text, routines } = new Writer(random, kinds).write(random() % 4 === 0);
  const globals = {
    count: 0n,
    ...Object.fromEntries(KINDS.map((kind) => [`g${kind}`, zero(kind)])),
  };
  const output: string[] = [];
  let verdict = "runs";
  for (let round = -2n; round <= 3n && verdict === "runs"; round++) {
    try {
      output.push(`${invoke(routines[2], round, 2n, { globals, output })}\n`);
    } catch (thrown) {
      if (thrown instanceof Thrown) output.push(`${thrown.type}${thrown.n}\n`);
      else if (thrown instanceof Failure) verdict = "stops";
      else throw thrown;
    }
  }
  return { text: PRELUDE + text, expected: { verdict, output: output.join("") } };
}
