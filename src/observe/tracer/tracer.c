/*
 * Reports the files that tasks use. It decides nothing about them: see ../lane.ts.
 *
 *   tracer trace <marker> <seats> <patience> <leaves> <compilers> <launchers> <ringless>
 *   tracer allow <pid> <program> <arguments>
 *
 * A thread of Nushell asks to be traced by writing `A<tid> <run>` to the pipe <marker>. It then
 * looks for the file <marker>+<run> to say that it works for that run, and for <marker>- to take
 * that back, or <marker>-- to be let go as well. What it starts belongs to the same run. On stdin
 * `F<run>` asks for a run's end once its processes have gone, and `E<run>` at once.
 *
 * ptrace stops a thread twice at every system call, but can let go of it at any time. So a setuid
 * program, a debugger or a daemon works as it would untraced. A seccomp filter spares the needless
 * stops, but is for life. So a process gets one only once it has made <patience> system calls, and
 * never if it is one of the <launchers>. <leaves> and <compilers> get one at once. The `readlink`
 * calls of compilers are not reported: GCC makes a thousand for the system's headers. Where a
 * process with a filter must be let go after all, its whole run is killed, and has to start again.
 */

#include "system.h"

#include "accesses.h"
#include "processor.h"

#define IDLE_MICROSECONDS 200000
#define MOST_TIDS (1 << 22)
#define OPTIONS                                                                             \
  (PTRACE_O_TRACESYSGOOD | PTRACE_O_TRACECLONE | PTRACE_O_TRACEFORK | PTRACE_O_TRACEVFORK | \
   PTRACE_O_TRACEEXEC | PTRACE_O_TRACESECCOMP)

enum step { NO_STEP, MAP_MEMORY, DROP_PRIVILEGES, ADD_FILTER, CLEAR_UMASK };

struct thread {
  int tid, pid;
  /* The runs that it works for, innermost last. Only Nushell's threads have more than one. */
  int runs[8], depth;
  /* The run with whose end it is let go. */
  int home;
  bool is_nushell;
  /* It has stopped before its creator told us of it. */
  bool is_orphan;
  long orphaned_at;
  /* It may have a filter, and so cannot be let go. */
  bool is_bound;
  /* Its process has been given a filter, maybe in the middle of a `fork` whose child has none. */
  bool has_filter;
  /* It has one, and so has whatever it creates from now on. */
  bool is_filtered;
  bool is_leaving;
  /* It, or a process before it, has a filter of its own, which may forbid what ours needs. */
  bool is_confined;
  /* It stays stopped until we have let go of this process. */
  int awaited;
  /* In a process's first thread, the system calls left until a filter. Negative for never. */
  long patience;
  /* While we make system calls in its place, the next one and what they need. */
  enum step step;
  bool is_borrowed;
  /* ptrace moves a few more registers than one of these has. */
  struct pt_regs saved[2];
  uint64_t memory;
  struct seat seat;
};

static struct thread threads[1 << 15];
static int thread_count;
static uint16_t places[MOST_TIDS];
/* The runs that end when their last process does. */
static int finishing[1024], finishing_count;
/* The latest runs that were killed. So is whatever else they start. */
static int aborted[64];
static size_t aborted_count;
static bool has_waiters, has_ended;
static const char *marker, *leaves, *compilers, *launchers, *ringless;
static long patience;

static struct thread *find(int tid) {
  return places[tid % MOST_TIDS] ? &threads[places[tid % MOST_TIDS] - 1] : NULL;
}

static struct thread *add(int tid) {
  int place = 0;
  while (place < thread_count && threads[place].tid) place++;
  if (place == COUNT(threads)) SYS(exit_group, 1);
  if (place == thread_count) thread_count++;
  places[tid % MOST_TIDS] = (uint16_t)(place + 1);
  threads[place] = (struct thread){.tid = tid, .pid = tid, .patience = patience};
  return &threads[place];
}

