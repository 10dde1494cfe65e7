// The earliest schedule that repeats with a given period. The method is this project's own use of the constraint
// graph: an edge that reaches d iterations back has the length time − d·period, and the starts are longest paths from
// time 0. Firings are visited in the order of the flow, so a pass is needed only for each edge that leads back.
import { buildConstraintGraph } from "../../../graph/constraint-graph";
import { type Edge, flowOrder } from "../../../graph/edge-list";
import type { Consistent } from "../../../graph/faults";
import { netAsPart } from "../../../graph/parts";
import { firingCounts } from "../../../graph/repetition";
import { Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { checkTime } from "../../../search/budget";

const MOST_SIZE = 5_000_000;

/**
 * Each actor's first start, in ticks. The graph must be live, with a period of at most `period` ticks. An actor whose
 * paces fill the period starts exactly one pace apart, since its own cycle of firings then has no slack.
 */
export function earliestStarts({ net, rounds }: Consistent, period: number): number[] {
  const graph = buildConstraintGraph(netAsPart(net, rounds), rounds, MOST_SIZE, true);
  if (!graph) {
    const limit = MOST_SIZE.toLocaleString("en");
    throw new Refusal("too-large", `The firings of an iteration, with their waits, are above the limit of ${limit}.`);
  }
  const { nodes, firstEdge, source, weight, height, heightScale } = graph;
  const withinIteration: Edge[] = [];
  for (let node = 0; node < nodes; node++) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
      if (height[edge] === 0) withinIteration.push({ from: source[edge], to: node });
  }
  const order = flowOrder(nodes, withinIteration);
  const starts = new Float64Array(nodes);
  for (let hasMoved = true; hasMoved; ) {
    hasMoved = false;
    for (const node of order) {
      checkTime();
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        const end = exact(starts[source[edge]] + weight[edge], "A start, over the common denominator");
        const ready = end - (height[edge] / heightScale) * period;
        if (ready <= starts[node]) continue;
        starts[node] = ready;
        hasMoved = true;
      }
    }
  }
  let node = 0;
  return firingCounts(net, rounds).map((count) => starts[(node += count) - count]);
}
