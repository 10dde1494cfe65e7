// Results in plain words, for the page and the command line alike.
import type { Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { approximate, type Ratio } from "../../../model/ratio";
import type { Run } from "../../../model/sections/multicore";
import { unitsOf } from "../../../model/units";
import { whatProduced } from "../../../search/provenance";
import { counted, listed } from "../../../text/counts";
import { bytesText, timeText, unitName } from "../../../text/quantities";
import type { BindProducer, Bound, RatedDeployment } from "./result";

const PRODUCERS: Readonly<Record<BindProducer, string>> = {
  "list-scheduling": "balancing the loads and list scheduling",
  annealing: "annealing along the critical cycle",
  model: "reading the model's own deployment",
};
const MOST_RUNS_SHOWN = 12;
export const MOST_CAPACITIES_SHOWN = 40;

export const whatProducedDesign = (result: Bound): string => whatProduced(result, PRODUCERS);

/** "3.33 ms (10/3)", or the ratio alone where that reads well. */
export function exactTime(ratio: Ratio, model: Model): string {
  const units = unitsOf(model);
  const text = timeText(ratio, units);
  // The rounded time may be in another unit than the model's.
  const exact = units.time ? `${ratio} ${unitName(units.time)}` : ratio;
  return text.replaceAll(",", "").split(" ")[0] === ratio ? text : `${text} (${exact})`;
}

export function whatDesignShows({ period, lowerBound, optimal, cores }: Bound, model: Model): string {
  const proof = optimal ? "proved shortest" : `none is below ${exactTime(lowerBound, model)}`;
  const used = cores.filter(({ order }) => order.length > 0).length;
  return `Period ${exactTime(period, model)} on ${counted(used, "core")}; ${proof}.`;
}

export function whatLimitsDesign({ critical: { core, actors, channels } }: RatedDeployment): string {
  if (core !== undefined) return `The period is the load of ${displayName(core)}.`;
  if (channels.length > 0) return `The period comes from a cycle of waits on ${listed(channels)}.`;
  return actors.length > 0 ? `The period comes from the pace of ${listed(actors)}.` : "No firing takes any time.";
}

export function whatDesignStores({ capacities, bytes }: RatedDeployment): string {
  const tokens = Object.values(capacities).reduce((total, capacity) => total + capacity, 0);
  return `The channels hold ${counted(tokens, "token")}, in ${bytesText(bytes)}.`;
}

/** "83%" of the period. Only a core that is never idle reads 100%. */
export function shareOf(load: Ratio, period: Ratio): string {
  if (period === "0") return "0%";
  return `${load === period ? 100 : Math.min(99, Math.round((100 * approximate(load)) / approximate(period)))}%`;
}

/** "a 3×b c", cut short if it is long. */
export function runsText(runs: readonly Run[]): string {
  const shown = runs
    .slice(0, MOST_RUNS_SHOWN)
    .map(([id, count]) => `${count > 1 ? `${count}×` : ""}${displayName(id)}`);
  return [...shown, ...(runs.length > shown.length ? [`… (${counted(runs.length, "run")})`] : [])].join(" ");
}
