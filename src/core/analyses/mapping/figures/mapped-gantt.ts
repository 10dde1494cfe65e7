// The Gantt chart of a mapping's self-timed run, with a row for each processor.
import type { Figure } from "../../../figures/shapes";
import { timelineFigure } from "../../../figures/timeline";
import { type Execution, execution as execute } from "../../../graph/execution";
import { compile } from "../../../graph/net";
import type { Model } from "../../../model/model";
import type { Mapping } from "../../../model/sections/mapping";
import { platformModel } from "../platform-model";
import { problemOf } from "../problem";
import { processorRows } from "./processor-rows";

/** A transient can be long, and the names on the bars matter more than its end. */
const MOST_ITERATIONS_SHOWN = 3;

/** Cuts a run down to its first iterations. If their number is given, what repeats is not marked. */
export function firstIterations(execution: Execution, iterations?: number): Execution {
  const count = iterations ?? MOST_ITERATIONS_SHOWN;
  const end = execution.actors.reduce((latest, { ends }) => Math.max(latest, ends[count - 1] ?? execution.horizon), 0);
  if (!iterations) return { ...execution, horizon: Math.min(end, execution.horizon) };
  const actors = execution.actors.map(({ starts, ends, ...actor }) => {
    return { ...actor, starts: starts.slice(0, count), ends: ends.slice(0, count) };
  });
  return { ...execution, actors, horizon: end, periodic: undefined };
}

/** A single-rate model under a mapping that can run, with its orders and network actors written out. */
export function mappedModel(model: Model, mapping: Mapping): Model {
  const problem = problemOf(model);
  const orders = mapping.map((order) => order.map(problem.actorIndex));
  return platformModel(problem, orders);
}

export function mappedGanttFigure(singleRate: Model, mapping: Mapping, iterations?: number): Figure | undefined {
  const model = mappedModel(singleRate, mapping);
  const whole = execute(model, { iterations });
  if (whole.status === "inconsistent") return undefined;
  const execution = firstIterations(whole, iterations);
  const rows = processorRows({ model, net: compile(model), execution }, mapping);
  return rows.length > 0 ? timelineFigure(rows, execution) : undefined;
}
