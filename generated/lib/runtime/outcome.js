// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export const OK = Object.freeze({ outcome: "ok" });
/** Thrown to end an instruction early. It is no `Error`, because capturing a stack is slow. */
export class Stop {
    result;
    constructor(result) {
        this.result = result;
    }
}
export class SupervisorCall extends Stop {
    immediate;
    constructor(immediate) {
        super({ outcome: "trap", reason: `SVC #${immediate}` });
        this.immediate = immediate;
    }
}
export function hex(value) {
    return `0x${value.toString(16)}`;
}
export function fault(problem, address) {
    return new Stop({ outcome: "fault", reason: `${problem} at ${hex(address)}`, address });
}
