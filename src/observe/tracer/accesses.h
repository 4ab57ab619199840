/* From a system call to the events that it causes. `../events.ts` describes their format. */

static int own_pid;
static char output[1 << 16];
static char *output_end = output;

static void flush(void) {
  for (char *at = output; at < output_end;) {
    long written = SYS(write, 1, at, output_end - at);
    if (written == -EAGAIN) SYS(poll, ((int[]){1, 4 /* POLLOUT */}), 1, -1);
    else if (written >= 0) at += written;
    else if (written != -EINTR) break;
  }
  output_end = output;
}

/* What is at a path, and whether the path's last name was a link to that. */
struct state {
  struct stat is;
  bool is_behind_link;
};

static void emit(char kind, int run, const struct state *state, const char *text) {
  if (output_end + 3 * PATH_BYTES > output + sizeof output) flush();
  *output_end++ = kind;
  char *at = put(put_number(output_end, (uint64_t)run), " ");
  if (state) {
    uint64_t fields[] = {state->is.st_mode,  (uint64_t)state->is.st_size,
                         state->is.st_mtime, state->is.st_mtime_nsec,
                         state->is.st_ino,   state->is_behind_link};
    for (size_t index = 0; index < COUNT(fields); index++)
      at = put(put_number(at, fields[index]), ",");
  }
  output_end = put(put(at, " "), text) + 1;
}

/* Counts the new links, and the moved links and folders. After one, a path may lead elsewhere. */
static uint64_t reroutings;

/* Whether a run has had this event since then. When the table fills up, some are repeated. */
static bool is_repeat(char kind, int run, const char *text) {
  static uint64_t seen[1 << 16];
  static size_t used;
  uint64_t occasion = (*text == '/' ? reroutings << 36 : 0) | (uint64_t)run << 8 | (uint8_t)kind;
  uint64_t hash = 0xcbf29ce484222325 ^ occasion * 0x9e3779b97f4a7c15;
  for (; *text; text++) hash = (hash ^ (uint8_t)*text) * 0x100000001b3;
  size_t slot = (hash ^ hash >> 32) % COUNT(seen);
  for (; seen[slot]; slot = (slot + 1) % COUNT(seen))
    if (seen[slot] == hash) return true;
  seen[slot] = hash;
  if (++used > COUNT(seen) / 4 * 3) memset(seen, (int)(used = 0), sizeof seen);
  return false;
}

/* A system call that a thread of a run is about to make. */
struct call {
  int tid, pid, run;
  uint64_t number;
  const __u64 *args;
};

static void emit_once(char kind, int run, const char *text) {
  if (!is_repeat(kind, run, text)) emit(kind, run, NULL, text);
}

static void lose(int run, const char *why) {
  emit_once('!', run, why);
}

/* Reads /proc/<tid>/<name>, with the number after it unless that is negative. Gives the end. */
static char *read_proc_link(char *to, int tid, const char *name, int number) {
  char link[64];
  char *end = put(put(put_number(put(link, "/proc/"), (uint64_t)tid), "/"), name);
  if (number >= 0) put_number(end, (uint64_t)number);
  long length = SYS(readlink, link, to, PATH_BYTES - 1);
  to[length < 0 ? 0 : length] = 0;
  return length > 0 && *to == '/' ? to + length : NULL;
}

/* False where the system call itself will fail on this text, or we may not read it. */
static bool read_text(const struct call *call, char *to, uint64_t address) {
  for (size_t length = 0; address && length < PATH_BYTES;) {
    size_t rest_of_page = 4096 - (address + length) % 4096,
           most = length ? PATH_BYTES - length : 256;
    long count =
        PEEK(call->tid, to + length, address + length, rest_of_page < most ? rest_of_page : most);
    if (count == -EPERM) lose(call->run, "unreadable");
    if (count <= 0) return false;
    for (; count-- > 0; length++)
      if (!to[length]) return true;
  }
  return false;
}

/* Makes a path absolute, as its thread sees it. `to` has room for two paths. */
static bool locate(const struct call *call, char *to, int folder, const char *name) {
  const char *rest;
  if ((rest = after(name, "/proc/self/cwd/"))) folder = AT_FDCWD, name = rest;
  else if ((rest = after(name, "/proc/self/fd/"))) folder = take_number(&rest), name = rest;
  else if (*name == '/') return put(to, name);
  char *end = read_proc_link(to, call->tid, folder == AT_FDCWD ? "cwd" : "fd/", folder);
  if (end && *name) put(put(end, "/"), name);
  return end;
}

/* Reports a path with what is there now, before the system call has taken effect. */
static void report(char kind, int run, const char *path) {
  if (is_repeat(kind, run, path)) return;
  bool is_on_link = kind == 'n' || kind == 'c' || kind == 'd' || kind == 'f' || kind == 't';
  struct state state;
  long error = SYS(lstat, path, &state.is);
  state.is_behind_link = !error && !is_on_link && S_ISLNK(state.is.st_mode);
  if (state.is_behind_link) error = SYS(stat, path, &state.is);
  emit(kind, run, error ? NULL : &state, path);
  if (!error && kind == 'f' && !S_ISREG(state.is.st_mode)) reroutings++;
  if (error || kind != 'r') return;
  /* The links on the way may be gone by the end of the run. */
  state.is_behind_link = false;
  char real[PATH_BYTES];
  long file = SYS(open, path, O_PATH);
  bool is_known = file >= 0 && read_proc_link(real, own_pid, "fd/", (int)file);
  SYS(close, file);
  if (is_known && !is_repeat(kind, run, real)) emit(kind, run, &state, real);
}

