import { hashOf, parseAddress, type Address } from "./address.js";

/** Browsers refuse or ignore changes of the address that come faster than a held key makes them. */
const retryMilliseconds = 1000;

/** Keeps the browser's address and history in step with the view. */
export class Navigation {
  address: Address = parseAddress(location.hash);
  /** What made the latest entry of the history. */
  private cause: string | undefined;
  private retry: number | undefined;

  constructor(private readonly show: (address: Address) => Promise<void>) {
    addEventListener("hashchange", () => {
      clearTimeout(this.retry);
      this.cause = undefined;
      this.address = parseAddress(location.hash);
      void show(this.address);
    });
  }

  /** Changes with the same `cause`, such as the keystrokes of one query, share an entry of the history. */
  go(address: Address, cause?: string): Promise<void> {
    const isNew = cause === undefined || cause !== this.cause;
    this.cause = cause;
    this.record(address, isNew && hashOf(address) !== hashOf(this.address));
    return this.show(address);
  }

  change(changes: Address, cause?: string): void {
    void this.go({ ...this.address, ...changes }, cause);
  }

  /** Notes what the view shows already. */
  record(address: Address, isNewEntry = false): void {
    this.address = address;
    clearTimeout(this.retry);
    const wanted = new URL(hashOf(address), location.href).href;
    try {
      history[isNewEntry ? "pushState" : "replaceState"](null, "", wanted);
    } catch (error) {
      if (!(error instanceof DOMException)) throw error;
    }
    if (location.href !== wanted)
      this.retry = setTimeout(() => this.record(address, isNewEntry), retryMilliseconds);
  }
}
