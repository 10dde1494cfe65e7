import { analysis, search } from "../row";
import { choice, names, ratio, toggle, whole } from "../options";
import { compareBuffers } from "./compare-buffers/compare-buffers";
import { fpgaBuffers } from "./fpga-buffers/fpga-buffers";
import { FPGA_METHODS } from "./fpga-buffers/two-actor-model";
import { minBuffers } from "./min-buffers/min-buffers";
import { pareto } from "./pareto/pareto";

export const STORAGE_ANALYSES = {
  pareto: search(
    "What does throughput cost in storage?",
    {
      period: ratio("P", "only the least point with this period or a shorter one"),
      maxSize: whole(0, "leave out larger points"),
      tolerance: ratio("FRACTION", "skip points that raise the throughput by less, such as 0.01"),
      lock: names("CHANNEL", "keep the file's capacity on these channels"),
      weighted: toggle("switch", "count each slot as its channel's token size"),
      checkAll: toggle("switch", "check every point by simulation, however long its run"),
    },
    pareto,
  ),
  "min-buffers": search(
    "How small can the channels be before the graph deadlocks?",
    {
      method: choice(["exact", "grape"], "a search with proof, or the GRAPE rule"),
      within: whole(0, "only decide whether this total is enough"),
      decomposition: toggle("off", "do not cut the graph at its bridges"),
      quickBound: toggle("off", "do not bound channels by the quick first schedule"),
      heavyEdges: toggle("off", "do not bound heavy channels"),
      regularEdges: toggle("off", "do not fix regular heavy channels at their least size"),
      ringBranching: toggle("off", "branch on every full channel, not on one ring of them"),
    },
    minBuffers,
  ),
  "fpga-buffers": analysis(
    "Which FIFO sizes, by formula, keep the busiest actor of a tree working?",
    { method: choice(FPGA_METHODS, "which formula") },
    fpgaBuffers,
  ),
  "compare-buffers": search(
    "What size and period does each sizing method give, counted as the trade-off curve does?",
    { weighted: toggle("switch", "count each slot as its channel's token size") },
    compareBuffers,
  ),
};
