import type { Units } from "../../../model/units";
import { alignedTex, cycleTex } from "../latex";
import type { Cycles } from "./cycles";

export const cyclesTex = (graph: Cycles, units: Units): string =>
  alignedTex(graph.cycles.map((cycle) => cycleTex(graph, cycle, units)));
