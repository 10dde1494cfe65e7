import { lazy } from "react";
import { STUIJK, type ViewEntry } from "../controls/view-entry";
import { FillView, GanttView } from "./ExecutionViews";

export const EXECUTION_VIEWS: readonly ViewEntry[] = [
  {
    name: "gantt",
    title: "Gantt chart",
    component: GanttView,
    question: "When does each actor fire, if everything starts as early as it can?",
    example: "chain",
    how: "A firing takes its tokens and claims room for its output when it starts; it delivers and frees room when it ends. After a transient the pattern repeats for ever. The period in the summary does not come from this run: it is the exact ratio of time to tokens on the slowest cycle of firings.",
    sources: [
      STUIJK,
      "de Groote, Kuper, Broersma and Smit: Max-plus algebraic throughput analysis of synchronous dataflow graphs",
    ],
  },
  {
    name: "fill",
    title: "Fill levels",
    component: FillView,
    question: "How full does each channel get?",
    example: "chain",
    how: "The solid area is the tokens waiting to be read. The pale one is the space in use, which also counts room that a running producer has claimed and tokens that a running consumer still holds. A capacity bounds the space in use.",
    sources: [STUIJK],
  },
  {
    name: "game",
    title: "Token game",
    component: lazy(() => import("./GameView")),
    question: "What happens if I fire the actors myself?",
    example: "chain",
    how: "An actor can fire when each input holds its rate of tokens and each bounded output has room for its rate. Firing one actor never blocks another, so the order cannot cause a deadlock or avoid one. Timed play replays the self-timed execution of the Gantt chart. The game never changes the graph.",
    sources: [STUIJK],
  },
];
