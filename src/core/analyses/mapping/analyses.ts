import { search } from "../row";
import { choice, expand, toggle, whole } from "../options";
import { DEFAULT_PROCESSORS, explore } from "./explore/explore";
import { MAP_METHODS, map } from "./map/map";
import { RESYNC_METHODS, resync } from "./resync/resync";

export const MAPPING_ANALYSES = {
  map: search(
    "Which actor goes on which processor, and in what order, for the highest throughput?",
    {
      processors: whole(1, "use at most this many"),
      method: choice(MAP_METHODS, "rate partial mappings inside the solver, or only complete ones"),
      evaluate: toggle("switch", "search nothing, and rate the model's own mapping"),
      symmetry: toggle("off", "do not break the symmetry between processors"),
      loadCuts: toggle("off", "do not cut off a processor that has too much work in any order"),
      warmStart: toggle("off", "do not look for mappings by list scheduling and annealing"),
      bounds: toggle("off", "do not compute lower bounds, or stop at them"),
      eagerOrders: toggle("off", "do not order two actors as soon as they share a processor"),
      rateEvery: whole(1, "assignments between ratings of a partial mapping (default: the number of actors)"),
      expand,
    },
    map,
  ),
  resync: search(
    "How few synchronizations keep a mapping correct, and at what latency?",
    {
      method: choice(RESYNC_METHODS, "a search with proof, or one of the paper's methods"),
      maxLatency: whole(0, "keep the latency at or below this"),
      front: toggle("switch", "list the least latency for each number of synchronizations"),
      expand,
    },
    resync,
  ),
  explore: search(
    "What throughput do so many processors and so much storage give?",
    {
      processors: whole(1, `a curve for each count up to this (default: ${DEFAULT_PROCESSORS})`),
      only: toggle("switch", "only the curve for that very count"),
      maxSize: whole(0, "leave out larger designs"),
      weighted: toggle("switch", "count each slot as its channel's token size"),
      expand,
    },
    explore,
  ),
};
