import { alignedTex, cycleTex } from "../latex";
import type { Cycles } from "./cycles";

export const cyclesTex = (graph: Cycles): string => alignedTex(graph.cycles.map((cycle) => cycleTex(graph, cycle)));
