// Circuit contraction: Shatnawi, "Compile-time scheduling of digital signal processing data flow graphs onto
// homogeneous multiprocessor systems", chapter 2. The cycle of least slack is made critical by shimming delays, which
// fixes the relative starts of its tasks, and becomes one cluster. What is left at the end has no cycle.
import TinyQueue from "tinyqueue";
import { filled, groupIndices, modulo } from "../../../../graph/integers";
import { type LongEdge, LongestPaths } from "../../../../graph/longest-paths";
import { checkTime } from "../../../../search/budget";
import { type FixedPeriodProblem, settled } from "../../problem";

export interface ContractionStep {
  /** The tasks where the cycle enters and leaves each cluster on it. */
  readonly cycle: readonly number[];
  /** All tasks of the cluster that it becomes. */
  readonly cluster: readonly number[];
  readonly slack: number;
  readonly shims: readonly { readonly task: number; readonly delay: number }[];
  /** Slack that no task could take. */
  readonly onEdge: number;
}

export interface Contracted {
  readonly steps: readonly ContractionStep[];
  /** A task may start up to this much after its nominal start. */
  readonly shims: readonly number[];
  /** Nominal starts, relative to the task's cluster. */
  readonly offsets: readonly number[];
}

interface RowEntry extends LongEdge {
  readonly edge: LongEdge;
}

/** Dijkstra's search from each cluster, on lengths that a solution makes non-positive, cut off at the best so far. */
function tightestCycle(
  clusters: number,
  entries: readonly RowEntry[],
  first: number,
): { cycle: RowEntry[]; slack: number } | undefined {
  const potential = settled(new LongestPaths(clusters, entries).above(filled(clusters, 0)));
  const outputs = groupIndices(clusters, entries, ({ from }) => from);
  let best: { cycle: RowEntry[]; slack: number } | undefined;
  const turnOf = (cluster: number): number => modulo(cluster - first, clusters);
  for (let turn = 0; turn < clusters && best?.slack !== 0; turn++) {
    const source = (first + turn) % clusters;
    if (outputs[source].length === 0) continue;
    const reached = new Map<number, { slack: number; by: RowEntry }>();
    const queue = new TinyQueue([{ node: source, slack: 0 }], (one, other) => one.slack - other.slack);
    for (let item = queue.pop(); item && item.slack < (best?.slack ?? Infinity); item = queue.pop()) {
      if (item.slack > (reached.get(item.node)?.slack ?? 0)) continue;
      checkTime(outputs[item.node].length);
      for (const index of outputs[item.node]) {
        const by = entries[index];
        const slack = item.slack + potential[by.to] - potential[by.from] - by.length;
        if (turnOf(by.to) < turn || slack >= Math.min(best?.slack ?? Infinity, reached.get(by.to)?.slack ?? Infinity))
          continue;
        if (by.to === source) {
          best = { cycle: [by], slack };
          for (let back = reached.get(by.from); back; back = reached.get(back.by.from)) best.cycle.unshift(back.by);
        } else {
          reached.set(by.to, { slack, by });
          queue.push({ node: by.to, slack });
        }
      }
    }
  }
  return best;
}

/** The Conversion Algorithm: longest first, each takes its share of what is left, rounded up. */
function shareSlack(tasks: readonly number[], times: readonly number[], slack: number): ContractionStep["shims"] {
  let left = slack;
  return tasks
    .toSorted((one, other) => times[other] - times[one] || one - other)
    .map((task, index) => {
      const delay = Math.ceil(left / (tasks.length - index));
      left -= delay;
      return { task, delay };
    });
}

/** `granted` are shimming delays to begin with. */
export function contract(problem: FixedPeriodProblem, granted: readonly number[]): Contracted {
  const { times, inner } = problem;
  const [shims, offsets] = [[...granted], filled(times.length, 0)];
  const clusterOf = [...times.keys()];
  const members = clusterOf.map((task) => [task]);
  const steps: ContractionStep[] = [];
  const linkOf = (edge: LongEdge): RowEntry => ({
    from: clusterOf[edge.from],
    to: clusterOf[edge.to],
    length: offsets[edge.from] + edge.length + shims[edge.from] - offsets[edge.to],
    edge,
  });

  for (;;) {
    checkTime(times.length + inner.length);
    const entries = inner.filter(({ from, to }) => clusterOf[from] !== clusterOf[to]).map(linkOf);
    // The edge that holds the delay at its bound closes a critical cycle, which goes first.
    const found = tightestCycle(times.length, entries, steps.length === 0 ? (problem.delayEdge?.from ?? 0) : 0);
    if (!found) return { steps, shims, offsets };

    const { cycle, slack } = found;
    const lone = cycle.map(({ from }) => from).filter((cluster) => members[cluster].length === 1);
    const shares = shareSlack(lone, times, slack).filter(({ delay }) => delay > 0);
    for (const { task, delay } of shares) shims[task] += delay;
    const home = cycle[0].from;
    for (const { edge } of cycle.slice(0, -1)) {
      const { to, length } = linkOf(edge);
      for (const task of members[to]) {
        offsets[task] += length;
        clusterOf[task] = home;
      }
      members[home] = members[home].concat(members[to]);
    }
    const visited = new Set(cycle.flatMap(({ edge }) => [edge.from, edge.to]));
    steps.push({
      cycle: [...visited],
      cluster: members[home],
      slack,
      shims: shares,
      onEdge: lone.length > 0 ? 0 : slack,
    });
  }
}
