import { readFileSync } from "node:fs";
import { bundledPath } from "./paths.js";

const manifest = JSON.parse(readFileSync(bundledPath("package.json"), "utf8")) as {
  version: string;
};

export const version: string = manifest.version;
