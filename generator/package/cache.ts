// Keeps compiled pages between runs, outside any package. Losing it costs only time.
import { createHash } from "node:crypto";
import fs from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { placeInCode } from "../compile/rules.js";
import { Memo } from "../emit/common/memo.js";
import type { Spec } from "../model/spec.js";

/** One for a whole release takes about 10 MB. */
const mostFiles = 16;
const ourFile = /^[\da-f]{32}\.json(\.\d+)?$/;

function cacheFolder(): string {
  const { ASLGEN_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return (
    ASLGEN_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "aslgen")
  );
}

/** Pages are compiled alike for as long as the generator, the libraries and the options stay. */
function fileFor({ libraries }: Spec, settings: object): string {
  const hash = createHash("sha256").update(JSON.stringify(settings));
  for (const { origin, source } of libraries)
    hash.update(`${origin}\0${placeInCode(source, origin)}\0${source.text}\0`);
  return join(cacheFolder(), `${hash.digest("hex").slice(0, 32)}.json`);
}

function ignoringFailure<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function dropOldest(folder: string): void {
  const files = fs
    .readdirSync(folder)
    .filter((name) => ourFile.test(name))
    .map((name) => ({ path: join(folder, name), time: fs.statSync(join(folder, name)).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of files.slice(mostFiles)) fs.rmSync(path, { force: true });
}

/** It covers the name too, which stands for the generator, the libraries and the options. */
function checksumOf(path: string, json: string): string {
  return createHash("sha256").update(basename(path)).update(json).digest("hex");
}

function fileText(path: string, json: string): string {
  return `{"sha256":"${checksumOf(path, json)}","entries":${json}}`;
}

/** Entries refer to each other, so a file that was altered anywhere is passed over whole. */
function readEntries(path: string): Map<string, unknown> | undefined {
  const text = fs.readFileSync(path, "utf8");
  const json = text.slice(text.indexOf("["), -1);
  return text === fileText(path, json)
    ? new Map(JSON.parse(json) as [string, unknown][])
    : undefined;
}

export interface Cache {
  readonly memo: Memo;
  save(): void;
}

/** `settings` has the options and the hash of the generator. */
export function openCache(spec: Spec, settings: object): Cache {
  const file = ignoringFailure(() => fileFor(spec, settings));
  const memo = new Memo(ignoringFailure(() => readEntries(file!)));

  function write(path: string): void {
    if (!memo.hasNews) return fs.utimesSync(path, new Date(), new Date());
    const unfinished = `${path}.${process.pid}`;
    fs.mkdirSync(cacheFolder(), { recursive: true });
    fs.writeFileSync(unfinished, fileText(path, JSON.stringify([...memo.used])));
    fs.renameSync(unfinished, path);
    dropOldest(cacheFolder());
  }

  return { memo, save: () => ignoringFailure(() => write(file!)) };
}
