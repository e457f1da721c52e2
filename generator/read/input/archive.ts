import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { Parser } from "tar";
import type { ReadEntry } from "tar";
import { InputError } from "../../source/diagnostics.js";
import { limits, megabyte } from "../../source/limits.js";
import { Budget, kindOfName, requireSize } from "./files.js";
import type { InputFile, Listing } from "./files.js";

export interface Archive extends Listing {
  readonly sha256: string;
}

export function isTar(head: Buffer): boolean {
  return head.toString("latin1", 257, 262) === "ustar";
}

/** Keeps the spec files of a tar stream. Entry names are only ever labels, never paths on disk. */
class Collector {
  readonly files = new Map<string, InputFile>();
  readonly others: string[] = [];
  private readonly budget: Budget;
  private readonly parser = new Parser({ strict: true });
  private declaredBytes = 0;
  private unpackedBytes = 0;
  private failure: unknown;

  constructor(private readonly path: string) {
    this.budget = new Budget(path);
    this.parser.on("error", (error: unknown) => (this.failure ??= error));
    this.parser.on("entry", (entry: ReadEntry) => {
      try {
        this.collect(entry);
      } catch (error) {
        this.failure ??= error;
      }
      entry.resume();
    });
  }

  async consume(chunks: AsyncIterable<Buffer>): Promise<void> {
    for await (const chunk of chunks) {
      // The parser would unpack a second layer itself, out of sight of the limits.
      if (this.unpackedBytes === 0 && !isTar(chunk)) {
        throw new InputError(`${this.path} is compressed, but is not a tar archive`);
      }
      this.unpackedBytes += chunk.length;
      this.requireUnpackedSize(this.unpackedBytes);
      this.parser.write(chunk);
      if (this.failure) throw this.failure;
    }
    this.parser.end();
    if (this.failure) throw this.failure;
  }

  private requireUnpackedSize(bytes: number): void {
    requireSize(`${this.path}, unpacked,`, bytes, limits.unpackedBytes);
  }

  private collect(entry: ReadEntry): void {
    this.budget.countEntry();
    this.declaredBytes += entry.size;
    this.requireUnpackedSize(this.declaredBytes);
    const name = entry.path.replace(/^(\.?\/)+/, "");
    const kind = kindOfName(name);
    const path = `${this.path}/${name}`;
    if (!kind || !/File$|^Link$/.test(entry.type)) {
      this.others.push(name);
    } else if (entry.type === "Link") {
      const original = this.files.get((entry.linkpath ?? "").replace(/^(\.?\/)+/, ""));
      if (original) this.files.set(name, { ...original, path, name, kind });
    } else {
      this.budget.countBytes(path, entry.size);
      const bytes = Buffer.allocUnsafe(entry.size);
      let filled = 0;
      entry.on("data", (chunk: Buffer) => (filled += chunk.copy(bytes, filled)));
      this.files.set(name, { path, name, kind, bytes: () => bytes.subarray(0, filled) });
    }
  }
}

/** Reads a `.tar.gz` or `.tar` into memory. Nothing is written to disk. */
export async function readArchive(path: string, compressed: boolean): Promise<Archive> {
  const collector = new Collector(path);
  const hash = createHash("sha256");
  const stream = createReadStream(path, { highWaterMark: megabyte });
  stream.on("data", (chunk) => hash.update(chunk));
  const unpack = compressed ? createGunzip({ chunkSize: megabyte }) : new PassThrough();
  let refusal: unknown;
  try {
    await pipeline(stream, unpack, (chunks: AsyncIterable<Buffer>) =>
      // The pipeline reports its own abort in place of the cause.
      collector.consume(chunks).catch((error: unknown) => Promise.reject((refusal = error))),
    );
  } catch (abort) {
    const error = refusal ?? abort;
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw new InputError(`${path} is a damaged or incomplete archive (${error.message})`);
  }
  const files = [...collector.files.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  return { files, others: collector.others, sha256: hash.digest("hex") };
}
