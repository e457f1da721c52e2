// Random instructions in our text format. Their registers often overlap, and their loads often fault.
import { seededRandom } from "../support/words.js";

type Pick = <Item>(items: readonly Item[]) => Item;

function bitsExpression(
  pick: Pick,
  names: readonly string[],
  width: string,
  depth: number,
): string {
  const inner = () => bitsExpression(pick, names, width, depth - 1);
  if (depth === 0) return pick([...names, ...names, `(UInt(imm) - 3)[0+:${width}]`]);
  return pick([
    () => `(${inner()} ${pick(["+", "-", "AND", "OR", "XOR"])} ${inner()})`,
    () =>
      `${pick(["LSL", "LSR", "ASR", "ROR"])}(${inner()}, ${pick(["UInt(imm)", "1", `UInt(${pick(names)}[4:0])`])})`,
    () =>
      `(${pick(["SInt", "UInt"])}(${inner()}) * ${pick(["SInt", "UInt"])}(${inner()}))[${pick(["0", "3", width])}+:${width}]`,
    () => `((SInt(${inner()}) + UInt(${inner()}) + 1) >> 1)[0+:${width}]`,
    () => `(SInt(${inner()}) DIVRM (UInt(${inner()}) + 1))[0+:${width}]`,
    () => `(if ${condition(pick, names)} then ${inner()} else ${inner()})`,
    () => `Clamped{${width}}(SInt(${inner()}) - UInt(${inner()}))`,
  ])();
}

function condition(pick: Pick, names: readonly string[]): string {
  const [a, b] = [pick(names), pick(names)];
  return pick([
    `UInt(${a}) < UInt(${b})`,
    `SInt(${a}) >= SInt(${b})`,
    `${a}[0] == '1'`,
    "n == 31",
    "imm[0] == '1'",
  ]);
}

function scalarOperation(pick: Pick): string[] {
  const names = ["a", "b", "c"];
  const width = pick(["32", "64"]);
  const value = () => bitsExpression(pick, names, width, pick([1, 2]));
  const statement = (depth: number): string =>
    pick([
      () => `${pick(names)} = ${value()};`,
      () => `${pick(names)} = ${value()};`,
      () => `${pick(names)}[UInt(imm[1:0])*:8] = ${pick(names)}[15:8];`,
      () =>
        `X{${width}}(${pick(["d", "n", "m"])}) = ${pick(names)}; ${pick(names)} = X{${width}}(m);`,
      () => `count = count + ${pick(["1", "UInt(imm)", "UInt(a[7:0])"])};`,
      ...(depth === 0
        ? []
        : [
            () =>
              `if ${condition(pick, names)} then ${statement(depth - 1)} else ${statement(depth - 1)} end;`,
            () =>
              `for i${depth} = 0 to UInt(imm[2:0]) do ${statement(depth - 1)} ${statement(depth - 1)} end;`,
          ]),
    ])();
  return [
    `var a = if n == 31 then SP{${width}}() else X{${width}}(n);`,
    `var b = X{${width}}(m);`,
    `var c = X{${width}}(d);`,
    "var count : integer = 0;",
    ...[2, 2, 1].map(statement),
    `if d == 31 then SP{${width}}() = a + count; else X{${width}}(d) = a + count; end;`,
    `X{${width}}(9) = b XOR c;`,
  ];
}

/** Mostly what can be built in place, with here and there a reason why it cannot. */
function vectorOperation(pick: Pick): string[] {
  const mostly = (usual: string, ...others: string[]) =>
    pick([usual, usual, usual, usual, usual, pick(others)]);
  const [file, width] = pick([
    ["V", "64"],
    ["V", "128"],
    ["Z", "VL"],
  ]);
  const read = (register: string) => `${file}{${width}}(${register})`;
  const readIf = (flag: string, register: string) =>
    `if PSTATE.${flag} == '1' then ${read(register)} else Zeros{${width}}`;
  const element = (name: string) => `${name}[(${mostly("e", "0", "count - 1 - e")})*:size]`;
  const value = () =>
    `${element("a")} - ${bitsExpression(pick, [element("b")], "size", pick([0, 0, 1]))}`;
  const write = () =>
    `${element("result")} = ${mostly(value(), "FlatMemory{size}(X{64}(n) + 8 * e, '000')")};`;
  const isActive = "P{VL DIV 8}(0)[e] == '1'";
  const round = mostly(
    pick([write(), `if ${isActive} then ${write()} else ${write()} end;`]),
    `if ${isActive} then ${write()} end;`,
  );
  const loop = `for e = 0 to count - ${mostly("1", "2")} do ${round} end;`;
  return [
    "let VL = CurrentVL();",
    `let size = ${pick(["8", "32", "64"])};`,
    `let count = ${width} DIV size;`,
    `let a = ${read("n")};`,
    `let b = ${mostly(read("m"), readIf("C", "m"))};`,
    `var result : bits(${width}) = ${pick([`Zeros{${width}}`, `Zeros{${width}}`, pick([read("d"), read("m"), readIf("Z", "n")])])};`,
    mostly("", `${read("m")} = NOT a;`),
    pick([
      loop,
      loop,
      loop,
      `for e = 0 to count - 1 do result = ${read(mostly("d", "m"))}; ${write()} ${read("d")} = result; end;`,
      pick([
        `let e = 0; ${write()}`,
        "result = (result AND a) XOR b;",
        "result[7:0] = imm :: '01';",
      ]),
    ]),
    pick([`${read("d")} = result;`, `${read("d")} = result;`, `${read("d")} = result;`, ""]),
    mostly("", "X{64}(9) = a[63:0];"),
  ];
}

const head = `aslgen 1

library
  func Clamped{N}(value : integer) => bits(N)
  begin
      if value >= 0 && value < 2^N then return value[0+:N]; end;
      PSTATE.V = '1';
      return if value < 0 then Zeros{N} else Ones{N};
  end;
`;

/** Page `k` takes the words whose top 11 bits are `k`. */
export function randomPages(count: number, seed: number): string {
  const random = seededRandom(seed);
  const pick: Pick = (items) => items[random() % items.length];
  const pages = Array.from({ length: count }, (_, index) => {
    const operation = (index % 3 === 0 ? scalarOperation : vectorOperation)(pick);
    return `
page random${index}
  bits ${index.toString(2).padStart(11, "0")} Rm:5 imm:6 Rn:5 Rd:5
  encoding RANDOM${index}: RANDOM
  operation
    let (d, n, m) = (UInt(Rd), UInt(Rn), UInt(Rm));
    ${operation.filter(Boolean).join("\n    ")}
`;
  });
  return head + pages.join("");
}