static char open_kind(uint64_t flags) {
  if (flags & (O_PATH | O_DIRECTORY)) return flags & O_NOFOLLOW ? 'n' : 's';
  if ((flags & (O_CREAT | O_EXCL)) == (O_CREAT | O_EXCL)) return 'c';
  if (flags & O_TRUNC) return 'w';
  if ((flags & O_ACCMODE) == O_WRONLY) return 'm';
  return (flags & O_ACCMODE) == O_RDWR || flags & O_CREAT ? 'u' : 'r';
}

/* One path of a system call: the kind of event, and which arguments hold its folder and its name.
 */
struct operand {
  short number;
  char kind;
  signed char folder, name;
};
enum { CWD = -1, NONE = -1 };
/* Two kinds depend on flags: `o` is an open, and `?` a look that may or may not follow a link. */
static const struct operand OPERANDS[] = {
    {__NR_openat, 'o', 0, 1},         {__NR_newfstatat, '?', 0, 1},
    {__NR_statx, '?', 0, 1},          {__NR_open, 'o', CWD, 0},
    {__NR_openat2, 'o', 0, 1},        {__NR_creat, 'w', CWD, 0},
    {__NR_stat, 's', CWD, 0},         {__NR_lstat, 'n', CWD, 0},
    {__NR_chdir, 's', CWD, 0},        {__NR_access, 's', CWD, 0},
    {__NR_faccessat, 's', 0, 1},      {__NR_faccessat2, '?', 0, 1},
    {__NR_readlink, 'n', CWD, 0},     {__NR_readlinkat, 'n', 0, 1},
    {__NR_getdents, 'l', 0, NONE},    {__NR_getdents64, 'l', 0, NONE},
    {__NR_execve, 'x', CWD, 0},       {__NR_execveat, 'x', 0, 1},
    {__NR_mkdir, 'c', CWD, 0},        {__NR_mkdirat, 'c', 0, 1},
    {__NR_mknod, 'c', CWD, 0},        {__NR_mknodat, 'c', 0, 1},
    {__NR_symlink, 'c', CWD, 1},      {__NR_symlinkat, 'c', 1, 2},
    {__NR_link, 'r', CWD, 0},         {__NR_link, 'c', CWD, 1},
    {__NR_linkat, 'r', 0, 1},         {__NR_linkat, 'c', 2, 3},
    {__NR_unlink, 'd', CWD, 0},       {__NR_unlinkat, 'd', 0, 1},
    {__NR_rmdir, 'd', CWD, 0},        {__NR_rename, 'f', CWD, 0},
    {__NR_rename, 't', CWD, 1},       {__NR_renameat, 'f', 0, 1},
    {__NR_renameat, 't', 2, 3},       {__NR_renameat2, 'f', 0, 1},
    {__NR_renameat2, 't', 2, 3},      {__NR_truncate, 'm', CWD, 0},
    {__NR_chmod, 'm', CWD, 0},        {__NR_fchmodat, 'm', 0, 1},
    {452 /* fchmodat2 */, 'm', 0, 1}, {__NR_fchmod, 'm', 0, NONE},
    {__NR_utime, 'm', CWD, 0},        {__NR_utimes, 'm', CWD, 0},
    {__NR_utimensat, 'm', 0, 1},
};

static char kind_of(const struct call *call, char kind) {
  const __u64 *args = call->args;
  if (kind == '?')
    return args[call->number == __NR_statx ? 2 : 3] & AT_SYMLINK_NOFOLLOW ? 'n' : 's';
  if (kind != 'o') return kind;
  uint64_t flags = args[call->number == __NR_open ? 1 : 2];
  if (call->number == __NR_openat2) PEEK(call->tid, &flags, args[2], sizeof flags);
  return open_kind(flags);
}

/* A copy of one of the process's sockets, or a negative number before Linux 5.6. */
static long borrow_socket(const struct call *call) {
  long process = SYS(pidfd_open, call->pid), socket = SYS(pidfd_getfd, process, call->args[0]);
  SYS(close, process);
  return socket;
}

/* Reports `bind`, `listen` and `connect` by a socket's path, or `:port` on this machine. */
static void report_socket(const struct call *call) {
  enum { UNIX = 1, INET = 2, INET6 = 10, STREAM = 1, SOL_SOCKET = 1, SO_TYPE = 3 };
  uint8_t address[128] = {0};
  int size = sizeof address - 1, type = STREAM, type_size = sizeof type;
  bool is_connect = call->number == __NR_connect;
  long socket = borrow_socket(call);
  SYS(getsockopt, socket, SOL_SOCKET, SO_TYPE, &type, &type_size);
  if (call->number != __NR_listen)
    PEEK(call->tid, address, call->args[1], call->args[2] % sizeof address);
  else if (SYS(getsockname, socket, address, &size) < 0) emit('b', call->run, NULL, ":0");
  SYS(close, socket);

  char text[2 * PATH_BYTES];
  uint64_t ipv6[2];
  memcpy(ipv6, address + 8, sizeof ipv6);
  bool is_local = address[0] == INET ? address[4] == 127 || address[4] == 0
                                     : !ipv6[0] && (!(ipv6[1] << 8) || address[20] == 127);
  if (type != STREAM) return;
  if (address[0] == UNIX && !address[2]) put(put(text, "@"), (char *)address + 3);
  else if (address[0] == UNIX) locate(call, text, AT_FDCWD, (char *)address + 2);
  else if ((address[0] != INET && address[0] != INET6) || call->number == __NR_bind) return;
  else if (is_connect && !is_local) return;
  else put_number(put(text, ":"), (uint64_t)(address[2] << 8 | address[3]));
  report(is_connect ? 'k' : 'b', call->run, text);
}
