import { mkdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { cached } from "./cache.js";
import { aslrefTests } from "./settings.js";

export interface AslrefTest {
  readonly name: string;
  readonly text: string;
  readonly verdict: "runs" | "checks" | "stops" | "refused";
  /** All that ASLRef wrote, its warnings and errors included. */
  readonly output: string;
}

export async function readAslrefTests(): Promise<AslrefTest[]> {
  const { path } = aslrefTests;
  const folder = await cached("aslref", `${path} ${statSync(path).size}`, async (cwd) => {
    mkdirSync(cwd, { recursive: true });
    await extract({ file: path, cwd, strip: 1 });
  });
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const expected: Record<string, AslrefTest> = JSON.parse(read("expected.json"));
  return Object.entries(expected).map(([name, each]) => ({ ...each, name, text: read(name) }));
}
