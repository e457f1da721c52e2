import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { writeOutput } from "../../generator/package/folder/output.js";
import { readFiles, scratchFolder, writeFiles } from "../support/scratch.js";

afterEach(() => vi.restoreAllMocks());

function write(folder: string, files: Record<string, string>, command = "generate" as const) {
  return writeOutput(folder, { provenance: { command }, files: new Map(Object.entries(files)) });
}

const first = { "a/kept": "1", "a/changed": "1", "b/gone": "1", top: "1" };
const second = { "a/kept": "1", "a/changed": "2", "c/new": "2", top: "2" };

it("touches only what differs, and removes the folders that it empties", () => {
  const out = scratchFolder();
  write(out, first);
  const { ino } = fs.statSync(join(out, "a/kept"));
  expect(write(out, second)).toEqual({
    added: ["c/new"],
    changed: ["a/changed", "aslgen.json", "top"],
    removed: ["b/gone"],
    unchanged: 1,
  });
  expect(fs.readdirSync(out)).toEqual(["a", "aslgen.json", "c", "top"]);
  expect(fs.statSync(join(out, "a/kept")).ino).toBe(ino);
});

it.each(["writeFileSync", "mkdirSync", "renameSync"] as const)(
  "writes all or nothing, whichever %s fails",
  (operation) => {
    const real = fs[operation] as (...args: unknown[]) => never;
    let failures = 0;
    for (let turn = 1, calls = turn; calls >= turn - 1; turn++) {
      const parent = scratchFolder();
      const out = join(parent, "out");
      write(out, first);
      const before = readFiles(parent);
      calls = 0;
      const spy = vi.spyOn(fs, operation).mockImplementation((...args: unknown[]) => {
        if (++calls !== turn) return real(...args);
        throw Object.assign(new Error("no space left"), { syscall: operation });
      });
      try {
        write(out, second);
        expect(readFiles(out)).toMatchObject(second);
      } catch (error) {
        failures++;
        expect(String(error)).toContain("so it is left as it was: no space left");
        expect(readFiles(parent)).toEqual(before);
      }
      spy.mockRestore();
      expect(fs.readdirSync(parent)).toEqual(["out"]);
    }
    expect(failures).toBeGreaterThan(2);
  },
);

it.each([
  ["a foreign file", { top: "mine" }, "files in the way that aslgen did not write: top"],
  ["a file where it needs a folder", { a: "mine" }, "files in the way"],
  ["a damaged record", { "aslgen.json": "{" }, "is damaged or is not aslgen's"],
])("refuses to replace %s", (_, files, message) => {
  const out = scratchFolder(files);
  expect(() => write(out, first)).toThrow(message);
  expect(readFiles(out)).toEqual(files);
});

it("removes nothing outside its folder, whatever the record lists", () => {
  const parent = scratchFolder({ precious: "mine" });
  const record = { generator: "aslgen", command: "generate", files: { "../precious": "" } };
  writeFiles(parent, { "out/aslgen.json": JSON.stringify(record) });
  expect(write(join(parent, "out"), first).removed).toEqual([]);
  expect(readFiles(parent).precious).toBe("mine");
});

it("refuses paths that leave the folder, or that differ only in case", () => {
  expect(() => write(scratchFolder(), { "../a": "" })).toThrow("cannot be the name");
  expect(() => write(scratchFolder(), { a: "", A: "" })).toThrow("where case is ignored");
});
