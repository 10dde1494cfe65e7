import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";
import { FillView, GanttView } from "./ExecutionViews";

export const EXECUTION_VIEWS: readonly ViewEntry[] = [
  {
    name: "gantt",
    title: "Gantt chart",
    component: GanttView,
    question: "When does each actor fire, if everything starts as early as it can?",
    example: "chain",
    how: "Each bar is one firing, started as early as it can be. A firing takes its tokens and claims room for its output when it starts. It delivers the output when it ends. After a while the pattern repeats for ever. Point at a bar or a gap to see what it waited for.",
    manual: "reference/execution",
    sources: [PAPERS.stuijk, PAPERS.deGroote],
  },
  {
    name: "fill",
    title: "Fill levels",
    component: FillView,
    question: "How full does each channel get?",
    example: "chain",
    how: "The solid area is the tokens that wait to be read. The pale one is all the space in use: it adds the room that a running writer has claimed, and the tokens that a running reader still holds. A capacity limits the pale area.",
    manual: "reference/execution",
    sources: [PAPERS.stuijk],
  },
  {
    name: "game",
    title: "Token game",
    component: lazy(() => import("./GameView")),
    question: "What happens if I fire the actors myself?",
    example: "chain",
    how: "Click an actor to fire it. It can fire when each input has enough tokens, and each output enough room. The order that you choose cannot cause a deadlock or avoid one. The game never changes the graph.",
    manual: "guides/token-game",
    sources: [PAPERS.stuijk],
  },
];