static void forget(struct thread *thread) {
  unseat(0, &thread->seat);
  places[thread->tid % MOST_TIDS] = 0;
  thread->tid = 0;
  while (thread_count > 0 && !threads[thread_count - 1].tid) thread_count--;
}

#define EACH(name)                                                           \
  for (struct thread *name = threads; name < threads + thread_count; name++) \
    if (name->tid)

static int run_of(const struct thread *thread) {
  int known = thread->depth < (int)COUNT(thread->runs) ? thread->depth : (int)COUNT(thread->runs);
  return known > 0 ? thread->runs[known - 1] : 0;
}

/* Whether a word of a thread's program's name, as in `gcc-12`, is in a list with commas. */
static bool is_named(int tid, const char *list) {
  char path[PATH_BYTES];
  char *end = read_proc_link(path, tid, "exe", -1);
  for (char *at = end; end; at--) {
    if (at[-1] != '/' && at[-1] != '-') continue;
    for (const char *item = list, *rest; *item; item++)
      if (*item == ',' && (rest = after(item + 1, at)) && *rest == ',') return true;
    if (at[-1] == '/') break;
    at[-1] = 0;
  }
  return false;
}

/* A number from /proc/<tid>/status. */
static int read_status(int tid, const char *label, int base) {
  char text[512] = {0};
  put(put_number(put(text, "/proc/"), (uint64_t)tid), "/status");
  long file = SYS(open, text, O_RDONLY);
  SYS(read, file, text, sizeof text - 1);
  SYS(close, file);
  int number = 0;
  for (const char *at = text, *digit; *at; at++)
    for (digit = after(at, label); digit && *digit >= '0'; digit++)
      number = number * base + (*digit - '0');
  return number;
}

#define set_register(tid, name, value) \
  SYS(ptrace, PTRACE_POKEUSR, tid, offsetof(struct pt_regs, name), value)

/* Letting go. */

static void resume(struct thread *thread, int signal) {
  if (thread->is_leaving) unseat(thread->tid, &thread->seat);
  if (thread->is_leaving && !thread->is_bound) {
    if (SYS(ptrace, PTRACE_DETACH, thread->tid, 0, signal) == 0) forget(thread);
    return;
  }
  SYS(ptrace, thread->is_filtered && !thread->is_borrowed ? PTRACE_CONT : PTRACE_SYSCALL,
      thread->tid, 0, signal);
}

/* A thread with a filter stays, unobserved: without a tracer its system calls would fail. */
static void release(struct thread *thread) {
  thread->depth = thread->home = 0;
  thread->is_leaving = true;
  unseat(thread->tid, &thread->seat);
  if (!thread->is_bound) SYS(ptrace, PTRACE_INTERRUPT, thread->tid);
}

static void abort_run(int run, const char *why) {
  aborted[aborted_count++ % COUNT(aborted)] = run;
  emit('A', run, NULL, why);
  EACH(thread)
    if (!thread->is_nushell && run_of(thread) == run) SYS(kill, thread->pid, SIGKILL);
}

/* Holds a thread until a process is free of us. */
static void await_release(struct thread *caller, int pid, const char *why) {
  int run = run_of(caller);
  bool is_traced = false;
  caller->awaited = pid, has_waiters = true;
  EACH(thread) {
    if (thread->pid != pid || thread->is_orphan) continue;
    if (run_of(thread)) lose(run_of(thread), why);
    if (thread->is_bound) {
      /* With no run to start again, the call can only go ahead. */
      if (run) abort_run(run, why);
      caller->awaited = 0;
      return;
    }
    is_traced = true;
    if (thread == caller) thread->is_leaving = true, thread->depth = thread->home = 0;
    else release(thread);
  }
  if (!is_traced) caller->awaited = 0;
}

