// Goals that trade the period against tokens and storage.
import { sum } from "../../core/graph/integers";
import { withCapacities } from "../../core/model/edits";
import { isSelfLoop, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { Ratio } from "../../core/model/ratio";
import type { ParetoPoint } from "../../core/analyses/storage/pareto/pareto";
import { whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type Attempt, type GoalSpec, Hint, type Setting, type Solution } from "../goal";
import { exceeds, faultless, timeLimit, undecided } from "./checks";
import { tokensIn } from "./liveness";

/** As the trade-off curve counts it: self-loops are free. */
function storageOf({ channels }: Model): number {
  const buffers = channels.filter((channel) => !isSelfLoop(channel));
  const unbounded = buffers.filter(({ capacity }) => capacity === undefined).map(({ id }) => id);
  if (unbounded.length > 0)
    throw new Hint(`Without a capacity, ${listed(unbounded)} may need any amount of storage.`, { channels: unbounded });
  return sum(buffers.map(({ capacity }) => capacity ?? 0));
}

async function periodWithin({ model, limits, analyse }: Attempt): Promise<Ratio> {
  const result = faultless(await analyse("throughput", model, {}));
  const { actors, channels } = result.critical;
  if (exceeds(result.period, limits.period))
    throw new Hint(`The period is ${result.period}. ${whatLimits(model, result)}`, { actors, channels });
  return result.period;
}

/** Without a period, the least storage that is live. */
async function cheapestPoint(model: Model, period: Ratio | undefined, analyse: Analyse): Promise<ParetoPoint> {
  const { status, points, unboundedPeriod } = faultless(await analyse("pareto", model, { period, timeLimit }));
  if (status === "infeasible")
    throw new Hint(`No capacities reach period ${period}. Unbounded channels give ${unboundedPeriod}.`);
  if (!points.at(0)?.proved) throw undecided();
  return points[0];
}

/** Names the channels that a least design makes smaller, and not its figures. */
function wasteHint(problem: string, { channels }: Model, { capacities }: ParetoPoint): Hint {
  const roomy = channels
    .filter(({ id, capacity = 0 }) => capacity > (lookUp(capacities, id) ?? Infinity))
    .map(({ id }) => id);
  return new Hint(roomy.length === 0 ? problem : `${problem} Try less on ${listed(roomy)}.`, { channels: roomy });
}

function pointText({ size, capacities }: ParetoPoint): string {
  const each = Object.entries(capacities).map(([id, capacity]) => `${capacity} on ${displayName(id)}`);
  return `The least storage is ${size}: ${listed(each, 8)}.`;
}

async function leastCapacities({ start, limits, analyse }: Setting): Promise<Solution> {
  const point = await cheapestPoint(start, limits.period, analyse);
  return {
    work: { model: withCapacities(start, point.capacities) },
    steps: [pointText(point), `These capacities give period ${point.period}.`],
  };
}

export const reachPeriod: GoalSpec = {
  title: "Reach a period",
  limits: { period: "required", storage: "optional", tokens: "optional" },
  editable: ["capacities"],
  hides: ["advice", "storage", "hardware"],
  view: "gantt",
  task: ({ period, storage, tokens }) => {
    const budgets = [
      storage === undefined ? [] : `${counted(storage, "token")} of storage`,
      tokens === undefined ? [] : counted(tokens, "initial token"),
    ].flat();
    return `Reach period ${period}${budgets.length > 0 ? ` with at most ${budgets.join(" and ")}` : ""}.`;
  },
  async judge(attempt) {
    const { model, limits, analyse } = attempt;
    const period = await periodWithin(attempt);
    if (tokensIn(model) > (limits.tokens ?? Infinity))
      throw new Hint(
        `It is fast enough, but has ${counted(tokensIn(model), "initial token")}. A cycle needs only enough to bring its own ratio down to ${limits.period}.`,
      );
    if (limits.storage === undefined) return `The period is ${period}.`;
    const storage = storageOf(model);
    if (storage > limits.storage)
      throw wasteHint(
        `It is fast enough, but the capacities add up to ${storage}.`,
        model,
        await cheapestPoint(model, limits.period, analyse),
      );
    return `The period is ${period}, with ${counted(storage, "token")} of storage.`;
  },
  async key({ start, limits, analyse, editable }) {
    if (editable.some((aspect) => aspect !== "capacities"))
      return "With more than capacities to change, there is no search for a solution. Try it yourself.";
    const point = await cheapestPoint(start, limits.period, analyse);
    if (point.size > (limits.storage ?? Infinity))
      throw new Hint(`Period ${limits.period} needs ${counted(point.size, "token")} of storage.`);
    if (tokensIn(start) > (limits.tokens ?? Infinity))
      throw new Hint(`The graph has ${counted(tokensIn(start), "initial token")}, which may not be changed.`);
    return pointText(point);
  },
  async solution(setting) {
    if (!setting.editable.some((aspect) => aspect === "capacities" || aspect === "structure"))
      throw new Hint("There is no search for a solution that leaves the capacities as they are.");
    return leastCapacities(setting);
  },
};

export const leastStorage: GoalSpec = {
  title: "Use the least storage",
  limits: { period: "optional" },
  editable: ["capacities"],
  hides: ["advice", "storage", "code"],
  view: "gantt",
  task: ({ period }) =>
    `Give the channels the least total capacity with which the graph ${period === undefined ? "does not deadlock" : `reaches period ${period}`}.`,
  async judge(attempt) {
    const { model, limits, analyse } = attempt;
    const storage = storageOf(model);
    const period = await periodWithin(attempt);
    const least = await cheapestPoint(model, limits.period, analyse);
    if (storage > least.size) throw wasteHint(`That works, but less than ${storage} will do.`, model, least);
    return `${storage} is the least, and gives period ${period}.`;
  },
  key: async ({ start, limits, analyse }) => pointText(await cheapestPoint(start, limits.period, analyse)),
  async solution(setting) {
    return leastCapacities(setting);
  },
};
