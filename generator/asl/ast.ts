// One tree for both dialects, in the shape and spelling of ASL1.
// Nodes are plain data. `at` is an offset into the parsed text, so equal texts can share a tree.

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly at: number;
}

export type UnaryOperator = "-" | "!" | "NOT";

/** `DIV` is exact and `DIVRM` floors, so ASL0's `DIV` reads as `DIVRM`. */
export type BinaryOperator =
  | "+"
  | "-"
  | "*"
  | "/"
  | "^"
  | "DIV"
  | "DIVRM"
  | "MOD"
  | "QUOT"
  | "REM"
  | "<<"
  | ">>"
  | "AND"
  | "OR"
  | "XOR"
  | "::"
  | "++"
  | "=="
  | "!="
  | "<"
  | "<="
  | ">"
  | ">="
  | "&&"
  | "||"
  | "==>"
  | "<=>";

export type Slice =
  | { readonly kind: "single"; readonly index: Expression }
  | { readonly kind: "range"; readonly high: Expression; readonly low: Expression }
  | { readonly kind: "length"; readonly low: Expression; readonly width: Expression }
  | { readonly kind: "scaled"; readonly index: Expression; readonly width: Expression };

export type Pattern =
  /** A bits literal here may hold `x`. */
  | { readonly kind: "value"; readonly value: Expression }
  | { readonly kind: "range"; readonly low?: Expression; readonly high?: Expression }
  | { readonly kind: "tuple"; readonly items: readonly Pattern[] }
  /** `{…}` or `!{…}` among other patterns. A plain set directly in a list is flattened into it. */
  | { readonly kind: "set"; readonly patterns: readonly Pattern[]; readonly negated: boolean }
  | { readonly kind: "any" };

export interface Call extends Node<"call"> {
  /** ASL0's `AArch64.Name` reads as `AArch64_Name`. */
  readonly name: string;
  /** What stands in braces; absent with no braces. `undefined` is an elided one: `F{}`, `F{,8}`. */
  readonly parameters?: readonly (Expression | undefined)[];
  readonly args: readonly Expression[];
  /** Written `name[…]`: an accessor or an array element, which only declarations can tell. */
  readonly bracketed?: true;
}

export type Expression =
  | (Node<"integer"> & { readonly value: bigint })
  /** Decimal digits with a point, as written. */
  | (Node<"real"> & { readonly digits: string })
  /** `0`, `1` and `x`, highest first, without spaces. */
  | (Node<"bits"> & { readonly digits: string })
  | (Node<"boolean"> & { readonly value: boolean })
  | (Node<"string"> & { readonly value: string })
  /** A variable, constant, enumeration label, or accessor used without brackets. */
  | (Node<"name"> & { readonly name: string })
  | (Node<"unary"> & { readonly operator: UnaryOperator; readonly operand: Expression })
  | (Node<"binary"> & {
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    })
  | Call
  | (Node<"index"> & { readonly base: Expression; readonly index: Expression })
  | (Node<"slice"> & { readonly base: Expression; readonly slices: readonly Slice[] })
  /** Several names are concatenated, as in `PSTATE.[N,Z]`. A tuple's fields are `item0`, `item1`… */
  | (Node<"field"> & { readonly base: Expression; readonly names: readonly string[] })
  | (Node<"in"> & { readonly value: Expression; readonly patterns: readonly Pattern[] })
  | (Node<"conditional"> & {
      readonly condition: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    })
  | (Node<"tuple"> & { readonly items: readonly Expression[] })
  | (Node<"record"> & {
      readonly type: string;
      readonly fields: readonly { readonly name: string; readonly value: Expression }[];
    })
  | (Node<"arbitrary"> & { readonly type: Type })
  | (Node<"implementationDefined"> & { readonly type: Type; readonly text: string })
  | (Node<"as"> & { readonly value: Expression; readonly type: Type })
  /** `-`, as the target of an assignment. */
  | Node<"discard">;

export interface BitField {
  readonly name: string;
  readonly slices: readonly Slice[];
  /** `[7:4] name { … }`. Their slices count from this field's lowest bit. */
  readonly fields?: readonly BitField[];
  /** `[7:4] name : type` */
  readonly type?: Type;
}

export interface TypedName {
  readonly name: string;
  readonly type: Type;
}

