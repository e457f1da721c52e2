// The calls that open, make, change and remove files by name.
import * as fs from "node:fs";
import { fail, int, long, NotImplemented, type SystemCalls } from "../abi.js";
import { AT_FDCWD, longestPath, type Process } from "../process.js";
import { flagsAmong } from "./descriptor-calls.js";
import { isWithin, O_CREAT, O_EXCL, O_NOFOLLOW } from "./file-system.js";
import { HostFile } from "./host-file.js";
import { AT_SYMLINK_NOFOLLOW, O_CLOEXEC, O_WRONLY, type FileStatus } from "./open-file.js";
import { bytesOf, done, existing, onHost, type Place } from "./place.js";
import { StoredFile } from "./stored-file.js";

const [AT_REMOVEDIR, AT_SYMLINK_FOLLOW] = [0x200, 0x400];
const [O_TMPFILE, RENAME_NOREPLACE, W_OK] = [0o20000000, 1, 2];
const here = BigInt(AT_FDCWD);

export function pathCalls(process: Process): SystemCalls {
  const { memory, descriptors } = process;
  /** Absent until the program sets one, and then it takes the place of the host's. */
  let umask: number | undefined;

  const modeOf = (mode: bigint): number => int(mode) & 0o7777 & ~(umask ?? 0);
  const vacant = (place: Place): Buffer => (place.exists ? fail("EEXIST") : place.writable());
  const namesFolder = (path: bigint): boolean => memory.readString(path, longestPath).endsWith("/");

  /** Where a link is to be made. */
  function linkPlace(folder: bigint, path: bigint): Buffer {
    const host = vacant(process.placeAt(folder, path, "never"));
    return namesFolder(path) ? fail("ENOENT") : host;
  }

  function storedFile(descriptor: bigint): StoredFile {
    const file = descriptors.get(descriptor);
    return file instanceof StoredFile ? file : fail("EINVAL");
  }

  /** A name that is to be removed or replaced. */
  function entryAt(folder: bigint, address: bigint): Place {
    const place = process.placeAt(folder, address, "never");
    if (/(^|\/)\.\.?\/*$/.test(memory.readString(address, longestPath))) fail("EINVAL");
    return process.files!.holdsMount(place) ? fail("EBUSY") : place;
  }

  function openat(folder: bigint, path: bigint, flagBits: bigint, mode: bigint): number {
    const flags = int(flagBits);
    const isExclusive = flags & O_CREAT && flags & O_EXCL;
    const place = process.placeAt(folder, path, !(flags & O_NOFOLLOW) && !isExclusive);
    // As on a file system without them. Callers then make a file and remove its name.
    if (flags & O_TMPFILE) fail("ENOTSUP");
    if (flags & O_CREAT && namesFolder(path)) fail("EISDIR");
    const number = descriptors.lowestFree();
    const file = process.files!.open(place, flags, modeOf(mode));
    descriptors.add(file, (flags & O_CLOEXEC) !== 0, number);
    if (!place.exists && umask !== undefined && file instanceof HostFile)
      done(() => fs.fchmodSync(file.changeable, modeOf(mode)));
    return number;
  }

  function mkdirat(folder: bigint, path: bigint, mode: bigint): number {
    const host = vacant(process.placeAt(folder, path, "never"));
    done(() => fs.mkdirSync(host, modeOf(mode)));
    return umask === undefined ? 0 : done(() => fs.chmodSync(host, modeOf(mode)));
  }

  function unlinkat(folder: bigint, path: bigint, flags: bigint): number {
    const removesFolder = flagsAmong(flags, AT_REMOVEDIR) !== 0;
    const place = existing(entryAt(folder, path));
    if (place.isFolder !== removesFolder) fail(removesFolder ? "ENOTDIR" : "EISDIR");
    return done(() => (removesFolder ? fs.rmdirSync : fs.unlinkSync)(place.writable()));
  }

  function renameat2(...[fromFolder, fromPath, toFolder, toPath, flags]: bigint[]): number {
    if (int(flags) & ~RENAME_NOREPLACE) throw new NotImplemented(`flags ${int(flags)}`, "EINVAL");
    const [from, to] = [existing(entryAt(fromFolder, fromPath)), entryAt(toFolder, toPath)];
    if (namesFolder(toPath) && !from.isFolder) fail("ENOTDIR");
    done(() => fs.renameSync(from.writable(), int(flags) ? vacant(to) : to.writable()));
    const moved = (path: string): string =>
      isWithin(from.path, path) ? to.path + path.slice(from.path.length) : path;
    process.workingFolder = moved(process.workingFolder);
    for (const file of descriptors.numbers.map((number) => descriptors.find(number)))
      if (file instanceof HostFile) file.path = moved(file.path);
    return 0;
  }

  function linkat(...[fromFolder, fromPath, toFolder, toPath, flags]: bigint[]): number {
    const follows = flagsAmong(flags, AT_SYMLINK_FOLLOW) !== 0;
    const from = existing(process.placeAt(fromFolder, fromPath, follows));
    const to = linkPlace(toFolder, toPath);
    // A second name would make a read-only file writable, and some hosts would follow a link.
    if (!from.facts.isWritable) fail("EXDEV");
    if (from.facts.link !== undefined) fail("EPERM");
    return done(() => fs.linkSync(from.writable(), to));
  }

  function symlinkat(target: bigint, folder: bigint, path: bigint): number {
    const text = memory.readString(target, longestPath) || fail("ENOENT");
    return done(() => fs.symlinkSync(bytesOf(text), linkPlace(folder, path)));
  }

  function faccessat2(folder: bigint, path: bigint, modeBits: bigint, flags: bigint): number {
    const mode = flagsAmong(modeBits, 7);
    const place = existing(process.placeAt(folder, path, !(int(flags) & AT_SYMLINK_NOFOLLOW)));
    // What the host does not have, or would follow, goes by its own mode.
    if (!place.facts.stats || place.facts.link !== undefined)
      return mode & ~Number(place.status().mode) ? fail("EACCES") : 0;
    return done(() => fs.accessSync(mode & W_OK ? place.writable() : place.readable(), mode));
  }

  function truncate(path: bigint, size: bigint): number {
    const place = process.placeAt(here, path, true);
    const file = process.files!.open(place, O_WRONLY);
    file.retain();
    try {
      return file instanceof HostFile ? done(() => file.truncate(long(size))) : fail("EINVAL");
    } finally {
      file.release();
    }
  }

  function fallocate(descriptor: bigint, mode: bigint, offset: bigint, length: bigint): number {
    const [file, end] = [storedFile(descriptor), long(offset) + long(length)];
    if (int(mode) !== 0) throw new NotImplemented(`mode ${int(mode)}`, "ENOTSUP");
    if (long(offset) < 0 || long(length) <= 0) fail("EINVAL");
    return file.isWritable ? done(() => end > file.size() && file.truncate(end)) : fail("EBADF");
  }

  function getdents64(descriptor: bigint, address: bigint, room: bigint): number {
    const file = descriptors.get(descriptor);
    if (!(file instanceof HostFile)) return fail("ENOTDIR");
    const files = process.files!;
    const statusOf = (name: string): FileStatus => {
      const place = files.find(`${file.path}/${name}`, false);
      return place.exists ? place.status() : {};
    };
    const entries = file.readEntries(int(room), () => files.namesIn(file.path), statusOf);
    memory.write(address, entries);
    return entries.length;
  }

  function statfs(place: Place, address: bigint): number {
    const facts = onHost(() => fs.statfsSync(existing(place).readable(), { bigint: true }));
    const { type, bsize, blocks, bfree, bavail, files, ffree } = facts;
    const [longestName, flags] = [255, place.facts.isWritable ? 0x20 : 0x21];
    const counts = [type, bsize, blocks, bfree, bavail, files, ffree];
    return memory.writeLongs(address, [...counts, 0, longestName, bsize, flags, 0, 0, 0, 0]);
  }

  function changeFolder(place: Place): number {
    process.workingFolder = existing(place).isFolder ? place.path : fail("ENOTDIR");
    return 0;
  }

  function getcwd(address: bigint, size: bigint): number {
    const path = bytesOf(`${process.workingFolder}\0`);
    return path.length > size ? fail("ERANGE") : memory.write(address, path) + path.length;
  }

  const sync = (descriptor: bigint): number => done(() => storedFile(descriptor).sync());
  return {
    openat,
    mkdirat,
    unlinkat,
    renameat: (...args) => renameat2(...args.slice(0, 4), 0n),
    renameat2,
    linkat,
    symlinkat,
    faccessat: (folder, path, mode) => faccessat2(folder, path, mode, 0n),
    faccessat2,
    truncate,
    ftruncate: (file, size) => done(() => storedFile(file).truncate(long(size))),
    fallocate,
    fsync: sync,
    fdatasync: sync,
    fadvise64: (file) => descriptors.get(file).seek(0, 1) && 0,
    getdents64,
    statfs: (path, address) => statfs(process.placeAt(here, path, true), address),
    fstatfs(descriptor, address) {
      const { path } = storedFile(descriptor);
      return statfs(process.placeAt(here, path, true), address);
    },
    getcwd,
    chdir: (path) => changeFolder(process.placeAt(here, path, true)),
    fchdir: (folder) => changeFolder(process.placeAt(folder, ".", true)),
    umask(mask) {
      const old = umask ?? 0o22;
      umask = int(mask) & 0o777;
      return old;
    },
  };
}