static void end_run(int run) {
  EACH(thread) {
    bool serves_another = false;
    for (int index = 0; index < thread->depth && index < (int)COUNT(thread->runs); index++) {
      if (thread->runs[index] == run) thread->runs[index] = 0;
      if (thread->runs[index]) serves_another = true, thread->home = thread->runs[index];
    }
    if (thread->home != run || serves_another) continue;
    char path[PATH_BYTES];
    if (!thread->is_nushell && read_proc_link(path, thread->tid, "exe", -1))
      emit_once('o', run, path);
    release(thread);
  }
  emit('.', run, NULL, "");
  flush();
}

/* Goes on with whatever was waiting for a thread to leave. */
static void settle(void) {
  has_waiters = false;
  EACH(waiter) {
    if (!waiter->awaited) continue;
    bool is_free = true;
    EACH(thread)
      is_free &= thread->pid != waiter->awaited || (thread == waiter && !thread->is_bound);
    if (is_free) waiter->awaited = 0, resume(waiter, 0);
    else has_waiters = true;
  }
  for (int index = finishing_count; index-- > 0;) {
    int run = finishing[index];
    bool is_over = true;
    EACH(thread) is_over &= thread->is_nushell || thread->home != run;
    if (is_over) finishing[index] = finishing[--finishing_count], end_run(run);
  }
}

/* The filter. */

/* Besides those that take a path, the system calls that `on_system_call` wants. */
static const short OTHER_CALLS[] = {
    __NR_connect,    __NR_bind,       __NR_listen,    __NR_ptrace,
    __NR_mount,      __NR_chroot,     __NR_setns,     __NR_io_uring_setup,
    __NR_move_mount, __NR_pivot_root, __NR_setuid,    __NR_open_by_handle_at,
    __NR_setreuid,   __NR_setresuid,  __NR_sched_getaffinity, __NR_sched_setaffinity,
};
/* Those that are wanted where their first argument is stdin. */
static const short READING_CALLS[] = {__NR_read,   __NR_readv,           __NR_pread64,
                                      __NR_splice, __NR_copy_file_range, __NR_recvfrom};
#define FILTER_FLAGS (SECCOMP_FILTER_FLAG_TSYNC | SECCOMP_FILTER_FLAG_SPEC_ALLOW)
#define X32_CALLS 0x40000000

static struct {
  struct sock_fprog head;
  struct sock_filter code[160];
} filter;

static void add_rule(int code, uint32_t value, uint8_t skipped_if_true, uint8_t skipped_if_false) {
  filter.code[filter.head.len++] =
      (struct sock_filter){(uint16_t)code, skipped_if_true, skipped_if_false, value};
}
#define LOAD(field) add_rule(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field), 0, 0)
#define IF(test, value, count) add_rule(BPF_JMP | test | BPF_K, (uint32_t)(value), 0, count)
#define UNLESS(test, value, count) add_rule(BPF_JMP | test | BPF_K, (uint32_t)(value), count, 0)
#define STOP() add_rule(BPF_RET | BPF_K, SECCOMP_RET_TRACE, 0, 0)
#define PASS() add_rule(BPF_RET | BPF_K, SECCOMP_RET_ALLOW, 0, 0)

/* `IF` and `UNLESS` govern the given number of rules after them. */
static void write_filter(const struct thread *thread) {
  filter.head = (struct sock_fprog){0, (struct sock_filter *)(thread->memory + sizeof filter.head)};
  LOAD(arch), UNLESS(BPF_JEQ, AUDIT_ARCH_X86_64, 1), STOP();
  LOAD(nr), IF(BPF_JGE, X32_CALLS, 1), STOP();
  if (is_named(thread->tid, compilers)) IF(BPF_JEQ, __NR_readlink, 1), PASS();
  /* This is how the C library spells `fstat`. */
  IF(BPF_JEQ, __NR_newfstatat, 4), LOAD(args[3]), IF(BPF_JEQ, AT_EMPTY_PATH, 1), PASS(), STOP();
  IF(BPF_JEQ, __NR_clone, 4), LOAD(args[0]), IF(BPF_JSET, CLONE_UNTRACED, 1), STOP(), PASS();
  for (size_t index = 0; index < COUNT(READING_CALLS); index++)
    IF(BPF_JEQ, READING_CALLS[index], 4), LOAD(args[0]), IF(BPF_JEQ, 0, 1), STOP(), PASS();
  uint8_t left = COUNT(OPERANDS) + COUNT(OTHER_CALLS);
  for (size_t index = 0; index < COUNT(OPERANDS); index++)
    UNLESS(BPF_JEQ, OPERANDS[index].number, left--);
  for (size_t index = 0; index < COUNT(OTHER_CALLS); index++)
    UNLESS(BPF_JEQ, OTHER_CALLS[index], left--);
  PASS(), STOP();
  POKE(thread->tid, &filter, thread->memory, sizeof filter);
}

