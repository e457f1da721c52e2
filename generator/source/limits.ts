export const megabyte = 1024 * 1024;

/** How much input is accepted. docs/limits.md sets each beside the size of Arm's real files. */
export const limits = {
  archiveBytes: 1024 * megabyte,
  unpackedBytes: 2048 * megabyte,
  /** Of the files that are kept in memory, for one SPEC. */
  specBytes: 512 * megabyte,
  fileBytes: 32 * megabyte,
  /** In characters, in our format. */
  lineLength: 100_000,
  files: 100_000,
  folderDepth: 16,
  /** Of XML elements, and of indented parts in our format. */
  nesting: 200,
  /** In one condition on features or bits. */
  alternatives: 256,
} as const;

export function describeSize(bytes: number): string {
  return `${Math.ceil(bytes / megabyte)} MB`;
}
