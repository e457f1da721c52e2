import { fail, int } from "../abi.js";
import type { OpenFile } from "./open-file.js";

export interface Descriptor {
  readonly file: OpenFile;
  /** Kept only to be read back, since there is no `exec`. */
  closesOnExec: boolean;
}

export class Descriptors {
  /** RLIMIT_NOFILE. */
  limit = 1024;
  private lastInode = 0n;
  private readonly table = new Map<number, Descriptor>();

  get numbers(): number[] {
    return [...this.table.keys()];
  }

  find(number: number): OpenFile | undefined {
    return this.table.get(number)?.file;
  }

  entry(argument: bigint): Descriptor {
    return this.table.get(int(argument)) ?? fail("EBADF");
  }

  get(argument: bigint): OpenFile {
    return this.entry(argument).file;
  }

  lowestFree(from = 0): number {
    let number = from;
    while (this.table.has(number)) number++;
    return number < this.limit ? number : fail("EMFILE");
  }

  /** Closes whatever had the number. */
  add(file: OpenFile, closesOnExec = false, number: number = this.lowestFree()): number {
    file.inode ||= ++this.lastInode;
    file.retain();
    this.find(number)?.release();
    this.table.set(number, { file, closesOnExec });
    return number;
  }

  close(number: number): 0 {
    const file = this.find(number) ?? fail("EBADF");
    this.table.delete(number);
    file.release();
    return 0;
  }
}
