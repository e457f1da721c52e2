// A mapping is a copy of its file. For a shared one, each side's changes are carried to the other
// whenever the program could see them there.
import { fail, NotImplemented, pageSize, roundUpToPage } from "../abi.js";
import type { OpenFile } from "../files/open-file.js";
import { StoredFile, type Sharer } from "../files/stored-file.js";
import type { AddressSpace } from "./address-space.js";
import type { Area, Backing } from "./areas.js";

const chunkSize = 2 ** 20;

class FileMapping implements Backing, Sharer {
  readonly mayWrite: boolean;
  private mappedBytes = 0;

  constructor(
    private readonly space: AddressSpace,
    readonly file: StoredFile,
    readonly origin: number,
    private readonly isShared: boolean,
  ) {
    this.mayWrite = !isShared || file.isWritable;
  }

  end(): number {
    return this.origin + roundUpToPage(this.file.size());
  }

  load(area: Area): void {
    const end = Math.min(area.end, this.end());
    for (let at = area.start; at < end; at += chunkSize) {
      const length = Math.min(chunkSize, end - at);
      const bytes = this.file.readStored(at - this.origin, length);
      this.space.store(area, at, bytes.length < length ? Buffer.concat([bytes], length) : bytes);
    }
  }

  save(area: Area): void {
    if (!this.isShared || !area.permissions.includes("w")) return;
    const end = Math.min(area.end, this.origin + this.file.size());
    for (let at = area.start; at < end; at += pageSize) {
      const bytes = this.space.peek(area, at, Math.min(pageSize, end - at));
      if (!this.file.readStored(at - this.origin, bytes.length).equals(bytes))
        this.file.writeStored(at - this.origin, bytes);
    }
  }

  count(bytes: number): void {
    if (this.mappedBytes === 0) {
      this.file.retain();
      if (this.isShared) this.file.allSharers.add(this);
    }
    if ((this.mappedBytes += bytes) > 0) return;
    this.file.allSharers.delete(this);
    this.file.release();
  }

  movedBy(distance: number): Backing {
    return new FileMapping(this.space, this.file, this.origin + distance, this.isShared);
  }

  flush(from: number, to: number): void {
    for (const part of this.partsFor(from, to)) this.save(part);
  }

  refresh(from: number, to: number): void {
    for (const part of this.partsFor(from, to)) {
      this.space.permit(part);
      this.load(part);
    }
  }

  /** The pages that show this part of the file. */
  partsFor(from: number, to: number): Area[] {
    const [start, end] = [this.origin + from - (from % pageSize), this.origin + roundUpToPage(to)];
    return this.space.areas.within(start, end).filter(({ backing }) => backing === this);
  }
}

/** What is to stand behind a new area, which shows `file` from `position`. */
export function back(space: AddressSpace, area: Area, file: OpenFile, position: number): Backing {
  const { start, end, permissions, isShared = false } = area;
  if (!(file instanceof StoredFile) || !file.isRegular) return fail("ENODEV");
  const mapping = new FileMapping(space, file, start - position, isShared);
  if (!file.isReadable || (permissions.includes("w") && !mapping.mayWrite)) fail("EACCES");
  if (Math.min(end, mapping.end()) - start > space.limit) fail("ENOMEM");
  const to = position + end - start;
  for (const other of file.sharers() as FileMapping[]) {
    const stays = other.partsFor(position, to).some((part) => part.start < start || part.end > end);
    // Two copies would not see each other's stores.
    if (stays && isShared && (other.mayWrite || mapping.mayWrite))
      throw new NotImplemented("a second shared mapping of the same pages", "ENODEV");
    other.flush(position, to);
  }
  return mapping;
}
