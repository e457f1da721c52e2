import { join } from "node:path";
import { bundledPath } from "../../source/paths.js";
import { openFile } from "../binary/byte-source.js";
import { loadCreateCpu, loadModule, loadPackage } from "../load-package.js";
import type { Processor } from "./program.js";

/** The options come before the manifest's long lists, which would take milliseconds to parse. */
function recordedFeatures(folder: string): string[] {
  const manifest = openFile(join(folder, "aslgen.json"));
  try {
    for (let length = 4096; ; length *= 16) {
      const text = Buffer.from(manifest.read(0, length)).toString();
      const list = /"features":\s*\[([^\]]*)\]/.exec(text)?.[1];
      if (list !== undefined || length >= manifest.size) return list?.match(/[\w-]+/g) ?? ["all"];
    }
  } finally {
    manifest.close();
  }
}

/** Loads as little of a package as a program needs to start. */
export async function loadProcessor(folder: string | undefined): Promise<Processor> {
  const createCpu = await loadCreateCpu(folder);
  const { identify } =
    (await loadModule<Pick<Processor, "identify">>(folder, "identify")) ??
    (await loadPackage(folder));
  const table = await loadModule<{ names?: readonly string[] }>(folder, "tables/names");
  return {
    createCpu,
    identify,
    encodingNames: table?.names ?? (await loadPackage(folder)).encodingNames,
    features: recordedFeatures(folder ?? bundledPath("generated")),
    loadDisassembler: async () => (await loadPackage(folder)).disassemble,
  };
}
