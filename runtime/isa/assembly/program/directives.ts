import { shortened } from "../error.js";
import { suggestion } from "../text/spelling.js";
import type { Arguments } from "./arguments.js";
import {
  align,
  fill,
  floats,
  integers,
  origin,
  readAlignment,
  space,
  strings,
  wideIntegers,
  type Directive,
} from "./data.js";
import { largestProgram } from "./sections.js";

/** Gives a symbol the value of the expression that comes next. */
export function equate(args: Arguments, name: string, at: number): void {
  const { symbols, here } = args.layout;
  if (name === ".") args.refuse("to move on to another address, use .org", at);
  const expression = args.expression();
  if (!symbols.define(name, args.at, here, expression)) {
    args.refuse(`${shortened(name)} is already a label`, at);
  }
}

const set: Directive = (args) => {
  const { at } = args;
  const name = args.name();
  args.comma();
  equate(args, name, at);
};

const enter =
  (name: string): Directive =>
  ({ layout: { sections } }) =>
    sections.enter(sections.named(name));

const section: Directive = (args) => {
  const { sections } = args.layout;
  const name = args.take(/"[^"\r\n]*"|[\w.$-]+/y, "a section's name").replaceAll('"', "");
  const flags = args.hasMore() ? args.take(/"\w*"|#\w+/y, "flags in quotes") : "";
  args.skipRest();
  sections.enter(sections.named(name, flags));
};

/** Room in `.bss`. */
const common: Directive = (args) => {
  const { sections, symbols } = args.layout;
  const { at } = args;
  const name = args.name();
  args.comma();
  const size = args.integer(0, largestProgram);
  const bss = sections.named(".bss");
  bss.grow(bss.paddingFor(args.hasMore() ? readAlignment(args) : 8));
  if (!symbols.define(name, at, { section: bss, offset: bss.grow(size) })) {
    args.refuse(`${shortened(name)} is already defined`, at);
  }
};

const passOver: Directive = (args) => args.skipRest();

const refuse =
  (reason: string): Directive =>
  (args) =>
    args.refuse(`${args.layout.text.tokenAt(args.start)} ${reason}`, args.start);

const groups: readonly (readonly [names: string, directive: Directive])[] = [
  ["byte", integers(1)],
  ["hword short 2byte", integers(2)],
  ["word long int 4byte", integers(4)],
  ["inst", integers(4, true)],
  ["xword dword quad 8byte", integers(8)],
  ["octa", wideIntegers],
  ["float single", floats(4)],
  ["double", floats(8)],
  ["ascii", strings(false)],
  ["asciz string", strings(true)],
  ["space skip zero", space],
  ["fill", fill],
  ["org", origin],
  ["align p2align", align("power")],
  ["balign", align("bytes")],
  ["ltorg pool", ({ layout }) => layout.placeLiterals(layout.sections.current)],
  ["equ set", set],
  ["text", enter(".text")],
  ["data", enter(".data")],
  ["bss", enter(".bss")],
  ["rodata", enter(".rodata")],
  ["section", section],
  ["previous", ({ layout: { sections } }) => sections.enter(sections.previous)],
  ["comm lcomm", common],
  // These describe an object file or choose instructions, and change no byte.
  ["global globl local weak hidden protected internal extern type size variant_pcs", passOver],
  ["file loc ident addrsig addrsig_sym arch arch_extension cpu", passOver],
  [
    "macro endm exitm purgem altmacro rept irp irpc endr req unreq " +
      "if ifdef ifndef ifeq ifne ifc ifnc ifb ifnb else elseif endif",
    refuse("is not supported: this assembler has no macros"),
  ],
  ["include incbin", refuse("is not supported: this assembler reads no files, and has no macros")],
  ["reloc tlsdesccall symver", refuse("needs a linker, which this assembler is not")],
];

const directives: ReadonlyMap<string, Directive> = new Map(
  groups.flatMap(([names, directive]) => names.split(" ").map((name) => [`.${name}`, directive])),
);

/** In a section that is left out, only these count. */
const leavesSection = /^\.(text|data|bss|rodata|section|previous|comm|lcomm|equ|set)$/;

export function directiveNamed(name: string, isLeftOut: boolean, isThorough: boolean): Directive {
  if (name.startsWith(".cfi_") || (isLeftOut && !leavesSection.test(name))) return passOver;
  const known = directives.get(name);
  if (known) return known;
  return refuse(`is no directive here${isThorough ? suggestion(name, directives.keys()) : ""}`);
}
