// flowfront.c: static buffers, a function that fires each actor, and each core's order as a table of loops.
// The order alone keeps a channel within one core safe. Between cores a firing waits for its synchronizations.
import { toCsv } from "../../../formats/table/csv";
import { groupIndices } from "../../../graph/integers";
import type { Rates } from "../../../graph/rates";
import { exact } from "../../../model/limits";
import { type Fraction, ZERO } from "../../../model/ratio";
import { quoted, stringLiteral } from "../../../text/c-text";
import { counted } from "../../../text/counts";
import { generatedNotice, hasPaces, initialSignature, startsFilled } from "./header";
import { filledLines, unsignedFor } from "./initializers";
import { functionName, type Plan, type PlannedChannel } from "./plan";
import { PORT_FEATURES, posixPort } from "./port";
import type { RateTables } from "./rate-tables";
import {
  ADVANCE,
  CACHE_LINE,
  MIRROR,
  PACES,
  PERFORM,
  profiling,
  runCore,
  SLIDE,
  STOPPING,
  SYNCS,
} from "./runtime-parts";

const heading = (title: string): string => `/* ---- ${title} ---- */`;
const indented = (lines: readonly string[], depth = 1): string[] => lines.map((line) => "  ".repeat(depth) + line);

const wraps = ({ ring }: PlannedChannel): boolean => ring.slots > ring.size;
const slides = ({ ring }: PlannedChannel): boolean => ring.slides === true;

function bufferLines(channel: PlannedChannel): string[] {
  const { id, name, type, tokenBytes, ring, history, isShared } = channel;
  const past = wraps(channel) ? `, and ${ring.slots - ring.size} past its end` : "";
  // Without a type, a token is aligned for whatever the user may keep in it.
  const aligned = isShared ? "_Alignas(FLOWFRONT_CACHE_LINE) " : type ? "" : "_Alignas(max_align_t) ";
  const element = type?.name ?? "unsigned char";
  const misfit = `"a token of ${name} must hold a whole number of its cType"`;
  return [
    `/* ${quoted(id)}: ${ring.slides ? "room for" : "a ring of"} ${counted(ring.size, "token")}${past} */`,
    ...(type ? [`_Static_assert(${tokenBytes} % sizeof(${element}) == 0, ${misfit});`] : []),
    `static ${aligned}${element} ${name}[${ring.slots}][${tokenBytes}${type ? ` / sizeof(${element})` : ""}];`,
    ...(startsFilled(channel) ? [`${initialSignature(channel)} { return ${slotOf(channel, `${history}`)}; }`] : []),
  ];
}

/** The pointer is to the whole buffer and not to one row of it, since a firing goes through several tokens. */
function slotOf({ name, type, tokenBytes }: PlannedChannel, slot: string): string {
  const address = `(unsigned char *)${name} + ${/\s/.test(slot) ? `(${slot})` : slot} * ${tokenBytes}`;
  return type ? `(${type.name} *)(void *)(${address})` : address;
}

const mirrorCall = ({ name, tokenBytes, ring }: PlannedChannel, slot: string, count: string): string =>
  `mirror(${name}, ${tokenBytes}, ${ring.size}, ${ring.mirrored}, ${slot}, ${count});`;

function paceArguments({ n, d }: Fraction, firstStart: Fraction = ZERO): string {
  const first = exact(Number(firstStart.ceil().n), "A paced actor's first start in nanoseconds");
  return `${first}u, ${exact(Number(n / d), "A pace in nanoseconds")}u, ${((n % d) << 32n) / d}u`;
}

