import { lazy } from "react";
import { STUIJK, type ViewEntry } from "../controls/view-entry";

const LIU =
  "Liu, Yuan, He, Gu and Liu: Efficient SAT-based mapping and scheduling of homogeneous synchronous dataflow graphs for throughput optimization";

export const MAPPING_VIEWS: readonly ViewEntry[] = [
  {
    name: "map",
    title: "Mapping",
    component: lazy(() => import("./MapView")),
    question: "Which actor goes on which processor, and in what order?",
    example: "radio",
    how: "With whole actors, each actor stays on one core, so it may keep state. A core runs a warm-up once and then its order for ever, and waits for tokens, room and paces. The search balances the loads, orders the firings, and then shrinks the buffers. With single firings, each processor runs its lane from left to right, and finishes one iteration before it begins the next. The slowest cycle, drawn bold, sets the period. A SAT solver proposes mappings; each cycle that is too slow becomes a clause that rules out every mapping with that cycle, and when none is left the best one is proved. To rate a mapping is to compute its period. The two-stage method (logic-based Benders decomposition) rates only complete mappings. The integrated method rates partial ones too, so it mostly needs more ratings but less time; on a graph as small as the example, the difference in time is too small to see. A diamond is a trip over the network. Drag an actor to try a mapping of your own.",
    sources: [LIU],
  },
  {
    name: "resync",
    countsSteps: true,
    title: "Synchronization",
    component: lazy(() => import("./ResyncView")),
    question: "How few synchronizations keep a mapping correct?",
    example: "voices",
    how: "Each channel between processors costs a flag in shared memory, and a capacity costs a second one. A flag is redundant if other flags and the orders already make its reader wait. One well-placed new flag can make several old ones redundant: the period stays, but some actors wait longer, and latency grows. Flags on cycles must stay, so unbounded channels leave most to gain. Greedy adds the flag that replaces most; Chain joins the processors one after another; Intervals is optimal for two processors; Exact searches until the count is proved least.",
    sources: ["Bhattacharyya, Sriram and Lee: Resynchronization for multiprocessor DSP systems"],
  },
  {
    name: "explore",
    title: "Design space",
    component: lazy(() => import("./ExploreView")),
    question: "What do so many processors and so much storage give?",
    example: "camera",
    how: "Each point is a whole design: a capacity for every channel, and an order of firings for every processor. Its period is exact. It places whole actors or single firings, as Mapping does. The search for designs is a heuristic. With whole actors it starts from Mapping's design and shrinks the buffers at longer periods. With single firings it grows the channels on the critical cycle, anneals the mapping and trims unused room. Better designs may exist. A point is faded when fewer processors do as well with no more storage.",
    sources: [LIU, STUIJK],
  },
];
