// A mapped graph as a model of its own, with every network actor spelled out, for the simulator and the Gantt chart.
import { runToRecurrence } from "../../graph/state-space";
import { confirm, Refusal } from "../../model/errors";
import type { Actor, Channel, Model } from "../../model/model";
import { Names } from "../../model/names";
import type { Fraction } from "../../model/ratio";
import { checkTime } from "../../search/budget";
import { prepareTimed } from "../../graph/timing";
import { actorProcessors, type Orders, orderEdgesOf } from "./orders";
import type { MappingProblem } from "./problem";

const MOST_REPLAYED_FIRINGS = 20_000;

/** The problem's actors keep their places, and the network actors follow. No channel of capacity 1 may cross. */
export function platformModel({ model, channelEdges, network, timeScale }: MappingProblem, orders: Orders): Model {
  const processorOf = actorProcessors(orders);
  const actors = model.actors.map(({ id, time }): Actor => ({ id, time }));
  const actorNames = new Names(actors.map(({ id }) => id));
  const channelNames = new Names(model.channels.map(({ id }) => id));
  const connect = (name: string, from: string, to: string, tokens: number, capacity?: number): Channel => {
    checkTime();
    return { id: channelNames.claim(name), from, to, produce: 1, consume: 1, tokens, capacity, tokenSize: 1 };
  };

  const channels = model.channels.flatMap((channel, index) => {
    if (!network || processorOf[channelEdges[index].from] === processorOf[channelEdges[index].to]) return channel;
    const { id, from, to, tokens } = channel;
    const networkActor = actorNames.claim(id);
    const [sender, receiver] = network.crossings[index].parts ?? [];
    const arrived = Math.min(tokens, receiver ?? tokens);
    actors.push({ id: networkActor, time: network.ticks / timeScale });
    return [
      connect(`${id} (sender)`, from, networkActor, tokens - arrived, sender),
      connect(`${id} (receiver)`, networkActor, to, arrived, receiver),
    ];
  });
  for (const { from, to, tokens } of orderEdgesOf(orders))
    channels.push(connect(`the order after ${actors[from].id}`, actors[from].id, actors[to].id, tokens));
  return { format: model.format, name: model.name, autoConcurrency: false, actors, channels };
}

/** Checks a period on the spelled-out graph, in the simulator too unless it takes too long to settle. */
export function confirmPeriod(problem: MappingProblem, orders: Orders, period: Fraction): void {
  const claim = "a mapping has the period claimed for it";
  const graph = prepareTimed(platformModel(problem, orders));
  confirm(graph.status === "consistent" && graph.timing.period.equals(period), claim);
  try {
    const replayed = runToRecurrence(graph.net, graph.rounds, { mostFirings: MOST_REPLAYED_FIRINGS });
    confirm(replayed.period?.equals(period) === true, claim);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}
