// The type of an expression, where it can be read off without evaluating anything.

import type { Call, Expression, FunctionDeclaration, Slice, Type } from "../../../asl/ast.js";
import { namesIn, rewrite, sameTree } from "../../../asl/walk.js";
import type { Vocabulary } from "./vocabulary.js";

export function integer(value: bigint | number): Expression {
  return { kind: "integer", at: 0, value: BigInt(value) };
}

export function binary(left: Expression, operator: "+" | "-" | "*", right: Expression): Expression {
  return { kind: "binary", at: 0, operator, left, right };
}

export const bitsType = (width: Expression): Type => ({ kind: "bits", at: 0, width });

export function lowAndWidth(slice: Slice): [Expression, Expression] {
  switch (slice.kind) {
    case "single":
      return [slice.index, integer(1)];
    case "range":
      return [slice.low, binary(binary(slice.high, "-", slice.low), "+", integer(1))];
    case "length":
      return [slice.low, slice.width];
    case "scaled":
      return [binary(slice.index, "*", slice.width), slice.width];
  }
}

const truthful = new Set("== != < <= > >= && || ==> <=>".split(" "));

export class Typing {
  constructor(
    private readonly typeOfVariable: (name: string) => Type | undefined,
    private readonly vocabulary: Vocabulary,
  ) {}

  widthOf(expression: Expression): Expression | undefined {
    const type = this.typeOf(expression);
    return type?.kind === "bits" ? type.width : undefined;
  }

  typeOf(expression: Expression): Type | undefined {
    switch (expression.kind) {
      case "integer":
      case "boolean":
      case "real":
      case "string":
        return { kind: expression.kind, at: 0 };
      case "bits":
        return bitsType(integer(expression.digits.length));
      case "name":
        return this.typeOfVariable(expression.name);
      case "unary":
        return this.typeOf(expression.operand);
      case "binary":
        return this.ofOperation(expression);
      case "call":
        return this.ofCall(expression);
      case "slice": {
        const widths = expression.slices.map((slice) => lowAndWidth(slice)[1]);
        return bitsType(widths.reduce((a, b) => binary(a, "+", b)));
      }
      case "in":
        return { kind: "boolean", at: 0 };
      case "conditional":
        return this.typeOf(expression.then) ?? this.typeOf(expression.otherwise);
      case "as":
      case "arbitrary":
        return expression.type;
      default:
        return undefined;
    }
  }

  private ofOperation({
    operator,
    left,
    right,
  }: Expression & { kind: "binary" }): Type | undefined {
    if (truthful.has(operator)) return { kind: "boolean", at: 0 };
    const [a, b] = [this.typeOf(left), this.typeOf(right)];
    if (operator === "::")
      return a?.kind === "bits" && b?.kind === "bits"
        ? bitsType(binary(a.width, "+", b.width))
        : undefined;
    const wide = [a, b].find((type) => type?.kind === "bits");
    const areIntegers = a?.kind === "integer" && b?.kind === "integer" && operator !== "/";
    return wide ?? (areIntegers ? { kind: "integer", at: 0 } : undefined);
  }

  /** Only where every overload that may be meant gives the same. */
  private ofCall(call: Call): Type | undefined {
    const [first, ...others] = this.vocabulary
      .functionsNamed(call.name)
      .filter(({ role, args }) => role !== "setter" && args.length === call.args.length)
      .filter(({ args }) => args.every(({ type }, index) => this.mayBe(call.args[index], type)))
      .filter(({ parameters }) => parameters.length >= (call.parameters?.length ?? 0))
      .map((declaration) => this.resultOf(declaration, call));
    return others.every((other) => sameTree(first, other)) ? first : undefined;
  }

  private mayBe(arg: Expression, wanted: Type): boolean {
    // A call among the arguments is not looked into, so that nested calls take linear time.
    const kind = arg.kind === "call" ? undefined : this.typeOf(arg)?.kind;
    return !kind || kind === wanted.kind || [kind, wanted.kind].includes("named");
  }

  private resultOf(
    { result, parameters, args }: FunctionDeclaration,
    call: Call,
  ): Type | undefined {
    if (result?.kind === "integer") return { kind: "integer", at: 0 };
    if (result?.kind !== "bits")
      return result && /^(?:boolean|real|string|named)$/.test(result.kind) ? result : undefined;
    const valueOf = (name: string): Expression | undefined => {
      const inBraces = call.parameters?.[parameters.findIndex((one) => one.name === name)];
      const sized = args.findIndex(
        ({ type }) =>
          type.kind === "bits" && type.width.kind === "name" && type.width.name === name,
      );
      const passed = call.args[args.findIndex((one) => one.name === name)];
      return inBraces ?? passed ?? (sized < 0 ? undefined : this.widthOf(call.args[sized]));
    };
    const values = new Map([...namesIn(result.width)].map((name) => [name, valueOf(name)]));
    if ([...values.values()].includes(undefined)) return undefined;
    return bitsType(
      rewrite(result.width, {
        expression: (part) => (part.kind === "name" ? values.get(part.name)! : part),
      }),
    );
  }
}
