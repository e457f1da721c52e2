import { htmlOf, markup, type Content } from "../../common/markup.js";

/** An element of index.html. */
export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

const contents = new WeakMap<Element, string>();

/** What has not changed is left alone, with its focus, its scrolling and what the reader has opened. */
export function fill(target: Element, content: Content): void {
  const html = htmlOf(content);
  if (contents.get(target) === html) return;
  contents.set(target, html);
  target.innerHTML = html;
}

export function choose(
  select: HTMLSelectElement,
  options: Iterable<readonly [value: string | number, label: string]>,
  chosen: string | number,
): void {
  fill(
    select,
    [...options].map(([value, label]) => markup`<option value="${value}">${label}</option>`),
  );
  select.value = String(chosen);
}

/** The element with this selector that an event happened in. */
export function within(event: Event, selector: string): HTMLElement | undefined {
  const { target } = event;
  return (target instanceof Element && target.closest<HTMLElement>(selector)) || undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function showFailure(error: unknown): void {
  element("failure").textContent = messageOf(error);
}