/* Turns the system call that a thread is about to make into our next step. */
static void borrow(struct thread *thread) {
  struct pt_regs changed[2];
  if (SYS(ptrace, PTRACE_GETREGS, thread->tid, 0, thread->saved) < 0) return;
  memcpy(changed, thread->saved, sizeof changed);
  const uint64_t steps[][7] = {
      [MAP_MEMORY] = {__NR_mmap, 0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS},
      [DROP_PRIVILEGES] = {__NR_prctl, PR_SET_NO_NEW_PRIVS, 1},
      [ADD_FILTER] = {__NR_seccomp, SECCOMP_SET_MODE_FILTER, FILTER_FLAGS, thread->memory},
      [CLEAR_UMASK] = {__NR_umask, 0},
  };
  const uint64_t *step = steps[thread->step];
  changed->orig_rax = step[0];
  changed->rdi = step[1], changed->rsi = step[2], changed->rdx = step[3];
  changed->r10 = step[4], changed->r8 = step[5], changed->r9 = step[6];
  thread->is_borrowed = SYS(ptrace, PTRACE_SETREGS, thread->tid, 0, changed) == 0;
  if (!thread->is_nushell)
    EACH(other) other->is_bound |= other->pid == thread->pid;
}

/* Makes the thread repeat the system call that we took from it. */
static void give_back(struct thread *thread, long result) {
  thread->saved->rip -= 2;
  thread->saved->rax = thread->saved->orig_rax;
  SYS(ptrace, PTRACE_SETREGS, thread->tid, 0, thread->saved);
  thread->is_borrowed = false;
  if (thread->step == MAP_MEMORY && result > 0)
    thread->memory = (uint64_t)result, write_filter(thread);
  if (thread->step == ADD_FILTER && result == 0)
    EACH(other) other->has_filter |= other->pid == thread->pid;
  thread->step = result < 0 || thread->step >= ADD_FILTER ? NO_STEP : thread->step + 1;
}

/* Stops. */

/* Makes the marker seem to exist, which tells the thread that it is traced. */
static void on_marker(struct thread *thread, const char *word, uint64_t address) {
  if (*word++ == '+') {
    int run = take_number(&word);
    if (thread->depth < (int)COUNT(thread->runs)) thread->runs[thread->depth] = run;
    thread->depth++;
    if (run) thread->home = run, emit_once('+', run, "");
  } else if (*word == '-') thread->depth = thread->home = 0, thread->is_leaving = true;
  else if (thread->depth > 0) thread->depth--;
  POKE(thread->tid, "", address + 1, 1);
}

static bool raises_privileges(const char *program) {
  struct stat state;
  if (SYS(stat, program, &state) < 0 || !S_ISREG(state.st_mode)) return false;
  return state.st_mode & (S_ISUID | S_ISGID) || SYS(getxattr, program, "security.capability") > 0;
}

static void keep_unfiltered(int pid, bool is_confined) {
  EACH(thread)
    if (thread->pid == pid) thread->patience = -1, thread->is_confined |= is_confined;
}

/* For a run that may look at any of its threads' processors, or that may pass out of our reach. */
static void refuse_seats(struct thread *caller) {
  EACH(thread)
    if (thread->home == caller->home) refuse_seat(thread->tid, &thread->seat);
}

