// A system call leaves streaming mode. Linux also zeroes the predicates, which QEMU keeps.
#include <stdio.h>
int main(){ unsigned long svcr,p;
 asm volatile(".arch armv9-a+sme; smstart sm; mov x8,#172; svc #0; mrs %0,svcr; smstop":"=r"(svcr)::"x0","x8","d8","d9","d10","d11","d12","d13","d14","d15");
 asm volatile("ptrue p1.b; mov x8,#172; svc #0; ptrue p0.b; cntp %0,p0,p1.b":"=r"(p)::"x0","x8");
 printf("svcr after svc=%lu  active lanes of p1 after svc=%lu\n",svcr,p);}
