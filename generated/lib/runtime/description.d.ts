// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

import type { Features, Form } from "./decoding.js";
/** The words for which `(word & mask) >>> 0 === value`. */
export interface BitPattern {
    readonly mask: number;
    readonly value: number;
}
export interface FieldLayout {
    readonly name: string;
    readonly low: number;
    readonly width: number;
}
export interface EncodingDescription {
    readonly name: string;
    /** The name that `--only` takes. */
    readonly page: string;
    readonly title: string;
    /** The assembler template, such as `LDR <Xt>, [<Xn|SP>{, #<pimm>}]`. */
    readonly syntax: string;
    readonly mnemonic: string;
    /** Every name in `requires`. */
    readonly features: Features;
    /** Alternatives, each of which needs all its features. Empty where the page names none. */
    readonly requires: readonly Features[];
    readonly diagram: {
        readonly fixed: BitPattern;
        /** The `(0)` and `(1)` bits. */
        readonly shouldBe: BitPattern;
        /** Constraints: a word that matches one of these is not this encoding. */
        readonly excluded: readonly BitPattern[];
        /** Highest first, fixed ones included. */
        readonly fields: readonly FieldLayout[];
    };
}
/** A row of a package's table. Strings keep it cheap to load, as few rows are ever read. */
export type DescriptionRow = readonly [
    page: string,
    title: string,
    syntax: string,
    /** The fixed bits and then each excluded pattern, in `0`, `1` and `x`, with spaces between. */
    patterns: string,
    /** `name:low+width` for each field, with spaces between. */
    fields: string,
    /** Given where there is more than one. */
    alternatives?: readonly Features[]
];
/** Finds encodings by name in a package's tables, which share one order. */
export declare class Catalogue {
    private readonly names;
    private readonly forms;
    private readonly rows;
    private readonly described;
    constructor(names: readonly string[], forms: readonly Form[], rows: readonly DescriptionRow[]);
    describe(name: string): EncodingDescription;
    private hintFor;
}
