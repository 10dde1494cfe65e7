// The parts of flowfront.c that are the same for every graph. A program holds only those that it uses.
// No comment spans lines, so that the page can highlight any stretch of a file alone.
import { PROFILE_HEADER } from "../../../formats/profile/profile-header";

export const STOPPING = `static atomic_bool stopping;

void flowfront_stop(void)
{
  atomic_store(&stopping, true);
}

static inline bool is_stopping(void)
{
  return atomic_load_explicit(&stopping, memory_order_relaxed);
}

/* A warm-up runs ahead, so an actor skips what is left of the orders once it has had all its firings. */
static inline uint64_t take_firings(uint64_t *left, uint64_t count)
{
  if (count > *left) count = *left;
  *left -= count;
  return count;
}

static uint64_t firings_in(unsigned long iterations, uint64_t each)
{
  return iterations == 0 || iterations > UINT64_MAX / each ? UINT64_MAX : iterations * each;
}`;

export const ADVANCE = `static inline size_t advance(size_t slot, size_t count, size_t size)
{
  return slot + count < size ? slot + count : slot + count - size;
}`;

export const MIRROR = `/* A buffer runs on past the end of its ring, so that no firing's tokens wrap. */
/* Tokens just written there are copied to the start, and those in the first \`mirrored\` slots are copied there. */
static inline void mirror(void *buffer, size_t bytes, size_t size, size_t mirrored, size_t slot, size_t count)
{
  unsigned char *const ring = buffer;
  const size_t end = slot + count;
  if (end > size) memcpy(ring, ring + size * bytes, (end - size) * bytes);
  if (slot < mirrored)
    memcpy(ring + (size + slot) * bytes, ring + slot * bytes, ((end < mirrored ? end : mirrored) - slot) * bytes);
}`;

export const SLIDE = `/* Where a firing's tokens would pass the end of a buffer, those still in it move back to its start. */
static inline void slide(void *buffer, size_t bytes, size_t size, size_t *read, size_t *write, size_t count)
{
  if (*write + count <= size) return;
  memmove(buffer, (unsigned char *)buffer + *read * bytes, (*write - *read) * bytes);
  *write -= *read;
  *read = 0;
}`;

export const CACHE_LINE = `/* What different cores write is kept in different cache lines. */
#ifndef FLOWFRONT_CACHE_LINE
#define FLOWFRONT_CACHE_LINE 64
#endif`;

export const SYNCS = `/* A counter that one core adds to and one other waits for. It may wrap around. */
struct sync {
  _Alignas(FLOWFRONT_CACHE_LINE) _Atomic uint32_t given;
  _Atomic uint32_t wanted;
  atomic_bool is_awaited;
};

/* The waiting core's own record, which spares it most looks at the counter. */
struct claim {
  uint32_t needed, seen;
  /* The waits in a row that ended in sleep. */
  uint32_t sleeps;
};

static inline bool reaches(uint32_t given, uint32_t needed)
{
  return (uint32_t)(given - needed) < UINT32_C(0x80000000);
}

/* Polls for a while, and then sleeps. False if the run is stopping. */
static bool wait_for(struct sync *sync, struct claim *claim, unsigned core)
{
  claim->seen = atomic_load_explicit(&sync->given, memory_order_acquire);
  if (reaches(claim->seen, claim->needed)) return true;
  /* Where polling keeps failing, as on a busy machine, it is tried only now and then. */
  const uint32_t patience = claim->sleeps < 4 || claim->sleeps % 32 == 0 ? flowfront_port_patience() : 0;
  uint64_t since = 0;
  for (unsigned polls = 1; patience > 0; polls++) {
    claim->seen = atomic_load_explicit(&sync->given, memory_order_acquire);
    if (reaches(claim->seen, claim->needed)) {
      claim->sleeps = 0;
      return true;
    }
#if defined __GNUC__ && (defined __x86_64__ || defined __i386__)
    __builtin_ia32_pause();
#endif
    if (polls % 32 != 0) continue;
    if (polls == 32) since = flowfront_port_now();
    else if (flowfront_port_now() - since >= patience) break;
  }
  claim->sleeps++;
  /* Both sides store and then load, in sequential consistency, so at least one sees the other. */
  atomic_store(&sync->wanted, claim->needed);
  for (;;) {
    atomic_store(&sync->is_awaited, true);
    claim->seen = atomic_load(&sync->given);
    if (reaches(claim->seen, claim->needed) || is_stopping()) break;
    flowfront_port_sleep(core);
  }
  atomic_store(&sync->is_awaited, false);
  return !is_stopping();
}

/* Acquires what the other core did before it gave this much. */
static inline bool take(struct sync *sync, struct claim *claim, uint32_t count, unsigned core)
{
  claim->needed += count;
  return reaches(claim->seen, claim->needed) || wait_for(sync, claim, core);
}

/* Releases what this core has done so far. */
static inline void give(struct sync *sync, uint32_t count, unsigned waiter)
{
  if (count == 0) return;
  const uint32_t given = atomic_load_explicit(&sync->given, memory_order_relaxed) + count;
  atomic_store(&sync->given, given);
  if (!atomic_load(&sync->is_awaited) || !reaches(given, atomic_load(&sync->wanted))) return;
  atomic_store(&sync->is_awaited, false);
  flowfront_port_wake(waiter);
}`;

