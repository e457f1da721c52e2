import { CompileError } from "../error.js";
import { DEAD_END } from "./flow.js";
import { OpenWidthError, type Frame } from "./frame.js";

/** What is missing on one side of a run-time condition costs only that side. */
export function tolerant<Result>(frame: Frame, arm: () => Result): () => Result {
  const { flow } = frame;
  const { block } = flow;
  return () => {
    try {
      return arm();
    } catch (thrown) {
      if (!(thrown instanceof CompileError) || flow.block === block) throw thrown;
      // So does a user's mistake, which is reported all the same.
      const isMistake = frame.rules !== "trusted" && !(thrown instanceof OpenWidthError);
      if (thrown.fault !== "missing" && !isMistake) throw thrown;
      frame.abandon(thrown);
      throw DEAD_END;
    }
  };
}
