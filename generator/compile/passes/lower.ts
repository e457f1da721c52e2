// The passes that fit an instruction to the runtime, in order. They hide which registers it really
// reads, so effects are derived from the code before them.
import type { Block } from "../ir/ir.js";
import { buildInPlace } from "./in-place.js";
import { lookUpRegisters } from "./look-ups.js";
import { placeVectors } from "./scratch.js";
import { stage, type Staged } from "./stage.js";

export function lower(body: Block): Staged {
  // A result that is built in its register needs no place of its own.
  const { once, each } = stage(buildInPlace(body));
  return lookUpRegisters({ once, each: placeVectors(each) });
}
