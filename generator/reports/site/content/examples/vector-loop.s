// Square ten words, whatever the vector length.
    adr     x0, numbers
    mov     x1, #0
    mov     x2, #10
    whilelo p0.s, x1, x2
loop:
    ld1w    {z0.s}, p0/z, [x0, x1, lsl #2]
    mul     z0.s, p0/m, z0.s, z0.s
    st1w    {z0.s}, p0, [x0, x1, lsl #2]
    incw    x1
    whilelo p0.s, x1, x2
    b.first loop

    .data
    .balign 16
numbers:
    .word   1, 2, 3, 4, 5, 6, 7, 8, 9, 10
