// /proc/self/maps. The C library finds the main thread's stack in it, and symbolizers their files.
import { pageSize } from "../abi.js";
import { addressSpaceEnd, stackTop } from "../layout.js";
import type { Process } from "../process.js";
import type { Area } from "./areas.js";

const nameColumn = 73;

function originOf({ images }: Process, area: Area): { name: string; offset: number } {
  const { start, end, backing, isImage } = area;
  if (backing) return { name: backing.file.path, offset: start - backing.origin };
  for (const { path, image } of isImage ? images : []) {
    const segment = image.segments.findLast(({ address }) => address < start + pageSize);
    if (segment && start < image.end)
      return { name: path, offset: segment.offset + start - Number(segment.address) };
  }
  const isHeap = start === Number(images.at(0)?.image.end);
  return { name: end === stackTop ? "[stack]" : isHeap ? "[heap]" : "", offset: 0 };
}

export function describeMappings(process: Process): string {
  const digits = (value: number): string => value.toString(16).padStart(8, "0");
  const lines = process.space.areas.within(0, addressSpaceEnd).map((area) => {
    const { name, offset } = originOf(process, area);
    const rights = [..."rwx"].map((right) => (area.permissions.includes(right) ? right : "-"));
    const mode = rights.join("") + (area.isShared ? "s" : "p");
    const head = `${digits(area.start)}-${digits(area.end)} ${mode} ${digits(offset)} 00:00 0 `;
    return `${name ? head.padEnd(nameColumn) + name.replaceAll("\n", "\\012") : head}\n`;
  });
  return lines.join("");
}
