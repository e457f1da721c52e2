/** Lines as people write them, which no disassembler prints. LLVM takes each. */
export const spellings = `
ADD X0, X1, #0X1F; add x0,x1,31; add x0, x1, 0b101; add x0, x1, #017; add w0, w1, #'a'
add x0, x1, #(1 + 2) << 3; add x0, x1, # 4; add x0, x1, #4096; add sp, sp, #0x10000
add x0, x1, #-1; sub w0, w1, #-4095; adds x0, x1, #-0x3000; subs x0, x1, #-1, lsl #12
cmp x0, #-1; cmn w0, -4096; cmp x0, #0xffffffffffffffff; add x0, x1, #1, lsl #0; cmp w0, #-0
add x0, sp, x1; add sp, x0, x1, lsl #2; add x0, sp, x1, uxtx; add x0, x1, x2, lsl #0; cmp sp, x1
add fp, lr, fp; add x0, sp, lr; sub wsp, wsp, w1, uxtw #0; mov fp, sp
mov x0, #-1; mov w0, #-1; mov w0, #0xffffffff; mov w0, #0xffff0000; mov x0, #0xffff0000
mov x0, #0x5555555555555555; mov w0, #0xfffffffe; mov w0, #0xaaaaaaaa; mov x0, #1 << 63
mov x0, #0; mov sp, #1; mov x0, #~0xff; mov w0, #-65537; mov x0, #0xfffffffffffe; mov x0, x31
movk x1, 0x30, lsl 16; movz x0, #0, lsl #48; movn w0, #1, lsl #0; ldr x0, =5; ldr w0, =0x50000
ldr x0, [x1, #-8]; ldr x0, [x1, #1]; str q0, [sp, -16]; ldrsh w0, [x1, #3]; strb w0, [x1, #-1]
prfm pldl1keep, [x0, #-1]; prfm #0, [x0]; prfm #24, [x0, x1]; ldr x0, [x1, #0]; ldr x0, [ x1 , 8 ] !
ldr x0, [x1, x2, lsl #0]; ldrb w0, [x1, x2, lsl #0]; ldrb w0, [x1, w2, uxtw #0]; ldxr x0, [x1, #0]
bic x0, x1, #0xff; bic w0, w1, #1; bics w0, w1, #0x80000000; orn x0, x1, #-16; eon w0, w1, #0xf0
and w0, w1, #-16; tst x0, #-256; and sp, x0, #~15; bic sp, x0, #15
lsl x0, x1, #0; lsl w0, w1, #0; ubfx x0, x1, #4, #60; ubfx w0, w1, #0, #8; sbfiz x0, x1, #0, #5
bfi x0, x1, #0, #64; bfi w0, wzr, #3, #4; bfc x0, #0, #3; bfc w0, #8, #8; ror w0, w1, #0
uxtw x0, w1; uxtb x0, w1; uxth x0, w1; cinc x0, xzr, eq; cinv w0, wzr, lt; cneg x0, xzr, hi
beq 16; bcs 16; b.hs 16; B.CC 16; bal 16; b.none 16; b.tstop 16; bc.cs 16; b -4; csel x0, x1, x2, cs
tbz x0, #3, 8; tbnz lr, 63, 8; ret lr; ret x30; adr x0, 1; adrp x0, 0x5000; cbge x0, #64, 8
fmov d0, #1; fmov s0, -1.5e0; fmov d0, #.25; fmov h0, 3.1e+1; fmov d0, #0.0; fmov s0, #0x70
fcmp d0, #0.000; fcmp s0, 0.0; fcmeq v0.4s, v1.4s, 0; fadd z0.s, p0/m, z0.s, #1; fmov z0.s, #0.0
cmle v0.4s, v1.4s, v2.4s; cmlo d0, d1, d2; fcmlt s0, s1, s2; facle v0.8h, v1.8h, v2.8h
mov v0.4s, v1.4s; mov v0.1d, v1.1d; movi v0.2d, 0; movi d0, #-1; movi v0.4s, #1, lsl #0
sxtl v0.8h, v1.8b; uxtl2 v0.2d, v1.4s; rev64 x0, x1; cmpp x0, x1; ins v0.d[1], x0; umov w0, v0.s[1]
ld1 {v0.16b-v3.16b}, [x0]; ld2 {v31.4s - v0.4s}, [x0], 32; st3 {v0.b-v2.b}[1], [x0]
ld1d z0.d, p0/z, [x0]; ld1w {z0.s}, p0/Z, [x0, #0, MUL VL]; ld2d {z0.d-z1.d}, p0/z, [x0]
ld4b {z0.b, z1.b, z2.b, z3.b}, p0/z, [x0]; tbl z0.d, z1.d, z2.d; ld1b z0.b, p0/z, [x0, x1, lsl #0]
ld1d z0.d, p0/z, [x0, z1.d, uxtw #0]; adr z0.d, [z1.d, z2.d, lsl #0]; adr z0.d, [z1.d, z2.d, sxtw #0]
ptrue p0.b, all; ptrue p0.s, #1; cntd x0, all, mul #1; prfb #0, p0, [x0]; ldr pn8, [x0]
mov z0.s, #-8; mov z0.b, #255; mov z0.h, #-256; dup z0.d, #-1, lsl #8; add z0.h, z0.h, #1, lsl #8
mov z0.h, p0/m, #0xff00; mov z0.d, z1.d[0]; mov z0.s, #0x00ff00ff; and z0.d, z0.d, #0x0101010101010101
bic z0.s, z0.s, #1; orn z0.b, z0.b, #0xf; eon z0.d, z0.d, #-2; bic z0.h, z0.h, #0x0101
and z0.b, z1.b, z2.b; nbsl z0.s, z0.s, z1.s, z2.s; cmple p0.b, p0/z, z1.b, z2.b; pmov z0, p0.h
fmla za.s[w8, 0], {z0.s-z1.s}, z2.s; fmla za.s[w8, #0, VGx4], {z0.s, z1.s, z2.s, z3.s}, z4.s
mova {z0.b-z1.b}, za.b[w8, 0]; zero {za0.s, za1.s}; zero {za0.b}; zero {}; ld1b za0h.b[w12, 0], p0/z, [x0]
hint #34; hint 0; bti; isb sy; isb #15; dmb #11; dsb #16; dsb #0; clrex #15; ldraa x0, [x1]!
mrs x0, TPIDR_EL0; msr nzcv, x0; mrs x0, s3_0_c1_c0_0; msr DAIFSET, 2; msr s0_0_c4_c0_0, xzr
cbble w0, w1, 8; cbblo w0, w1, 8; cbbls w0, w1, 8; cbblt w0, w1, 8; cbhle w0, w1, 8; cbhlo w0, w1, 8
cbhls w0, w1, 8; cbhlt w0, w1, 8; cbge w0, #1, 8; cbhs x0, #64, 8; cbhs w0, #1, 8; cble x0, #-1, 8
cble w0, #62, 8; cbls x0, #-1, 8; cbls w0, #5, 8; cble x0, x1, 8; cble w0, w1, 8; cblo x0, x1, 8
cblo w0, w1, 8; cbls x0, x1, 8; cbls w0, w1, 8; cblt x0, x1, 8; cblt w0, w1, 8; fmov z0.h, p0/m, #0.0
cmplo p0.b, p0/z, z1.b, z2.b; cmpls p0.d, p0/z, z1.d, z2.d; cmplt p0.s, p0/z, z1.s, z2.s
facle p0.h, p0/z, z1.h, z2.h; faclt p0.s, p0/z, z1.s, z2.s; fcmle p0.d, p0/z, z1.d, z2.d
fcmlt p0.h, p0/z, z1.h, z2.h; tlbip vae1nxs, x0, x1
sys #0, C7, C5, #0, xzr; dc ZVA, lr; tlbi vae1, xzr; svc 0
`
  .split(/[;\n]/)
  .map((line) => line.trim())
  .filter((line) => line !== "");