static bool shows_processors(const char *path) {
  for (const char *at = after(path, "/proc/"), *rest; at && *at; at++)
    if ((rest = after(at, "/status")) && !*rest) return true;
  return false;
}

static void on_system_call(struct thread *thread, uint64_t number, const __u64 *args) {
  struct call call = {thread->tid, thread->pid, run_of(thread), number, args};
  for (const struct operand *operand = OPERANDS; operand < OPERANDS + COUNT(OPERANDS); operand++) {
    if ((uint64_t)operand->number != number) continue;
    char name[PATH_BYTES], path[2 * PATH_BYTES];
    const char *word;
    *name = 0;
    if (!call.run && !thread->is_nushell) break;
    /* Without a path, `utimensat` is about the open file. `fstat` adds nothing to its `open`. */
    bool is_on_open_file = operand->name == NONE || (number == __NR_utimensat && !args[1]);
    if (!is_on_open_file && !read_text(&call, name, args[operand->name])) continue;
    if (!*name && !is_on_open_file && operand->kind != 'x') continue;
    if (thread->is_nushell && (word = after(name, marker)) && (*word == '+' || *word == '-'))
      on_marker(thread, word, args[operand->name]);
    else if (call.run &&
             locate(&call, path, operand->folder == CWD ? AT_FDCWD : (int)args[operand->folder],
                    name)) {
      report(kind_of(&call, operand->kind), call.run, path);
      if (shows_processors(path)) refuse_seats(thread);
      if (operand->kind == 'x' && raises_privileges(path))
        await_release(thread, thread->pid, "setuid");
    }
  }

  for (size_t index = 0; call.run && (int)args[0] == 0 && index < COUNT(READING_CALLS); index++) {
    char input[PATH_BYTES];
    if ((uint64_t)READING_CALLS[index] != number) continue;
    read_proc_link(input, call.tid, "fd/", 0);
    emit_once('i', call.run, input);
  }

  switch (number) {
    case __NR_symlink:
    case __NR_symlinkat:
      reroutings++;
      break;
    case __NR_connect:
    case __NR_bind:
    case __NR_listen:
      if (call.run) report_socket(&call);
      break;
    case __NR_ptrace:
      if (args[0] == PTRACE_TRACEME) await_release(thread, thread->pid, "debugger");
      else if ((args[0] == PTRACE_ATTACH || args[0] == PTRACE_SEIZE) && find((int)args[1]))
        await_release(thread, find((int)args[1])->pid, "debugger");
      break;
    case __NR_clone:
      /* LeakSanitizer starts its own tracer in this way. */
      if (args[0] & CLONE_UNTRACED) await_release(thread, thread->pid, "debugger");
      break;
    case __NR_io_uring_setup:
      /* A call with the number -1 fails with ENOSYS. */
      if (call.run && is_named(thread->tid, ringless)) set_register(thread->tid, orig_rax, -1);
      else if (call.run) lose(call.run, "io_uring");
      break;
    case __NR_mount:
    case __NR_chroot:
    case __NR_setns:
    case __NR_move_mount:
    case __NR_pivot_root:
    case __NR_open_by_handle_at:
      if (call.run) lose(call.run, "namespace");
      break;
    case __NR_sched_getaffinity:
      if (args[0] == 0 || (int)args[0] == thread->tid) unseat(thread->tid, &thread->seat);
      else refuse_seats(thread);
      break;
    case __NR_sched_setaffinity:
    case __NR_setuid:
    case __NR_setreuid:
    case __NR_setresuid:
      refuse_seats(thread);
      /* What it creates from now on has what it chose, whatever that looks like. */
      thread->seat.shared = 0;
      break;
    case __NR_seccomp:
    case __NR_prctl:
      if (number == __NR_seccomp || args[0] == PR_SET_SECCOMP) keep_unfiltered(thread->pid, true);
      break;
    case __NR_mmap:
      /* Only a sanitizer reserves terabytes at a fixed place, and it will want to trace itself. */
      if (args[1] >> 41 && args[3] & MAP_FIXED) keep_unfiltered(thread->pid, false);
  }
}

