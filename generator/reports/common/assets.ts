import { readFileSync } from "node:fs";
import { bundledPath } from "../../source/paths.js";

/** A file by its path from generator/reports. The build does not copy these. */
export function asset(path: string): string {
  return readFileSync(bundledPath("generator", "reports", path), "utf8");
}

/** The common styles, and then these. */
export function styleSheet(...paths: readonly string[]): string {
  return ["common/common.css", ...paths].map(asset).join("");
}