/** The function that fires each actor, and the fields that it keeps in its core's state. */
function firingCode(plan: Plan, tables: RateTables): { fields: string[]; lines: string[] }[] {
  const { actors, channels, syncs } = plan;
  const [taken, given] = (["to", "from"] as const).map((end) =>
    groupIndices(actors.length, syncs, (sync) => sync[end]),
  );
  let rows = 0;
  return actors.map((actor, index) => {
    const { id, stem, core, phases, pace, firstStart } = actor;
    const [inputs, outputs] = [actor.inputs, actor.outputs].map((all) => all.map((channel) => channels[channel]));
    const own = (field: string): string => `core${core}.${field}`;
    const move = (field: string, rates: Rates, { ring }: PlannedChannel): string =>
      ring.slides
        ? `${own(field)} += ${tables.expression(rates)};`
        : `${own(field)} = advance(${own(field)}, ${tables.expression(rates)}, ${ring.size});`;
    const slideCall = ({ name, tokenBytes, ring, produce }: PlannedChannel): string =>
      `slide(${name}, ${tokenBytes}, ${ring.size}, &${own(`read_${name}`)}, &${own(`write_${name}`)}, ${tables.expression(produce)});`;
    const pointers = [
      ...inputs.map((input) => slotOf(input, own(`read_${input.name}`) + (input.history ? ` + ${input.history}` : ""))),
      ...outputs.map((output) => slotOf(output, own(`write_${output.name}`))),
    ];
    const [phase, row] = phases > 1 ? ["phase", `${rows} + phase`] : ["0", `${rows}`];
    rows += phases;
    const firing = [
      ...(phases > 1 ? [`const unsigned phase = ${own(`phase_${stem}`)};`] : []),
      "if (is_stopping()) return false;",
      ...taken[index].map((sync) => {
        const { consume, meaning } = syncs[sync];
        return `if (!take(&syncs[${sync}], &${own(`claim${sync}`)}, ${tables.expression(consume)}, ${core})) return false; /* ${meaning} */`;
      }),
      ...outputs.filter(slides).map(slideCall),
      ...(pace ? [`if (!keep_pace(&${own(`pace_${stem}`)}, ${paceArguments(pace, firstStart)})) return false;`] : []),
      `CALL(${row}, ${functionName(actor)}(${[phase, ...pointers].join(",\n      ")}));`,
      ...outputs
        .filter(wraps)
        .map((output) => mirrorCall(output, own(`write_${output.name}`), tables.expression(output.produce))),
      ...given[index].map((sync) => {
        const { produce, to, meaning } = syncs[sync];
        return `give(&syncs[${sync}], ${tables.expression(produce)}, ${actors[to].core}); /* ${meaning} */`;
      }),
      ...inputs.map((input) => move(`read_${input.name}`, input.consume, input)),
      ...outputs.map((output) => move(`write_${output.name}`, output.produce, output)),
      ...(phases > 1 ? [`${own(`phase_${stem}`)} = phase == ${phases - 1} ? 0 : phase + 1;`] : []),
    ];
    return {
      fields: [
        `uint64_t left_${stem};`,
        ...(phases > 1 ? [`unsigned phase_${stem};`] : []),
        ...(pace ? [`struct pace pace_${stem};`] : []),
        ...inputs.map(({ name }) => `size_t read_${name};`),
        ...outputs.map(({ name }) => `size_t write_${name};`),
        ...taken[index].map((sync) => `struct claim claim${sync};`),
      ],
      lines: [
        `/* ${quoted(id)} */`,
        `static bool fire_${stem}(uint64_t count)`,
        "{",
        `  for (count = take_firings(&${own(`left_${stem}`)}, count); count > 0; count--) {`,
        ...indented(firing, 2),
        "  }",
        "  return true;",
        "}",
      ],
    };
  });
}

function orderLines({ cores, actors, bodies }: Plan): string[] {
  const steps = bodies.flat();
  const firsts = [0];
  for (const body of bodies) firsts.push(firsts[firsts.length - 1] + body.length);
  const nameOf = (what: number): string =>
    what < actors.length ? `A_${actors[what].stem}` : `BODY(${what - actors.length})`;
  const titleOf = (body: number): string =>
    body < 2 * cores.length ? `: the ${body % 2 === 0 ? "warm-up" : "order"} of ${quoted(cores[body >> 1])}` : "";
  return [
    "enum {",
    ...filledLines([...actors.map(({ stem }) => `A_${stem}`), "ACTORS"]),
    "};",
    "static bool (*const fire[ACTORS])(uint64_t count) = {",
    ...filledLines(actors.map(({ stem }) => `fire_${stem}`)),
    "};",
    "",
    "/* A step fires an actor, or runs a body of other steps, so many times. */",
    "#define BODY(number) (ACTORS + (number))",
    `static const struct { ${unsignedFor([actors.length + bodies.length])} what; ${unsignedFor(steps.map(({ count }) => count))} count; } steps[] = {`,
    ...bodies.flatMap((body, number) => [
      `  /* Body ${number}${titleOf(number)} */`,
      ...filledLines(body.map(({ what, count }) => `{${nameOf(what)}, ${count}}`)),
    ]),
    "};",
    `static const ${unsignedFor(firsts)} first_step[] = {`,
    ...filledLines(firsts),
    "};",
  ];
}

