import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { errno } from "../../../generator/host/linux/abi.js";
import { scratchFolder } from "../../support/scratch.js";
import { boot, buffer } from "./boot.js";

const here = -100;
const [O_WRONLY, O_RDWR, O_CREAT, O_TRUNC] = [1, 2, 0o100, 0o1000];
const nameOf = (result: bigint) =>
  Object.entries(errno).find(([, number]) => -number === Number(result))?.[0] ?? "ok";

/** `open` and `root` are given to the program, and `outside` and `opened` are not. */
async function world(dirs = ["open"]) {
  const top = realpathSync(
    scratchFolder({
      "open/file": "inside",
      "open/sub/deep": "deep",
      "opened/file": "secret",
      "outside/file": "secret",
      "root/lib/real.so": "library",
    }),
  );
  const links = {
    "open/up": "..",
    "open/relative": "../outside/file",
    "open/absolute": join(top, "outside"),
    "open/dangling": "../outside/new",
    "open/good": join(top, "open/sub"),
    "root/lib/link.so": "/lib/real.so",
    "root/lib/relative": "../../outside/file",
    "root/absolute": join(top, "outside"),
    alias: "open",
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(top, path));
  const folders = { dirs: dirs.map((dir) => join(top, dir)), sysroot: join(top, "root") };
  const { call, process, streams } = await boot({ folders, workingFolder: join(top, "open") });
  const status = async (...args: Parameters<typeof call>) => nameOf(await call(...args));
  async function read(path: string, folder: number | bigint = here) {
    const file = await call("openat", folder, path, 0);
    const length = file < 0n ? file : await call("read", file, buffer, 100);
    if (file >= 0n) await call("close", file);
    return length < 0n ? nameOf(length) : process.memory.read(buffer, Number(length)).toString();
  }
  return { top, call, status, read, process, streams };
}

