// The system registers, cache operations, barriers and hints that Armv8.0 gives to a process.
#include "bare.h"

#define READ(name) ({ uint64_t value; __asm__ volatile("mrs %0, " #name : "=r"(value)); value; })

#define WRITTEN(name, given) ({ \
  uint64_t value = given; \
  __asm__ volatile("msr " #name ", %0\nmrs %0, " #name : "+r"(value) : : "cc"); \
  value; })

static void work(void) {
  print("written", 4, WRITTEN(tpidr_el0, next()), WRITTEN(nzcv, 0xa0000000),
        WRITTEN(fpcr, 0x03400000), WRITTEN(fpsr, 0x08000011));
  print("fixed", 4, READ(ctr_el0), READ(dczid_el0), READ(cntfrq_el0), READ(tpidrro_el0));
  uint64_t earlier = READ(cntvct_el0);
  print("counter", 1, (uint64_t)(READ(cntvct_el0) >= earlier));

  static volatile uint8_t bytes[4096] __attribute__((aligned(2048)));
  memset((void *)bytes, 1, sizeof bytes);
  __asm__ volatile("dc zva, %0\ndc cvac, %0\ndc cvau, %0\ndc civac, %0\ndsb ish\nic ivau, %0\n"
                   "isb\ndmb sy\nyield\nsevl\nwfe\nclrex\nprfm pstl1keep, [%0]"
                   : : "r"(bytes + 2051) : "memory");
  uint64_t zeros = 0, places = 0;
  for (size_t i = 0; i < sizeof bytes; i++) zeros += !bytes[i], places += bytes[i] ? 0 : i;
  print("zeroed", 2, zeros, places);
}
