// A schedule as one C99 file: a static circular buffer for each channel, and each actor's body inlined once.
import { groupIndices } from "../../../graph/integers";
import type { CompiledNet } from "../../../graph/net";
import { type Channel, historyOf, type Model } from "../../../model/model";
import { peekSection } from "../../../model/section";
import { MAPPING } from "../../../model/sections/mapping";
import { DEPLOYMENT } from "../../../model/sections/multicore";
import { tokenBytes, type Units, unitsOf } from "../../../model/units";
import { channelName, quoted } from "../../../text/c-text";
import { loopCode } from "./c-loops";
import type { Schedule } from "./schedule";

/** Deeper loops are indented no further, or a long chain would be mostly spaces. */
const MOST_INDENTS = 24;
const LARGEST_LONG = 2 ** 31 - 1;

const ACCESS = `/* Token i, from 0, of those that this firing reads from a channel or writes to it. */
#define IN(ch, i) (*(const ch##_token *)&ch##_buffer[WRAP(ch##_head + (i), ch##_size)])
#define OUT(ch, i) (ch##_buffer[WRAP(ch##_tail + (i), ch##_size)])

#define WRAP(at, size) ((at) < (size) ? (at) : (at) - (size))
#define CONSUME(ch, n) (ch##_head = WRAP(ch##_head + (n), ch##_size))
#define PRODUCE(ch, n) (ch##_tail = WRAP(ch##_tail + (n), ch##_size))

/* With -DFLOWFRONT_TRACE=n the program runs n passes and prints who fires. */
#ifdef FLOWFRONT_TRACE
#include <stdio.h>
#define EACH_PASS for (long pass = 0; pass < (FLOWFRONT_TRACE); pass++)
#define FIRED(number) printf("%d\\n", number)
#else
#define EACH_PASS for (;;)
#define FIRED(number) ((void)0)
#endif`;

const PAST = `/* The token that was consumed i before this firing's first, for i from 1 up to the channel's history. */
#define PAST(ch, i) (*(const ch##_token *)&ch##_buffer[WRAP(ch##_head + ch##_size - (i), ch##_size)])`;

/** A design for several processors, which a single-appearance program has no use for. */
export type IgnoredDesign = "deployment" | "mapping";

export const ignoredDesignOf = (model: Model): IgnoredDesign | undefined =>
  peekSection(model, DEPLOYMENT) ? "deployment" : peekSection(model, MAPPING) && "mapping";

export const actorMark = (actor: number): string => `/* actor ${actor} */`;

function tokenType(units: Units, { tokenSize }: Channel): string {
  if ((units.size ?? "word") === "word") return tokenSize > 1 ? `struct { word words[${tokenSize}]; }` : "word";
  const bytes = tokenBytes(units, { tokenSize });
  return [1, 2, 4, 8].includes(bytes) ? `uint${8 * bytes}_t` : `struct { uint8_t bytes[${bytes}]; }`;
}

function channelCode(model: Model, units: Units, channel: Channel, name: string, size: number): string[] {
  const [{ id, tokens }, history] = [channel, historyOf(model, channel)];
  const initial = tokens === 0 ? "" : `: starts with ${tokens} in its first slots, zero unless you set them`;
  return [
    `/* Channel ${quoted(id)}${initial} */`,
    ...(history > 0 ? [`/* It keeps a history of ${history}, which starts in its last slots. */`] : []),
    `typedef ${tokenType(units, channel)} ${name}_token;`,
    `#define ${name}_size ${size}u`,
    `static ${name}_token ${name}_buffer[${name}_size];`,
    `static size_t ${name}_head = 0, ${name}_tail = ${tokens % size};`,
    "",
  ];
}

function actorWriter(model: Model, { arcs }: CompiledNet, names: readonly string[]): (actor: number) => string[] {
  const inputs = groupIndices(model.actors.length, arcs, ({ to }) => to);
  const outputs = groupIndices(model.actors.length, arcs, ({ from }) => from);
  const each = (rate: number, statement: (index: string) => string): string =>
    rate === 1 ? statement("0") : `for (size_t i = 0; i < ${rate}; i++) ${statement("i")}`;
  return (actor) => {
    const reads = inputs[actor].map((arc) => ({ name: names[arc], rate: arcs[arc].consume.total }));
    const writes = outputs[actor].map((arc) => ({ name: names[arc], rate: arcs[arc].produce.total }));
    const moves = [
      ...reads.map(({ name, rate }) => `CONSUME(${name}, ${rate});`),
      ...writes.map(({ name, rate }) => `PRODUCE(${name}, ${rate});`),
    ];
    return [
      `{ ${actorMark(actor)}`,
      `  /* BEGIN body of ${quoted(model.actors[actor].id)} */`,
      ...reads.map(({ name, rate }) => `  ${each(rate, (index) => `(void)IN(${name}, ${index});`)}`),
      ...writes.map(({ name, rate }) => `  ${each(rate, (index) => `OUT(${name}, ${index}) = (${name}_token){0};`)}`),
      "  /* END body */",
      `  ${[...moves, `FIRED(${actor});`].join(" ")}`,
      "}",
    ];
  };
}

/** `net` has the model's channels as its only arcs, and `sizes` has their buffers in the same order. */
export function cProgram(model: Model, net: CompiledNet, schedule: Schedule, sizes: readonly number[]): string {
  const names = model.channels.map(({ id }, index) => channelName(index, id));
  const actorCode = actorWriter(model, net, names);
  const [declarations, statements]: string[][] = [[], []];
  let [loops, largest] = [0, 0];
  const write = (nodes: Schedule, depth: number): void => {
    const emit = (line: string): void => void statements.push("  ".repeat(Math.min(depth, MOST_INDENTS)) + line);
    for (const node of nodes) {
      if (typeof node === "string") {
        actorCode(net.actorIndex(node)).forEach(emit);
        continue;
      }
      const { count, body } = node;
      const { variables, head, update } = loopCode(count, ++loops);
      largest = Math.max(largest, typeof count === "number" ? count : count.produce + count.consume + count.tokens);
      if (variables.length > 0) declarations.push(`  counter ${variables.join(", ")};`);
      head.forEach(emit);
      if (update) emit(`  ${update}`);
      write(body, depth + 1);
      emit("}");
    }
  };
  write(schedule, 2);
  const [units, ignored] = [unitsOf(model), ignoredDesignOf(model)];

  return [
    `/* ${quoted(model.name)}: a single-appearance schedule in C99, generated by Flowfront. */`,
    ...(ignored
      ? [`/* It runs on one processor, and ignores the model's ${ignored}. \`flowfront program\` follows that. */`]
      : []),
    "/* Write each actor's work between its BEGIN and END, and give each channel its token type. */",
    "#include <stddef.h>",
    "#include <stdint.h>",
    "",
    "typedef int32_t word;",
    `typedef ${largest > LARGEST_LONG ? "long long" : "long"} counter;`,
    "",
    ACCESS,
    "",
    ...(model.channels.some((channel) => historyOf(model, channel) > 0) ? [PAST, ""] : []),
    ...model.channels.flatMap((channel, index) => channelCode(model, units, channel, names[index], sizes[index])),
    "int main(void)",
    "{",
    ...declarations,
    "  EACH_PASS {",
    ...statements,
    "  }",
    "  return 0;",
    "}",
    "",
  ].join("\n");
}
