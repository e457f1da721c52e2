import { expect, test } from "vitest";
import { missingLibrary } from "../../generator/read/missing-library.js";
import { textSpec, xmlPage, xmlRelease } from "./fixtures.js";
import { scratchFolder } from "../support/scratch.js";
import { load, loadFiles } from "./support.js";

const contentsOf = ({ pages }) =>
  pages.map((page) => [page, ...page.encodings, ...page.aliases].map(({ name }) => name).join(" "));

const ownPage = (page, encoding) => ({
  "own.spec": `aslgen 1\npage ${page}\n  bits all:27 Rd:5\n  encoding ${encoding}: OWN\n`,
});

test("a later page replaces an earlier one, and takes orphaned aliases with it", async () => {
  const { spec, problems } = await loadFiles(xmlRelease(), ownPage("twirl", "OWN"));
  expect(contentsOf(spec)).toEqual(["index_twirl INDEX_64", "twirl OWN"]);
  expect(problems).toEqual([expect.stringContaining("SPIN_64 is an alias of TWIRL_64")]);
});

test("a later encoding replaces an earlier one on any page", async () => {
  const { spec } = await loadFiles(xmlRelease(), ownPage("mine", "TWIRL_64"));
  expect(contentsOf(spec)).toEqual(["index_twirl INDEX_64", "mine TWIRL_64", "spin SPIN_64"]);
});

test("libraries keep their order, and .asl files may be of either dialect", async () => {
  const { spec } = await loadFiles(xmlRelease(), {
    "a.asl": "integer Old()\n    return 0;\n",
    "b.asl": "func New() => integer begin return 1; end;",
  });
  const names = spec.libraries.map(({ origin, tree }) => `${origin} ${tree[0].name}`);
  expect(names).toEqual(["release Twirl", "own Old", "own New"]);
});

test("a later layer sees shared operands, and renames registers", async () => {
  const later = `${ownPage("mine", "OWN")["own.spec"].trimEnd()} <Xd>\nregister MINE S3_3_C13_C0_7`;
  const { spec, problems } = await loadFiles({ "a.spec": textSpec }, { "b.spec": later });
  expect(problems).toEqual([]);
  expect(spec.systemRegisters.map(({ name }) => name)).toEqual(["MINE"]);
});

test.each(["twirl", "spin", "TWIRL.xml"])(
  "only %s reads an instruction and its aliases",
  async (name) => {
    const broken = xmlPage({ decode: "let ?" });
    const folder = scratchFolder({ ...xmlRelease(), "zz.xml": broken });
    const { spec, problems } = await load([folder], [name]);
    expect(problems).toEqual([]);
    expect(contentsOf(spec)).toEqual(["spin SPIN_64", "twirl TWIRL_64"]);
    expect(spec.libraries).toHaveLength(1);
  },
);

test("a mistyped page gets a suggestion", async () => {
  await expect(load([scratchFolder(xmlRelease())], ["twril"])).rejects.toThrow(
    "did you mean twirl?",
  );
});

test("a release without its shared pseudocode loads, and can say so", async () => {
  const severityFor = async (...layers) =>
    missingLibrary((await loadFiles(...layers)).spec)?.severity;
  const pages = { "twirl.xml": xmlPage() };
  expect(await severityFor(pages)).toBe("error");
  expect(await severityFor(pages, { "a.asl": "constant A = 1;" })).toBe("warning");
  expect(await severityFor(xmlRelease())).toBeUndefined();
  expect(await severityFor(ownPage("mine", "OWN"))).toBeUndefined();
});
