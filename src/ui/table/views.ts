import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const TABLE_VIEWS: readonly ViewEntry[] = [
  {
    name: "table",
    title: "Tables",
    component: lazy(() => import("./TableView")),
    how: "This is the same graph as the drawing, with a row for each actor and each channel. A cell takes a number or a formula. It is the quickest way to enter many values, and all of it works by keyboard.",
    manual: "guides/editor#fields",
  },
  {
    name: "text",
    title: "Text",
    component: lazy(() => import("./TextView")),
    how: "This is the same graph as text, with one channel on each line. Edit it, and the drawing follows. The syntax is that of the Computational Modeling Workbench. A formula shows as its value, and is kept until you change that number.",
    manual: "reference/formats#workbench-text",
    sources: [PAPERS.workbench],
  },
];
