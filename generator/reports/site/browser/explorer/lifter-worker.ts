import type { LiftedStatement, Lifter } from "../../../../../runtime/lift/form.js";
import { onlyTraps } from "../../../../host/explanation.js";
import { textOf } from "../../../../host/lift/text.js";
import { serve } from "../background.js";
import type { LifterPackage } from "../package.js";

export interface LiftRequest {
  readonly word: number;
  readonly vl: number;
  /** By default, only for an instruction that traps outside streaming mode. */
  readonly streaming?: boolean;
}

export interface Lifted {
  readonly streaming: boolean;
  readonly lines: readonly string[];
  readonly linesLeftOut: number;
  readonly refusal?: string;
}

const mostLines = 400;

export function start({ createLifter }: LifterPackage): void {
  const lifters = new Map<string, Lifter>();

  async function lift(
    { word, vl }: LiftRequest,
    streaming: boolean,
  ): Promise<readonly LiftedStatement[]> {
    const key = `${vl} ${streaming}`;
    if (!lifters.has(key)) lifters.set(key, await createLifter({ vl, streaming }));
    return lifters.get(key)!(word) ?? [];
  }

  serve(async (request: LiftRequest): Promise<Lifted> => {
    let streaming = request.streaming ?? false;
    try {
      let statements = await lift(request, streaming);
      if (request.streaming === undefined && onlyTraps(statements)) {
        streaming = true;
        const inStreamingMode = await lift(request, true);
        streaming = !onlyTraps(inStreamingMode);
        if (streaming) statements = inStreamingMode;
      }
      const all = textOf(statements);
      const lines = all.slice(0, mostLines);
      return { streaming, lines, linesLeftOut: all.length - lines.length };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return { streaming, lines: [], linesLeftOut: 0, refusal: error.message };
    }
  });
}
