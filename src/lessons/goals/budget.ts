// Goals that trade the period against tokens and storage.
import { gcd, sum } from "../../core/graph/integers";
import { withCapacities } from "../../core/model/edits";
import { historyOf, isSelfLoop, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { Ratio } from "../../core/model/ratio";
import type { ParetoPoint } from "../../core/analyses/storage/pareto/pareto";
import { whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type Attempt, type GoalSpec, Hint, type Setting, type Solution } from "../goal";
import { exceeds, faultless, timeLimit, undecided } from "./checks";
import { storageRules } from "./facts";
import { tokensIn } from "./liveness";
import { mayChange } from "./ranges";
import { moreTokens, shorterTimes } from "./speed-ups";
import { added, periodSteps, shortened } from "./workings";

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

/** What each channel needs by itself, where the simple formula holds. */
const leastRoomSteps = (model: Model): string[] =>
  model.channels.flatMap((channel) => {
    const { id, produce, consume, tokens } = channel;
    if (typeof produce !== "number" || typeof consume !== "number" || tokens + historyOf(model, channel) > 0) return [];
    const common = gcd(produce, consume);
    return produce === 1 && consume === 1
      ? []
      : `${displayName(id)} needs at least ${produce} + ${consume} − ${common} = ${produce + consume - common}, or it deadlocks.`;
  });

async function leastCapacities({ start, limits, analyse }: Setting): Promise<Solution> {
  const point = await cheapestPoint(start, limits.period, analyse);
  const model = withCapacities(start, point.capacities);
  const steps = [pointText(point), ...shortened(leastRoomSteps(start))];
  if (limits.period !== undefined) steps.push(...(await periodSteps(model, analyse)));
  steps.push(
    `With less than ${added(Object.values(point.capacities), point.size)} in all, every choice ${limits.period === undefined ? "deadlocks" : "is too slow or deadlocks"}.`,
  );
  return { work: { model }, steps };
}

/** Tries each kind of edit by itself. */
async function periodReached(setting: Setting): Promise<Solution> {
  const ways = [
    ["capacities", leastCapacities],
    ["tokens", moreTokens],
    ["times", shorterTimes],
  ] as const;
  let failure = new Hint("There is no search for a solution that changes only rates.");
  for (const [aspect, search] of ways) {
    if (!mayChange(setting, aspect)) continue;
    try {
      const solution = await search(setting);
      await reachPeriod.judge({ ...setting, model: setting.start, answer: [], moves: [], ...solution.work });
      return solution;
    } catch (error) {
      if (!(error instanceof Hint)) throw error;
      failure = error;
    }
  }
  throw failure;
}

export const reachPeriod: GoalSpec = {
  title: "Reach a period",
  limits: { period: "required", storage: "optional", tokens: "optional", cost: "optional" },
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
  facts: storageRules,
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
  async key(setting) {
    const { start, limits, analyse, editable } = setting;
    if (editable.some((aspect) => aspect !== "capacities"))
      return periodReached(setting).then(
        ({ steps }) => steps[0],
        (error: unknown) => {
          if (error instanceof Hint) return "No solution was found that changes one kind of field. Try it yourself.";
          throw error;
        },
      );
    const point = await cheapestPoint(start, limits.period, analyse);
    if (point.size > (limits.storage ?? Infinity))
      throw new Hint(`Period ${limits.period} needs ${counted(point.size, "token")} of storage.`);
    if (tokensIn(start) > (limits.tokens ?? Infinity))
      throw new Hint(`The graph has ${counted(tokensIn(start), "initial token")}, which may not be changed.`);
    return pointText(point);
  },
  solution: periodReached,
};

export const leastStorage: GoalSpec = {
  title: "Use the least storage",
  limits: { period: "optional" },
  editable: ["capacities"],
  hides: ["advice", "storage", "code"],
  view: "gantt",
  task: ({ period }) =>
    `Give the channels the least total capacity with which the graph ${period === undefined ? "does not deadlock" : `reaches period ${period}`}.`,
  facts: storageRules,
  async judge(attempt) {
    const { model, limits, analyse } = attempt;
    const storage = storageOf(model);
    const period = await periodWithin(attempt);
    const least = await cheapestPoint(model, limits.period, analyse);
    if (storage > least.size) throw wasteHint(`That works, but less than ${storage} will do.`, model, least);
    return `${storage} is the least, and gives period ${period}.`;
  },
  key: async ({ start, limits, analyse }) => pointText(await cheapestPoint(start, limits.period, analyse)),
  solution: leastCapacities,
};
