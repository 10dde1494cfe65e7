// The files that are written once, and then belong to the user. Nothing in them depends on the design, so they stay
// right when the program is generated again for other cores.
import { type Port, portsOf, signatureLines } from "./header";
import type { Plan } from "./plan";

/** Writes zeros, so that the program runs as it is. */
function placeholder({ name, channel: { stem }, isInput }: Port): string {
  return isInput ? `  (void)${name};` : `  memset(${name}, 0, PRODUCE_${stem}(phase) * TOKEN_BYTES_${stem});`;
}

export function actorsFile(plan: Plan): string[] {
  return [
    "/* Each actor's work. This file is yours: generating again leaves it alone, and flowfront.h has the present sizes. */",
    "/* An actor always runs on one thread, so it may keep state in static variables. */",
    '#include "flowfront.h"',
    "",
    "#include <string.h>",
    "",
    "/* Runs before the first firing. Set initial tokens here, through the flowfront_initial functions. */",
    "void actors_start(void)",
    "{",
    "}",
    ...plan.actors.flatMap((actor) => [
      "",
      ...signatureLines(plan, actor),
      "{",
      "  (void)phase;",
      ...portsOf(plan, actor).map(placeholder),
      "}",
    ]),
  ];
}

/** A type that several channels share must fit the tokens of each, so it starts as large as their gcd. */
export function typesFile(bytesByType: ReadonlyMap<string, number>): string[] {
  return [
    "/* The types that the channels name in cType. This file is yours: replace each with the real one, of the same size. */",
    "#ifndef FLOWFRONT_TOKENS_H",
    "#define FLOWFRONT_TOKENS_H",
    "",
    ...[...bytesByType].map(([name, bytes]) => {
      const fields = `{ unsigned char bytes[${bytes}]; }`;
      if (name.startsWith("enum ")) return `${name} { ${name.slice("enum ".length)}_none };`;
      return name.includes(" ") ? `${name} ${fields};` : `typedef struct ${fields} ${name};`;
    }),
    "",
    "#endif",
  ];
}

export const MAIN_FILE = `/* Runs the graph. This file is yours: generating again leaves it alone. */
#include "flowfront.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void actors_start(void);

static void on_interrupt(int number)
{
  (void)number;
  flowfront_stop();
}

static double seconds(void)
{
  struct timespec now;
  timespec_get(&now, TIME_UTC);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

int main(int count, char **words)
{
  char *rest = NULL;
  const unsigned long iterations = count > 1 ? strtoul(words[1], &rest, 10) : 100;
  if (count > 2 || (rest && (*rest || *words[1] < '0'))) {
    fprintf(stderr, "usage: %s [ITERATIONS]\\nWith 0 iterations it runs until Ctrl-C.\\n", words[0]);
    return 2;
  }
  if (iterations == 0) signal(SIGINT, on_interrupt);
  flowfront_startup = actors_start;
  const double began = seconds();
  if (flowfront_run(iterations) != 0) {
    fputs("The threads could not start.\\n", stderr);
    return 1;
  }
  const double taken = seconds() - began;
  if (iterations > 0) printf("%lu iterations in %.6f s: %.3f us each\\n", iterations, taken, 1e6 * taken / (double)iterations);
  return 0;
}`;

export const MAKEFILE = `# This file is yours: generating again leaves it alone.
#   make                    builds ./program
#   make profile ARGS=1000  runs it with those arguments, and writes each actor's time to profile.csv
CFLAGS = -std=c11 -O2 -Wall -Wextra -pedantic
LDLIBS = -pthread -lm
SOURCES = flowfront.c actors.c main.c
HEADERS = $(wildcard *.h)

program: $(SOURCES) $(HEADERS)
\t$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(SOURCES) $(LDLIBS)

program-profile: $(SOURCES) $(HEADERS)
\t$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -DFLOWFRONT_PROFILE -o $@ $(SOURCES) $(LDLIBS)

profile: program-profile
\t./program-profile $(ARGS)

clean:
\trm -f program program-profile

.PHONY: profile clean`;
