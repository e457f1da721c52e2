import type { Declaration } from "../../asl/ast.js";

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function labelsOf(declaration: Declaration): readonly string[] {
  const isEnumeration = declaration.kind === "type" && declaration.type?.kind === "enumeration";
  return isEnumeration ? declaration.type.labels : [];
}
