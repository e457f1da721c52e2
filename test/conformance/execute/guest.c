/*
 * Runs single words under QEMU. It reads the code page and then cases from stdin, and answers each
 * case on stdout, in the layout of wire.ts.
 *
 * Every other word of the code page is undefined and nothing near it is executable, so a signal
 * follows each word, even a branch. The signal's context holds the state that the word left.
 * There is no libc, because the word may overwrite the thread pointer.
 */
#include <asm/sigcontext.h>
#include <asm/signal.h>
#include <asm/siginfo.h>
#include <asm/ucontext.h>
#include <asm/unistd.h>
#include <linux/mman.h>
#include <linux/prctl.h>
#include <linux/time.h>
#include <stddef.h>
#include <stdint.h>

enum { PAGE = 4096, MAX_VECTOR = 256, STREAMING = 1, ZA_ENABLED = 2 };

struct header {
  uint64_t x[32]; /* x0 to x30, then sp */
  uint64_t pc, fault_address;
  uint32_t nzcv, fpcr, fpsr, svcr;
  uint32_t word, vector_bytes, memory_bytes, signal;
};

struct header header;
uint8_t registers[35 * MAX_VECTOR] __attribute__((aligned(16))); /* z, then p and ffr */
uint8_t za[MAX_VECTOR * MAX_VECTOR] __attribute__((aligned(16)));
static uint8_t signal_stack[256 * 1024] __attribute__((aligned(16)));
static uint32_t current_vector_bytes, current_memory_bytes, ticks_at_word;

/* In enter.S */
_Noreturn void enter_case(void);
_Noreturn void restart(void);
void return_from_signal(void);
long system_call(long a, long b, long c, long d, long e, long f, long number);
extern const uint32_t springboard[2];

static long call(long number, long a, long b, long c) {
  return system_call(a, b, c, 0, 0, 0, number);
}

static void require(int condition) {
  if (!condition) call(__NR_exit_group, 1, 0, 0);
}

static void transfer(long number, long file, const void *bytes, size_t length) {
  for (size_t done = 0; done < length;) {
    long count = call(number, file, (long)bytes + done, length - done);
    if (count <= 0) call(__NR_exit_group, count < 0, 0, 0);
    done += count;
  }
}

static void receive(void *bytes, size_t length) { transfer(__NR_read, 0, bytes, length); }
static void send(const void *bytes, size_t length) { transfer(__NR_write, 1, bytes, length); }

static void map_page(long address, long protection) {
  long flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED;
  require(system_call(address, PAGE, protection, flags, -1, 0, __NR_mmap) == address);
}

static size_t register_bytes(void) { return 32 * header.vector_bytes + 17 * header.vector_bytes / 8; }
static size_t za_bytes(void) { return header.svcr & ZA_ENABLED ? header.vector_bytes * header.vector_bytes : 0; }

/* A branch to itself raises no signal, so a timer watches the words that may branch. */
static void set_timer(long microseconds) {
  if ((header.word & 0x1c000000) != 0x14000000) return;
  struct itimerval timer = {{0, microseconds}, {0, microseconds}};
  call(__NR_setitimer, ITIMER_VIRTUAL, (long)&timer, 0);
}

static void *find_record(struct ucontext *context, uint32_t magic) {
  struct _aarch64_ctx *record = (void *)context->uc_mcontext.__reserved;
  while (record->magic != magic) {
    require(record->magic != 0);
    record = record->magic == EXTRA_MAGIC ? (void *)((struct extra_context *)record)->datap
                                          : (char *)record + record->size;
  }
  return record;
}

static void on_signal(int signal, siginfo_t *info, struct ucontext *context) {
  struct sigcontext *machine = &context->uc_mcontext;
  int at_word = machine->pc == WORD_ADDRESS;
  if (signal == SIGVTALRM && !(at_word && ++ticks_at_word == 3)) return;
  set_timer(0);

  struct fpsimd_context *fp = find_record(context, FPSIMD_MAGIC);
  struct sve_context *sve = find_record(context, SVE_MAGIC);
  struct za_context *array = find_record(context, ZA_MAGIC);
  for (int n = 0; n < 31; n++) header.x[n] = machine->regs[n];
  header.x[31] = machine->sp;
  header.pc = machine->pc;
  header.fault_address = (uint64_t)info->si_addr;
  header.nzcv = machine->pstate >> 28 & 15;
  header.fpcr = fp->fpcr;
  header.fpsr = fp->fpsr;
  header.svcr = (sve->flags & SVE_SIG_FLAG_SM ? STREAMING : 0) |
                (array->head.size > ZA_SIG_REGS_OFFSET ? ZA_ENABLED : 0);
  header.signal = at_word && signal != SIGVTALRM ? signal : 0;
  send(&header, sizeof header);
  send((char *)sve + SVE_SIG_REGS_OFFSET, register_bytes());
  send((char *)array + ZA_SIG_REGS_OFFSET, za_bytes());
  send((void *)DATA_ADDRESS, header.memory_bytes);
  restart();
}

_Noreturn void next_case(void) {
  receive(&header, sizeof header);
  if (header.vector_bytes != current_vector_bytes) {
    current_vector_bytes = header.vector_bytes;
    require(call(__NR_prctl, PR_SVE_SET_VL, current_vector_bytes, 0) == current_vector_bytes);
    /* A streaming length is a power of two, so cases of other lengths never stream. */
    if ((current_vector_bytes & (current_vector_bytes - 1)) == 0)
      require(call(__NR_prctl, PR_SME_SET_VL, current_vector_bytes, 0) == current_vector_bytes);
  }
  if (header.memory_bytes != current_memory_bytes) {
    current_memory_bytes = header.memory_bytes;
    map_page(DATA_ADDRESS, current_memory_bytes ? PROT_READ | PROT_WRITE : PROT_NONE);
  }
  receive(registers, register_bytes());
  receive(za, za_bytes());
  receive((void *)DATA_ADDRESS, header.memory_bytes);
  /* QEMU drops its translations of a page when the page is written. */
  if (*(uint32_t *)WORD_ADDRESS != header.word) *(uint32_t *)WORD_ADDRESS = header.word;
  ticks_at_word = 0;
  set_timer(2000);
  enter_case();
}

void set_up(void) {
  static const int signals[] = {SIGILL, SIGTRAP, SIGBUS, SIGFPE, SIGSEGV, SIGVTALRM};
  stack_t stack = {.ss_sp = signal_stack, .ss_size = sizeof signal_stack};
  struct sigaction action = {
      .sa_handler = (void *)on_signal,
      .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER | SA_RESTART | SA_RESTORER,
      .sa_restorer = return_from_signal,
  };
  require(call(__NR_sigaltstack, (long)&stack, 0, 0) == 0);
  for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
    require(system_call(signals[i], (long)&action, 0, 8, 0, 0, __NR_rt_sigaction) == 0);
  }
  long code_page = WORD_ADDRESS & -PAGE;
  map_page(code_page, PROT_READ | PROT_WRITE | PROT_EXEC);
  receive((void *)code_page, PAGE);
  map_page(SPRINGBOARD_ADDRESS, PROT_READ | PROT_WRITE | PROT_EXEC);
  for (int i = 0; i < 2; i++) ((uint32_t *)SPRINGBOARD_ADDRESS)[i] = springboard[i];
}
