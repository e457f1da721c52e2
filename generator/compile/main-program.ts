// Compiles a program that stands alone, as if it were one instruction: its globals, then `main`.
import { wholeFile, type SourceFile } from "../source/source.js";
import { CompileError } from "./error.js";
import { WRITES, type Block, type Extern } from "./ir/ir.js";
import { callExtern, factsOf } from "./ir/nodes.js";
import { simplify } from "./passes/simplify.js";
import type { Program } from "./program.js";
import { initialise, usersGlobals } from "./specialise/initialisers.js";
import { createSession, topFrame } from "./specialise/session.js";

export interface MainOptions {
  readonly optimise: boolean;
  /** Compiles as for the lifted form, with small functions inlined, and not as for TypeScript. */
  readonly inlines?: boolean;
  /** How long a loop may run. 0 sets no limit. */
  readonly loopSeconds?: number;
  /** How deep recursion may go, where the stack is larger than usual. */
  readonly deepest?: number;
}

export interface CompiledMain {
  /** It ends by handing `main`'s result to `cpu.finish`. */
  readonly body: Block;
  /** The error behind each reason that it may stop with. */
  readonly failures: ReadonlyMap<string, CompileError>;
}

const FINISH: Extern = { name: "finish", parameters: ["bigint"], effect: WRITES };

/** What cannot be compiled is an error only once it is reached, as in an interpreter. */
export function compileMain(
  program: Program,
  file: SourceFile,
  options: MainOptions,
): CompiledMain {
  const { optimise } = options;
  const session = createSession(program, optimise ? "optimised" : "plain", () => true);
  session.forReading = optimise && !options.inlines;
  session.loopSeconds = options.loopSeconds ?? session.loopSeconds;
  session.deepest = options.deepest ?? session.deepest;
  const main = program.functions
    .get("main")
    ?.find(({ declaration }) => declaration.args.length + declaration.parameters.length === 0);
  const frame = topFrame(session, main?.source ?? wholeFile(file));
  const { flow } = frame;
  const at = main?.declaration.at ?? 0;
  initialise(frame.task, usersGlobals(session), true);
  try {
    flow.untilDeadEnd(() => {
      if (!flow.live) return;
      if (!main?.declaration.result) throw frame.error("there is no `func main() => integer`", at);
      const result = frame.scalar({ kind: "call", at, name: "main", args: [] }, "integer");
      const value = callExtern(FINISH, factsOf("boolean"), [result]);
      flow.emit({ kind: "effect", value, final: false });
    });
  } catch (thrown) {
    if (!(thrown instanceof CompileError)) throw thrown;
    frame.abandon(thrown);
  }
  return { body: simplify(flow.block, optimise), failures: session.failures };
}