/*
 * Nushell reads the umask by clearing it and setting it back. Traced, that takes long enough for
 * other tasks to create files meanwhile. So it is cleared only once it has not been set back.
 */
static void on_umask(struct thread *thread, uint64_t mask) {
  bool is_clearing = mask == 0 && !thread->step;
  thread->step = is_clearing ? CLEAR_UMASK : NO_STEP;
  if (is_clearing) set_register(thread->tid, rdi, read_status(thread->tid, "\nUmask:\t", 8));
}

static void on_system_call_stop(struct thread *thread) {
  struct ptrace_syscall_info info;
  if (SYS(ptrace, PTRACE_GET_SYSCALL_INFO, thread->tid, sizeof info, &info) < 0) return;
  if (info.op == PTRACE_SYSCALL_INFO_EXIT && thread->is_borrowed) give_back(thread, info.exit.rval);
  if (thread->is_borrowed) return;
  if (info.op == PTRACE_SYSCALL_INFO_SECCOMP || thread->has_filter)
    thread->is_filtered = thread->is_bound = true;
  if (!thread->is_leaving)
    offer_seat(thread->tid, &thread->seat, info.op == PTRACE_SYSCALL_INFO_ENTRY);
  if (info.op == PTRACE_SYSCALL_INFO_EXIT) return;
  if (info.arch != AUDIT_ARCH_X86_64 || (info.entry.nr & X32_CALLS && (long)info.entry.nr > 0)) {
    if (run_of(thread)) lose(run_of(thread), "abi");
    if (!thread->is_bound) release(thread);
    return;
  }
  bool may_bind = !thread->is_nushell && !thread->is_bound && !thread->is_leaving;
  struct thread *first = find(thread->pid) ? find(thread->pid) : thread;
  if (may_bind && first->patience >= 0 && first->patience-- == 0) thread->step = MAP_MEMORY;
  if (thread->is_nushell && info.entry.nr == __NR_umask) on_umask(thread, info.entry.args[0]);
  else if (thread->step && !thread->is_filtered) borrow(thread);
  else on_system_call(thread, info.entry.nr, info.entry.args);
}

static void on_child(struct thread *parent, int tid) {
  struct thread *child = find(tid);
  bool has_stopped = child && child->is_orphan;
  if (child && !has_stopped) return;
  if (!child) child = add(tid);
  bool is_thread = SYS(tgkill, parent->pid, tid, 0) != -ESRCH;
  int run = run_of(parent);
  *child = (struct thread){
      .tid = tid,
      .pid = is_thread ? parent->pid : tid,
      .runs = {run},
      .depth = 1,
      .home = run,
      .is_nushell = is_thread && parent->is_nushell,
      .is_bound = parent->is_bound,
      .has_filter = is_thread && parent->has_filter,
      .is_filtered = parent->is_filtered,
      .is_leaving = !run,
      .is_confined = parent->is_confined,
      .patience = parent->patience < 0 ? -1 : patience,
  };
  inherit_seat(tid, &child->seat, &parent->seat, is_thread && !child->is_nushell);
  for (size_t index = 0; run && !is_thread && index < COUNT(aborted); index++)
    if (aborted[index] == run) SYS(kill, tid, SIGKILL);
  if (has_stopped) resume(child, 0);
}

