// What can be read off a recorded execution: fill levels, and what a firing waited for.
import { type Arc, type Net, withTokens } from "./net";
import { firingOf, movedBy, rateAt } from "./rates";
import type { Execution } from "./execution";

/** `levels[i]` holds from `times[i]` on. */
export interface Steps {
  readonly times: readonly number[];
  readonly levels: readonly number[];
  readonly peak: number;
}

/** Channels keep order, so a firing's tokens arrive no sooner than those of an earlier one. */
function arrivals({ actors }: Execution, { from, produce }: Arc): number[] {
  let latest = 0;
  return actors[from].ends.map((end, firing) =>
    rateAt(produce, firing) > 0 ? (latest = Math.max(latest, end)) : latest,
  );
}

function stepsOf(
  { tokens, produce, consume }: Arc,
  rises: readonly number[],
  falls: readonly number[],
  horizon: number,
): Steps {
  const [times, levels] = [[0], [tokens]];
  let [risen, fallen, peak] = [0, 0, tokens];
  for (;;) {
    const time = Math.min(rises[risen] ?? Infinity, falls[fallen] ?? Infinity);
    if (time >= horizon) return { times, levels, peak };
    while (rises[risen] === time) risen++;
    while (falls[fallen] === time) fallen++;
    const level = tokens + movedBy(produce, risen) - movedBy(consume, fallen);
    if (level === levels.at(-1)) continue;
    times.push(time);
    levels.push(level);
    peak = Math.max(peak, level);
  }
}

/** The tokens waiting on a channel, and the space in use: that counts its history, and what running firings have claimed or still read. */
export function fillLevels(execution: Execution, data: Arc): { waiting: Steps; inUse: Steps } {
  const { actors, horizon } = execution;
  const freed = arrivals(execution, { ...data, from: data.to, produce: data.consume });
  return {
    waiting: stepsOf(data, arrivals(execution, data), actors[data.to].starts, horizon),
    inUse: stepsOf(withTokens(data, data.tokens + (data.history ?? 0)), actors[data.from].starts, freed, horizon),
  };
}

/** The arc whose last token arrived just as this firing started, if one did. */
export function awaitedArc({ actors }: Execution, { arcs }: Net, actor: number, firing: number): Arc | undefined {
  const start = actors[actor].starts[firing];
  const candidates = arcs.filter(({ to, from, produce, consume, tokens, pace }) => {
    if (pace !== undefined) return to === actor && actors[actor].starts[firing - 1] + pace === start;
    const lastToken = movedBy(consume, firing + 1) - tokens - 1;
    return to === actor && lastToken >= 0 && actors[from].ends[firingOf(produce, lastToken)] === start;
  });
  return candidates.find(({ from }) => from === actor) ?? candidates[0];
}
