// The parts of guest.c that C cannot say. Offsets are those of its `struct header`.
#include <asm/unistd.h>
        .arch   armv9-a+sme+memtag
        .global _start, restart, enter_case, return_from_signal, system_call, springboard

_start: bl      set_up
restart:
        adrp    x0, stack_top
        add     sp, x0, :lo12:stack_top
        b       next_case

system_call:
        mov     x8, x6
        svc     #0
        ret

return_from_signal:
        mov     x8, #__NR_rt_sigreturn
        svc     #0

enter_case:
        adrp    x30, header
        add     x30, x30, :lo12:header
        ldr     w0, [x30, #284]
        msr     svcr, x0
        tbz     w0, #1, 2f
        adrp    x1, za
        add     x1, x1, :lo12:za
        ldr     w2, [x30, #292]
        mov     w12, #0
1:      ldr     za[w12, 0], [x1]
        add     x1, x1, x2
        add     w12, w12, #1
        cmp     w12, w2
        b.ne    1b

2:      adrp    x0, registers
        add     x0, x0, :lo12:registers
        .irp    n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31
        ldr     z\n, [x0, #\n, mul vl]
        .endr
        addvl   x0, x0, #16
        addvl   x0, x0, #16
        ldr     p0, [x0, #16, mul vl]
        wrffr   p0.b
        .irp    n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15
        ldr     p\n, [x0, #\n, mul vl]
        .endr

        // What an earlier word may have left behind
        clrex
        msr     tpidr_el0, xzr
        msr     tpidr2_el0, xzr
        msr     dit, #0
        msr     ssbs, #0
        msr     tco, #0

        ldr     w0, [x30, #272]
        lsl     w0, w0, #28
        msr     nzcv, x0
        ldr     w0, [x30, #276]
        msr     fpcr, x0
        ldr     w0, [x30, #280]
        msr     fpsr, x0
        ldr     x0, [x30, #248]
        mov     sp, x0
        .irp    n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28
        ldr     x\n, [x30, #8 * \n]
        .endr
        ldr     x29, =SPRINGBOARD_ADDRESS
        ret     x29

// Copied to within reach of the word, so that no register is needed for the last jump.
springboard:
        ldp     x29, x30, [x30, #232]
        b       . + WORD_ADDRESS - (SPRINGBOARD_ADDRESS + 4)

        .bss
        .balign 16
        .space  16384
stack_top:
