// What the parts of a template mean as operands. It is applied while generating, to a skeleton, and
// gives the code that makes each operand from the word. What fits no rule is a `name`.
import type { OperandReader, RegisterChoice, Storage } from "../../../../runtime/isa/spellings.js";
import type { Operand } from "../../../../runtime/isa/text-operands.js";
import { quote } from "../../common/source-text.js";
import type { Pool } from "../pool.js";
import { slotOf, splitAtCommas, type Skeleton } from "./skeleton.js";
import { modifierName } from "./slots.js";

export interface OperandCode extends Omit<OperandReader, "read"> {
  readonly kind: Operand["kind"];
  readonly code: string;
}

type Members = Readonly<Record<string, string | false | undefined>>;

const word = slotOf("word");
const integer = `(?:${slotOf("integer")}|-?0x[\\da-f]+|-?\\d+)`;
const bankName = /^(pn|za|zt|[xwbhsdqvzp])$/;
const whole = (pattern: string): RegExp => new RegExp(`^${pattern}$`);

const patterns = {
  register: whole(
    `(?:(?<named>w?sp|[wx]zr|za)|(?<bank>pn|za|zt|[xwbhsdqvzp]|${word})` +
      `(?<number>${slotOf("general", "generalOrSp", "integer")}|\\d+))` +
      `(?<slice>[hv]|${word})?(?:\\.(?<element>[^[/!]+))?(?:\\[(?<index>.*)\\])?` +
      `(?:/(?<predication>[zm]|${word}))?(?<writeBack>!)?`,
  ),
  immediate: whole(`#?(${integer})`),
  float: whole(`#?(${slotOf("float")}|-?\\d+\\.\\d+)`),
  modifier: whole(`(\\w+|${word})(?: +#?(${integer}))?`),
  offsets: whole(`#?(${integer})(?::(${integer}))?`),
  group: whole(`vgx(${integer})`),
  list: /^\{(.*)\}(?:\[(.*)\])?$/,
  address: /^\[(.*)\](!?)$/,
};

function storageOf(bank: string): Storage {
  if (bank === "za" || bank === "zt") return bank;
  return /^[xw]/.test(bank) ? "general" : bank.startsWith("p") ? "predicate" : "vector";
}

function objectCode(members: Members): string {
  const given = Object.entries(members).filter(([, code]) => code);
  return `{ ${given.map(([name, code]) => `${name}: ${code}`).join(", ")} }`;
}

export class OperandGrammar {
  constructor(
    private readonly skeleton: Skeleton,
    private readonly pool: Pool,
  ) {}

  operands(): OperandCode[] {
    const parts = splitAtCommas(this.skeleton.text.replace(/^\S*/, ""));
    const postIndexed = parts.length > 1 && this.address(parts.at(-2)!, parts.at(-1));
    const plain = (postIndexed ? parts.slice(0, -2) : parts).map((part) => this.operand(part));
    return postIndexed ? [...plain, postIndexed] : plain;
  }

  private operand(text: string): OperandCode {
    return (
      this.number(text) ??
      this.special(text) ??
      this.list(text) ??
      this.modifier(text) ??
      this.address(text) ??
      this.register(text) ??
      this.plain("name", { name: this.skeleton.written(text) })
    );
  }

  private plain(kind: Operand["kind"], members: Members): OperandCode {
    return { kind, code: objectCode({ kind: quote(kind), ...members }) };
  }

  private call(name: string, ...args: (string | undefined)[]): string {
    const given = args.filter((arg) => arg !== undefined);
    return `${this.pool.runtime("operand-makers", name)}(${given.join(", ")})`;
  }

  private having(code: string, members: Members): string {
    const hasAny = Object.values(members).some(Boolean);
    return hasAny ? this.call("having", code, objectCode(members)) : code;
  }

  private value(text: string): string {
    return this.skeleton.slot(text)?.code ?? text.replace(/^(-?)0+(?=\d)/, "$1");
  }

  private number(text: string): OperandCode | undefined {
    const [, digits] = patterns.immediate.exec(text) ?? [];
    if (digits) {
      const slot = this.skeleton.slot(digits);
      const value = slot ? (slot.exact ?? slot.code) : `${this.value(digits)}n`;
      return { kind: "immediate", code: this.call("immediate", value) };
    }
    const [, real] = patterns.float.exec(text) ?? [];
    return real ? this.plain("float", { value: this.value(real) }) : undefined;
  }

