// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Outcome } from "./outcome.js";
import type { RegisterValues } from "./register-names.js";

export interface MemoryAccess {
  readonly kind: "read" | "write";
  /** As the instruction computed it, top byte included. */
  readonly address: bigint;
  readonly bytes: Uint8Array;
  /** One element of a contiguous SVE or SME access. */
  readonly contiguous: boolean;
  readonly nonTemporal: boolean;
  readonly tagChecked: boolean;
}

export type Prefetch =
  | {
      readonly kind: "prefetch";
      readonly address: bigint;
      readonly hint: "read" | "write" | "exec";
      /** 0 is the cache nearest to the processor. */
      readonly level: number;
      readonly stream: boolean;
    }
  | {
      readonly kind: "rangePrefetch";
      readonly address: bigint;
      readonly length: number;
      readonly stride: number;
      readonly count: number;
      /** In bytes; -1 when unknown. */
      readonly reuse: number;
      readonly operation: number;
    };

export interface TraceEntry {
  readonly address: bigint;
  readonly word: number;
  readonly result: Outcome;
  /** The registers that the instruction changed, `pc` among them. */
  readonly changed: RegisterValues;
}

/** An MRS or MSR, with the numbers that name its register. */
export type SystemRegisterAccess = Readonly<Record<"op0" | "op1" | "CRn" | "CRm" | "op2", number>> &
  ({ readonly kind: "read" } | { readonly kind: "write"; readonly value: bigint });

/** With `memory`, `prefetch` or `trace`, `run` does without compiled code, which is much slower. */
export interface Hooks {
  /** After each load or store that succeeded. */
  memory?: (access: MemoryAccess) => void;
  prefetch?: (prefetch: Prefetch) => void;
  /** Takes what pseudocode prints. Without this hook it goes to `console.error`. */
  print?: (text: string) => void;
  /** Serves an SVC, with the pc already past it. Without this hook an SVC is a trap. */
  svc?: (immediate: number) => void;
  /** Comes before the platform. It answers a read with a bigint and takes a write with `true`, or declines. */
  systemRegister?: (access: SystemRegisterAccess) => bigint | boolean | undefined | void;
  /** After each instruction, whatever its outcome. */
  trace?: (entry: TraceEntry) => void;
}