static void on_exec(struct thread *thread, int former_tid) {
  struct thread *former = find(former_tid);
  if (former && former != thread) {
    /* The thread that made the call lives on under the process's number. */
    struct seat ended = thread->seat;
    thread->seat = former->seat, former->seat = ended;
    forget(former);
  }
  char program[PATH_BYTES];
  thread->step = NO_STEP, thread->is_borrowed = false;
  if (run_of(thread) && read_proc_link(program, thread->tid, "exe", -1))
    report('e', run_of(thread), program);
  if (run_of(thread) && read_proc_link(program, thread->tid, "cwd", -1))
    emit_once('h', run_of(thread), program);
  if (thread->is_bound || thread->is_confined || is_named(thread->tid, launchers))
    thread->patience = -1;
  else
    thread->patience =
        is_named(thread->tid, leaves) || is_named(thread->tid, compilers) ? 0 : patience;
}

static void on_status(int tid, int status) {
  struct thread *thread = find(tid);
  if ((status & 0xff) != 0x7f) {
    if (thread) forget(thread);
    return;
  }
  if (!thread) {
    thread = add(tid);
    thread->is_orphan = true, thread->orphaned_at = SYS(time, 0);
    return;
  }
  int signal = status >> 8 & 0xff, event = status >> 16;
  unsigned long message = 0;
  if (event >= PTRACE_EVENT_FORK && event <= PTRACE_EVENT_EXEC) {
    if (SYS(ptrace, PTRACE_GETEVENTMSG, tid, 0, &message) < 0) return;
    (event == PTRACE_EVENT_EXEC ? on_exec : on_child)(thread, (int)message);
  } else if (signal == (SIGTRAP | 0x80) || event == PTRACE_EVENT_SECCOMP) {
    if (!thread->is_leaving || thread->is_bound) on_system_call_stop(thread);
  } else if (event == PTRACE_EVENT_STOP && signal != SIGTRAP &&
             (!thread->is_leaving || thread->is_bound)) {
    /* Job control has stopped it, and it must stay so. */
    return (void)SYS(ptrace, PTRACE_LISTEN, tid);
  } else if (!event) {
    return resume(thread, signal);
  }
  if (!thread->awaited) resume(thread, 0);
}

/* Commands. */

static void attach(int tid, int run) {
  struct thread *thread = find(tid);
  if (thread) return (void)(thread->is_leaving = false);
  if (has_ended || SYS(ptrace, PTRACE_SEIZE, tid, 0, OPTIONS) < 0)
    return emit('R', run, NULL, ""), flush();
  thread = add(tid);
  thread->is_nushell = true;
  thread->home = run;
  thread->pid = read_status(tid, "\nTgid:\t", 10);
  SYS(ptrace, PTRACE_INTERRUPT, tid);
}

/* Each command is one short write, so a read never cuts one. */
static void read_commands(long file) {
  static char text[1 << 18];
  long length;
  while ((length = SYS(read, file, text, sizeof text - 1)) > 0) {
    text[length] = 0;
    for (const char *at = text; *at;) {
      char command = *at++;
      int number = take_number(&at);
      if (command == 'A') attach(number, take_number(&at));
      else if (command == 'F' && finishing_count < (int)COUNT(finishing))
        finishing[finishing_count++] = number;
      else end_run(number);
    }
  }
  if (length == -EAGAIN || has_ended) return;
  has_ended = true;
  SYS(close, 1);
  EACH(thread) release(thread);
}

/* Tries on a child of our own what a container or an old kernel may refuse. Gives the error. */
static long self_test(void) {
  struct ptrace_syscall_info info;
  int child = (int)SYS(fork, 0), status;
  while (child == 0) SYS(prctl, PR_SET_PDEATHSIG, SIGKILL), SYS(pause, 0);
  if (child < 0) return child;
  long result = SYS(ptrace, PTRACE_SEIZE, child, 0, OPTIONS);
  if (result >= 0) result = SYS(ptrace, PTRACE_INTERRUPT, child);
  if (result >= 0) result = SYS(wait4, child, &status, __WALL);
  if (result >= 0) result = SYS(ptrace, PTRACE_GET_SYSCALL_INFO, child, sizeof info, &info);
  if (result >= 0) result = PEEK(child, &status, (uint64_t)&patience, sizeof status);
  if (result >= 0) result = POKE(child, &status, (uint64_t)&patience, sizeof status);
  SYS(kill, child, SIGKILL);
  SYS(wait4, child, &status, __WALL);
  return result;
}