describe("the folders that a program is given", () => {
  it("are found by their own paths, and the sysroot as /", async () => {
    const { top, read } = await world();
    const paths = {
      file: "inside",
      [`${top}/open/sub/../file`]: "inside",
      "../open/file": "inside",
      "up/open/good/deep": "deep",
      "/lib/link.so": "library",
      "/../../lib/real.so": "library",
      [`${top}/root/lib/real.so`]: "library",
      "/sys/devices/system/cpu/online": "0\n",
    };
    for (const [path, text] of Object.entries(paths)) expect(await read(path), path).toBe(text);
  });

  it("are found by the link that named them", async () => {
    const { top, read } = await world(["alias"]);
    expect([await read(`${top}/alias/file`), await read("file")]).toEqual(["inside", "inside"]);
  });

  it("are not left by .. or a link", async () => {
    const { top, read, status } = await world();
    const paths = [
      ...[`${top}/outside/file`, "../outside/file", "../opened/file", "sub/../../outside/file"],
      ...["relative", "absolute/file", "up/outside/file", "../outside/../open/file"],
      ...["/../outside/file", "/lib/relative", "/absolute/file", `${top}/root/absolute/file`],
    ];
    for (const path of paths) expect(await read(path), path).toBe("ENOENT");
    expect(await read("..")).toBe("EACCES");
    expect(await status("openat", here, "dangling", O_CREAT | O_WRONLY, 0o600)).toBe("ENOENT");
    expect(existsSync(join(top, "outside/new"))).toBe(false);
  });

  it("are not left through a folder that is swapped for a link while it is open", async () => {
    const { call, read, status } = await world();
    const folder = await call("openat", here, "sub", 0);
    expect([
      await status("unlinkat", here, "sub/deep", 0),
      await status("unlinkat", here, "sub", 0x200),
      await status("symlinkat", "../outside", here, "sub"),
    ]).toEqual(["ok", "ok", "ok"]);
    expect(await read("file", folder)).toBe("ENOENT");
    expect(await status("getdents64", folder, buffer, 4096)).toBe("ENOENT");
  });

  it("keep the sysroot read-only, even below a --dir", async () => {
    const { top, call, status } = await world(["."]);
    const file = await call("openat", here, "/lib/real.so", 0);
    for (const path of ["/lib/real.so", `${top}/root/lib/real.so`]) {
      expect([
        await status("openat", here, path, O_RDWR),
        await status("openat", here, path, O_TRUNC),
        await status("truncate", path, 0),
        await status("unlinkat", here, path, 0),
        await status("renameat", here, path, here, "taken"),
        await status("fchmodat", here, path, 0),
        await status("utimensat", here, path, 0, 0),
        await status("fchmod", file, 0),
      ]).toEqual(Array(8).fill("EROFS"));
      expect(await status("linkat", here, path, here, "second", 0)).toBe("EXDEV");
    }
    expect(await status("mkdirat", here, "/lib/new", 0o700)).toBe("EROFS");
    expect(await status("renameat", here, "../root", here, "../moved")).toBe("EBUSY");
  });

  it("must exist", async () => {
    await expect(world(["none"])).rejects.toThrow(/^--dir .*none does not exist$/);
    await expect(world(["open/file"])).rejects.toThrow(/^--dir .*file is not a folder$/);
  });

  it("hold against any sequence of calls", async () => {
    const names = ["..", ".", "up", "sub", "file", "new", "outside", "absolute", "relative"];
    const name = fc.constantFrom(...names, "dangling", "lib", "root", "open");
    const path = fc
      .tuple(fc.constantFrom("", "", "../", "/"), fc.array(name, { minLength: 1, maxLength: 3 }))
      .map(([start, parts]) => start + parts.join("/"));
    const steps = fc.array(fc.tuple(fc.noBias(fc.nat(7)), path, path), {
      minLength: 40,
      maxLength: 40,
    });
    const property = fc.asyncProperty(steps, async (sequence) => {
      const { top, call, read, process } = await world();
      const untouchable = () =>
        ["outside", "root/lib"].map((folder) =>
          readdirSync(join(top, folder)).map((each) => [
            each,
            statSync(join(top, folder, each), { throwIfNoEntry: false })?.ctimeMs,
          ]),
        );
      const before = untouchable();
      for (const [kind, a, b] of sequence) {
        const calls: Parameters<typeof call>[] = [
          ["openat", here, a, O_CREAT | O_WRONLY | O_TRUNC, 0o600],
          ["mkdirat", here, a, 0o700],
          ["symlinkat", a, here, b],
          ["linkat", here, a, here, b, 0x400],
          ["renameat", here, a, here, b],
          ["unlinkat", here, a, 0],
          ["fchmodat", here, a, 0o700],
          ["chdir", a],
        ];
        await call(...calls[kind]);
        expect(await read(b)).not.toBe("secret");
      }
      for (const number of process.descriptors.numbers) process.descriptors.close(number);
      expect(untouchable()).toEqual(before);
      expect(readdirSync(top).sort()).toEqual(["alias", "open", "opened", "outside", "root"]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

it("opens the standard streams by name", async () => {
  const { call, streams } = await world();
  await call("write", await call("openat", here, "/dev/stderr", O_WRONLY | O_TRUNC), "text", 4);
  expect(streams.written[2]).toBe("text");
});

it("gives no file to another owner, and has no extended attributes", async () => {
  const { status } = await world();
  expect([
    await status("fchownat", here, "file", 1000, -1, 0),
    await status("fchownat", here, "file", 0, -1, 0),
    await status("lgetxattr", "file", "user.name", buffer, 10),
  ]).toEqual(["ok", "EPERM", "ENOTSUP"]);
});

it("writes a shared mapping back, and refuses a second that could not see it", async () => {
  const { top, call, status, process } = await world();
  const file = await call("openat", here, "file", O_RDWR);
  const address = await call("mmap", 0, 4096, 3, 1, file, 0);
  expect(await status("mmap", 0, 4096, 1, 1, file, 0)).toBe("ENODEV");
  await call("close", file);
  process.memory.write(address, Buffer.from("be"));
  await call("munmap", address, 4096);
  expect(readFileSync(join(top, "open/file"), "utf8")).toBe("beside");
});
