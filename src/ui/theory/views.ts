import { lazy } from "react";
import { STUIJK, type ViewEntry } from "../controls/view-entry";

const DE_GROOTE =
  "de Groote, Kuper, Broersma and Smit: Max-plus algebraic throughput analysis of synchronous dataflow graphs";

export const THEORY_VIEWS: readonly ViewEntry[] = [
  {
    name: "balance",
    title: "Balance",
    component: lazy(() => import("./BalanceView")),
    question: "How often must each actor fire to bring every token back?",
    example: "two-cycles",
    how: "The topology matrix has a row for each channel, with what each actor adds to it or takes from it. A repetition vector q leaves every channel as it was. Give one actor the count 1, derive the other counts along the channels, check the channels not yet used, and scale all counts to the smallest whole numbers.",
    sources: [
      "Lee and Messerschmitt: Static scheduling of synchronous data flow programs for digital signal processing",
    ],
  },
  {
    name: "single-rate",
    title: "Single rate",
    component: lazy(() => import("./SingleRateView")),
    question: "What does the graph look like with a node for each firing?",
    example: "two-cycles",
    how: "Each firing of one iteration becomes an actor, and each token an edge from the firing that makes it to the one that takes it. Of the edges between two firings, only the one with the fewest delays matters. Capacities and bans on overlap become edges too.",
    sources: [DE_GROOTE],
  },
  {
    name: "constraint-graph",
    title: "Constraints",
    component: lazy(() => import("./ConstraintView")),
    question: "Which firing waits for which?",
    example: "two-cycles",
    how: "Tokens arrive in order, so a firing needs just one edge for each input: from the firing that makes the last token it takes. In a strongly connected part, the firings that can reach any one chosen firing already hold a critical cycle. They are the reduced part, and all that the throughput analysis builds.",
    sources: [DE_GROOTE],
  },
  {
    name: "max-plus",
    title: "Max-plus",
    component: lazy(() => import("./MaxPlusView")),
    question: "What linear system does the timing obey?",
    example: "two-cycles",
    how: "A firing ends its own time after the last of those it waits for: a maximum and a sum, which is linear in max-plus algebra. Over a whole iteration, entry (i, j) of the matrix is the least time from when token j is available until token i is available again for the next iteration. Free room on a channel counts as tokens, and so does the turn of an actor that may not overlap its own firings. The largest eigenvalue is the period.",
    sources: [DE_GROOTE],
  },
  {
    name: "state-space",
    title: "States",
    component: lazy(() => import("./StateSpaceView")),
    question: "Which states does the execution pass through before it repeats?",
    example: "chain",
    how: "A state is the tokens on each channel and the time left of each running firing, taken once all that can start has started. Each state has one successor, so the run ends in a cycle or a deadlock. Arrows show the time that passes. The cycle's time, over the iterations in it, is the period.",
    sources: [STUIJK],
  },
  {
    name: "cycles",
    title: "Cycles",
    component: lazy(() => import("./CyclesView")),
    question: "Which cycles are there, and which is the slowest?",
    example: "iir",
    how: "The firings on a cycle of the constraint graph wait for each other, and its delays say how many iterations can share that time. So no period is below a cycle's time over its delays, and the largest such ratio is the period. Where all rates are 1, these are the cycles of the graph itself, with those that capacities and bans on overlap add.",
    sources: [DE_GROOTE, "Johnson: Finding all the elementary circuits of a directed graph"],
  },
];