export const PACES = `struct pace {
  bool has_begun;
  uint64_t due;
  /* In units of 2^-32 ns, so that rounding does not add up. */
  uint32_t fraction;
};

static uint64_t run_began;

/* The first firing waits until \`first\` ns into the run: from then on, the design never holds the actor up. */
/* Firing k starts no sooner than k paces after the first, so a late one does not delay the rest. */
static bool keep_pace(struct pace *pace, uint64_t first, uint64_t nanoseconds, uint32_t fraction)
{
  if (!flowfront_paced) return true;
  if (!pace->has_begun) {
    const uint64_t now = flowfront_port_now();
    pace->due = now > run_began + first ? now : run_began + first;
    pace->has_begun = true;
  }
  while (flowfront_port_now() < pace->due && !is_stopping()) flowfront_port_sleep_until(pace->due);
  pace->fraction += fraction;
  pace->due += nanoseconds + (pace->fraction < fraction);
  return !is_stopping();
}`;

/** `rows` has an entry for each actor, and `phases` counts those of all actors. */
export const profiling = (rows: readonly string[], phases: number): string => `#ifdef FLOWFRONT_PROFILE
#include <stdio.h>

/* A profile times every firing, without paces, and the run ends by writing profile.csv. */
bool flowfront_paced = false;
static struct { uint64_t total, longest, firings; } timings[${phases}];
static const struct { const char *actor, *core; unsigned phases; } profiled[] = {
${rows.map((row) => `  ${row},`).join("\n")}
};

static void note_time(size_t row, uint64_t time)
{
  timings[row].total += time;
  timings[row].firings++;
  if (time > timings[row].longest) timings[row].longest = time;
}

/* The clock's own cost is taken off each time. */
static void write_profile(void)
{
  uint64_t cost = UINT64_MAX;
  for (int trial = 0; trial < 1000; trial++) {
    const uint64_t before = flowfront_port_now();
    const uint64_t time = flowfront_port_now() - before;
    if (time < cost) cost = time;
  }
  FILE *const file = fopen("profile.csv", "w");
  if (!file) {
    perror("profile.csv");
    return;
  }
  fputs("${PROFILE_HEADER}\\n", file);
  for (size_t actor = 0, row = 0; actor < sizeof profiled / sizeof *profiled; actor++) {
    for (unsigned phase = 0; phase < profiled[actor].phases; phase++, row++) {
      const unsigned long long firings = timings[row].firings;
      if (firings == 0) continue;
      const unsigned long long mean = (timings[row].total + firings / 2) / firings, longest = timings[row].longest;
      fprintf(file, "%s,%u,%s,%llu,%llu,%llu\\n", profiled[actor].actor, phase, profiled[actor].core,
              mean > cost ? mean - cost : 1, longest > cost ? longest - cost : 1, firings);
    }
  }
  if (fclose(file) != 0) perror("profile.csv");
}

#define CALL(row, call) do { const uint64_t began = flowfront_port_now(); call; note_time(row, flowfront_port_now() - began); } while (0)
#else
bool flowfront_paced = true;
#define CALL(row, call) call
#endif`;

export const PERFORM = `/* False if the run is stopping. */
static bool perform(size_t body)
{
  for (size_t step = first_step[body]; step < first_step[body + 1]; step++) {
    const size_t what = steps[step].what;
    if (what < ACTORS) {
      if (!fire[what](steps[step].count)) return false;
    } else {
      for (uint64_t count = steps[step].count; count > 0; count--)
        if (!perform(what - ACTORS)) return false;
    }
  }
  return true;
}`;

export const runCore = (hasThreads: boolean): string => `static unsigned long rounds;

static void run_core(unsigned core)
{
  bool goes_on = perform(2 * core);
  for (unsigned long round = 0; goes_on && (rounds == 0 || round < rounds); round++) goes_on = perform(2 * core + 1);
${
  hasThreads
    ? `  /* A signal handler cannot wake a thread. But some core is always awake, and passes the stop on. */
  if (!goes_on)
    for (unsigned other = 0; other < FLOWFRONT_CORES; other++) flowfront_port_wake(other);
}`
    : "}"
}`;
