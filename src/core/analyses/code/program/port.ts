// The few functions through which the program meets an operating system, and their POSIX versions.

export const PORT_DECLARATIONS = `/* The port. With -DFLOWFRONT_OWN_PORT you write those that the program uses, as for an RTOS. */
/* With several cores: calls work(core) for all of them at once, and returns 0 when all have ended. */
int flowfront_port_run(void (*work)(unsigned core));
/* With several cores: how many nanoseconds a waiting core polls before it sleeps. */
uint32_t flowfront_port_patience(void);
/* With several cores: a binary semaphore for each. A wake-up that comes early ends the next sleep. */
void flowfront_port_sleep(unsigned core);
void flowfront_port_wake(unsigned core);
/* With several cores, paces or a profile: a steady clock, in nanoseconds. */
uint64_t flowfront_port_now(void);
/* With paces: returns at about that time. It may return early. */
void flowfront_port_sleep_until(uint64_t time);`;

/** Before any header. Strict C11 hides POSIX otherwise. */
export const PORT_FEATURES = `#ifndef FLOWFRONT_OWN_PORT
#if defined __linux__ && !defined _GNU_SOURCE
#define _GNU_SOURCE
#elif !defined __APPLE__ && !defined _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif
#endif`;

const CLOCK = `#include <time.h>

uint64_t flowfront_port_now(void)
{
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000000000u + (uint64_t)now.tv_nsec;
}`;

const TIMER = `void flowfront_port_sleep_until(uint64_t time)
{
  const uint64_t now = flowfront_port_now();
  const uint64_t left = time > now ? time - now : 0;
  /* A tenth of a second at most, so that a long pace does not hold up a stop. */
  const struct timespec pause = {0, left < 100000000 ? (long)left : 100000000};
  nanosleep(&pause, NULL);
}`;

const THREADS = `#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#ifndef FLOWFRONT_PATIENCE
#define FLOWFRONT_PATIENCE 1000000
#endif

static struct thread {
  pthread_t handle;
  pthread_mutex_t lock;
  pthread_cond_t bell;
  bool is_woken;
} threads[FLOWFRONT_CORES];
static void (*thread_work)(unsigned core);
static uint32_t patience;

static long processors(void)
{
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return CPU_COUNT(&allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
  return sysconf(_SC_NPROCESSORS_ONLN);
#else
  return 1;
#endif
}

static void *thread_main(void *thread)
{
  const unsigned core = (unsigned)((struct thread *)thread - threads);
#if defined __linux__ && defined FLOWFRONT_PIN
  /* -DFLOWFRONT_PIN=2,3 keeps the first core's thread on processor 2, and the second's on 3. */
  static const unsigned pins[] = {FLOWFRONT_PIN};
  cpu_set_t only;
  CPU_ZERO(&only);
  CPU_SET(pins[core % (sizeof pins / sizeof *pins)], &only);
  sched_setaffinity(0, sizeof only, &only);
#endif
  thread_work(core);
  return NULL;
}

int flowfront_port_run(void (*work)(unsigned core))
{
  unsigned started = 0;
  thread_work = work;
  /* With more threads than processors, polling only keeps the awaited thread from running. */
  patience = processors() >= FLOWFRONT_CORES ? FLOWFRONT_PATIENCE : 0;
  for (unsigned core = 0; core < FLOWFRONT_CORES; core++) {
    pthread_mutex_init(&threads[core].lock, NULL);
    pthread_cond_init(&threads[core].bell, NULL);
  }
  while (started < FLOWFRONT_CORES && !pthread_create(&threads[started].handle, NULL, thread_main, &threads[started]))
    started++;
  if (started < FLOWFRONT_CORES) {
    flowfront_stop();
    for (unsigned core = 0; core < started; core++) flowfront_port_wake(core);
  }
  for (unsigned core = 0; core < started; core++) pthread_join(threads[core].handle, NULL);
  for (unsigned core = 0; core < FLOWFRONT_CORES; core++) {
    pthread_mutex_destroy(&threads[core].lock);
    pthread_cond_destroy(&threads[core].bell);
  }
  return started == FLOWFRONT_CORES ? 0 : -1;
}

uint32_t flowfront_port_patience(void)
{
  return patience;
}

void flowfront_port_sleep(unsigned core)
{
  struct thread *const thread = &threads[core];
  pthread_mutex_lock(&thread->lock);
  while (!thread->is_woken) pthread_cond_wait(&thread->bell, &thread->lock);
  thread->is_woken = false;
  pthread_mutex_unlock(&thread->lock);
}

void flowfront_port_wake(unsigned core)
{
  struct thread *const thread = &threads[core];
  pthread_mutex_lock(&thread->lock);
  thread->is_woken = true;
  pthread_mutex_unlock(&thread->lock);
  pthread_cond_signal(&thread->bell);
}`;

/** One core without paces needs nothing of its host, unless it is profiled. */
export function posixPort(hasThreads: boolean, hasPaces: boolean): string {
  const condition = hasThreads || hasPaces ? "" : " && defined FLOWFRONT_PROFILE";
  const parts = [CLOCK, ...(hasPaces ? [TIMER] : []), ...(hasThreads ? [THREADS] : [])];
  return `#if !defined FLOWFRONT_OWN_PORT${condition}\n${parts.join("\n\n")}\n#endif`;
}