static volatile bool has_commands = true;

static void set_alarm(long microseconds) {
  SYS(setitimer, 0 /* ITIMER_REAL */, ((long[]){0, microseconds, 0, microseconds}));
}

/* A signal that comes just before a wait does not end that, so an alarm follows it. */
static void on_signal(int signal) {
  has_commands = true;
  if (signal == SIGIO) set_alarm(500);
}

/* A thread that stays an orphan for this long has lost its creator to SIGKILL. */
static void adopt_orphans(void) {
  EACH(thread) {
    if (!thread->is_orphan || SYS(time, 0) < thread->orphaned_at + 3) continue;
    thread->is_orphan = false, thread->is_bound = thread->is_leaving = true;
    resume(thread, 0);
  }
}

static int trace(void) {
  bool is_ticking = false;
  uint64_t blocked = ~(uint64_t)(1 << (SIGALRM - 1) | 1 << (SIGIO - 1));
  SYS(rt_sigprocmask, SIG_SETMASK, &blocked, 0, sizeof blocked);
  handle(SIGIO, on_signal), handle(SIGALRM, on_signal);
  own_pid = (int)SYS(getpid, 0);
  long error = self_test();
  if (error >= 0) error = SYS(mknod, marker, S_IFIFO | 0600);
  long inputs[] = {0, error < 0 ? error : SYS(open, marker, O_RDONLY | O_NONBLOCK)};
  if (inputs[1] < 0) return (int)-inputs[1];
  /* With a writer of our own, only stdin can come to an end. */
  SYS(open, marker, O_WRONLY);
  for (size_t index = 0; index < COUNT(inputs); index++) {
    SYS(fcntl, inputs[index], F_SETOWN, own_pid);
    SYS(fcntl, inputs[index], F_SETFL, O_NONBLOCK | FASYNC);
  }
  emit('Y', 0, NULL, "");
  flush();

  while (!has_ended || thread_count > 0) {
    int status, tid = 0;
    if (has_commands) {
      if (begin_tick()) {
        EACH(thread) review_seat(thread->tid, &thread->seat);
        end_tick();
      }
      is_ticking = wants_ticks();
      set_alarm(is_ticking ? TICK_MICROSECONDS : IDLE_MICROSECONDS);
      has_commands = false;
      read_commands(inputs[1]), read_commands(inputs[0]);
      adopt_orphans();
    } else tid = (int)SYS(wait4, -1, &status, __WALL);
    if (tid > 0) on_status(tid, status);
    if (!is_ticking && wants_ticks()) has_commands = true;
    if (tid == -ECHILD)
      EACH(thread) forget(thread);
    if (finishing_count > 0 || has_waiters) settle();
    if (tid == -ECHILD && !has_ended && !has_commands) SYS(pause, 0);
  }
  return 0;
}

static int run(int count, char **args) {
  if (count > 3 && after(args[1], "allow")) {
    /* With Yama, as on Ubuntu, a process must name whose descendants may trace it. */
    const char *pid = args[2];
    SYS(prctl, PR_SET_PTRACER, take_number(&pid));
    return (int)-SYS(execve, args[3], args + 3, args + count + 1);
  }
  if (count != 9) return EINVAL;
  const char *number = args[4];
  marker = args[2], patience = take_number(&number);
  leaves = args[5], compilers = args[6], launchers = args[7], ringless = args[8];
  seats_file = SYS(open, args[3], O_WRONLY | O_CREAT, 0600);
  return trace();
}

/* With no C library, the process starts here. Its arguments are on the stack. */
__attribute__((used)) static void start(long *stack) {
  SYS(exit_group, run((int)stack[0], (char **)(stack + 1)));
}
__asm__(".text\n.globl _start\n_start: mov %rsp, %rdi\nand $-16, %rsp\ncall start");
