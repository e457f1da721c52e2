// Runs of code that has no format: a raw file, or words and bytes as they arrive.
import { InputError } from "../../source/diagnostics.js";
import type { ByteSource } from "../binary/byte-source.js";
import type { Chunks } from "../lines.js";
import { type Batches, bytesPerRead, bytesPerRun, itemSize, type Run } from "./runs.js";

export function* chunksOf(source: ByteSource): Generator<Uint8Array> {
  for (let start = 0; start < source.size; start += bytesPerRead) {
    yield source.read(start, bytesPerRead);
  }
}

export function bytesOfWords(words: ArrayLike<number>): Uint8Array {
  const bytes = Buffer.alloc(4 * words.length);
  for (let index = 0; index < words.length; index++) bytes.writeUInt32LE(words[index], 4 * index);
  return bytes;
}

/** Bytes left over at the end are data. With `name`, they also mean that the input is truncated. */
export async function* rawRuns(chunks: Chunks, start: bigint, name?: string): Batches {
  let rest: Uint8Array = new Uint8Array();
  let size = 0;
  function take(length: number): Run {
    const run = {
      address: BigInt.asUintN(64, start + BigInt(size)),
      bytes: rest.subarray(0, length),
    };
    [rest, size] = [rest.subarray(length), size + length];
    return run;
  }
  for await (const chunk of chunks) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const runs: Run[] = [];
    while (rest.length >= 4) runs.push(take(Math.min(bytesPerRun, rest.length & ~3)));
    yield runs;
  }
  while (rest.length > 0) yield [{ ...take(itemSize(rest.length)), data: { littleEndian: true } }];
  if (name !== undefined && size % 4 !== 0) {
    throw new InputError(
      `${name} is truncated: its ${size} bytes are no whole number of 4-byte words`,
    );
  }
}
