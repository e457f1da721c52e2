// What depending on a package costs: bundle sizes, and the time of a consumer's `tsc`.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, dependOn } from "../support/consumer.js";
import { bundledFolder, releaseFolder } from "../support/packages.js";

const require = createRequire(import.meta.url);

const selections = [
  ["identify"],
  ["decode"],
  ["disassemble"],
  ["decode", "disassemble"],
  ["encode"],
  ["effects"],
  ["createCpu"],
];

const consumer = `import { createCpu, decode, encode } from "a64";
const instruction = decode(0xa4a1801f);
switch (instruction?.encoding) {
  case "ld2q_z_p_br_contiguous":
    (await createCpu()).execute(encode(instruction.encoding, { ...instruction.fields, Zt: 0 }));
}
`;

function sizeOf(content: string | Buffer) {
  const kilobytes = (bytes: number): number => Math.round(bytes / 100) / 10;
  return {
    kB: kilobytes(Buffer.byteLength(content)),
    "kB gzipped": kilobytes(gzipSync(content).length),
  };
}

/** The fastest of three runs, with the package's declarations checked too. */
function tscSeconds(project: string, source: string): number {
  writeFileSync(join(project, "main.ts"), source);
  const flags = "--strict --noEmit --module nodenext --target es2022 main.ts".split(" ");
  const runs = Array.from({ length: 3 }, () => {
    const start = performance.now();
    execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), ...flags], {
      cwd: project,
      stdio: "inherit",
    });
    return performance.now() - start;
  });
  return Math.round(Math.min(...runs) / 100) / 10;
}

const sizes: Record<string, object> = {};
const times: Record<string, object> = {};
const packages = { "2025-09": await releaseFolder("2025-09"), bundled: await bundledFolder() };
for (const [name, folder] of Object.entries(packages)) {
  const project = dependOn(folder, mkdtempSync(join(tmpdir(), "aslgen-bench-")));
  try {
    for (const names of selections) {
      sizes[`${name}: ${names.join(", ")}`] = sizeOf((await bundle(project, names)).code);
    }
    times[name] = { "tsc seconds": tscSeconds(project, consumer) };
    times["no package"] ??= { "tsc seconds": tscSeconds(project, "export {};") };
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

const peer = dirname(require.resolve("@alexaltea/capstone-js"));
for (const file of readdirSync(peer).filter((file) => /\.(js|wasm)$/.test(file))) {
  sizes[`Capstone.js: ${file}`] = sizeOf(readFileSync(join(peer, file)));
}
console.table(sizes);
console.table(times);
