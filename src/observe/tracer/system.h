/* The little of a C library that the tracer needs, so that it links against none. Linux x64 only.
 */

#include <asm/ptrace.h>
#include <asm/signal.h>
#include <asm/stat.h>
#include <asm/unistd.h>
#include <linux/audit.h>
#include <linux/errno.h>
#include <linux/fcntl.h>
#include <linux/filter.h>
#include <linux/mman.h>
#include <linux/prctl.h>
#include <linux/ptrace.h>
#include <linux/sched.h>
#include <linux/seccomp.h>
#include <linux/stat.h>
#include <linux/wait.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define PATH_BYTES 4096
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* Gives the result, or minus the error number. */
static long system_call(long number, const long args[6]) {
  register long r10 __asm__("r10") = args[3];
  register long r8 __asm__("r8") = args[4];
  register long r9 __asm__("r9") = args[5];
  __asm__ volatile("syscall"
                   : "+a"(number)
                   : "D"(args[0]), "S"(args[1]), "d"(args[2]), "r"(r10), "r"(r8), "r"(r9)
                   : "rcx", "r11", "memory");
  return number;
}

#define SYS(name, ...) SYS_(__NR_##name, __VA_ARGS__, 0, 0, 0, 0, 0, 0)
#define SYS_(number, a, b, c, d, e, f, ...) \
  system_call(number, (long[]){(long)(a), (long)(b), (long)(c), (long)(d), (long)(e), (long)(f)})

/* The compiler may call these two by itself. */
void *memcpy(void *to, const void *from, size_t size) {
  void *start = to;
  __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(size) : : "memory");
  return start;
}

void *memset(void *to, int byte, size_t size) {
  void *start = to;
  __asm__ volatile("rep stosb" : "+D"(to), "+c"(size) : "a"(byte) : "memory");
  return start;
}

/* Each `put` ends the text with a NUL, and gives the place of that. */
static char *put(char *to, const char *text) {
  while ((*to = *text++)) to++;
  return to;
}

static char *put_number(char *to, uint64_t number) {
  if (number >= 10) to = put_number(to, number / 10);
  *to++ = (char)('0' + number % 10);
  *to = 0;
  return to;
}

/* Reads digits, and skips the character after them. */
static int take_number(const char **text) {
  int number = 0;
  for (; **text >= '0' && **text <= '9'; ++*text) number = number * 10 + (**text - '0');
  if (**text) ++*text;
  return number;
}

/* What follows a prefix, or NULL where the text does not start with it. */
static const char *after(const char *text, const char *prefix) {
  for (; *prefix; text++, prefix++)
    if (*text != *prefix) return NULL;
  return text;
}

/* Copies from or to another process. Gives the number of bytes, or minus the error number. */
static long transfer(long call, int tid, void *here, uint64_t there, size_t size) {
  uint64_t local[] = {(uint64_t)here, size}, remote[] = {there, size};
  return SYS_(call, tid, local, 1, remote, 1, 0, 0);
}
#define PEEK(tid, here, there, size) transfer(__NR_process_vm_readv, tid, here, there, size)
#define POKE(tid, here, there, size) transfer(__NR_process_vm_writev, tid, here, there, size)

void return_from_signal(void);
__asm__(".text\nreturn_from_signal: mov $15, %eax\nsyscall");

/* The signal also interrupts the system call that is waiting. */
static void handle(int signal, void (*handler)(int)) {
  long action[] = {(long)handler, SA_RESTORER, (long)return_from_signal, 0};
  SYS(rt_sigaction, signal, action, 0, sizeof(uint64_t));
}
