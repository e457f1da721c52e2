// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

/** The spare word lets a read that straddles two words always load both. */
export declare function bytesFor(capacity: number): number;
export declare class Vector {
    readonly capacity: number;
    readonly u8: Uint8Array;
    readonly u16: Uint16Array;
    readonly u32: Uint32Array;
    readonly u64: BigUint64Array;
    constructor(capacity: number, buffer?: ArrayBuffer, offset?: number);
    bit(index: number): number;
    setBit(index: number, value: number): void;
    /** Up to 32 bits. */
    field(low: number, width: number): number;
    /** Up to 64 bits. */
    long(low: number, width: number): bigint;
    big(low: number, width: number): bigint;
    /** Like the other setters, it extends a value that is narrower than `width` with zeros. */
    setField(low: number, width: number, value: number): void;
    setLong(low: number, width: number, value: bigint): void;
    setBig(low: number, width: number, value: bigint): void;
    clear(low: number, width: number): void;
    copy(low: number, width: number, source: Vector, sourceLow: number): void;
    private copyBits;
}
/** A temporary with unspecified contents. */
export declare function allocateVector(width: number): Vector;
/** Takes back the temporaries of earlier instructions. */
export declare function releaseVectors(): void;
export declare function enterVectorScope(): number;
export declare function leaveVectorScope(mark: number): void;
export declare function zeroVector(width: number, result?: Vector): Vector;
export declare function longVector(value: bigint, width: number, result?: Vector): Vector;
export declare function pairVector(low: bigint, high: bigint, width: number, result?: Vector): Vector;
export declare function bigVector(value: bigint, width: number, result?: Vector): Vector;
/** A vector that is not a temporary. */
export declare function lastingVector(value: bigint, width: number): Vector;
export declare function subvector(source: Vector, low: number, width: number, result?: Vector): Vector;
export declare function concatVectors(high: Vector, highWidth: number, low: Vector, lowWidth: number, result?: Vector): Vector;
export declare function replicateVector(part: Vector, partWidth: number, width: number, result?: Vector): Vector;
export declare function andVectors(a: Vector, b: Vector, width: number, result?: Vector): Vector;
export declare function orVectors(a: Vector, b: Vector, width: number, result?: Vector): Vector;
export declare function xorVectors(a: Vector, b: Vector, width: number, result?: Vector): Vector;
export declare function notVector(a: Vector, width: number, result?: Vector): Vector;
export declare function vectorsEqual(a: Vector, b: Vector, width: number): boolean;
