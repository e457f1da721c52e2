import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { sourceFile } from "../../generator/package/layout.js";
import { dependOn } from "../support/consumer.js";
import { describeWith } from "../support/needs.js";
import { bundledFolder, releaseFolder } from "../support/packages.js";
import { scratchFolder } from "../support/scratch.js";
import { releases } from "../support/settings.js";
import { consumerOptions, editorFor, typeErrors } from "../support/typescript.js";

// Each `@ts-expect-error` is itself an error where the line below it passes.
const source = `
import { createCpu, decode, disassemble, effects, encode, identify, inspect } from "a64";
import type { AnyInstruction, Decoded, EncodingName, FieldsOf, Instruction } from "a64";

export const name: EncodingName | undefined = identify(0xa4a1801f);
export const text: string | undefined = disassemble(0xa4a1801f, 0x1000n);
export const reads: readonly string[] | undefined = effects(0xa4a1801f)?.reads;
export const x0: bigint = (await createCpu({ vl: 256 })).x[0];

const instruction = decode(0xa4a1801f);
if (instruction?.encoding === "ld2q_z_p_br_contiguous") {
  const mnemonic: "ld2q" = instruction.mnemonic;
  const fields: FieldsOf<"ld2q_z_p_br_contiguous"> = instruction.fields;
  const first: number = fields.Zt;
  encode(instruction.encoding, { ...fields, Zt: first + mnemonic.length });
  // @ts-expect-error
  instruction.fields.imm4;
}
// @ts-expect-error
instruction?.fields.Zt;
// @ts-expect-error
if (instruction?.encoding === "ld2q") throw new Error();
// @ts-expect-error
encode("ld2q_z_p_br_contiguous", { Rm: 1, Pg: 0, Rn: 0 });
// @ts-expect-error
encode("ld2q_z_p_br_contiguous", { Rm: 1, Pg: 0, Rn: 0, Zt: 0, imm4: 0 });

// Each of these joins the union with something, which TypeScript refuses beyond 1,000 members.
declare const ok: boolean, address: bigint, a: Decoded | undefined;
const b = decode(1);
const maybe = ok ? decode(0) : undefined;
if (maybe?.encoding === "ld2q_z_p_br_contiguous") maybe.fields.Zt;
const either = a ?? b;
if (either?.encoding === "ld2q_z_p_br_contiguous") either.mnemonic satisfies "ld2q";
for (const each of [a, b]) if (each?.encoding === "B_only_condbranch") each.condition.length;
const placed = [1, 2].map((word) => ({ ...decode(word)!, address }));
for (const each of placed) if (each.encoding === "ld2q_z_p_br_contiguous") each.fields.Zt + Number(each.address);
// @ts-expect-error
placed[0].fields.Zt;
export const any: AnyInstruction | undefined = decode(0);
export const wide: Instruction | undefined = either;
export const direct: Instruction | undefined = decode(0);
export const grouped: Decoded = decode(0)!;
export const picked: Extract<Instruction, { encoding: "B_only_condbranch" }>["fields"] = { imm19: 0, cond: 0 };

const cpu = await createCpu();
const [written] = effects(0)!.writes;
export const values: bigint[] = [cpu.get(written), cpu.get("v0"), cpu.get("za")];
// @ts-expect-error
cpu.get("rax");

const first = inspect(0, 0n)?.operands[0];
if (first?.kind === "address") first.base.access satisfies "read" | "write" | "readWrite";
`;

function expectPleasantTypes(packageFolder: string) {
  const file = join(dependOn(packageFolder, scratchFolder({ "main.ts": source })), "main.ts");
  const editor = editorFor(file);
  expect(typeErrors(editor.getProgram()!)).toEqual([]);

  const position = (before: string) => source.indexOf(before) + before.length;
  const hover = editor.getQuickInfoAtPosition(file, position("> = instruction."));
  expect(ts.displayPartsToString(hover?.documentation)).toMatch(
    /^LD2Q \(scalar plus scalar\).*`LD2Q \{ ?<Zt1?>\.Q, <Zt2>\.Q ?\}, <Pg>\/Z, \[<Xn\|SP>/s,
  );
  const offered = editor.getCompletionsAtPosition(file, position("number = fields."), {});
  expect(offered?.entries.map(({ name }) => name).sort()).toEqual(["Pg", "Rm", "Rn", "Zt"]);
}

it("narrowing gives the fields, and hovering the title and syntax", async () => {
  expectPleasantTypes(await bundledFolder());
});

describeWith([releases["2025-09"]], "in the package of all 2025-09", () => {
  it("narrowing and hovering work alike", async () => {
    expectPleasantTypes(await releaseFolder("2025-09"));
  });

  // TypeScript refuses some expressions only once a union has a thousand members.
  it("the sources that handle the union pass strict tsc", async () => {
    const folder = await releaseFolder("2025-09");
    const files = ["decode", "encode"].map((module) => join(folder, sourceFile(module)));
    expect(typeErrors(ts.createProgram(files, consumerOptions))).toEqual([]);
  });
});
