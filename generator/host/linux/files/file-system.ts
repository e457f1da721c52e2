// The program's world of files: the folders of `--dir` under their own paths, over the sysroot as `/`.
// Paths are walked here a name at a time, and the host is never left to follow a link or `..`.
import { constants, lstatSync, openSync, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { statSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import { InputError } from "../../../source/diagnostics.js";
import { fail } from "../abi.js";
import { HostFile } from "./host-file.js";
import { O_ACCMODE, O_APPEND, O_CLOEXEC, O_PATH, O_RDONLY, type OpenFile } from "./open-file.js";
import { O_LARGEFILE, O_NONBLOCK } from "./open-file.js";
import { bytesOf, onHost, Place, type MakeFile, type PlaceFacts } from "./place.js";
import type { Sharer } from "./stored-file.js";

export const [O_CREAT, O_EXCL, O_TRUNC, O_DIRECTORY] = [0o100, 0o200, 0o1000, 0o40000];
export const O_NOFOLLOW = 0o100000;
const mostLinks = 40;
const longestName = 255;

export interface Folders {
  readonly dirs: readonly string[];
  readonly sysroot?: string;
  /** The file that /proc/self/exe is to name. */
  readonly program?: string;
}

interface Mount {
  readonly path: string;
  readonly isWritable: boolean;
}

const encoded = (path: string): string => Buffer.from(path).toString("latin1");
const canonical = (path: string): string => realpathSync.native(bytesOf(path), "latin1");

export const isWithin = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(folder === "/" ? folder : `${folder}/`);

function requireFolder(option: string, path: string): string {
  if (sep !== "/") throw new InputError(`${option} needs a host with POSIX paths`);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return canonical(encoded(path));
  throw new InputError(`${option} ${path} ${stats ? "is not a folder" : "does not exist"}`);
}

/** What the host has at a path, if it got there by real folders alone. */
function inspect(host: string, isWritable: boolean): PlaceFacts | undefined {
  // The host's /proc describes aslgen, and would let the program into its memory.
  if (isWithin("/proc", host)) return undefined;
  const parent = posix.dirname(host);
  try {
    if (canonical(parent) !== parent) return undefined;
  } catch {
    return undefined;
  }
  return onHost(() => {
    const stats = lstatSync(bytesOf(host), { bigint: true, throwIfNoEntry: false });
    const link = stats?.isSymbolicLink() ? readlinkSync(bytesOf(host), "latin1") : undefined;
    return { host, isWritable, stats, link };
  });
}

export class FileSystem {
  readonly sharers: Set<Sharer> = new Set();
  /** The deepest first. */
  private readonly mounts: Mount[];
  private readonly sysroot: string | undefined;
  /** Links that are not the host's: from a folder as it was named, to where it really is. */
  private readonly aliases = new Map<string, string>();
  private readonly madeUp: ReadonlyMap<string, MakeFile>;
  private readonly waypoints: string[];

  constructor(
    { dirs, sysroot, program }: Folders,
    workingFolder: string,
    madeUp: ReadonlyMap<string, MakeFile>,
  ) {
    const mount = (option: string, named: string, isWritable: boolean): Mount => {
      const [path, spelt] = [requireFolder(option, named), encoded(resolve(named))];
      if (spelt !== path) this.aliases.set(spelt, path);
      return { path, isWritable };
    };
    const system = sysroot === undefined ? [] : [mount("--sysroot", sysroot, false)];
    this.sysroot = system.at(0)?.path;
    this.mounts = [...dirs.map((dir) => mount("--dir", dir, true)), ...system];
    this.mounts.sort((a, b) => b.path.length - a.path.length);
    // The loader needs this for $ORIGIN.
    const own = program && statSync(program).isFile() && canonical(encoded(program));
    if (own && this.covers(own)) this.aliases.set("/proc/self/exe", own);
    // Like any other file, each needs an option that opens its place.
    this.madeUp = new Map([...madeUp].filter(([path]) => this.sysroot || this.covers(path)));
    const ownPaths = [...this.aliases.keys(), ...this.madeUp.keys(), workingFolder];
    this.waypoints = [...this.mounts.map(({ path }) => path), ...ownPaths];
  }

  /** Where an absolute path leads. All but its last name must exist. */
  find(path: string, followsLastLink: boolean): Place {
    const namesOf = (text: string): string[] => text.split("/").filter(Boolean).reverse();
    const names = namesOf(path);
    let mustBeFolder = path.endsWith("/");
    let place = this.at("/");
    for (let links = 0; names.length > 0;) {
      const name = names.pop()!;
      if (!place.isFolder) fail(place.exists ? "ENOTDIR" : "ENOENT");
      if (name.length > longestName) fail("ENAMETOOLONG");
      const next = this.at(posix.join(place.path, name));
      const { link } = next.facts;
      if (link === undefined || (names.length === 0 && !followsLastLink)) {
        place = next;
        continue;
      }
      if (++links > mostLinks) fail("ELOOP");
      mustBeFolder ||= names.length === 0 && link.endsWith("/");
      names.push(...namesOf(link));
      if (link.startsWith("/")) place = this.at("/");
    }
    return mustBeFolder && place.exists && !place.isFolder ? fail("ENOTDIR") : place;
  }

  /** The path of the folder that a descriptor has open. */
  folderOf(file: OpenFile): string {
    return file instanceof HostFile && file.isFolder ? file.path : fail("ENOTDIR");
  }

  /** Whether the place is, or holds, a folder that was opened. Those have to stay where they are. */
  holdsMount({ path }: Place): boolean {
    return this.mounts.some((mount) => isWithin(path, mount.path));
  }

  /** Whether a path, as it is spelt, is below a folder that was opened. */
  covers(path: string): boolean {
    return this.mountOf(posix.normalize(path)) !== undefined;
  }

  namesIn(path: string): string[] {
    return onHost(() => readdirSync(this.find(path, true).readable(), "latin1"));
  }

  open(place: Place, flags: number, mode = 0): OpenFile {
    const wanted = flags & O_PATH ? flags & (O_PATH | O_DIRECTORY) : flags;
    const { exists, isFolder, facts } = place;
    const access = wanted & O_ACCMODE;
    if (!exists && !(wanted & O_CREAT)) fail("ENOENT");
    if (exists && wanted & O_CREAT && wanted & O_EXCL) fail("EEXIST");
    if (wanted & O_DIRECTORY && !isFolder) fail(exists ? "ENOTDIR" : "EINVAL");
    if (facts.link !== undefined) fail("ELOOP");
    if (isFolder && (access !== O_RDONLY || wanted & O_CREAT)) fail("EISDIR");
    const kept = (wanted & ~(O_CREAT | O_EXCL | O_TRUNC | O_CLOEXEC)) | O_LARGEFILE;
    if (facts.make) return facts.make(kept);
    const changes = !exists || access !== O_RDONLY || wanted & O_TRUNC;
    const host = changes ? place.writable() : place.readable();
    const hostFlags =
      [constants.O_RDONLY, constants.O_WRONLY, constants.O_RDWR, constants.O_RDWR][access] |
      constants.O_NOFOLLOW |
      (exists ? 0 : constants.O_CREAT) |
      (wanted & O_EXCL ? constants.O_EXCL : 0) |
      (wanted & O_TRUNC ? constants.O_TRUNC : 0) |
      // Else opening a named pipe would stop the host until it has another end.
      (flags & (O_NONBLOCK | O_PATH) ? constants.O_NONBLOCK : 0);
    const descriptor = onHost(() => openSync(host, hostFlags, mode));
    const file = new HostFile(descriptor, kept, place, this.sharers);
    if (wanted & O_APPEND && file.isRegular && file.isWritable) file.openAppender(host);
    return file;
  }

  private mountOf(path: string): Mount | undefined {
    return this.mounts.find((mount) => isWithin(mount.path, path));
  }

  /** `path` has no link before its last name. */
  private at(path: string): Place {
    const make = this.madeUp.get(path);
    if (make) return new Place(path, { make });
    const mount = this.mountOf(path);
    const own = mount && inspect(path, mount.isWritable);
    // `--dir /` would else hide the whole sysroot.
    if (own && mount.path !== "/") return new Place(path, own);
    const link = own ? undefined : this.aliases.get(path);
    if (link !== undefined) return new Place(path, { link });
    const system =
      this.sysroot === undefined
        ? undefined
        : inspect(posix.resolve(this.sysroot, `.${path}`), false);
    const isPassage = this.waypoints.some((waypoint) => isWithin(path, waypoint));
    if (own?.stats && (isPassage || !system?.stats)) return new Place(path, own);
    if (system && (isPassage ? system.stats?.isDirectory() : system.stats))
      return new Place(path, system);
    return new Place(path, isPassage ? { isPassage } : (own ?? system));
  }
}
