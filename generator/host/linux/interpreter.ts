import { InputError } from "../../source/diagnostics.js";
import { readElf } from "../elf/elf.js";
import { SystemCallError } from "./abi.js";
import { HostFile } from "./files/host-file.js";
import { O_RDONLY } from "./files/open-file.js";
import { interpreterBase } from "./layout.js";
import { loadImage, requireProgram, type Image } from "./loader.js";
import { AT_FDCWD, type Process } from "./process.js";

function openInterpreter(process: Process, program: string, path: string): HostFile {
  const start = `${program} is dynamically linked`;
  const example = "such as /usr/aarch64-linux-gnu";
  try {
    const place = process.placeAt(BigInt(AT_FDCWD), path, true);
    const file = process.files!.open(place, O_RDONLY);
    if (file instanceof HostFile && file.isRegular) return file;
    throw new InputError(`${start}, and its loader ${path} is not a file`);
  } catch (error) {
    if (!(error instanceof SystemCallError)) throw error;
    throw new InputError(
      error.code === "ENOENT"
        ? `${start}: give --sysroot a folder that has ${path}, ${example}, or link it again with -static`
        : `${start}, and its loader ${path} cannot be opened: ${error.code}`,
    );
  }
}

/** Loads the dynamic loader that a program names. It is found as the program's own files are. */
export function loadInterpreter(process: Process, program: string, path: string): Image {
  const file = openInterpreter(process, program, path);
  file.retain();
  const source = {
    name: path,
    size: file.size(),
    read: (position: number, length: number) => file.readStored(position, length),
    close: () => file.release(),
  };
  try {
    const elf = readElf(source);
    requireProgram(elf);
    const image = loadImage(elf, process.space, interpreterBase);
    process.images.push({ path: file.path, image });
    return image;
  } finally {
    source.close();
  }
}
