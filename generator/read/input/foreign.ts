import { InputError } from "../../source/diagnostics.js";

// What people pass in place of a spec, each with what to use instead.

const useRelease =
  "Use Arm's A64 XML release in its place (the .tar.gz or its folder, from " +
  "https://developer.arm.com/downloads/-/exploration-tools), or write the page in aslgen's own " +
  "text format (docs/spec-format.md).";

const marksOfReferencePage = [
  /\b31\s+30\s+29\s+28\b/,
  /^[#* \t]{0,8}Assembler Symbols\b/im,
  /\bencoded (in the|as) ["“]/,
  /^[#* \t]{0,8}Operation(al information)?[* \t]{0,8}$/m,
];

export function isCopiedFromPdf(text: string): boolean {
  if (/<\?xml|<instructionsection/.test(text)) return false;
  return marksOfReferencePage.filter((mark) => mark.test(text)).length >= 2;
}

export function refuseCopiedText(path: string): never {
  throw new InputError(
    `${path} looks like text copied from a PDF of Arm's reference pages. Copying cuts lines short ` +
      `and garbles bit diagrams, so it cannot be read. ${useRelease}`,
  );
}

/** Refuses a file by its first bytes, where they show a kind that is known but of no use. */
export function refuseForeignFile(path: string, head: string): void {
  if (head.startsWith("%PDF")) throw new InputError(`${path} is a PDF. ${useRelease}`);
  if (head.startsWith("PK\x03\x04")) {
    throw new InputError(`${path} is a zip archive: unpack it and name the folder`);
  }
  if (/<!DOCTYPE html|<html[\s>]/i.test(head)) {
    throw new InputError(`${path} is a web page, not a spec. ${useRelease}`);
  }
}

export function refuseUnknown(path: string): never {
  throw new InputError(
    `${path} is not a spec: expected Arm's XML release (a folder, a .tar.gz or one page), ` +
      `an .asl library, or a .spec file that opens with "aslgen 1"`,
  );
}

export function refuseEmpty(path: string, others: readonly string[]): never {
  if (others.some((name) => /(\.html?|\.pdf|xhtml)$/i.test(name))) {
    throw new InputError(`${path} holds no spec, only pages for people to read. ${useRelease}`);
  }
  throw new InputError(`${path} holds no spec: no XML pages of Arm's, and no .spec or .asl files`);
}
