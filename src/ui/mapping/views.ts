import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const MAPPING_VIEWS: readonly ViewEntry[] = [
  {
    name: "map",
    title: "Mapping",
    component: lazy(() => import("./MapView")),
    question: "Which actor goes on which processor, and in what order?",
    example: "radio",
    how: "With whole actors, each actor stays on one core, so it may keep state. The search balances the cores, orders the firings, and then shrinks the buffers. With single firings, each processor runs its lane from left to right, and you can drag an actor to another place. The bold cycle sets the period, and a diamond is a trip over the network.",
    manual: "reference/bind",
    sources: [PAPERS.liu],
  },
  {
    name: "resync",
    countsSteps: true,
    title: "Synchronization",
    component: lazy(() => import("./ResyncView")),
    question: "How few synchronizations keep a mapping correct?",
    example: "voices",
    how: "A channel between two processors needs a flag in shared memory, which tells the reader when to go on. A flag is needless if other flags already make the reader wait. One well-placed new flag can replace several old ones. The period stays the same, but the latency may grow.",
    manual: "reference/resync",
    sources: [PAPERS.resynchronization],
  },
  {
    name: "explore",
    title: "Design space",
    component: lazy(() => import("./ExploreView")),
    question: "What do so many processors and so much storage give?",
    example: "camera",
    how: "Each point is a whole design: a capacity for every channel, and an order for every processor. Its period is exact, but a better design may exist. A point is faded if fewer processors do as well with no more storage.",
    manual: "reference/explore",
    sources: [PAPERS.liu, PAPERS.stuijk],
  },
];
