// Work that may take long goes to a worker, so that the page always answers.
import { messageOf } from "./dom.js";
import { loadPart } from "./parts.js";

type Message<Reply> = { readonly reply: Reply } | { readonly failure: string };

/** How long a worker may go on with what is no longer wanted. Starting another costs less than this. */
const patience = 3000;

/** In a worker: answers each request. */
export function serve<Request, Reply>(answer: (request: Request) => Promise<Reply>): void {
  const send = (message: Message<Reply>): void => postMessage(message);
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    answer(data).then(
      (reply) => send({ reply }),
      (error: unknown) => send({ failure: messageOf(error) }),
    );
  });
}

/** In the page: asks the worker whose script is a part of the site, one request at a time. */
export class Background<Request, Reply> {
  private script: Promise<string> | undefined;
  private worker: Worker | undefined;
  private asked = 0;
  private queue: Promise<unknown> = Promise.resolve();
  /** Ends the request in hand, with the worker. */
  private abandon: (() => void) | undefined;
  private deadline: number | undefined;

  constructor(private readonly part: string) {}

  /** Gives nothing where a later request has taken its place, or where it was given up. */
  ask(request: Request): Promise<Reply | undefined> {
    const ticket = ++this.asked;
    this.hurry();
    const answer = this.queue.then(async () => {
      // A page on disk may not start a worker from a file, but it may from a blob.
      this.script ??= loadPart(this.part).then((text) =>
        URL.createObjectURL(new Blob([text], { type: "text/javascript" })),
      );
      const script = await this.script;
      const reply = ticket === this.asked ? await this.send(script, request) : undefined;
      return ticket === this.asked ? reply : undefined;
    });
    this.queue = answer.catch(() => (this.script = undefined));
    return answer;
  }

  /** Gives up the request in hand, unless it is answered soon. */
  hurry(): void {
    if (this.abandon) this.deadline ??= setTimeout(this.abandon, patience);
  }

  private async send(script: string, request: Request): Promise<Reply | undefined> {
    const worker = (this.worker ??= new Worker(script));
    const message = await new Promise<Message<Reply> | undefined>((resolve) => {
      this.abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Message<Reply>>) => resolve(data);
      worker.onerror = (event) => resolve({ failure: event.message || "its worker did not start" });
      worker.postMessage(request);
    });
    clearTimeout(this.deadline);
    this.abandon = this.deadline = undefined;
    if (message && "reply" in message) return message.reply;
    worker.terminate();
    this.worker = undefined;
    if (message) throw new Error(message.failure);
    return undefined;
  }
}
