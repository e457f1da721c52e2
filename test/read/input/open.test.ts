import { createHash } from "node:crypto";
import { readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { Header } from "tar";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../generator/source/diagnostics.js";
import { limits } from "../../../generator/source/limits.js";
import { copiedFromPdf, textSpec, xmlPage, xmlRelease } from "../fixtures.js";
import { scratchFolder } from "../../support/scratch.js";
import { load, loadFiles, meaningOf } from "../support.js";

function tarHeader(path, size) {
  const header = new Header({ path, size, type: "File", mode: 0o644, mtime: new Date(0) });
  header.encode();
  return header.block!;
}

function archiveOf(files) {
  const entries = Object.entries<string>(files).flatMap(([path, text]) => {
    const bytes = Buffer.from(text);
    return [tarHeader(path, bytes.length), bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return gzipSync(Buffer.concat([...entries, Buffer.alloc(1024)]));
}

const loadFile = (name, content) => load([join(scratchFolder({ [name]: content }), name)]);
const namesOf = ({ spec }) => spec.pages.map(({ name }) => name);

describe("a download", () => {
  const download = {
    ...xmlRelease("ISA-2030-06/"),
    "ISA-2030-06/onebigfile.xml": xmlPage(),
    "ISA-2030-06/xhtml/twirl.xml": "<broken",
    "ISA-2030-06/diff-from-ISA-2030-03/twirl.xml": xmlPage(),
    "ISA-2030-06/._twirl.xml": "\0\0",
    "ISA-2030-06.pdf": "%PDF",
    "ISA-2030-06_OPT/twirl.xml": xmlPage({ brief: "twin" }),
    "ISA-2030-03/gone.xml": xmlPage(),
  };

  test("reads alike packed, unpacked and one folder up, and says what it took", async () => {
    const folder = scratchFolder(download);
    const packed = scratchFolder({ "as saved.TAR.GZ": archiveOf(download) });
    const plain = await load([join(folder, "ISA-2030-06")]);
    expect(namesOf(plain)).toEqual(["index_twirl", "spin", "twirl"]);
    for (const path of [folder, packed, join(packed, "as saved.TAR.GZ")]) {
      const { spec, notices, problems } = await load([path]);
      expect(problems).toEqual([]);
      expect(meaningOf(spec)).toEqual(meaningOf(plain.spec));
      expect(notices).toEqual(["Reading ISA-2030-06 (passing over ISA-2030-06_OPT, ISA-2030-03)"]);
    }
  });

  test("is recorded with its hash", async () => {
    const archive = archiveOf(download);
    const sha256 = createHash("sha256").update(archive).digest("hex");
    const { spec } = await loadFile("a.tgz", archive);
    expect(spec.inputs).toEqual([{ name: "ISA-2030-06", sha256 }]);
  });

  test("two copies that no date tells apart are ambiguous", async () => {
    const copies = { ...xmlRelease("one/"), ...xmlRelease("two/") };
    await expect(loadFiles(copies)).rejects.toThrow("the same pages twice, in one and two");
  });
});

test("a folder's hash follows its content", async () => {
  const hashOf = async (text) => (await loadFiles({ "a.spec": text })).spec.inputs[0].sha256;
  expect(await hashOf(textSpec)).toBe(await hashOf(textSpec));
  expect(await hashOf(textSpec)).not.toBe(await hashOf(`${textSpec}\n`));
});

test("one file is known by its extension, in any case, or else by its content", async () => {
  expect(namesOf(await loadFile("My Twirl.XML", xmlPage()))).toEqual(["my_twirl"]);
  expect(namesOf(await loadFile("A.SPEC", textSpec))).toEqual(["twirl", "untwirl"]);
  expect(namesOf(await loadFile("a.txt", textSpec))).toEqual(["twirl", "untwirl"]);
});

test("a link back to its own folder is followed once", async () => {
  const folder = scratchFolder({ "a.spec": textSpec });
  symlinkSync(folder, join(folder, "again"));
  expect((await load([folder])).problems).toEqual([]);
});

test("an archive writes nothing, whatever its paths say", async () => {
  const folder = scratchFolder({ "in/a.tar.gz": archiveOf({ "../twirl.xml": xmlPage() }) });
  const before = readdirSync(folder, { recursive: true });
  expect(namesOf(await load([join(folder, "in/a.tar.gz")]))).toEqual(["twirl"]);
  expect(readdirSync(folder, { recursive: true })).toEqual(before);
});

test("a copy of aslgen's spec folder leaves the platform out", async () => {
  const standard = readFileSync("spec/platform/standard.asl");
  const { spec } = await loadFiles({ "a.spec": textSpec, "platform/standard.asl": standard });
  expect(spec.libraries).toHaveLength(1);
});

describe("refusals", () => {
  const whole = archiveOf(xmlRelease());

  test.each([
    ["page.txt", copiedFromPdf, /copied from a PDF.*XML release/],
    ["menu.txt", `<u>Base</u>\n${copiedFromPdf}`, /copied from a PDF/],
    ["page.xml", copiedFromPdf, /copied from a PDF/],
    ["page.spec", copiedFromPdf, /copied from a PDF/],
    ["page.asl", copiedFromPdf, /copied from a PDF/],
    ["manual.pdf", "%PDF-1.7", /is a PDF/],
    ["release.zip", "PK\x03\x04", /unpack it/],
    ["release.tar.gz", "<!DOCTYPE html>", /is a web page/],
    ["index.xml", "<alphaindex/>", /none of Arm's instruction/],
    ["notes.txt", "hello", /is not a spec/],
    ["a.out", "\x7fELF\0\0", /is binary/],
    ["cut.tar.gz", whole.subarray(0, -40), /damaged or incomplete/],
    ["cut.tar", Buffer.concat([tarHeader("a.xml", 900), Buffer.from("<")]), /damaged/],
    ["twice.tar.gz", gzipSync(whole), /not a tar archive/],
    ["html.tar.gz", archiveOf({ "xhtml/a.html": "" }), /only pages for people/],
    ["file.tar.gz", gzipSync(tarHeader("a.xml", limits.fileBytes + 1)), /limit is 32 MB/],
    ["all.tar.gz", gzipSync(tarHeader("a.pdf", limits.unpackedBytes + 1)), /limit is 2048 MB/],
  ])("%s", async (name, content, message) => {
    const loading = loadFile(name, content);
    await expect(loading).rejects.toThrow(InputError);
    await expect(loading).rejects.toThrow(message);
  });

  test("folders that hold no spec", async () => {
    await expect(loadFiles({ "page.txt": copiedFromPdf })).rejects.toThrow("copied from a PDF");
    await expect(loadFiles({})).rejects.toThrow("holds no spec");
    await expect(loadFiles({ "a.tgz": whole, "b.tgz": whole })).rejects.toThrow("a.tgz, b.tgz");
    await expect(loadFiles({ [`${"a/".repeat(20)}a.spec`]: "" })).rejects.toThrow("limit of 16");
    await expect(load(["no such place"])).rejects.toThrow("no such file or folder");
  });

  test.each([
    ["a.spec", textSpec, limits.fileBytes],
    ["a.tar.gz", whole, limits.archiveBytes],
  ])("%s past its size limit", async (name, content, limit) => {
    const path = join(scratchFolder({ [name]: content }), name);
    truncateSync(path, limit + 1);
    await expect(load([path])).rejects.toThrow("is too large");
  });
});
