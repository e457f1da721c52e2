import { bytesSource, openFile } from "../../../generator/host/binary/byte-source.js";
import { type FileOptions, fileRuns } from "../../../generator/host/listing/file-runs.js";
import { Listing, loadDisassembler } from "../../../generator/host/listing/listing.js";

const disassemblers = [
  await loadDisassembler(undefined, {}),
  await loadDisassembler(undefined, { json: true }),
];

/** What `disasm` prints for a path or for bytes, in this process. */
export async function list(
  file: string | Uint8Array,
  options: FileOptions & { json?: boolean } = {},
) {
  const source = typeof file === "string" ? openFile(file) : bytesSource("input", file);
  const listing = new Listing(disassemblers[options.json ? 1 : 0], options);
  const notes: string[] = [];
  let text = "";
  try {
    for await (const runs of fileRuns(source, options, (note) => notes.push(note))) {
      for (const run of runs)
        text += listing
          .format(run)
          .map((part) => Buffer.from(part))
          .join("");
    }
  } finally {
    source.close();
  }
  return { text, notes, lines: text.split("\n").filter((line) => line !== "") };
}

export async function listJson(file: string | Uint8Array, options: FileOptions = {}) {
  return (await list(file, { ...options, json: true })).lines.map((line) => JSON.parse(line));
}

/** A GNU archive of these members. Their names are written as they are given. */
export function buildArchive(members: [name: string, bytes: string | Uint8Array][]): Buffer {
  const parts = members.flatMap(([name, bytes]) => [
    `${name.padEnd(48)}${String(bytes.length).padEnd(10)}\`\n`,
    bytes,
    "\n".repeat(bytes.length % 2),
  ]);
  return Buffer.concat(["!<arch>\n", ...parts].map((part) => Buffer.from(part)));
}
