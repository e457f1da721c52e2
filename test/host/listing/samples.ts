// Small files of every format, made by LLVM's tools from the sources below.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cached } from "../../support/cache.js";
import { lld, llvmAr, llvmLipo, llvmMc } from "../../support/settings.js";

export const sampleTools = [llvmMc, lld, llvmAr, llvmLipo];

const pool = `.globl f
f: ldr x0, =0xd65f03c0d503201f; adr x1, s; ret; .ltorg
s: .asciz "hi"; .balign 4
g: nop; ret; .byte 1, 2, 3`;

const calls = `.globl main, "old@V1"; .type main, %function
main: adrp x0, text + 8; add x0, x0, :lo12:text - 8; bl puts; bl local; b exit
.xword puts + 4; .hword 0; .hword small
.size main, . - main
.section .text.other, "ax"; nop
local: nop
"old@V1": ret
.section .rodata; text: .asciz "hi"
.section .note.gnu.property, "a"; .balign 8; .word 4, 16, 5; .asciz "GNU"; .word 0xc0000000, 4, 3, 0`;

const machO = `.globl _main, _table
.p2align 2
_main: adrp x1, _table@PAGE + 16
  adrp x2, _environ@GOTPAGE
  bl _puts
  bl _helper
  bl _exit
  b Lend
.data_region jt8
  .byte 1, 2, 3
.end_data_region
.p2align 2
Lend: ret
_helper: b _main
.section __TEXT, __more, regular, pure_instructions
.p2align 2
_other: b _helper
.data
_table: .quad 1, 2, 3`;

const system = `--- !tapi-tbd
tbd-version: 4
targets: [ arm64-macos ]
install-name: /usr/lib/libSystem.B.dylib
exports: [ { targets: [ arm64-macos ], symbols: [ _puts, _exit, _environ, dyld_stub_binder ] } ]
...
`;

const coff = `.globl main; .def main; .scl 2; .type 32; .endef
main: adrp x0, text; add x0, x0, :lo12:text; bl a_long_local_name; bl second; ret
a_long_local_name: cbz x0, main; ret
.section .text$second_part, "xr", one_only, second; .globl second
second: b main
.data; text: .asciz "hi"`;

/** The least that makes a linker write the map of hybrid code. */
const hybrid = `.globl f, _load_config_used, __chpe_metadata
f: nop; ret
.section .rdata, "dr"; .p2align 3
_load_config_used: .word 0x140; .fill 0xc4; .xword __chpe_metadata; .fill 0x70
.data
__chpe_metadata: .word 1; .rva __hybrid_code_map; .word __hybrid_code_map_count; .fill 0x68`;

const objects = {
  "pool.o": ["aarch64", pool],
  "pool-big-endian.o": ["aarch64_be", pool],
  "odd-data.o": ["aarch64", "f: nop; .byte 1, 2; g: nop; ret"],
  "inner-label.o": ["aarch64", "f: nop; ret; .set inner, f + 1"],
  "calls.o": ["aarch64", calls],
  "calls-big-endian.o": ["aarch64_be", calls],
  "calls-compact.o": ["aarch64", calls, "--crel"],
  "linkable.o": ["aarch64", calls.replace(/^\.xword.*/m, "").replaceAll("old@V1", "old")],
  "callee.o": [
    "aarch64",
    ".globl puts, exit; .type puts, %function; .type exit, %function; puts: exit: ret",
  ],
  "table.o": [
    "aarch64",
    ".globl f, k; .type k, %object; f: ret; k: .word 0xd503201f; .size k, 4; nop",
  ],
  "mach.o": ["arm64-apple-macos", machO],
  "mach-e.o": ["arm64e-apple-macos", "_signed: ret"],
  "mach-x86.o": ["x86_64-apple-macos", "ret"],
  "coff.obj": ["aarch64-windows", coff],
  "hybrid.obj": ["arm64ec-windows", hybrid],
  "x86.obj": ["x86_64-windows", ".globl g; g: movl $0xd503201f, %eax; ret"],
};

const links = [
  "gnu -shared callee.o -o callee.so",
  "gnu -shared -s table.o -o table.so",
  "gnu -shared linkable.o -o calls.so",
  "gnu -shared -z pac-plt linkable.o -o calls-pac.so",
  "gnu -e main -z pac-plt linkable.o callee.so -o calls-bti",
  "darwin -arch arm64 -platform_version macos 11 11 mach.o system.tbd -o mach",
  "link /entry:main /subsystem:console /debug:symtab coff.obj /out:symbols.exe",
  "link /dll /noentry /export:second /export:main coff.obj /out:exports.dll",
  "link /machine:arm64ec /dll /noentry hybrid.obj x86.obj /out:hybrid.dll",
  "link /entry:g /subsystem:console x86.obj /out:x86.exe",
];

const archives = [
  "rc --format=gnu gnu.a pool.o a-long-name-for-a-member.o",
  "rc --format=darwin darwin.a mach.o",
  "rc --format=coff windows.lib coff.obj a-long-name-for-a-member.o",
  "rcT thin.a pool.o a-long-name-for-a-member.o",
  "rc mixed.a x86.obj coff.obj system.tbd",
];

const universals = [
  "-create mach-x86.o mach.o mach-e.o -output universal.o",
  "-create -fat64 mach-x86.o darwin.a -output universal.a",
  "-create mach-x86.o -output universal-x86.o",
];

async function build(cwd: string) {
  const run = (tool, args: string[], input?: string) =>
    execFileSync(tool.path, args, { cwd, input, stdio: "pipe" });
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd);
  writeFileSync(join(cwd, "system.tbd"), system);
  for (const [name, [triple, source, ...flags]] of Object.entries(objects)) {
    run(llvmMc, [`-triple=${triple}`, "-filetype=obj", ...flags, "-o", name], source);
  }
  writeFileSync(join(cwd, "a-long-name-for-a-member.o"), readFileSync(join(cwd, "calls.o")));
  for (const line of links) run(lld, ["-flavor", ...line.split(" ")]);
  for (const line of archives) run(llvmAr, line.split(" "));
  for (const line of universals) run(llvmLipo, line.split(" "));
}

let folder: Promise<string> | undefined;

/** The path of a sample. */
export async function sample(name: string): Promise<string> {
  folder ??= cached("listing-samples", readFileSync(new URL(import.meta.url), "utf8"), build);
  return join(await folder, name);
}
