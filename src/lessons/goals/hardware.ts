// Goals about clocked circuits, in which a chain of actors without a token must finish within one period.
import type { Match, MatchOptions } from "../../core/analyses/hardware/match/match";
import type { Pipeline } from "../../core/analyses/hardware/pipeline/pipeline";
import { readPlatform } from "../../core/analyses/hardware/platform";
import { PLATFORM } from "../../core/model/sections/hardware";
import { lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { readSection, withSection } from "../../core/model/section";
import { TRANSFORMED } from "../../core/model/sections/scheduling";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type Answer, type GoalSpec, Hint, type Limits, type Setting } from "../goal";
import { exceeds, faultless, oneField, textIn, timeLimit, undecided, wholeIn, wholePeriod } from "./checks";
import { bare } from "./scheduling";

async function matched(model: Model, options: MatchOptions, analyse: Analyse): Promise<Match> {
  const result = faultless(await analyse("match", model, { ...options, timeLimit }));
  if (result.status === "infeasible") throw new Hint(`No design reaches a clock period of ${options.period}.`);
  if (result.status !== "ok" || !result.optimal) throw undecided();
  return result;
}

/** The circuit as it stands, if its clock is fast enough. */
async function fastEnough(model: Model, limits: Limits, analyse: Analyse): Promise<Match> {
  const design = await matched(model, { retime: false }, analyse);
  if (!exceeds(design.period, limits.period)) return design;
  throw new Hint(
    `The clock period is ${design.period}: that is the time of ${listed(design.critical.actors, 6)}, with no register between.`,
    design.critical,
  );
}

export const retiming: GoalSpec = {
  title: "Retime it",
  limits: { period: "required" },
  editable: ["tokens"],
  hides: ["hardware", "advice"],
  view: "game",
  task: ({ period }) => `Retime the graph for a clock period of ${period}: move tokens, and keep what it computes.`,
  async judge({ start, model, limits, analyse }) {
    const claim = withSection(bare(start), TRANSFORMED, { actors: model.actors, channels: model.channels });
    const [broken] = faultless(await analyse("verify", claim, {})).violations;
    if (broken) {
      const channels = "walk" in broken ? broken.walk.map(({ channel }) => channel) : [];
      throw new Hint(
        `That is no retiming${channels.length > 0 ? `: it changes the balance of tokens round ${listed(channels, 6)}` : ""}. Take a token from every input of one actor, and put one on every output.`,
        { channels },
      );
    }
    return `It computes the same, with a clock period of ${(await fastEnough(bare(model), limits, analyse)).period}.`;
  },
  async key({ start, limits, analyse }) {
    const { period, tokens } = await matched(bare(start), { period: wholePeriod(limits) }, analyse);
    const places = Object.entries(tokens).flatMap(([id, count]) => (count > 0 ? `${count} on ${displayName(id)}` : []));
    return `${listed(places, 12)} give clock period ${period}.`;
  },
  async solution(setting) {
    const { start, limits, analyse } = setting;
    const { tokens } = await matched(bare(start), { period: wholePeriod(limits) }, analyse);
    const channels = start.channels.map((channel) => ({ ...channel, tokens: lookUp(tokens, channel.id) ?? 0 }));
    return { work: { model: { ...start, channels } }, steps: [await retiming.key(setting)] };
  },
};

/** The model with one candidate left for each actor. */
function builtAs(start: Model, answer: Answer): Model {
  const { resources, links, implementations = [] } = readSection(start, PLATFORM) ?? {};
  const { candidates } = readPlatform(start);
  const chosen = start.actors.flatMap(({ id }, actor) => {
    const candidate =
      candidates[actor].length === 1
        ? candidates[actor][0]
        : candidates[actor].find((one) => one.id === textIn(answer, actor));
    if (!candidate) throw new Hint(`Choose how to build ${id}.`, { actors: [id] });
    return implementations
      .filter((row) => row.id === candidate.id)
      .map((row) => ({ ...row, id, actor: id, type: undefined }));
  });
  return withSection(bare(start), PLATFORM, { resources, links, implementations: chosen });
}

const cheapest = ({ start, limits, analyse }: Setting): Promise<Match> =>
  matched(start, { period: wholePeriod(limits), retime: false }, analyse);

