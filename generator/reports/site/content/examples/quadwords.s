// Split pairs of quadwords, and join them again.
    adr    x0, pairs
    adr    x1, copy
    mov    x2, #128
    ptrue  p0.d
    rprfm  pldkeep, x2, [x0]
    ld2q   {z0.q, z1.q}, p0/z, [x0]
    prfm   pstl1keep, [x1, xzr]
    st2q   {z0.q, z1.q}, p0, [x1]
// Prefetch and gather by a vector of offsets.
    index  z2.d, #0, #8
    prfh   pldl1keep, p0, [x0, z2.d, lsl #1]
    prfw   pldl2strm, p0, [x0, z2.d, lsl #2]
    ld1q   {z3.q}, p0/z, [z2.d, x0]
    st1q   {z3.q}, p0, [z2.d, x1]

    .data
    .balign 16
pairs:
    .octa  0xa0, 0xb0, 0xa1, 0xb1
    .octa  0xa2, 0xb2, 0xa3, 0xb3
    .space 384
copy:
    .space 512