export type Type =
  /** `pending`: written `integer{}`, which takes the constraints of the initial value. */
  | (Node<"integer"> & { readonly constraints?: readonly Pattern[]; readonly pending?: true })
  | Node<"real">
  | Node<"boolean">
  | Node<"string">
  /** `bit` reads as `bits(1)`. */
  | (Node<"bits"> & { readonly width: Expression; readonly fields?: readonly BitField[] })
  | (Node<"named"> & { readonly name: string })
  | (Node<"tuple"> & { readonly items: readonly Type[] })
  /** Indexed from 0: `array [a..b]` has length `b + 1`. The length may name an enumeration. */
  | (Node<"array"> & { readonly length: Expression; readonly element: Type })
  | (Node<"record"> & {
      readonly fields: readonly TypedName[];
      readonly keyword?: "exception" | "collection";
    })
  | (Node<"enumeration"> & { readonly labels: readonly string[] });

/** A note to other tools. Its arguments are checked, and never evaluated. */
export interface Pragma extends Node<"pragma"> {
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface CaseArm {
  readonly patterns: readonly Pattern[];
  readonly guard?: Expression;
  readonly body: Block;
}

/**
 * ASL0's keyword statements read as calls: `UNDEFINED` as `Undefined()`, `SEE x` as `See("x")`,
 * `UNPREDICTABLE` as `UnpredictableStop()` and `IMPLEMENTATION_DEFINED "x"` as `ImpDefStop("x")`.
 * ASL1's `unreachable` reads as `Unreachable()`, and `pass` as nothing.
 * `print a, b;` and `println a, b;` read as calls too, as the older edition wrote them.
 */
export type Statement =
  /** One name, or several that take a tuple apart (`-` discards). `bits(8) a, b;` is two statements. */
  | (Node<"declare"> & {
      readonly mutable: boolean;
      readonly names: readonly string[];
      readonly type?: Type;
      readonly value?: Expression;
    })
  /** Targets joined by `::` take the value's bits apart. `mayDeclare`: a new name is declared by it. */
  | (Node<"assign"> & {
      readonly target: Expression;
      readonly value: Expression;
      readonly mayDeclare?: true;
    })
  | Call
  /** `elsif` is an `if` alone in `otherwise`. */
  | (Node<"if"> & {
      readonly condition: Expression;
      readonly then: Block;
      readonly otherwise: Block;
    })
  | (Node<"case"> & {
      readonly subject: Expression;
      readonly arms: readonly CaseArm[];
      readonly otherwise?: Block;
    })
  | (Node<"for"> & {
      readonly name: string;
      readonly from: Expression;
      readonly to: Expression;
      readonly downward: boolean;
      readonly limit?: Expression;
      readonly body: Block;
    })
  | (Node<"while"> & {
      readonly condition: Expression;
      readonly limit?: Expression;
      readonly body: Block;
    })
  | (Node<"repeat"> & {
      readonly body: Block;
      readonly until: Expression;
      readonly limit?: Expression;
    })
  | Pragma
  | (Node<"return"> & { readonly value?: Expression })
  | (Node<"assert"> & { readonly condition: Expression })
  | (Node<"throw"> & { readonly value?: Expression })
  | (Node<"try"> & {
      readonly body: Block;
      readonly catchers: readonly {
        readonly name?: string;
        readonly type?: Type;
        readonly body: Block;
      }[];
    });

export type Block = readonly Statement[];

export interface Argument extends TypedName {
  /** ASL0's `&name`: the callee's changes reach the caller. */
  readonly byReference?: true;
}

export type Qualifier = "pure" | "readonly" | "noreturn" | "impdef" | "implementation";

/** An ASL1 accessor gives a getter and a setter. */
export interface FunctionDeclaration extends Node<"function"> {
  readonly role: "function" | "getter" | "setter";
  readonly name: string;
  readonly qualifiers: readonly Qualifier[];
  /** What stands in braces. Empty in ASL0, where a signature's free names are its parameters. */
  readonly parameters: readonly { readonly name: string; readonly type?: Type }[];
  /** A setter's last argument is the value assigned. */
  readonly args: readonly Argument[];
  readonly result?: Type;
  /** `recurselimit` */
  readonly limit?: Expression;
  /** Absent where only the signature is given. */
  readonly body?: Block;
}

export type Declaration =
  | FunctionDeclaration
  | (Node<"global"> & {
      readonly name: string;
      readonly mutable: boolean;
      /** Absent for `var` and `constant`. */
      readonly keyword?: "let" | "config";
      readonly type?: Type;
      readonly value?: Expression;
    })
  /** No `type` where only the name is given. `type A subtypes B` has `B` for its `type` too. */
  | (Node<"type"> & {
      readonly name: string;
      readonly type?: Type;
      readonly supertype?: string;
      /** `subtypes B with { … }`: the fields that follow those of `B`. */
      readonly extraFields?: readonly TypedName[];
    })
  | Pragma;
