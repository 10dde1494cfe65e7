// Finds a period for a given number of processors with a heuristic that needs a fixed period, by trying rising periods.
import { inSequence } from "../list-schedule";
import { type Chart, processorsOf, type TaskGraph } from "../tasks";

/**
 * The first period at which a heuristic fits the processors, or else everything in sequence. The periods tried, and
 * the chart at each, do not depend on the processors, so one more never gives a longer period. Long periods rise by a
 * hundredth at a time, and faster in a large graph. `chartAt` ends the sweep by returning nothing.
 */
export function sweepPeriods<Found extends Chart>(
  graph: TaskGraph,
  { least, bound, processors }: { readonly least: number; readonly bound: number; readonly processors: number },
  chartAt: (period: number) => Found | undefined,
): Found | Chart {
  const sequence = inSequence(graph);
  const growth = Math.max(0.01, graph.times.length / 20_000);
  for (let period = least; period < sequence.period; period += Math.max(1, Math.floor(period * growth))) {
    if (period < bound) continue;
    const chart = chartAt(period);
    if (!chart) break;
    if (processorsOf(chart) <= processors) return chart;
  }
  return sequence;
}
