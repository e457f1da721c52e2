import { describe, expect, test } from "vitest";
import { EffectsEmitter } from "../../../generator/emit/effects/emit.js";
import { emitPages } from "../../../generator/emit/common/pages.js";
import { lookUpEffects } from "../../../runtime/isa/effects.js";
import { compilePages } from "../decode/support.js";

async function effectsOf(operation: string, library = "") {
  const { spec, compiler } = await compilePages(`${library && `library\n  ${library}`}
page one
  bits ${"0".repeat(19)} op len:2 Rn:5 Rd:5
  encoding ONE: ONE
  operation
    let d = UInt(Rd); let n = UInt(Rn);
    ${operation}
`);
  expect(compiler.translate(spec.pages[0], spec.pages[0].encodings[0]).errors).toEqual([]);
  const { modules, omissions } = emitPages(
    spec.pages.map((page) => ({ ...page, origin: "release" })),
    [new EffectsEmitter(compiler)],
  );
  const tables = JSON.parse(/= (\{.*\});/.exec(String(modules[0].statements[0]))![1]);
  const at = ({ op = 0, len = 0, n = 1, d = 2 } = {}) => {
    const effects = lookUpEffects(tables, 0, (op << 12) | (len << 10) | (n << 5) | d);
    return effects && [...effects.reads, ">", ...effects.writes].join(" ");
  };
  return { at, causes: omissions.map(({ part, cause }) => `${part}: ${cause}`) };
}

describe("effects", () => {
  test("follow the fields, through the zero register and SP", async () => {
    const { at } = await effectsOf("X{64}(d) = if n == 31 then SP{64}() else X{64}(n);");
    expect([at(), at({ n: 31 }), at({ d: 31 })]).toEqual(["x1 > x2", "sp > x2", "x1 >"]);
  });

  test("take the one side that a field chooses, and both where state does", async () => {
    const { at } = await effectsOf(
      "if op == '1' then SP{64}() = X{64}(n); elsif PSTATE.Z == '1' then X{64}(d) = X{64}(n); else X{64}(n) = X{64}(d); end;",
    );
    expect([at({ op: 1 }), at()]).toEqual(["x1 > sp", "x1 x2 nzcv > x1 x2"]);
  });

  test("follow a list of registers round its end", async () => {
    const { at } = await effectsOf(
      "for i = 0 to UInt(len) do V{128}((d + i) MOD 32) = Zeros{128}; end;",
    );
    expect([at(), at({ len: 2, d: 31 })]).toEqual(["> v2", "> v0 v1 v31"]);
  });

  test("name every register that state could choose", async () => {
    const { at } = await effectsOf("X{64}(UInt(X{64}(n)[1:0])) = Zeros{64};");
    expect(at({ n: 9 })).toBe("x9 > x0 x1 x2 x3");
  });

  test("count a write of an upper half as a read too", async () => {
    const { at } = await effectsOf("Vpart{64}(d, UInt(op)) = X{64}(n);");
    expect([at(), at({ op: 1 })]).toEqual(["x1 > v2", "x1 v2 > v2"]);
  });

  test("are found through calls and loops whose length is state", async () => {
    const { at } = await effectsOf(
      "while X{64}(n) != Zeros{64} looplimit 100 do Step(n); end;",
      "func Step(r : integer) begin X{64}(r) = X{64}(r) - 1; PSTATE.C = '1'; end;",
    );
    expect(at()).toBe("x1 > x1 nzcv");
  });

  test("are absent for just the words that are unsupported", async () => {
    const { at } = await effectsOf(
      `if op == '1' then Cpu_stop("unsupported", "why"); end; X{64}(d) = Zeros{64};`,
    );
    expect([at(), at({ op: 1 })]).toEqual(["> x2", undefined]);
  });
});

describe("effects beyond the platform", () => {
  test.each([
    ["if PSTATE.EL == EL0 then Undefined(); end; X{64}(d) = X{64}(n);", "x1 > x2"],
    ["X{64}(d) = AddPACIA(X{64}(d), X{64}(n));", "x1 x2 > x2"],
    ["if GCSEnabled(PSTATE.EL) then SP{64}() = X{64}(n); end;", "x1 > sp"],
    ["if HaveEL(EL2) && FOO_EL2().Bar == '01' then X{64}(d) = FOO_EL2(); end;", "> x2"],
    ['if ImpDefBool("it is so") then X{64}(d) = X{64}(n); end;', "x1 > x2"],
  ])("take the paths that it does not: %s", async (operation, expected) => {
    expect((await effectsOf(operation)).at()).toBe(expected);
  });

  test("follow a user's function into the platform's that it replaces", async () => {
    const library =
      "func AddPACIA(x : bits(64), y : bits(64)) => bits(64) begin return NOT Overridden_AddPACIA(x, y); end;";
    const { at } = await effectsOf("X{64}(d) = AddPACIA(X{64}(d), X{64}(n));", library);
    expect(at()).toBe("x1 x2 > x2");
  });

  test.each([
    ["UndefinedAtEL0();", "only that EL0 cannot run it"],
    ["if PSTATE.EL != EL0 then Mystery(n); end; X{64}(d) = Zeros{64};", "Mystery is not defined"],
  ])("are unknown, with a cause, where the page does not tell: %s", async (operation, cause) => {
    const { at, causes } = await effectsOf(operation);
    expect(at()).toBeUndefined();
    expect(causes).toContainEqual(expect.stringMatching(`^effects: .*${cause}`));
  });

  test("read a register that is filled lane by lane only where some lane is kept", async () => {
    const { at } = await effectsOf(
      "for e = 0 to UInt(len) do var all = V{128}(d); all[e*:32] = X{32}(n); V{128}(d) = all; end;",
    );
    expect([at({ len: 2 }), at({ len: 3 })]).toEqual(["x1 v2 > v2", "x1 > v2"]);
  });
});

describe("an encoding", () => {
  test.each([
    ["AArch64_SoftwareBreakpoint(Zeros{16});", "trap (breakpoint)"],
    ["if PSTATE.EL == EL0 then UndefinedAtEL0(); end;", "undefined (not available at EL0)"],
    [`Cpu_stop("unsupported", "why");`, "unsupported (why)"],
  ])("is listed where it can never complete: %s", async (operation, ending) => {
    expect((await effectsOf(operation)).causes).toEqual([`execute: it can only end in ${ending}`]);
  });

  test.each([
    "if op == '1' then UndefinedAtEL0(); end;",
    "CheckStreamingSVEEnabled();",
    "EndOfInstruction();",
    "AArch64_CallSupervisor(Zeros{16});",
  ])("is not listed where some word and state complete: %s", async (operation) => {
    expect((await effectsOf(operation)).causes).toEqual([]);
  });
});
