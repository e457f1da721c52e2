import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { InputError } from "../../source/diagnostics.js";

/** Bytes that are read by position, so that a large file is never held whole. */
export interface ByteSource {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  /** Fewer than `length` bytes only at the end of the source. */
  read(position: number, length: number): Uint8Array;
  close(): void;
}

export function bytesSource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read: (position, length) => bytes.subarray(position, position + length),
    close: () => {},
  };
}

/** A part of a source, such as a member of an archive. Closing it leaves the whole open. */
export function sliceOf(whole: ByteSource, name: string, start: number, size: number): ByteSource {
  const read = (position: number, length: number): Uint8Array =>
    whole.read(start + position, Math.max(0, Math.min(length, size - position)));
  return { name, size, read, close: () => {} };
}

/** The first bytes, as one character each. */
export function headOf(source: ByteSource, length: number): string {
  return Buffer.from(source.read(0, length)).toString("latin1");
}

/** A pipe cannot be read by position, so it is read whole. */
export function openFile(path: string): ByteSource {
  const file = attempt(path, () => openSync(path, "r"));
  const stats = fstatSync(file);
  if (stats.isFile()) return positionedSource(path, file, stats.size);
  try {
    if (stats.isDirectory()) throw new InputError(`${path} is a folder, not a file`);
    if (stats.isCharacterDevice()) throw new InputError(`${path} is a device, not a file`);
    const bytes = attempt(path, () => readFileSync(file));
    return bytesSource(path, bytes);
  } finally {
    closeSync(file);
  }
}

function positionedSource(path: string, file: number, size: number): ByteSource {
  function read(position: number, length: number): Uint8Array {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, size - position)));
    for (let done = 0; done < bytes.length;) {
      const count = attempt(path, () =>
        readSync(file, bytes, done, bytes.length - done, position + done),
      );
      if (count === 0) throw new InputError(`${path} became shorter while it was being read`);
      done += count;
    }
    return bytes;
  }
  return { name: path, size, read, close: () => closeSync(file) };
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { errno, message } = error as NodeJS.ErrnoException;
    const cause = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
    throw new InputError(`cannot read ${path}: ${cause}`);
  }
}
