import type { AnalysisName, ResultOf } from "../core/analyses/table";

type FieldOf<Result> = Result extends object ? keyof Result & string : never;
type Path<Name extends AnalysisName> = FieldOf<ResultOf<Name>> | `${FieldOf<ResultOf<Name>>}.${string}`;

/** The columns of `--csv`. They do not depend on the results, so that rows from separate runs line up. */
export const CSV_FIELDS: { readonly [Name in AnalysisName]?: readonly Path<Name>[] } = {
  throughput: ["period", "throughput"],
  advice: ["period", "suggestions"],
  sensitivity: ["period", "slack", "channels"],
  latency: ["first", "steady"],
  execution: ["period", "periodic", "truncated"],
  pareto: ["points.length", "points.0.size", "points.0.period", "unboundedPeriod", "optimal", "complete"],
  "min-buffers": ["total", "provedBound", "optimal"],
  "fpga-buffers": ["total", "period", "targetPeriod"],
  "compare-buffers": ["sizings"],
  schedule: ["processors", "iterationPeriod", "iterationBound", "optimal"],
  "processor-front": ["points.length", "iterationBound", "optimal"],
  verify: ["valid", "violations.length"],
  retime: ["model"],
  unfold: ["model"],
  expand: ["model"],
  map: ["period", "lowerBound", "optimal", "mapping"],
  resync: ["initialCount", "reducedCount", "syncCount", "latency", "optimal"],
  explore: ["optimal", "curves"],
  "looped-schedule": ["total", "lowerBound", "optimal", "text"],
  match: ["period", "cost", "optimal"],
  "match-front": ["points.length", "optimal"],
  pipeline: ["period", "lowerBound", "stored", "optimal"],
  synthesize: ["cost", "selectionCost", "optimal"],
  balance: ["rank", "repetition"],
  "single-rate": ["firings.length", "edges.length", "tokenEdges"],
  "constraint-graph": ["period", "firings.length", "edges.length"],
  "max-plus": ["period", "tokenCount"],
  "state-space": ["period", "states.length", "whole"],
  cycles: ["period", "cycles.length", "complete"],
};
