// Goals about clocked circuits, in which a chain of actors without a token must finish within one period.
import type { Match, MatchOptions } from "../../core/analyses/hardware/match/match";
import type { Pipeline } from "../../core/analyses/hardware/pipeline/pipeline";
import { readPlatform } from "../../core/analyses/hardware/platform";
import { PLATFORM } from "../../core/model/sections/hardware";
import { positionAfter } from "../../core/graph/game/position";
import { sum } from "../../core/graph/integers";
import { compile } from "../../core/graph/net";
import { lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { readSection, withSection } from "../../core/model/section";
import { TRANSFORMED } from "../../core/model/sections/scheduling";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type Answer, type GoalSpec, Hint, type Limits, type Setting } from "../goal";
import { exceeds, faultless, oneField, textIn, timeLimit, undecided, wholeIn, wholePeriod } from "./checks";
import { CLOCK_RULE, overlapRule } from "./facts";
import { movesText, playedOut } from "./play";
import { bare } from "./scheduling";
import { added } from "./workings";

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

/** The graph with its tokens where the moves of the token game have left them. */
function afterMoves(model: Model, moves: readonly number[]): Model {
  const { tokens } = positionAfter(model, compile(model), moves);
  return { ...model, channels: model.channels.map((channel, index) => ({ ...channel, tokens: tokens[index] })) };
}

/** The moves that take the tokens of `start` to those of `retimed`, if the game allows them. */
function movesTo(start: Model, retimed: Model): number[] | undefined {
  // A channel gains a token when its writer fires, and loses one when its reader does.
  const gains = start.channels.map(({ tokens }, index) => retimed.channels[index].tokens - tokens);
  const firings = new Map(start.actors.map(({ id }) => [id, 0]));
  const firingsOf = (id: string): number => firings.get(id) ?? 0;
  for (let pass = 0; pass < start.actors.length; pass++)
    for (const [index, { from, to }] of start.channels.entries()) {
      firings.set(from, Math.max(firingsOf(from), firingsOf(to) + gains[index]));
      firings.set(to, Math.max(firingsOf(to), firingsOf(from) - gains[index]));
    }
  const moves = playedOut(start, firingsOf);
  const { channels } = afterMoves(start, moves);
  return channels.every(({ tokens }, index) => tokens === retimed.channels[index].tokens) ? moves : undefined;
}

function chainStep({ critical, period }: Match, timeOf: (actor: string) => number | string): string {
  return `longest chain without a token is ${critical.actors.join(", ")}, which takes ${added(critical.actors.map(timeOf), period)}.`;
}

export const retiming: GoalSpec = {
  title: "Retime it",
  limits: { period: "required" },
  editable: ["tokens"],
  hides: ["hardware", "advice"],
  view: "game",
  task: ({ period }) => `Retime the graph for a clock period of ${period}: move tokens, and keep what it computes.`,
  facts: () => [
    CLOCK_RULE,
    "Fire actors in the token game, or type the tokens. They are judged where the game has left them.",
  ],
  async judge({ start, model: edited, moves, limits, analyse }) {
    const model = afterMoves(edited, moves);
    const claim = withSection(bare(start), TRANSFORMED, { actors: model.actors, channels: model.channels });
    const [broken] = faultless(await analyse("verify", claim, {})).violations;
    if (broken) {
      const channels = "walk" in broken ? broken.walk.map(({ channel }) => channel) : [];
      throw new Hint(
        `That is no retiming${channels.length > 0 ? `: it changes the balance of tokens round ${listed(channels, 6)}` : ""}. Take a token from every input of one actor, and put one on every output.`,
        { channels },
      );
    }
    // Only times and tokens are the student's. Hardware fields, which could shorten a chain too, are the task's.
    const circuit = {
      ...start,
      actors: start.actors.map((actor) => ({
        ...actor,
        time: model.actors.find(({ id }) => id === actor.id)?.time ?? actor.time,
      })),
      channels: start.channels.map((channel) => ({
        ...channel,
        tokens: model.channels.find(({ id }) => id === channel.id)?.tokens ?? 0,
      })),
    };
    return `It computes the same, with a clock period of ${(await fastEnough(bare(circuit), limits, analyse)).period}.`;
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
    const model = { ...start, channels };
    const moves = movesTo(start, model);
    const timeOf = (id: string): string => String(start.actors.find((actor) => actor.id === id)?.time);
    const chainIn = async (circuit: Model): Promise<string> =>
      chainStep(await matched(bare(circuit), { retime: false }, analyse), timeOf);
    const steps = [
      `At first the ${await chainIn(start)}`,
      ...(moves?.length ? [movesText(start, moves)] : []),
      await retiming.key(setting),
      `Now the ${await chainIn(model)}`,
    ];
    return { work: { model }, steps };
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
  facts: () => [CLOCK_RULE, "The tokens stay where they are."],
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
    const { candidates } = readPlatform(setting.start);
    const chosen = new Map(
      setting.start.actors.map(({ id }, actor) => [
        id,
        candidates[actor].find((one) => one.id === answer[actor][0]) ?? candidates[actor][0],
      ]),
    );
    const steps = [
      await implementations.key(setting),
      `The ${chainStep(best, (id) => chosen.get(id)?.time ?? 0)}`,
      `The blocks cost ${added(
        [...chosen.values()].map(({ price }) => price),
        best.cost,
      )}, and every cheaper choice misses the clock.`,
    ];
    return { work: { answer }, steps };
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
    const units = resources.flatMap(({ id, count }, resource) => {
      const uses = candidates.flatMap(([{ resource: used, time, interval }], actor) =>
        used === resource ? `${start.actors[actor].id} (time ${time}, busy for ${interval})` : [],
      );
      return uses.length === 0
        ? []
        : `${id}, ${count === Infinity ? "any number" : counted(count, "unit")}: ${uses.join(", ")}.`;
    });
    return [...units, "Each actor keeps to one unit.", overlapRule(start)];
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
    const { resources, candidates } = readPlatform(setting.start);
    const loads = resources.flatMap(({ id, count }, resource) => {
      const busy = candidates.flatMap(([{ resource: used, interval }]) => (used === resource ? interval : []));
      return busy.length === 0 || count === Infinity
        ? []
        : `${id} is busy for ${added(busy, sum(busy))} in an iteration, on ${counted(count, "unit")}.`;
    });
    return {
      work: { answer: [[period]] },
      steps: [
        ...loads,
        `So the load asks for a period of ${loadBound}. The largest cycle ratio, rounded up, asks for ${cycleBound}.`,
        `No period is below max(${loadBound}, ${cycleBound}) = ${Math.max(loadBound, cycleBound)}.`,
        `The shortest period with a schedule is ${period}.`,
      ],
    };
  },
};
