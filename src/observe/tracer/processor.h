/*
 * Each stop wakes the tracer and then the thread. The kernel puts a woken thread on an idle
 * processor, and on a busy virtual machine waking that takes many times as long as the stop. So a
 * thread that stops often is seated on the tracer's processor, until it calms down.
 *
 * A build's tracers keep apart: each locks the byte of the file <seats> that is its processor's.
 *
 * No program may notice. A thread gets its own processors back before it can ask about them, and
 * before it is let go. Where many threads are busy at once, none is seated.
 */

#define TICK_MICROSECONDS 2000
/* A thread that stops this often within one tick is busy with system calls. */
#define BUSY_STOPS 12
/* After this many ticks of other work, a thread is seated only while it is busy. */
#define TRIAL_TICKS 4
#define MOST_SEATED 10
#define CROWDED_TICKS 50

/* A set of processors is a bit for each. With more than 64 the kernel refuses, and nobody sits. */
struct seat {
  /* What the thread had before it was last seated, and what it had then. */
  uint64_t own, shared;
  bool is_taken;
  /* It may notice, or we may be unable to give its processors back. */
  bool is_refused;
  /* It is in a system call, and will stop again when that ends. */
  bool is_in_call;
  int stops, calm_ticks;
};

static struct seat tracer_seat;
static int seated_count, crowded_ticks;
static long seats_file;

static uint64_t processors_of(int tid) {
  uint64_t set = 0;
  SYS(sched_getaffinity, tid, sizeof set, &set);
  return set;
}

static bool sit(int tid, struct seat *seat, uint64_t shared) {
  seat->own = processors_of(tid);
  seat->is_taken = seat->own & shared && SYS(sched_setaffinity, tid, sizeof shared, &shared) == 0;
  seat->shared = seat->is_taken ? shared : 0;
  return seat->is_taken;
}

/* Without a `tid` the thread has ended. */
static void unseat(int tid, struct seat *seat) {
  if (!seat->is_taken) return;
  if (tid) SYS(sched_setaffinity, tid, sizeof seat->own, &seat->own);
  seat->is_taken = false, seated_count--;
}

static void refuse_seat(int tid, struct seat *seat) {
  unseat(tid, seat);
  seat->is_refused = true;
}

/* With a length of 0, from that processor on. */
static bool lock_seats(short type, unsigned processor, long length) {
  struct flock range = {.l_type = type, .l_start = processor, .l_len = length};
  return SYS(fcntl, seats_file, F_SETLK, &range) == 0;
}

/* Takes the processor that the tracer is on, or else the next that no other tracer has. */
static void seat_tracer(void) {
  uint64_t own = processors_of(0);
  unsigned first = 0;
  SYS(getcpu, &first);
  for (unsigned step = 0; step < 64 && !tracer_seat.is_taken; step++) {
    unsigned processor = (first + step) % 64;
    if (own >> processor & 1 && lock_seats(F_WRLCK, processor, 1))
      sit(0, &tracer_seat, 1ul << processor);
  }
}

/* Call this when a thread stops for a system call. Most programs start with a burst of them. */
static void offer_seat(int tid, struct seat *seat, bool is_entry) {
  bool is_busy = ++seat->stops >= BUSY_STOPS || seat->calm_ticks < TRIAL_TICKS;
  seat->is_in_call = is_entry;
  if (!is_busy || seat->is_taken || seat->is_refused || crowded_ticks) return;
  if (!tracer_seat.is_taken) seat_tracer();
  if (tracer_seat.is_taken && sit(tid, seat, tracer_seat.shared)) seated_count++;
  else seat->is_refused = true;
}

/* A new thread may be seated though its creator no longer is. A helper is meant to run apart. */
static void inherit_seat(int tid, struct seat *seat, const struct seat *creator, bool is_helper) {
  *seat = *creator;
  seat->is_taken = seat->shared && processors_of(tid) == seat->shared;
  seat->stops = 0, seat->calm_ticks = is_helper ? TRIAL_TICKS : 0;
  seated_count += seat->is_taken;
  if (is_helper || !creator->is_taken) unseat(tid, seat);
}

static bool wants_ticks(void) {
  return seated_count > 0 || tracer_seat.is_taken || crowded_ticks > 0;
}

/* Says whether a tick is due. If so, `review_seat` for every thread and `end_tick` must follow. */
static bool begin_tick(void) {
  static long last;
  long time[2];
  SYS(clock_gettime, 1 /* CLOCK_MONOTONIC */, time);
  long now = time[0] * 1000000 + time[1] / 1000;
  if (now - last < TICK_MICROSECONDS) return false;
  last = now;
  if (seated_count > MOST_SEATED) crowded_ticks = CROWDED_TICKS;
  else if (crowded_ticks) crowded_ticks--;
  return true;
}

static void review_seat(int tid, struct seat *seat) {
  if (seat->stops < BUSY_STOPS || crowded_ticks) unseat(tid, seat);
  if (seat->stops < BUSY_STOPS && !seat->is_in_call && seat->calm_ticks < TRIAL_TICKS)
    seat->calm_ticks++;
  seat->stops = 0;
}

/* Once it sits alone, the tracer is free to move to a processor with less to do. */
static void end_tick(void) {
  if (seated_count > 0 || !tracer_seat.is_taken) return;
  SYS(sched_setaffinity, 0, sizeof tracer_seat.own, &tracer_seat.own);
  lock_seats(F_UNLCK, 0, 0);
  tracer_seat.is_taken = false;
}
