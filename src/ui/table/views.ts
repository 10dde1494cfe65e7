import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const TABLE_VIEWS: readonly ViewEntry[] = [
  { name: "table", title: "Tables", component: lazy(() => import("./TableView")) },
  {
    name: "text",
    title: "Text",
    component: lazy(() => import("./TextView")),
    how: 'The graph in the syntax of the Computational Modeling Workbench, one channel to a line. A channel also takes "initial tokens:", "token size:" and "name:". Beyond that syntax, a name may stand in quotes, phases in parentheses as in (1,0,2), and an actor on its own as in c[3]. A formula shows as its value, and stays until that number is changed. Your comments and layout last until the graph is changed elsewhere.',
    sources: ["Eindhoven University of Technology: Computational Modeling Workbench"],
  },
];
