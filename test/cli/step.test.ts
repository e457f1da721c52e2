import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, it, onTestFinished } from "vitest";
import { aslgen, cliPath } from "../support/cli.js";

async function step(input: string | Uint8Array) {
  const { status, stdout, stderr } = await aslgen(["step"], { input });
  expect(stderr).toBe("");
  return {
    status,
    replies: stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line)),
  };
}

const stepCases = (...cases: object[]) => step(cases.map((one) => JSON.stringify(one)).join("\n"));

const ok = (registers: object, rest = {}) => ({
  outcome: "ok",
  registers,
  memory: {},
  events: [],
  ...rest,
});

// ldrsb w0, [x1]
const load = { word: "39c00020", registers: { x1: "0x10" }, memory: { "0x10": "80" } };
const loaded = ok({ pc: "0x4", x0: "0xffffff80" });

it("replies with what changed, and shares no state between cases", async () => {
  const { status, replies } = await stepCases(
    // ld1q { z0.q }, p0/z, [z0.d, x1]
    {
      word: "c401a000",
      vl: 128,
      streaming: false,
      registers: { x1: "0x10", z0: "0x1000", p0: "0x1" },
      memory: { "0x1010": "000102030405060708090a0b0c0d0e0f" },
    },
    // strb w0, [x1]
    {
      word: "39000020",
      registers: { x0: "0x1ab", x1: "0x11" },
      memory: { "0x010": "000000", "0x20": "ff" },
    },
    // add x0, x0, x1
    { word: "8b010000", registers: { pc: "0x100" } },
    { word: "39c00020", registers: { x1: "0x11" } },
    // prfm pldl1keep, [x0, x1]
    { word: "f8a16800", registers: { x0: "0x1000", x1: "0x8" } },
    { word: "a4bf8000" },
    // svc #0
    { word: "d4000001" },
  );
  const stopped = (outcome: string) => ok({}, { outcome, reason: expect.any(String) });
  expect(replies).toEqual([
    ok({ pc: "0x4", z0: "0xf0e0d0c0b0a09080706050403020100" }),
    ok({ pc: "0x4" }, { memory: { "0x010": "00ab00" } }),
    ok({ pc: "0x104" }),
    stopped("fault"),
    ok(
      { pc: "0x4" },
      { events: [{ kind: "prefetch", address: "0x1008", hint: "read", level: 0, stream: false }] },
    ),
    stopped("undefined"),
    expect.objectContaining({ outcome: "trap" }),
  ]);
  expect(status).toBe(0);
});

it("answers a bad line with an error, and goes on", async () => {
  const word = "d503201f";
  const bad: [string | object, RegExp][] = [
    ["{word", /not JSON/],
    [[], /must be a JSON object/],
    [{}, /needs a "word"/],
    [{ word: "123456789" }, /word must fit in 32 bits/],
    [{ word, register: {} }, /did you mean registers\?/],
    [{ word, registers: { x31: "0x1" } }, /x31/],
    [{ word, registers: { nzcv: "0x10" } }, /nzcv/],
    [{ word, registers: { z0: `0x1${"0".repeat(32)}` } }, /z0/],
    [{ word, vl: 4096 }, /from 128 to 2048/],
    [{ word, vl: 384, streaming: true }, /power of two/],
    [{ word, memory: { "0x0": "123" } }, /hex bytes/],
    [{ word, memory: { "0x0": "0011", "0x1": "22" } }, /overlaps/],
  ];
  const lines = bad.map(([line]) => (typeof line === "string" ? line : JSON.stringify(line)));
  const { status, replies } = await step(["", ...lines, JSON.stringify(load)].join("\n"));
  expect(replies).toEqual([
    ...bad.map(([, { source }], index) => ({
      error: expect.stringMatching(`^line ${index + 2}: .*${source}`),
    })),
    loaded,
  ]);
  expect(status).toBe(2);
});

it("takes lines as people save and paste them", async () => {
  const pasted = `{“word”:\u00a0“0X39C00020”,\t“registers”: {“X1”: “10”}, “memory”: {“10”: “80”}}`;
  const text = `\ufeff${JSON.stringify(load)}\r\n\r\n \t\r\n${pasted}`;
  for (const encoding of ["utf8", "utf16le"] as const) {
    expect(await step(Buffer.from(text, encoding))).toEqual({
      status: 0,
      replies: [loaded, loaded],
    });
  }
});

it("answers each line before the next comes", async () => {
  const child = spawn(process.execPath, [await cliPath(), "step"]);
  onTestFinished(() => void child.kill());
  for (let turn = 0; turn < 2; turn++) {
    child.stdin.write(`${JSON.stringify(load)}\n`);
    const [reply] = await once(child.stdout, "data");
    expect(JSON.parse(String(reply))).toEqual(loaded);
  }
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});
