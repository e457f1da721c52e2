import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, it } from "vitest";
import { checkProgram, Checker } from "../../../generator/compile/check/check.js";
import { reviewSpec } from "../../../generator/compile/check/review.js";
import { Compiler } from "../../../generator/compile/compiler.js";
import { withFloatingPoint } from "../../../generator/compile/fit/floating-point.js";
import { instancesOf } from "../../../generator/compile/ir/reach.js";
import { Program } from "../../../generator/compile/program.js";
import { bundledPath } from "../../../generator/source/paths.js";
import { load, loadFiles } from "../../read/support.js";
import { madeUpRelease, packageOf } from "./support.js";

const page = (operation: string, library = "") => ({
  "mine.spec": `aslgen 1
page mine
  bits ${"0".repeat(30)}11
  encoding MINE: MINE
  operation
    ${operation}
`,
  ...(library && { "mine.asl": library }),
});

const adding = "V{16}(0) = FPAdd{16}(V{16}(1), V{16}(2), FPCR());";

/** Copies count as bundled for as long as they are not edited. */
const bundled = Object.fromEntries(
  [
    "library/features.asl",
    "instructions/operands.spec",
    "instructions/simd/scalar-moves.spec",
    "instructions/float/shared.spec",
    "instructions/float/arithmetic.spec",
  ].map((path) => [path.replaceAll("/", "-"), readFileSync(bundledPath("spec", path), "utf8")]),
);

/** For each encoding, the functions that it reaches, or why it cannot be compiled. */
async function compiled(...layers) {
  const { spec: given, diagnostics } = await loadFiles(...layers);
  const spec = withFloatingPoint(given);
  const compiler = new Compiler(spec, { optimise: false }, diagnostics);
  return (name: string) => {
    const owner = spec.pages.find(({ encodings }) => encodings.some((each) => each.name === name))!;
    const encoding = owner.encodings.find((each) => each.name === name)!;
    const { variants, errors } = compiler.translate(owner, encoding);
    const reached = [...instancesOf(variants.flatMap(({ body }) => body))];
    return {
      errors: errors.map(({ message }) => message),
      functions: reached.map(({ functionName }) => functionName),
    };
  };
}

it("is left out where nothing calls it, or the spec defines what it calls", async () => {
  const own = "func FPOne() => bits(16) begin return FPSqrt(); end;\nfunc FPSqrt() => bits(16);";
  for (const files of [page("X{64}(0) = X{64}(1); // FPCR"), page("V{16}(0) = FPOne();", own)]) {
    const { spec } = await loadFiles(files);
    expect(withFloatingPoint(spec)).toBe(spec);
  }
});

it("serves a user's page, through an override of theirs", async () => {
  const negating = `func FPAdd{N}(a : bits(N), b : bits(N), fpcr : FPCR_Type) => bits(N)
begin return FPNeg{N}(Overridden_FPAdd{N}(a, b, fpcr), fpcr); end;`;
  const { a64, warnings } = await packageOf(page(adding, negating));
  const cpu = await a64.createCpu();
  cpu.set("z1", 0x3c00n);
  cpu.set("z2", 0x4000n);
  expect([cpu.execute(3).outcome, cpu.get("z0"), warnings]).toEqual(["ok", 0xc200n, []]);
});

it("never stands in for a release's function, whether the release has it or not", async () => {
  const library = `func FPAdd{N}(a : bits(N), b : bits(N), fpcr : FPCR_Type) => bits(N)
begin return TheirSum{N}(a, b); end;
func TheirSum{N}(a : bits(N), b : bits(N)) => bits(N)
begin if a == b then return a; end; return a + b; end;`;
  const release = madeUpRelease(library, [adding, adding.replace("FPAdd", "FPDiv")]);
  const resultOf = await compiled(release, bundled, page(adding.replace("FPAdd", "FPMul")));
  for (const name of ["P1", "FADD_H_floatdp2"])
    expect(resultOf(name)).toEqual({ errors: [], functions: expect.arrayContaining(["TheirSum"]) });
  expect(resultOf("P2").errors).toEqual([expect.stringContaining("FPDiv is not defined")]);
  expect(resultOf("MINE").errors).toEqual([expect.stringContaining("FPMul is not defined")]);
  // The bundled pages still work.
  expect(resultOf("FDIV_H_floatdp2")).toEqual({
    errors: [],
    functions: expect.arrayContaining(["Bundled_FPDiv"]),
  });
});

it("draws no warning in the bundled files where a release names its types otherwise", async () => {
  const library = `type FPCRType of bits(32);
func FPAdd{N}(a : bits(N), b : bits(N), fpcr : FPCRType) => bits(N) begin return a + b; end;`;
  const { spec, diagnostics } = await loadFiles(madeUpRelease(library, []), bundled, page(adding));
  const compiler = { rejections: () => [] };
  reviewSpec(withFloatingPoint(spec), { compiler, diagnostics, withReleases: true });
  const files = diagnostics.all.map(({ location }) => basename(location!.file.path));
  expect(files).toEqual(["mine.spec"]);
});

it("keeps to all the rules of the language", async () => {
  const { spec, diagnostics, problems } = await load([bundledPath("spec", "platform", "float")]);
  expect(spec.libraries.length).toBeGreaterThan(5);
  const program = new Program(spec.libraries, false, diagnostics);
  checkProgram(program, spec.libraries, diagnostics);
  new Checker(program, spec.libraries, (...found) => diagnostics.warning(...found)).checkSpelling();
  expect([...problems, ...diagnostics.all.map(({ message }) => message)]).toEqual([]);
});
