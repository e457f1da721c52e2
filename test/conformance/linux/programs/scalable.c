// SVE and SME state across signals, threads and changes of vector length.
#include "show.h"
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <sys/prctl.h>
#include <ucontext.h>

#define SME ".arch armv9-a+sme\n"
#define VECTORS "d8", "d9", "d10", "d11", "d12", "d13", "d14", "d15", "v0", "v1", "memory"

static void inspect(int number, siginfo_t *info, void *context) {
  mcontext_t *machine = &((ucontext_t *)context)->uc_mcontext;
  long modes;
  asm volatile(SME "mrs %0, svcr; dup z1.b, #-1; pfalse p1.b" : "=r"(modes)::"v1");
  printf("handler: modes %ld", modes);
  for (struct _aarch64_ctx *head = (void *)machine->__reserved; head->magic;) {
    unsigned char *record = (void *)head;
    int length = ((struct sve_context *)head)->vl;
    if (head->magic == SVE_MAGIC) {
      printf(", SVE length %d, flags %d, z1 ends in %d, p1 in %#x", length, record[10],
             record[SVE_SIG_ZREG_OFFSET(length / 16, 2) - 1],
             record[SVE_SIG_PREG_OFFSET(length / 16, 2) - 1]);
      record[SVE_SIG_ZREG_OFFSET(length / 16, 1) + 16] = 100;
    }
    if (head->magic == ZA_MAGIC) printf(", ZA length %d, size %u", length, head->size);
    if (head->magic == ZA_MAGIC && head->size > 16) record[16 + 3 * length + 1] += 50;
    head = head->magic == EXTRA_MAGIC ? (void *)((struct extra_context *)head)->datap
                                      : (void *)(record + head->size);
  }
  puts("");
  machine->pc += 4;
}

static void interrupt(void) {
  unsigned char z[256], row[256];
  long modes, active;
  asm volatile(SME "index z1.b, #0, #1; ptrue p1.h; udf #0; str z1, [%1]; cntp %0, p1, p1.b"
               : "=r"(active) : "r"(z) : VECTORS);
  printf("z1 has %d %d, p1 has %ld\n", z[15], z[16], active);
  asm volatile(SME "smstart; index z1.b, #0, #1; ptrue p1.s; mov w12, #3; str z1, [%2]\n"
               "ldr za[w12, 0], [%2]; udf #0; str z1, [%1]; str za[w12, 0], [%2]; mrs %0, svcr; smstop"
               : "=&r"(modes) : "r"(z), "r"(row) : "x12", VECTORS);
  printf("modes %ld, z1 has %d %d, row 3 has %d %d\n", modes, z[15], z[16], row[1], row[2]);
}

// Long enough to lose the core several times in streaming mode.
static void *accumulate(void *argument) {
  long id = (long)argument, rounds = 200000, length;
  unsigned row[64];
  prctl(PR_SME_SET_VL, 16 << id % 2);
  asm volatile(SME "smstart; rdsvl %1, #1; ptrue p0.b; dup z0.s, %w3; dup z1.s, #0; mov w12, #0\n"
               "addha za0.s, p0/m, p0/m, z0.s\n"
               "1: add z1.s, z1.s, z0.s; nop; nop; nop; subs %0, %0, #1; b.ne 1b\n"
               "addha za0.s, p0/m, p0/m, z1.s; str za[w12, 0], [%2]; smstop"
               : "+r"(rounds), "=&r"(length) : "r"(row), "r"(id) : "x12", "cc", VECTORS);
  return (void *)(100L * row[length / 4 - 1] + length);
}

int main(void) {
  sigaction(SIGILL, &(struct sigaction){.sa_sigaction = inspect, .sa_flags = SA_SIGINFO}, 0);
  interrupt();
  SHOW(prctl(PR_SVE_SET_VL, 256));
  SHOW(prctl(PR_SME_SET_VL, 160));
  SHOW(prctl(PR_SVE_SET_VL, 24));
  interrupt();
  pthread_t threads[3];
  void *sum;
  for (long id = 1; id <= 3; id++) pthread_create(&threads[id - 1], 0, accumulate, (void *)id);
  for (int n = 0; n < 3; n++) SHOW((pthread_join(threads[n], &sum), sum));
  SHOW(prctl(PR_SME_GET_VL));
}
