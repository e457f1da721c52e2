// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** How an instruction ended. Unless it is `ok`, the pc still points at the instruction. */
export type Outcome =
  | { readonly outcome: "ok" }
  | { readonly outcome: "undefined" | "trap" | "unsupported"; readonly reason: string }
  | { readonly outcome: "fault"; readonly reason: string; readonly address: bigint };

export const OK: Outcome = Object.freeze({ outcome: "ok" });

/** Thrown to end an instruction early. It is no `Error`, because capturing a stack is slow. */
export class Stop {
  constructor(readonly result: Outcome) {}
}

export class SupervisorCall extends Stop {
  constructor(readonly immediate: number) {
    super({ outcome: "trap", reason: `SVC #${immediate}` });
  }
}

export function hex(value: bigint | number): string {
  return `0x${value.toString(16)}`;
}

export function fault(problem: string, address: bigint): Stop {
  return new Stop({ outcome: "fault", reason: `${problem} at ${hex(address)}`, address });
}
