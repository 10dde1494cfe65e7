// The least total capacity with which a graph does not deadlock. Time plays no part. After the paper
// "Improving scalability of model-checking for minimizing buffer requirements of synchronous dataflow graphs".
//
// A bridge needs only its own least capacity, so the graph is cut at its bridges and each block is solved alone: by an
// exact search (block-search.ts), or by the GRAPE rule (grape.ts). Every answer is run for one iteration before it is
// returned.
import { netComponents } from "../../../graph/components";
import { sum } from "../../../graph/integers";
import { compile } from "../../../graph/net";
import { solveBalance } from "../../../graph/repetition";
import { extract } from "../../../model/edits";
import { Refusal } from "../../../model/errors";
import type { Model } from "../../../model/model";
import { checkTime, isLate, startTurn, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import type { Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import { growUntilLive } from "../live-levels";
import { Sizing } from "../sizing";
import { refusePhasedRates, withoutTime } from "../simplified-models";
import { MinBuffersResults, type MinBuffers } from "./result";
import { BlockSearch, PRODUCERS, type SearchTechniques } from "./block-search";
import { wholeIterationLevels } from "./bounds";
import { Grape } from "./grape";

export type { BlockReport, MinBuffers } from "./result";

/** Every technique is on unless switched off. */
export interface MinBuffersOptions extends Partial<SearchTechniques> {
  readonly method?: "exact" | "grape";
  readonly decomposition?: boolean;
  /** Asks whether some live capacities have this total or less. */
  readonly within?: number;
}

export type MinBuffersResult = MinBuffers | Fault;

/** Milliseconds for one turn of every block. */
const SLICE = 120;

/** A block as a graph of its own, with its own smallest iteration. */
function sizingOfBlock({ graph: { model }, buffers }: Sizing, block: readonly number[]): Sizing {
  checkTime(model.actors.length + model.channels.length);
  const ends = block.flatMap((buffer) => [buffers[buffer].data.from, buffers[buffer].data.to]);
  const part = extract(
    model,
    ends.map((actor) => model.actors[actor].id),
  );
  const net = compile(part);
  return new Sizing({ status: "consistent", model: part, net, rounds: solveBalance(net).rounds }, [], true);
}

/** Joins the best levels of the blocks. Those that have no search yet get room for a whole iteration. */
function bestOf(results: MinBuffersResults, searches: readonly BlockSearch[]): MinBuffers {
  const { sizing, blocks } = results;
  const [levels, loosest] = [[...sizing.allAt(0)], wholeIterationLevels(sizing)];
  blocks.forEach((block, index) =>
    block.forEach((buffer, place) => (levels[buffer] = searches.at(index)?.best[place] ?? loosest[buffer])),
  );
  const producers = new Set(blocks.map((_, index) => searches.at(index)?.producer ?? "whole-iteration"));
  return results.describe(
    levels,
    PRODUCERS.find((producer) => producers.has(producer)) ?? "exact",
    sum(searches.map((search) => search.lowerBound - search.sizing.leastSize)),
    (block) => {
      if (block >= searches.length) return {};
      const { quickSize, sizing: own, ceilings, visited } = searches[block];
      return { quickTotal: quickSize, upperBounds: own.capacitiesAt(ceilings), visited };
    },
  );
}

function byGrape(results: MinBuffersResults): MinBuffers {
  const { sizing, blocks } = results;
  if (netComponents(sizing.graph.net).count < sizing.graph.rounds.length) {
    throw new Refusal("cyclic", "GRAPE handles no directed cycle other than a self-loop. The exact method does.");
  }
  const grape = new Grape(sizing);
  const { levels, steps } = grape;
  const finished = unlessInterrupted(
    () => blocks.every((block) => grape.growBlock(block)) && results.describe(levels, "grape"),
  );
  if (finished) return { ...finished, steps };
  const grown = unlessInterrupted(() => results.describe(growUntilLive(sizing, levels), "greedy-growth"));
  return { ...(grown ?? bestOf(results, [])), stoppedBy: "time-limit", steps };
}

function bySearch(
  results: MinBuffersResults,
  techniques: SearchTechniques,
  context: RunContext<MinBuffers>,
): MinBuffers {
  const searches: BlockSearch[] = [];
  /** The last answer whose schedule was run, in case there is no time to run a better one. */
  let checked: MinBuffers | undefined;
  const settled = unlessInterrupted(() => {
    for (const block of results.blocks)
      searches.push(new BlockSearch(sizingOfBlock(results.sizing, block), techniques));
    let best = bestOf(results, searches);
    checked = best;
    const report = reporter(context, () => best);
    report();
    for (let open = searches; ; ) {
      for (const search of open) search.advance(startTurn(SLICE / open.length));
      open = open.filter(({ isFinished }) => !isFinished);
      const { total } = best;
      checked = best = bestOf(results, searches);
      if (open.length === 0 || best.fits !== undefined) return best;
      if (isLate()) return undefined;
      report(best.total < total);
    }
  });
  if (settled) return settled;
  const last = unlessInterrupted(() => bestOf(results, searches)) ?? checked ?? bestOf(results, []);
  return last.optimal ? last : { ...last, stoppedBy: "time-limit" };
}

export function minBuffers(
  model: Model,
  options: MinBuffersOptions = {},
  context: RunContext<MinBuffersResult> = {},
): MinBuffersResult {
  const { method = "exact", decomposition = true, within } = options;
  const { quickBound = true, heavyEdges = true, regularEdges = true, ringBranching = true } = options;
  if (method === "grape")
    refusePhasedRates(model, { offer: "The exact method can.", remedy: { option: "method", value: "exact" } });
  const graph = prepareTimed(withoutTime(model));
  if (graph.status !== "consistent") return graph;
  const results = new MinBuffersResults(new Sizing(graph, [], true), { method, decomposition, within });
  return method === "grape"
    ? byGrape(results)
    : bySearch(results, { quickBound, heavyEdges, regularEdges, ringBranching }, context);
}