function runLines(plan: Plan): string[] {
  const { cores, actors, channels, syncs } = plan;
  const filled = channels.filter(startsFilled);
  const setUp = [
    "atomic_store(&stopping, false);",
    "rounds = iterations;",
    ...cores.map((_, core) => `memset(&core${core}, 0, sizeof core${core});`),
    ...actors.map(({ core, stem, firings }) => `core${core}.left_${stem} = firings_in(iterations, ${firings});`),
    ...syncs.map(({ tokens }, sync) => `atomic_store(&syncs[${sync}].given, ${tokens});`),
    ...filled.flatMap(({ name, from, tokens, history, ring }) => [
      `memset(${name}, 0, sizeof ${name});`,
      `core${actors[from].core}.write_${name} = ${ring.slides ? history + tokens : (history + tokens) % ring.size};`,
    ]),
    "if (flowfront_startup) flowfront_startup();",
    ...filled.filter(wraps).map((channel) => mirrorCall(channel, "0", `${channel.history + channel.tokens}`)),
    ...(hasPaces(plan) ? ["run_began = flowfront_port_now();"] : []),
    cores.length > 1 ? "const int status = flowfront_port_run(run_core);" : "run_core(0);",
  ];
  return [
    "void (*flowfront_startup)(void);",
    "",
    "int flowfront_run(unsigned long iterations)",
    "{",
    ...indented(setUp),
    "#ifdef FLOWFRONT_PROFILE",
    "  write_profile();",
    "#endif",
    `  return ${cores.length > 1 ? "status" : "0"};`,
    "}",
  ];
}

function profileCode({ actors, cores }: Plan): string {
  const cell = (text: string): string => stringLiteral(toCsv([[text]]).slice(0, -1));
  const rows = actors.map(({ id, core, phases }) => `{${cell(id)}, ${cell(cores[core])}, ${phases}}`);
  return profiling(
    rows,
    actors.reduce((all, { phases }) => all + phases, 0),
  );
}

export function runtimeFile(plan: Plan, tables: RateTables): string[] {
  const { model, cores, actors, channels, syncs } = plan;
  const hasThreads = cores.length > 1;
  const firings = firingCode(plan, tables);
  const states = groupIndices(cores.length, actors, ({ core }) => core).map((own, core) => {
    const [first, ...others] = own.flatMap((actor) => firings[actor].fields);
    return [
      `/* What only ${quoted(cores[core])} touches. */`,
      "static struct {",
      ...indented([(hasThreads ? "_Alignas(FLOWFRONT_CACHE_LINE) " : "") + first, ...others]),
      `} core${core};`,
    ];
  });
  const paragraphs: (string | readonly string[] | false)[] = [
    [generatedNotice(model), PORT_FEATURES],
    ['#include "flowfront.h"', "", "#include <stdatomic.h>", "#include <string.h>"],
    heading("The runtime"),
    STOPPING,
    channels.some((channel) => !slides(channel)) && ADVANCE,
    channels.some(slides) && SLIDE,
    channels.some(wraps) && MIRROR,
    hasThreads && CACHE_LINE,
    syncs.length > 0 && SYNCS,
    hasPaces(plan) && PACES,
    profileCode(plan),
    heading("Buffers and state"),
    ...channels.map(bufferLines),
    syncs.length > 0 && `static struct sync syncs[${syncs.length}];`,
    tables.definitions.length > 0 && tables.definitions,
    ...states,
    heading("Firings"),
    ...firings.map(({ lines }) => lines),
    heading("Orders"),
    orderLines(plan),
    PERFORM,
    runCore(hasThreads),
    runLines(plan),
    heading("The port to POSIX"),
    posixPort(hasThreads, hasPaces(plan)),
  ];
  return paragraphs.flatMap((paragraph) => (paragraph === false ? [] : [paragraph, ""].flat())).slice(0, -1);
}
