// Actors whose outputs depend on every byte that they have ever read, in C and in a slow twin with unbounded queues.
// If both end with the same hashes, every firing saw the right tokens and history.
import { type Consistent, prepare } from "../../../graph/faults";
import { rateAt } from "../../../graph/rates";
import { confirm } from "../../../model/errors";
import { historyOf, type Model } from "../../../model/model";
import { tokenBytes, unitsOf } from "../../../model/units";
import { distinctStems } from "../../../text/c-text";
import type { Program } from "../program/program";

const mixed = (hash: number, value: number): number => Math.imul(hash ^ value, 16_777_619) >>> 0;
const startByte = (channel: number, place: number): number => (channel * 37 + place * 11 + 5) % 256;

const HASHING = `#include <stdio.h>
#include <stdint.h>
static inline void eat(uint32_t *hash, const void *from, size_t past, size_t count) {
  for (size_t at = 0; at < past + count; at++) *hash = (*hash ^ ((const unsigned char *)from - past)[at]) * 16777619u;
}
static inline void emit(uint32_t *hash, void *to, size_t count) {
  for (size_t at = 0; at < count; at++) ((unsigned char *)to)[at] = (unsigned char)((*hash = (*hash ^ 1u) * 16777619u) >> 24);
}
static inline void start(void *tokens, size_t past, size_t count, size_t channel) {
  for (size_t at = 0; at < past + count; at++) ((unsigned char *)tokens - past)[at] = (unsigned char)(channel * 37 + at * 11 + 5);
}`;

function consistent(model: Model): Consistent {
  const graph = prepare(model);
  confirm(graph.status === "consistent", "a test's graph is consistent");
  return graph;
}

/** The actors, and `report(iterations)`, which runs them and prints their hashes. Outputs come first, to show an overlap. */
export function hashingActors(model: Model, { functions }: Program): string {
  const { channels, actors } = model;
  const stems = distinctStems(channels.map(({ id }) => id));
  const indexOf = (id: string): number => channels.findIndex((channel) => channel.id === id);
  const past = (at: number): string => `${historyOf(model, channels[at])} * TOKEN_BYTES_${stems[at]}`;
  const bodies = actors.map(({ id }, actor) => {
    const [inputs, outputs] = [functions[id].inputs, functions[id].outputs].map((ids) => ids.map(indexOf));
    const pointers = [...inputs.map((at) => `, const void *in${at}`), ...outputs.map((at) => `, void *out${at}`)];
    const hash = `&hashes[${actor}]`;
    return [
      `void ${functions[id].name}(unsigned phase${pointers.join("")}) {`,
      `hashes[${actor}] = (hashes[${actor}] ^ (phase + ${actor + 1})) * 16777619u;`,
      ...outputs.map((at) => `emit(${hash}, out${at}, PRODUCE_${stems[at]}(phase) * TOKEN_BYTES_${stems[at]});`),
      ...inputs.map(
        (at) => `eat(${hash}, in${at}, ${past(at)}, CONSUME_${stems[at]}(phase) * TOKEN_BYTES_${stems[at]});`,
      ),
      "}",
    ].join("\n");
  });
  const starts = channels.flatMap((channel, at) =>
    channel.tokens + historyOf(model, channel) > 0
      ? `start(flowfront_initial_${stems[at]}(), ${past(at)}, ${channel.tokens} * TOKEN_BYTES_${stems[at]}, ${at});`
      : [],
  );
  return `${HASHING}
static uint32_t hashes[${actors.length}];
${bodies.join("\n")}
static void on_start(void) { ${starts.join("\n")} }
void report(unsigned long iterations) {
  flowfront_startup = on_start;
  if (flowfront_run(iterations)) return;
  for (int actor = 0; actor < ${actors.length}; actor++) { printf("%lu ", (unsigned long)hashes[actor]); hashes[actor] = 0; }
}`;
}

/** Each actor's hash after so many iterations, firing whichever actor has its tokens. */
export function slowHashes(model: Model, iterations: number): number[] {
  const { net, rounds } = consistent(model);
  const queues = model.channels.map((channel, at) => {
    const [size, history] = [tokenBytes(unitsOf(model), channel), historyOf(model, channel)];
    const bytes = Array.from({ length: (history + channel.tokens) * size }, (_, place) => startByte(at, place));
    return { ...net.arcs[at], size, past: history * size, bytes };
  });
  const [hashes, fired] = [rounds.map(() => 0), rounds.map(() => 0)];
  const windowOf = ({ past, consume, size, to }: (typeof queues)[number]): number =>
    past + rateAt(consume, fired[to]) * size;
  const canFire = (actor: number): boolean =>
    fired[actor] < iterations * rounds[actor] * net.times[actor].length &&
    queues.every((queue) => queue.to !== actor || queue.bytes.length >= windowOf(queue));
  for (;;) {
    const actor = [...rounds.keys()].find(canFire);
    if (actor === undefined) return hashes;
    let hash = mixed(hashes[actor], (fired[actor] % net.times[actor].length) + actor + 1);
    for (const { produce, size, bytes } of queues.filter(({ from }) => from === actor))
      for (let left = rateAt(produce, fired[actor]) * size; left > 0; left--)
        bytes.push((hash = mixed(hash, 1)) >>> 24);
    for (const queue of queues.filter(({ to }) => to === actor)) {
      hash = queue.bytes.slice(0, windowOf(queue)).reduce(mixed, hash);
      queue.bytes.splice(0, windowOf(queue) - queue.past);
    }
    hashes[actor] = hash;
    fired[actor]++;
  }
}