  private special(text: string): OperandCode | undefined {
    const slot = this.skeleton.slot(text.replace(/^#/, ""));
    if (slot?.kind === "label" || slot?.kind === "page") {
      const label = this.plain("label", { offset: slot.exact ?? `BigInt(${slot.code})` });
      return { ...label, use: slot.kind };
    }
    if (slot?.kind !== "sysreg-read" && slot?.kind !== "sysreg-write") return undefined;
    const code = this.call("systemRegister", "main", this.skeleton.written(text), slot.code);
    return { kind: "name", code, use: slot.kind === "sysreg-read" ? "read" : "write" };
  }

  private modifier(text: string): OperandCode | undefined {
    const [, operator, amount] = patterns.modifier.exec(text) ?? [];
    if (!operator || !this.skeleton.isAlways(operator, modifierName)) return undefined;
    const members = {
      operator: this.skeleton.written(operator),
      amount: amount && this.value(amount),
    };
    return this.plain("modifier", members);
  }

  /** Code for one of two names, by a letter of the text. */
  private eitherName(
    letter: string | undefined,
    first: string,
    second: string,
  ): string | undefined {
    if (letter === undefined) return undefined;
    if (!this.skeleton.slot(letter)) return quote(letter === first[0] ? first : second);
    return `${this.skeleton.written(letter)} === "${first[0]}" ? "${first}" : "${second}"`;
  }

  /** `access` names the parameter of the reader that has the register's access. */
  private register(
    text: string,
    access = "main",
  ): (OperandCode & { readonly number?: string }) | undefined {
    const { skeleton } = this;
    const groups: Partial<Record<string, string>> = patterns.register.exec(text)?.groups ?? {};
    const { named, slice, predication } = groups;
    const bank =
      groups.bank ?? (named === "za" ? "za" : named?.startsWith("w") ? "w" : named && "x");
    const index = groups.index === undefined ? undefined : this.index(groups.index);
    const fits =
      bank !== undefined &&
      skeleton.isAlways(bank, bankName) &&
      (!slice || skeleton.isAlways(slice, /^[hv]$/)) &&
      (!predication || skeleton.isAlways(predication, /^[zm]$/)) &&
      (groups.index === undefined || index);
    if (!fits) return undefined;

    const slot = skeleton.slot(groups.number ?? "");
    const number = groups.number ? this.value(groups.number) : "31";
    const element = groups.element && skeleton.written(groups.element);
    const isGeneral = named ? named !== "za" : slot?.kind.startsWith("general");
    const maker = named?.endsWith("sp") ? "generalOrSp" : named ? "general" : slot?.kind;
    const bare =
      named === "za"
        ? this.call("wholeZa", access)
        : isGeneral
          ? this.call(maker!, access, skeleton.written(bank), number)
          : this.call("register", access, skeleton.written(bank), number, element);
    const code = this.having(bare, {
      element: (named === "za" || isGeneral) && element,
      slice: this.eitherName(slice, "horizontal", "vertical"),
      index: index?.code,
      predication: this.eitherName(predication, "zeroing", "merging"),
      writeBack: groups.writeBack && "true",
    });
    const storage = storageOf(skeleton.slot(bank)?.words?.[0] ?? bank);
    return {
      kind: "register",
      code,
      number,
      main: [storage, slot?.bits ?? 0],
      inner: index?.inner,
    };
  }

  private index(text: string): { code: string; inner?: RegisterChoice } | undefined {
    const parts = splitAtCommas(text);
    const register = this.register(parts[0] ?? "", "inner");
    const [offsets = "0", ...rest] = register ? parts.slice(1) : parts;
    const [, offset, last] = patterns.offsets.exec(offsets) ?? [];
    const group = rest.map((part) => patterns.group.exec(part)?.[1]).find(Boolean);
    const isScaled = rest.includes("mul vl");
    if (!offset || rest.length > Number(isScaled) + Number(group !== undefined)) return undefined;
    const code = objectCode({
      register: register?.code,
      offset: this.value(offset),
      lastOffset: last && this.value(last),
      group: group && this.value(group),
      scaledByVectorLength: isScaled && "true",
    });
    return { code, inner: register?.main };
  }

  /** One register, a range or a mask of tiles, as items of an array. */
  private listed(text: string): OperandCode | undefined {
    const slot = this.skeleton.slot(text);
    if (slot?.kind === "tiles")
      return {
        kind: "list",
        code: `...${this.call("tiles", "main", slot.code)}`,
        main: ["za", slot.bits],
      };
    const [first, last, ...more] = text.split(/ ?- ?/).map((end) => this.register(end));
    if (!first || !last || more.length > 0) return this.register(text);
    return { ...first, code: `...${this.call("range", first.code, last.number)}` };
  }

  private list(text: string): OperandCode | undefined {
    const [, inside, indexText] = patterns.list.exec(text) ?? [];
    if (inside === undefined) return undefined;
    const items = splitAtCommas(inside).map((item) => this.listed(item));
    const index = indexText === undefined ? undefined : this.index(indexText);
    if (!items.every((item) => item !== undefined) || (indexText !== undefined && !index))
      return undefined;
    const made = this.call("list", "main", `[${items.map(({ code }) => code).join(", ")}]`);
    const bits = items.reduce((all, { main }) => all | main![1], 0);
    return {
      kind: "list",
      code: this.having(made, { index: index?.code }),
      main: items.length > 0 ? [items[0].main![0], bits] : undefined,
      inner: index?.inner ?? items[0]?.inner,
    };
  }

  /** With `step`, only an address that is post-indexed by it. */
  private address(text: string, step?: string): OperandCode | undefined {
    const [, inside, mark] = patterns.address.exec(text) ?? [];
    if (inside === undefined) return undefined;
    const [first = "", ...rest] = splitAtCommas(inside);
    if (step !== undefined && (mark !== "" || rest.length > 0)) return undefined;
    const base = this.register(first);
    const others = (step === undefined ? rest : [step]).filter((part) => part !== "mul vl");
    const parts = others.map((part) => this.register(part, "inner") ?? this.operand(part));
    const offset = parts.find(({ kind }) => kind === "register" || kind === "immediate");
    const modifier = parts.find(({ kind }) => kind === "modifier");
    if (!base || (step !== undefined && !offset)) return undefined;
    if (parts.some((part) => part !== offset && part !== modifier)) return undefined;
    const mode = step !== undefined ? "post" : mark === "!" ? "pre" : "offset";
    const code = this.having(this.call("address", "memory", base.code, quote(mode), offset?.code), {
      modifier: modifier?.code,
      scaledByVectorLength: rest.includes("mul vl") && "true",
    });
    return { kind: "address", code, main: base.main, inner: offset?.main };
  }
}
