import { expect, it } from "vitest";
import { findingsOf, madeUpRelease, packageOf } from "./support.js";

it("follows an old release: few labels, tests without bodies, and bits compared with numbers", async () => {
  const library = `
enumeration AccType {AccType_NORMAL, AccType_ATOMIC};
boolean HaveSpinExt();
boolean HaveTwirl()
    return boolean IMPLEMENTATION_DEFINED "Has twirl";`;
  const operations = [
    "X[0] = Mem[X[1, 64], 8, AccType_NORMAL];",
    "X[0] = Mem[X[1, 64], 8, AccType_ATOMIC];",
    "X[0] = (if HaveSpinExt() then '1' else '0') : (if HaveTwirl() then '1' else '0');",
    "bit low = X[1, 64]<0>;\nif low == 1 && 0 != low then X[0] = Ones(8);\ncase low of\n    when 0 X[2] = Ones(1);\n    when 1 X[2] = Ones(2);",
  ];
  const files = madeUpRelease(library, operations, "asl0");
  files["release.spec"] += `page p5\n  features FEAT_SPINNING\n  bits ${"0".repeat(29)}101
  encoding P5: P5\n  decode\n    if !HaveSpinExt() then UNDEFINED;
page p6\n  bits ${"0".repeat(29)}110\n  encoding P6: P6\n  decode\n    if !HaveUndeclared() then UNDEFINED;\n`;
  const { a64, omissions } = await packageOf(files, { features: ["all", "-SPINNING"] });
  expect(omissions.map(({ name }) => name)).toEqual(["P5"]);
  expect([5, 6].map(a64.identify)).toEqual([undefined, "P6"]);

  const cpu = await a64.createCpu();
  cpu.memory.map(
    0x100n,
    Uint8Array.from({ length: 32 }, (_, index) => index),
  );
  cpu.x[1] = 0x10fn;
  expect([cpu.execute(1).outcome, cpu.x[0]]).toEqual(["ok", 0x161514131211100fn]);
  expect(cpu.execute(2).outcome).toBe("fault");
  expect([cpu.execute(3).outcome, cpu.x[0]]).toEqual(["ok", 0b01n]);
  expect([cpu.execute(4).outcome, cpu.x[0], cpu.x[2]]).toEqual(["ok", 0xffn, 0b11n]);
});

it("follows a new release: reordered, widened and renamed helpers reach the same processor", async () => {
  const library = `
var _R : array [[31]] of bits(64);
var _PC : bits(64);
type EndOfInstructionReason of enumeration {EndOfInstructionReason_Retired};
func AuthIA(y : bits(64), x : bits(64), combined : boolean) => bits(64) begin return KEY_EL1(); end;
func Strip(pointer : bits(64), data : boolean, spare : integer) => bits(64) begin return TCR_EL1(); end;
accessor Gpr(n : integer) <=> value : bits(64)
begin getter return _R[[n]]; end; setter _R[[n]] = value; end; end;
func BranchTo{N}(target : bits(N), kind : BranchType, conditional : boolean, skip : integer)
begin _PC = target + skip; end;
impdef func Hint_Novel(kind : bit) begin return; end;`;
  const operations = [
    "Gpr(0) = AuthIA(Gpr(1), Gpr(2), FALSE); Hint_Novel('1');",
    "Gpr(0) = Strip(Gpr(2), TRUE, 7); EndOfInstruction(EndOfInstructionReason_Retired); Gpr(0) = Gpr(1);",
    "BranchTo{64}(Gpr(1), BranchType_INDIR, FALSE, 8);",
  ];
  const { a64, omissions, warnings } = await packageOf(madeUpRelease(library, operations));
  expect(omissions).toEqual([]);
  expect(warnings).toEqual([
    expect.stringMatching(/^AuthIA takes its arguments in another order/),
    expect.stringMatching(/^Strip has another signature .* ignores what is new/),
    expect.stringMatching(/^BranchTo has another signature .* bypassed/),
  ]);
  const cpu = await a64.createCpu();
  cpu.x.set([0n, 0x1000n, 0x0011_2222_3333_4444n]);
  expect([cpu.execute(1).outcome, cpu.x[0]]).toEqual(["ok", 0x0011_2222_3333_4444n]);
  expect([cpu.execute(2).outcome, cpu.x[0]]).toEqual(["ok", 0x0000_2222_3333_4444n]);
  expect([cpu.execute(3).outcome, cpu.pc]).toEqual(["ok", 0x1008n]);
});

const reshaped =
  "func CheckSPAlignment(strict : boolean) begin if strict then SCTLR_EL3(); end; end;";

it("warns of a bypassed replacement only where a page reaches it and no override mends it", async () => {
  const calling = madeUpRelease(reshaped, ["CheckSPAlignment(TRUE);"]);
  expect(await findingsOf(calling)).toEqual({
    warnings: [expect.stringMatching(/^CheckSPAlignment has another signature .* bypassed/)],
    causes: [expect.stringContaining("SCTLR_EL3 is not defined, reached through CheckSPAlignment")],
  });
  const mend = {
    "mend.asl": "func CheckSPAlignment(strict : boolean) begin CheckSPAlignment(); end;",
  };
  expect(await findingsOf(calling, mend)).toEqual({ warnings: [], causes: [] });
  expect(await findingsOf(madeUpRelease(reshaped, ["pass;"]))).toEqual({
    warnings: [],
    causes: [],
  });
});

it.each([
  [
    "state behind a replaced function",
    "var Pending : bit;\nfunc SendEventLocal() begin Pending = '1'; end;\nfunc Signal() begin Pending = '1'; end;",
    "Signal();",
    "Pending is state that the platform does not keep",
  ],
  [
    "a placeholder that the platform does not know",
    "impdef func Hint_Fetch(address : bits(64)) begin return; end;",
    "Hint_Fetch(X{64}(0));",
    "Hint_Fetch is left to the implementation",
  ],
  [
    "a prefetch of a new kind",
    "type PrefetchHint of enumeration {Prefetch_NOVEL};",
    "Hint_Prefetch(X{64}(0), Prefetch_NOVEL, 0, FALSE);",
    "no case applies in Hint_Prefetch",
  ],
])("leaves out %s, which would silently do nothing", async (_, library, operation, cause) => {
  const { causes } = await findingsOf(madeUpRelease(library, [operation]));
  expect(causes).toEqual([expect.stringContaining(cause)]);
});

it("a record's field concerns only what uses it", async () => {
  const library = `type AccessDescriptor of record {
    acctype : AccessType, novel : NOVEL_EL1_Type, contiguous : boolean, nontemporal : boolean,
    tagchecked : boolean, exclusive : boolean, acqsc : boolean, acqpc : boolean, relsc : boolean };`;
  const access = "let access = NewAccDesc(AccessType_GPR);";
  const operations = [
    `${access} X{64}(0) = Mem{64}(X{64}(1), access);`,
    `${access} X{64}(0) = access.novel;`,
  ];
  expect(await findingsOf(madeUpRelease(library, operations))).toEqual({
    warnings: [expect.stringContaining("AccessDescriptor has no field ispair")],
    causes: ["AccessDescriptor has no field novel"],
  });
});

it("a user's own page may not compare a bit with a number", async () => {
  const page = madeUpRelease("constant A = 1;", ["if PSTATE.C == 1 then Undefined(); end;"]);
  const own = { "own.spec": page["release.spec"].replace("origin release\n", "") };
  expect((await findingsOf(page)).causes).toEqual([]);
  expect((await findingsOf(own)).causes).toHaveLength(1);
});
