/** Standard streams in memory. */
export function recordedStreams(input = "") {
  let unread = Buffer.from(input);
  const written = { 1: "", 2: "" };
  return {
    written,
    read(buffer: Uint8Array) {
      const count = unread.copy(buffer);
      unread = unread.subarray(count);
      return count;
    },
    write(descriptor: 1 | 2, bytes: Uint8Array) {
      written[descriptor] += Buffer.from(bytes).toString();
    },
    isTerminal: () => false,
  };
}
