import type { GoalName } from "./goals";

/** The goals as a lecturer chooses among them, under the titles of the course's chapters. */
export const GOAL_TOPICS: Readonly<Record<string, readonly GoalName[]>> = {
  "How a graph runs": ["play-iteration", "play-deadlock", "repetition", "consistent", "fewest-tokens"],
  "How fast it runs": ["period", "critical-actors"],
  "What it stores": ["reach-period", "least-storage", "looped-schedule"],
  "On several processors": ["schedule", "unfolding", "mapping"],
  "In hardware": ["retiming", "implementations", "shared-units"],
  "The mathematics behind it": ["topology-matrix", "rank", "expansion", "max-plus", "recurrence"],
  "Real designs": ["latency", "connect", "binding", "program"],
};
