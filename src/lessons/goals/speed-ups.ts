// Worked solutions that reach a period by more tokens or by shorter times.
import { listOf, mapPhases, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { plainValue, toFraction, toRatio } from "../../core/model/ratio";
import { listed } from "../../core/text/counts";
import { Hint, type Setting, type Solution } from "../goal";
import { exceeds, faultless } from "./checks";
import { withFewestTokens } from "./liveness";
import { timeOf } from "./ranges";
import { periodSteps } from "./workings";

const MOST_TOKENS = 200;
const MOST_CUTS = 100;

export async function moreTokens({ start, limits, analyse }: Setting): Promise<Solution> {
  const model = await withFewestTokens(start, analyse, (limits.tokens ?? MOST_TOKENS) + 1, limits.period);
  if (!model) throw new Hint(`No placement of tokens was found that reaches period ${limits.period}.`);
  const places = model.channels.flatMap(({ id, tokens }) => (tokens > 0 ? `${tokens} on ${displayName(id)}` : []));
  return {
    work: { model },
    steps: [`The fewest tokens that reach it are ${listed(places, 8)}.`, ...(await periodSteps(model, analyse))],
  };
}

/** Within a budget: takes 1 off a critical actor, again and again, each time where it helps most. */
async function cutGreedily({ start, limits, analyse }: Setting, budget: number): Promise<Model> {
  const rated = async (model: Model) => ({ model, ...faultless(await analyse("throughput", model, {})) });
  let best = await rated(start);
  for (let cuts = 0; exceeds(best.period, limits.period); cuts++) {
    const { model, critical } = best;
    const options = [];
    for (const [index, actor] of model.actors.entries())
      if (cuts < budget && critical.actors.includes(actor.id) && listOf(actor.time).length === 1 && timeOf(actor).gt(1))
        options.push(
          await rated({
            ...model,
            actors: model.actors.with(index, { ...actor, time: plainValue(timeOf(actor).sub(1)) }),
          }),
        );
    if (options.length === 0) throw new Hint("No times were found that reach the period within the budget.");
    best = options.reduce((one, other) => (exceeds(one.period, other.period) ? other : one));
  }
  return best.model;
}

export async function shorterTimes(setting: Setting): Promise<Solution> {
  const { start, limits, analyse } = setting;
  const { period } = faultless(await analyse("throughput", start, {}));
  if (!exceeds(period, limits.period) || toFraction(limits.period ?? 0).equals(0))
    throw new Hint("Shorter times are no way to this period.");
  const share = toFraction(limits.period ?? period).div(toFraction(period));
  const actors = start.actors.map((actor) => ({
    ...actor,
    time: mapPhases(actor.time, (time) => plainValue(toFraction(time).mul(share))),
  }));
  const model =
    limits.cost === undefined ? { ...start, actors } : await cutGreedily(setting, Math.min(limits.cost, MOST_CUTS));
  const times = listed(
    model.actors.map(({ id, time }) => `${String(time)} for ${id}`),
    8,
  );
  const how =
    limits.cost === undefined
      ? `Multiply every time by ${limits.period} ÷ ${period} = ${toRatio(share)}`
      : "Shorten actors on the critical cycle";
  return { work: { model }, steps: [`${how}, which gives ${times}.`, ...(await periodSteps(model, analyse))] };
}
