// Upper bounds on the capacities of an optimum: after "Improving scalability of model-checking for
// minimizing buffer requirements of synchronous dataflow graphs", §II–III, with token sizes added.
//
// A quick demand-driven schedule gives a live total, which no channel's extra storage may exceed. A channel is heavy if
// it is the only input of an actor that consumes more than it produces, or the only output of one that produces more
// than it consumes. It is best emptied early or filled late, which bounds it; if its rates divide, it is regular and
// needs only its least capacity. That is shown only for blocks without phases. Each function takes the sizing of one block.
import { groupIndices, sum } from "../../../graph/integers";
import { Marking } from "../../../graph/marking";
import { type Arc, withArcs } from "../../../graph/net";
import { firingCounts } from "../../../graph/repetition";
import { checkTime } from "../../../search/budget";
import { hasPhases } from "../simplified-models";
import type { Buffer, Levels, Sizing } from "../sizing";

export interface BoundTechniques {
  readonly quickBound: boolean;
  readonly heavyEdges: boolean;
  readonly regularEdges: boolean;
}

/** The quick schedule looks at every actor for every firing. */
const MOST_QUICK_WORK = 2e7;

const levelHolding = ({ data, least, step }: Buffer, tokens: number): number =>
  Math.max(0, Math.floor((tokens + (data.history ?? 0) - least) / step));

/** Room for a whole iteration on every channel, which is live whenever the graph is. */
export function wholeIterationLevels({ graph, buffers }: Sizing): Levels {
  return buffers.map((buffer) => {
    const { from, produce, tokens } = buffer.data;
    return levelHolding(buffer, graph.rounds[from] * produce.total + tokens);
  });
}

/** Whether a longer path joins the two ends of this arc. */
function isTransitive(arcs: readonly Arc[], outputs: readonly number[][], candidate: Arc): boolean {
  checkTime(arcs.length);
  const reached = new Set(outputs[candidate.from].map((arc) => arcs[arc].to).filter((actor) => actor !== candidate.to));
  for (const actor of reached)
    for (const arc of outputs[actor]) if (arcs[arc].to !== candidate.from) reached.add(arcs[arc].to);
  return reached.has(candidate.to);
}

/** The peaks of a demand-driven schedule; nothing where the block is too large for it to be quick. */
export function quickLevels({ graph, buffers }: Sizing): Levels | undefined {
  const { model } = graph;
  const firings = firingCounts(graph.net, graph.rounds);
  if (Math.max(sum(firings), buffers.length) * (firings.length + buffers.length) > MOST_QUICK_WORK) return undefined;
  const arcs = buffers.map(({ data }) => data);
  const marking = new Marking(withArcs(graph.net, arcs));
  const direct = marking.outputs.map((own) => own.filter((arc) => !isTransitive(arcs, marking.outputs, arcs[arc])));
  const weigh = (own: readonly number[], end: "produce" | "consume"): number =>
    sum(own.map((arc) => arcs[arc][end].total * model.channels[arcs[arc].channel].tokenSize));
  const added = firings.map(
    (_, actor) => weigh(marking.outputs[actor], "produce") - weigh(marking.inputs[actor], "consume"),
  );
  const peaks = [...marking.tokens];
  for (let left = sum(firings); left > 0; left--) {
    checkTime(firings.length + arcs.length);
    const enabled = [...firings.keys()].filter(
      (actor) => marking.started[actor] < firings[actor] && marking.enabled(actor) > 0,
    );
    const wanted = enabled.find((actor) => direct[actor].every((arc) => marking.lack(arc) > 0));
    const actor = wanted ?? enabled.reduce((best, other) => (added[other] < added[best] ? other : best));
    marking.fire(actor, 1);
    for (const arc of marking.outputs[actor]) peaks[arc] = Math.max(peaks[arc], marking.tokens[arc]);
  }
  return buffers.map((buffer, index) => levelHolding(buffer, peaks[index]));
}

/** The highest level of each buffer that an optimum can need, given live levels `known`. */
export function ceilings(sizing: Sizing, known: Levels, techniques: BoundTechniques): number[] {
  const { model, net, rounds } = sizing.graph;
  const data = net.arcs.filter(({ kind }) => kind === "data");
  const inputs = groupIndices(rounds.length, data, ({ to }) => to);
  const outputs = groupIndices(rounds.length, data, ({ from }) => from);
  const weigh = (arcs: readonly number[], end: "produce" | "consume"): number =>
    sum(arcs.map((arc) => data[arc][end].total * model.channels[arc].tokenSize));
  const spare = sizing.sizeAt(known) - sizing.leastSize;
  const loosest = wholeIterationLevels(sizing);
  const mayBeHeavy = !model.channels.some(hasPhases);

  return sizing.buffers.map((buffer, index) => {
    const { from, to, produce, consume, tokens } = buffer.data;
    const [p, c] = [produce.total, consume.total];
    const isForwardHeavy =
      mayBeHeavy && inputs[to].length === 1 && weigh(inputs[to], "consume") > weigh(outputs[to], "produce");
    const isBackwardHeavy =
      mayBeHeavy && outputs[from].length === 1 && weigh(outputs[from], "produce") > weigh(inputs[from], "consume");
    const bounds = [loosest[index]];
    if (techniques.quickBound) bounds.push(Math.floor(spare / buffer.cost));
    for (const [isHeavy, own, other] of [
      [isForwardHeavy, c, p],
      [isBackwardHeavy, p, c],
    ] as const) {
      if (isHeavy && techniques.heavyEdges) bounds.push(levelHolding(buffer, Math.max(p + c, tokens) + own - 1));
      if (isHeavy && techniques.regularEdges && other % own === 0 && tokens % own === 0) bounds.push(0);
    }
    return Math.min(...bounds);
  });
}
