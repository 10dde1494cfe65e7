import { analysis } from "../row";
import { whole } from "../options";
import { balance } from "./balance/balance";
import { constraintGraph } from "./constraint-graph/constraint-graph";
import { cycles } from "./cycles/cycles";
import { maxPlus } from "./max-plus/max-plus";
import { singleRate } from "./single-rate/single-rate";
import { stateSpace } from "./state-space/state-space";

export const THEORY_ANALYSES = {
  balance: analysis("What is the topology matrix, and how are its balance equations solved?", {}, balance),
  "single-rate": analysis("What is the graph with an actor for each firing?", {}, singleRate),
  "constraint-graph": analysis(
    "Which firing waits for which, and which cycle of them is critical?",
    {},
    constraintGraph,
  ),
  "max-plus": analysis("What are the max-plus equations, the matrix and its eigenvalue?", {}, maxPlus),
  "state-space": analysis("Which states does the self-timed execution pass through?", {}, stateSpace),
  cycles: analysis(
    "Which cycles are there, and what is the ratio of each?",
    { most: whole(1, "list no more cycles (default: 500)") },
    cycles,
  ),
};
