// Required, not imported: Node would first scan all its text for exports, which takes 0.15 s.
import { createRequire } from "node:module";
import type * as TsMorph from "ts-morph";

const tsMorph = createRequire(import.meta.url)("ts-morph") as typeof TsMorph;

export const ts: typeof TsMorph.ts = tsMorph.ts;
export const { printStructure, StructureKind } = tsMorph;
