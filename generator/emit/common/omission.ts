/** Something that a package lacks, by name and with its cause. */
export interface Omission {
  readonly part: "decode" | "text" | "assemble" | "execute" | "effects";
  readonly name: string;
  readonly cause: string;
}
