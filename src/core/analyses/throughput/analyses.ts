import { analysis, search } from "../row";
import { choice, name, names, timeLimit, whole } from "../options";
import { advice } from "./advice/advice";
import { execution } from "../../graph/execution";
import { latency } from "./latency/latency";
import { sensitivity } from "./sensitivity/sensitivity";
import { throughput } from "./throughput/throughput";

export const THROUGHPUT_ANALYSES = {
  throughput: analysis(
    "How fast can this graph run, and what holds it back?",
    { method: choice(["constraint-graph", "state-space"], "how to find the period"), timeLimit },
    throughput,
  ),
  advice: search("Which single changes shorten the period most?", {}, advice),
  sensitivity: analysis(
    "How much slack has each actor, and what would one more token or slot bring?",
    { actors: names("ACTOR", "rate only these actors"), channels: names("CHANNEL", "rate only these channels") },
    sensitivity,
  ),
  latency: analysis(
    "How long does an iteration take from one actor to another?",
    { from: name("ACTOR", "where the iteration starts"), to: name("ACTOR", "where it ends") },
    latency,
  ),
  execution: analysis(
    "When does each firing start, if all start as early as they can?",
    { iterations: whole(1, "run at least this many iterations") },
    execution,
  ),
};
