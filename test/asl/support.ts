import { expect } from "vitest";
import { parseBlock, parseDeclarations, parseExpression } from "../../generator/asl/parse.js";
import type { Dialect } from "../../generator/asl/parse.js";
import { Diagnostics } from "../../generator/source/diagnostics.js";
import { positionOf } from "../../generator/source/format.js";
import { wholeFile } from "../../generator/source/source.js";

type Parser<Tree> = (...args: Parameters<typeof parseBlock>) => Tree | undefined;

/** Errors are given as `line:column message`. */
export function attempt<Tree>(parse: Parser<Tree>, text: string, dialect: Dialect) {
  const diagnostics = new Diagnostics();
  const tree = parse(wholeFile({ path: "test.asl", text }), dialect, diagnostics);
  const errors = diagnostics.all.map(({ location, message }) => {
    const { line, column } = positionOf(location!);
    return `${line}:${column} ${message}`;
  });
  return { tree, errors };
}

function strict<Tree>(parse: Parser<Tree>) {
  return (text: string, dialect: Dialect = "asl1") => {
    const { tree, errors } = attempt(parse, text, dialect);
    expect(errors, text).toEqual([]);
    return tree!;
  };
}

export const block = strict(parseBlock);
export const expression = strict(parseExpression);
export const declarations = strict(parseDeclarations);

/** A tree without its offsets, to compare with `toEqual`. */
export function bare(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(bare);
  if (typeof tree !== "object" || tree === null) return tree;
  const entries = Object.entries(tree).filter(([key]) => key !== "at");
  return Object.fromEntries(entries.map(([key, value]) => [key, bare(value)]));
}

/** The same library in each dialect. It computes nothing of use, but holds most of the syntax. */
export const library = {
  asl0: `
enumeration Shade {Shade_Dark, Shade_Light};
type Swatch is (Shade type, bits(8) level)
type Byte = bits(8);
type Opaque;
constant integer LANES = 0x10;
array bits(8) _Palette[0..15];
boolean Dirty;

bits(8) Palette[integer slot]
    assert slot IN {0..15};
    return _Palette[slot];

Palette[integer slot] = bits(8) value
    _Palette[slot] = value;

Lane[bits(N) &row, integer i] = bit value;

bits(8) Brightest
    return Palette[15];

(bits(8), boolean) AArch64.Blend(Swatch swatch,
                                 bits(8) tint)
    integer steps, rounds = 2;
    (mixed, -) = Split(swatch.level<7:4>:tint<0+:4>);
    case swatch.type of
        when Shade_Dark, Shade_Light  mixed = NOT mixed;
        otherwise UNDEFINED;
    for i = rounds downto 0
        if mixed<i> == '1' then steps = steps DIV 2;
        elsif i < 1 then
            mixed = bits(8) UNKNOWN;
        else SEE "elsewhere";
    while steps > 0 do
        steps = steps - 1;
    repeat
        Flags.<A,B> = '0 1';
    until boolean IMPLEMENTATION_DEFINED "stops";
    return (mixed EOR tint, if steps == 0 then TRUE else 1.5 > 2.0);
`,
  asl1: `
type Shade of enumeration {Shade_Dark, Shade_Light};
type Swatch of record { type : Shade, level : bits(8) };
type Byte of bits(8);
type Opaque;
constant LANES : integer = 16;
var _Palette : array [[16]] of bits(8);
var Dirty : boolean;

accessor Palette(slot : integer) <=> value : bits(8)
begin
    getter
        assert slot IN {0..15};
        return _Palette@[slot];
    end;
    setter
        _Palette@[slot] = value;
    end;
end;

accessor Lane(&row : bits(N), i : integer) <=> value : bit begin setter; end;

accessor Brightest() <=> value : bits(8) begin getter return Palette@[15]; end; end;

func AArch64_Blend(swatch : Swatch, tint : bits(8)) => (bits(8), boolean)
begin
    var steps : integer;
    var rounds : integer = 2;
    (mixed, -) := Split(swatch.level[7:4] :: tint[:4]);
    case swatch.type of
        when Shade_Dark, Shade_Light => mixed := NOT mixed;
        otherwise => Undefined();
    end;
    for i = rounds downto 0 do
        if mixed[i] == '1' then steps := steps DIVRM 2;
        elsif i < 1 then mixed := ARBITRARY : bits(8);
        else See("elsewhere");
        end;
    end;
    while steps > 0 do steps := steps - 1; end;
    repeat Flags.[A,B] = '01'; until IMPLEMENTATION_DEFINED "stops" : boolean;
    return (mixed XOR tint, if steps == 0 then TRUE else 1.5 > 2.0);
end;
`,
};
