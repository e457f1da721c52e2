import { partPath, partReceiver } from "../data.js";

const arrived = new Map<string, string>();

Object.assign(globalThis, {
  [partReceiver]: (name: string, text: string) => arrived.set(name, text),
});

/** The text of a part of the site. */
export function loadPart(name: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = partPath(name);
    script.onload = script.onerror = () => {
      const text = arrived.get(name);
      arrived.delete(name);
      script.remove();
      if (text !== undefined) resolve(text);
      else
        reject(new Error(`${partPath(name)} is missing or damaged. Copy the site's whole folder.`));
    };
    document.head.append(script);
  });
}
