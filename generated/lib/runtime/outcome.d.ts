// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** How an instruction ended. Unless it is `ok`, the pc still points at the instruction. */
export type Outcome = {
    readonly outcome: "ok";
} | {
    readonly outcome: "undefined" | "trap" | "unsupported";
    readonly reason: string;
} | {
    readonly outcome: "fault";
    readonly reason: string;
    readonly address: bigint;
};
export declare const OK: Outcome;
/** Thrown to end an instruction early. It is no `Error`, because capturing a stack is slow. */
export declare class Stop {
    readonly result: Outcome;
    constructor(result: Outcome);
}
export declare class SupervisorCall extends Stop {
    readonly immediate: number;
    constructor(immediate: number);
}
export declare function hex(value: bigint | number): string;
export declare function fault(problem: string, address: bigint): Stop;