export const implementations: GoalSpec = {
  title: "Choose the hardware",
  limits: { period: "required", cost: "optional" },
  editable: [],
  hides: ["hardware", "advice"],
  view: "game",
  task: ({ period, cost }) =>
    `Choose how to build each actor, for a clock period of ${period} at ${cost === undefined ? "the least cost" : `a cost of at most ${cost}`}.`,
  form: (start) => ({
    columns: ["Built as"],
    rows: readPlatform(start).candidates.map((candidates, actor) => ({
      label: start.actors[actor].id,
      cells: [
        {
          kind: "choice",
          options: candidates.map(({ id, time, price }) => [id, `${id}: time ${time}, cost ${price}`]),
        },
      ],
    })),
  }),
  async judge(attempt) {
    const { start, answer, limits, analyse } = attempt;
    const { period, cost } = await fastEnough(builtAs(start, answer), limits, analyse);
    const best = await cheapest(attempt);
    if (cost <= (limits.cost ?? best.cost)) return `The clock period is ${period}, at a cost of ${cost}.`;
    const { candidates } = readPlatform(start);
    const priceOf = (actor: number, id: string | undefined): number =>
      candidates[actor].find((one) => one.id === id)?.price ?? 0;
    const dear = start.actors
      .filter(
        ({ id }, actor) => priceOf(actor, textIn(answer, actor)) > priceOf(actor, lookUp(best.implementations, id)),
      )
      .map(({ id }) => id);
    throw new Hint(`It is fast enough, but costs ${cost}. A cheaper design spends less on ${listed(dear)}.`, {
      actors: dear,
    });
  },
  async key(setting) {
    if (readPlatform(setting.start).candidates.every(({ length }) => length === 1))
      throw new Hint("No actor has a choice of implementations. Add some in the Hardware tab.");
    const best = await cheapest(setting);
    if (best.cost > (setting.limits.cost ?? Infinity)) throw new Hint(`That clock period costs at least ${best.cost}.`);
    return `The least cost is ${best.cost}: ${listed(
      Object.entries(best.implementations).map(([actor, row]) => `${actor} as ${row}`),
      12,
    )}.`;
  },
  async solution(setting) {
    const best = await cheapest(setting);
    const answer = setting.start.actors.map(({ id }) => [lookUp(best.implementations, id) ?? ""]);
    return { work: { answer }, steps: [await implementations.key(setting)] };
  },
};

async function pipelined({ start, analyse }: Setting): Promise<Pipeline> {
  const result = faultless(await analyse("pipeline", start, { timeLimit }));
  if (result.status === "infeasible") throw new Hint("This loop has no schedule on these units.");
  if (result.status !== "ok" || !result.optimal) throw undecided();
  return result;
}

export const sharedUnits: GoalSpec = {
  title: "Find the period on shared units",
  editable: [],
  hides: ["period"],
  view: "game",
  task: () => "How many clock cycles must pass, at the least, between the starts of two iterations?",
  facts: (start) => {
    const { resources, candidates } = readPlatform(start);
    return resources.flatMap(({ id, count }, resource) => {
      const uses = candidates.flatMap(([{ resource: used, time, interval }], actor) =>
        used === resource ? `${start.actors[actor].id} (time ${time}, busy for ${interval})` : [],
      );
      return uses.length === 0
        ? []
        : `${id}, ${count === Infinity ? "any number" : counted(count, "unit")}: ${uses.join(", ")}.`;
    });
  },
  form: () => oneField("Period"),
  async judge(attempt) {
    const given = wholeIn(textIn(attempt.answer), 1, "the period");
    const { period, cycleBound, loadBound } = await pipelined(attempt);
    if (given === Number(period))
      return `The cycles need ${cycleBound}, the busiest unit needs ${loadBound}, and a schedule with period ${period} exists.`;
    if (given < cycleBound) throw new Hint("A cycle of the graph needs longer than that, whatever the hardware.");
    if (given < loadBound) throw new Hint("One kind of unit is busy for longer than that in every iteration.");
    throw new Hint(
      given < Number(period)
        ? "Both bounds allow that, but two operations would always meet on one unit."
        : "A shorter period works. Remember that a unit is free again before its result is ready.",
    );
  },
  key: async (setting) => `The shortest period is ${(await pipelined(setting)).period}.`,
  async solution(setting) {
    const { period, cycleBound, loadBound } = await pipelined(setting);
    return {
      work: { answer: [[period]] },
      steps: [
        `The cycles need ${cycleBound}, and the busiest unit needs ${loadBound}.`,
        `The shortest period with a schedule is ${period}.`,
      ],
    };
  },
};
