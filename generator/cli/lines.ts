function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

/**
 * The lines of a stream in UTF-8 or UTF-16, as they arrive. A line longer than `longest` is given
 * as soon as that is clear, to be refused, and the rest of it is dropped.
 */
export async function* lineBatches(
  input: AsyncIterable<Uint8Array>,
  longest: number,
): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  let isDropping = false;
  let endedInReturn = false;
  for await (const chunk of input) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    let text = decoder.decode(chunk, { stream: true });
    if (endedInReturn && text.startsWith("\n")) text = text.slice(1);
    endedInReturn = text.endsWith("\r");
    const lines = text.split(/\r\n?|\n/);
    if (isDropping) lines.shift();
    else lines[0] = rest + lines[0];
    if (lines.length === 0) continue;
    isDropping = lines[lines.length - 1].length > longest;
    rest = isDropping ? "" : lines.pop()!;
    yield lines;
  }
  if (!isDropping) yield [rest + (decoder?.decode() ?? "")];
}
