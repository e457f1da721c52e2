import { expect, it } from "vitest";
import { printBlock } from "../../generator/asl/print.js";
import { namesIn, rewrite, sameTree, walk } from "../../generator/asl/walk.js";
import { block, declarations, library } from "./support.js";

it("tells apart nodes of one kind by where they stand", () => {
  const seen: string[] = [];
  walk(block("var a : (bits(n), integer) = ('1', 2); F(if b then c else d);"), {
    expression: ({ kind }) => seen.push(kind),
    statement: ({ kind }) => seen.push(`statement ${kind}`),
    type: ({ kind }) => seen.push(`type ${kind}`),
  });
  expect(seen.join(", ")).toBe(
    "name, type bits, type integer, type tuple, bits, integer, tuple, statement declare, " +
      "name, name, name, conditional, call, statement call",
  );
});

it("finds the names that a tree mentions", () => {
  const tree = block("var a : array [[N]] of T = R{f = G{w}(x.y)}; case s of when L => H(); end;");
  expect([...namesIn(tree)].sort()).toEqual(["G", "H", "L", "N", "R", "T", "s", "w", "x"]);
});

it("rewrites nested statements, and shares what it leaves alone", () => {
  const tree = block("a = 1; if b then assert c; F(b); end;");
  const rewritten = rewrite(tree, {
    expression: (one) => (one.kind === "name" && one.name === "b" ? { ...one, name: "z" } : one),
    statement: (one) => (one.kind === "assert" ? [] : one),
  });
  expect(printBlock(rewritten)).toBe("a = 1;\nif z then\n    F(z);\nend;\n");
  expect(rewritten[0]).toBe(tree[0]);
  const whole = declarations(library.asl1);
  expect(rewrite(whole, { expression: (one) => one })).toBe(whole);
});

it("compares trees without their offsets", () => {
  expect(sameTree(block("F( a );"), block("F(a);"))).toBe(true);
  for (const other of ["F(b);", "F(a, a);", "F{}(a);", "F(a); F(a);"]) {
    expect(sameTree(block("F(a);"), block(other))).toBe(false);
    expect(sameTree(block(other), block("F(a);"))).toBe(false);
  }
});
