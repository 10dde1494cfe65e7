// Mapping actors to processors, each of which runs its own in a fixed order.
import type { Mapped } from "../../core/analyses/mapping/map/map";
import { MAPPING, NETWORK } from "../../core/model/sections/mapping";
import { peekSection, withSection } from "../../core/model/section";
import { toRatio, ZERO } from "../../core/model/ratio";
import { counted, listed } from "../../core/text/counts";
import { type GoalSpec, Hint, type Setting } from "../goal";
import { exceeds, faultless, TEXT, textIn, timeLimit, undecided } from "./checks";
import { chartOfOrders } from "./charted";
import { roomRules } from "./facts";
import { demandEachActorOnce, namesIn, orderText } from "./notation";
import { timeOf } from "./ranges";
import { added } from "./workings";

async function fastestMapping({ start, limits, analyse }: Setting): Promise<Mapped> {
  const result = faultless(await analyse("map", start, { processors: limits.processors, timeLimit }));
  if (result.status === "ok" && (result.optimal || limits.period !== undefined)) return result;
  throw undecided();
}

export const mapping: GoalSpec = {
  title: "Map it onto processors",
  limits: { processors: "required", period: "optional" },
  editable: [],
  hides: ["processors", "advice"],
  view: "gantt",
  task: ({ processors = 1, period }) =>
    `Map the actors onto ${counted(processors, "processor")} for ${period === undefined ? "the shortest period" : `period ${period}`}.`,
  facts: (start) => {
    const network = peekSection(start, NETWORK);
    return [
      "Each processor runs its actors in your order, and ends one iteration before it begins the next.",
      network
        ? `A token takes ${network.time} to cross between processors.`
        : "Tokens cross between processors in no time.",
      ...roomRules(start),
    ];
  },
  form: (start, { processors = 1 }) => ({
    chart: chartOfOrders(start, { processors }),
    columns: ["Actors in order"],
    rows: Array.from({ length: processors }, (_, processor) => ({
      label: `Processor ${processor}`,
      cells: [TEXT],
    })),
  }),
  async judge(attempt) {
    const { start, answer, limits, analyse } = attempt;
    const orders = Array.from({ length: limits.processors ?? 1 }, (_, row) => namesIn(textIn(answer, row)));
    demandEachActorOnce(start, orders.flat());
    const mapped = withSection(
      start,
      MAPPING,
      orders.filter(({ length }) => length > 0),
    );
    const result = faultless(await analyse("map", mapped, { evaluate: true, timeLimit }));
    if (result.status !== "ok") {
      const { actors, channels } = result.cycle;
      throw new Hint(
        result.status === "deadlock"
          ? `In these orders ${listed(actors)} wait for each other.`
          : `With a capacity of 1, ${listed(channels)} cannot cross between processors.`,
        result.cycle,
      );
    }
    if (!exceeds(result.period, limits.period ?? (await fastestMapping(attempt)).period))
      return `The period is ${result.period}.`;
    throw new Hint(
      `The period is ${result.period}, and it can be shorter. The slowest cycle runs through ${listed(result.criticalCycle, 6)}.`,
      { actors: result.criticalCycle, channels: result.criticalChannels },
    );
  },
  async key(setting) {
    const { period, mapping: orders } = await fastestMapping(setting);
    if (exceeds(period, setting.limits.period)) throw new Hint(`The best mapping found has period ${period}.`);
    return `${orders.map((order) => order.join(" ")).join(" | ")} has period ${period}.`;
  },
  async solution(setting) {
    const { start, limits } = setting;
    const key = await mapping.key(setting);
    const { mapping: orders, criticalCycle } = await fastestMapping(setting);
    const timesOf = (ids: readonly string[]) =>
      ids.flatMap((id) => start.actors.filter((actor) => actor.id === id).map(timeOf));
    const totalOf = (ids: readonly string[]) => timesOf(ids).reduce((total, time) => total.add(time), ZERO);
    const loadText = (ids: readonly string[]): string => added(timesOf(ids).map(toRatio), toRatio(totalOf(ids)));
    const { processors = 1 } = limits;
    const all = orders.flat();
    const steps = [
      `The work is ${loadText(all)}, so no period is below ${toRatio(totalOf(all))} ÷ ${processors}.`,
      ...orders.flatMap((order, processor) =>
        order.length === 0 ? [] : `Processor ${processor} runs ${listed(order, 12)}, a load of ${loadText(order)}.`,
      ),
      `With these orders the slowest cycle runs through ${listed(criticalCycle, 8)}.`,
      key,
    ];
    return { work: { answer: orders.map((order) => [orderText(order)]) }, steps };
  },
};
