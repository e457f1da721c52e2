export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xfe || first === 0) return "utf-16be";
  return first === 0xff || second === 0 ? "utf-16le" : "utf-8";
}

/** A chunk may end anywhere, even before the two bytes that tell the encoding. */
async function* decoded(input: Chunks): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of input) {
    const bytes = decoder ? chunk : (head = Buffer.concat([head, chunk]));
    if (head.length < 2) continue;
    decoder ??= new TextDecoder(encodingOf(head));
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(head);
}

/**
 * The lines of a stream in UTF-8 or UTF-16, as they arrive. A line longer than `longest` is given
 * as soon as that is clear, to be refused, and the rest of it is dropped.
 */
export async function* lineBatches(input: Chunks, longest: number): AsyncGenerator<string[]> {
  let rest = "";
  let isDropping = false;
  let endedInReturn = false;
  for await (let text of decoded(input)) {
    if (text === "") continue;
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
  if (!isDropping) yield [rest];
}
