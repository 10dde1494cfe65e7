// The arithmetic that worked solutions share, a line for each step.
import type { Cycles } from "../../core/analyses/theory/cycles/cycles";
import { whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { Refusal } from "../../core/model/errors";
import { lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { counted, listed } from "../../core/text/counts";
import type { Analyse } from "../goal";
import { faultless } from "./checks";
import { phaseRules } from "./facts";

const MOST_LINES = 12;
const MOST_CYCLES = 4;

export const shortened = (lines: readonly string[], most = MOST_LINES): string[] =>
  lines.length <= most
    ? [...lines]
    : [...lines.slice(0, most - 1), `And ${lines.length - most + 1} more, in the same way.`];

/** "2 + 5 = 7", or for one term just "7". */
export const added = (terms: readonly (number | string)[], total: number | string): string =>
  terms.length > 1 ? `${terms.join(" + ")} = ${total}` : String(total);

/** Solves the balance equations along the channels, as far as they can be solved. */
export async function balanceSteps(model: Model, analyse: Analyse): Promise<string[]> {
  const { equations, steps, repetition } = await analyse("balance", model, {});
  const [verb, phases] = phaseRules(model).length > 0 ? ["run one round", " of rounds"] : ["fire once", ""];
  const values = new Map<string, string>();
  const lines = steps.flatMap((step) => {
    if (step.kind === "start") {
      values.set(step.actor, "1");
      return `Let ${step.actor} ${verb}.`;
    }
    if (!("equation" in step)) return [];
    const { channel, from, to, produce, consume } = equations[step.equation];
    if (step.kind !== "derive")
      return `Check ${displayName(channel)}: ${from} writes ${values.get(from)} × ${produce}, and ${to} reads ${values.get(to)} × ${consume}.`;
    values.set(step.actor, step.value);
    const [times, over] = step.actor === to ? [produce, consume] : [consume, produce];
    return `${displayName(channel)} gives the count${phases} of ${step.actor}: ${step.known} × ${times} ÷ ${over} = ${step.value}.`;
  });
  if (!repetition) return shortened(lines);
  const counts = model.actors.map(
    ({ id }) => `${id} ${lookUp(repetition, id) === 1 ? "once" : counted(lookUp(repetition, id) ?? 0, "time")}`,
  );
  return [
    ...shortened(lines),
    `Scale to the smallest whole numbers${phases && ", and multiply by the phases"}: an iteration fires ${listed(counts, MOST_LINES)}.`,
  ];
}

function cycleLine({ firings, edges }: Cycles, cycle: Cycles["cycles"][number]): { name: string; ratio: string } {
  const waits = cycle.edges.map((edge) => edges[edge]);
  const terms = new Map<string, { time: string; count: number }>();
  for (const { from, pace } of waits) {
    const time = pace ?? firings[from].time;
    const key = `${time} ${firings[from].actor}`;
    terms.set(key, { time, count: (terms.get(key)?.count ?? 0) + 1 });
  }
  const actors = [...new Set(waits.map(({ from }) => firings[from].actor))];
  const room = [...new Set(waits.flatMap(({ kind, channel }) => (kind === "room" && channel) || []))];
  const alone = waits.every(({ kind }) => kind === "pace") ? "at its pace" : "waiting for itself";
  const name =
    actors.length === 1
      ? `${actors[0]}, ${alone}`
      : `The cycle through ${listed(actors, 6)}${room.length > 0 ? `, by the room on ${listed(room)}` : ""}`;
  const total = [...terms.values()].map(({ time, count }) => (count > 1 ? `${count} × ${time}` : time));
  const time = total.length > MOST_LINES ? cycle.time : total.length > 1 ? `(${total.join(" + ")})` : total[0];
  return { name, ratio: `${time} ÷ ${cycle.delays} = ${cycle.ratio}` };
}

/** The slowest cycles with their ratios, and then the period. */
export async function periodSteps(model: Model, analyse: Analyse): Promise<string[]> {
  const result = faultless(await analyse("throughput", model, {}));
  // The cycles of a large expansion cannot be listed, though its period is known.
  const found = await analyse("cycles", model, { most: 50 }).catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
  });
  if (found?.status !== "ok" || result.period === "0")
    return [whatLimits(model, result), `The period is ${result.period}.`];
  // Many cycles of firings pass the same actors, and the slowest stands for them all.
  const all = found.cycles.map((cycle) => cycleLine(found, cycle));
  const lines = all
    .filter(({ name }, index) => all.findIndex((other) => other.name === name) === index)
    .map(({ name, ratio }) => `${name}: ${ratio}.`);
  const divisor = found.firings.length === model.actors.length ? "its tokens" : "the iterations that it spans";
  return [
    `Divide each cycle's time by ${divisor}.${lines.length > MOST_CYCLES ? " These are the slowest." : ""}`,
    ...lines.slice(0, MOST_CYCLES),
    `The period is the largest ratio, ${result.period}.`,
  ];
}
