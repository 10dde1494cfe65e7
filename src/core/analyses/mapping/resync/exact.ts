// A complete search for a resynchronization with a given number of forward syncs (those on no cycle), this project's
// own. It starts without any, takes an original sync that is not yet enforced, and branches on the first new edge of
// the path that will enforce it. A branch ends when a lower bound shows that it needs more syncs than are left.
import { checkTime, isLate } from "../../../search/budget";
import type { StopReason } from "../../../search/provenance";
import type { PrecedenceEdge } from "../../../graph/edge-list";
import type { Latency } from "./latency";
import { type SyncGraph, TokenDistances } from "./sync-graph";

/** Beyond this many possible syncs, the search could not get anywhere and would only fill the memory. */
const MOST_CANDIDATES = 400_000;

interface Branch {
  readonly chosen: readonly PrecedenceEdge[];
  /** Over the order edges, the syncs on cycles and the chosen ones. */
  readonly distances: TokenDistances;
  /** These two count the original syncs as well, since in the end all of them are enforced. */
  readonly reach: TokenDistances;
  readonly latency?: Latency;
}

export class ExactResyncSearch {
  /** Why the last search was cut short, in which case it proves nothing. */
  stoppedBy: StopReason | undefined;
  private readonly graph: SyncGraph;
  private readonly most: number;
  private readonly onTick: () => void;
  private readonly root: Branch;

  constructor(graph: SyncGraph, latency: Latency | undefined, most: number, onTick: () => void) {
    this.graph = graph;
    this.most = most;
    this.onTick = onTick;
    const distances = TokenDistances.over(graph.ticks.length, [...graph.orderEdges, ...graph.feedback]);
    this.root = { chosen: [], distances, reach: graph.distances, latency: most < Infinity ? latency : undefined };
  }

  within(count: number): readonly PrecedenceEdge[] | undefined {
    const candidates = this.candidates();
    this.stoppedBy = candidates ? undefined : "size-limit";
    return candidates && this.extend(this.root, this.graph.forward, candidates, count);
  }

  private candidates(): PrecedenceEdge[] | undefined {
    const { componentOf, forward } = this.graph;
    const { latency, distances } = this.root;
    const actors = [...componentOf.keys()];
    // Without a limit, a sync may as well leave its component last and enter the next one first, and hold no token.
    const unless = (isDominated: (actor: number, other: number) => boolean): number[] =>
      latency
        ? actors
        : actors.filter((actor) => !actors.some((other) => other !== actor && isDominated(actor, other)));
    const sources = unless((actor, other) => distances.rows[actor][other] === 0);
    const targets = unless((actor, other) => distances.rows[other][actor] === 0);
    checkTime(actors.length ** 2);
    const mostHeld = forward.reduce((most, { tokens }) => Math.max(most, tokens), 0);
    const mostTokens = latency ? Math.min(latency.output.lag + 1, mostHeld) : 0;
    if (sources.length * targets.length * (mostTokens + 1) > MOST_CANDIDATES) return undefined;
    const candidates: PrecedenceEdge[] = [];
    for (let tokens = 0; tokens <= mostTokens; tokens++)
      for (const from of sources) for (const to of targets) candidates.push({ from, to, tokens });
    return candidates;
  }

  /** What is not allowed in a branch is allowed in none below it. */
  private isAllowed(edge: PrecedenceEdge, { distances, reach, latency }: Branch): boolean {
    if (reach.rows[edge.to][edge.from] < Infinity || distances.enforces(edge)) return false;
    return !latency || latency.through(edge.from, edge.to, edge.tokens) <= this.most;
  }

  /** Each component that the open syncs must still leave, enter or join to the others takes a sync of its own. */
  private leastNeeded({ chosen, distances: { rows } }: Branch, open: readonly PrecedenceEdge[]): number {
    const { graph } = this;
    const { componentOf } = graph;
    const unserved = (end: "from" | "to", serves: (edge: PrecedenceEdge, sync: PrecedenceEdge) => boolean): number => {
      const lacking = open.filter(
        (sync) => !chosen.some((edge) => componentOf[edge[end]] === componentOf[sync[end]] && serves(edge, sync)),
      );
      return new Set(lacking.map((sync) => componentOf[sync[end]])).size;
    };
    return Math.max(
      graph.join([...chosen, ...open]).joins - graph.join(chosen).joins,
      unserved("from", (edge, sync) => rows[sync.from][edge.from] + edge.tokens <= sync.tokens),
      unserved("to", (edge, sync) => edge.tokens + rows[edge.to][sync.to] <= sync.tokens),
    );
  }

  private extend(
    branch: Branch,
    open: readonly PrecedenceEdge[],
    inherited: readonly PrecedenceEdge[],
    left: number,
  ): readonly PrecedenceEdge[] | undefined {
    const { chosen, distances, reach, latency } = branch;
    if (open.length === 0) return chosen;
    checkTime(inherited.length + open.length * chosen.length);
    if (this.leastNeeded(branch, open) > left) return undefined;
    if (left === 1) {
      const last = inherited.find((edge) => {
        checkTime(open.length);
        return open.every((sync) => distances.subsumes(edge, sync)) && this.isAllowed(edge, branch);
      });
      return last && [...chosen, last];
    }

    const candidates = new Set(inherited.filter((edge) => this.isAllowed(edge, branch)));
    for (const edge of this.fewestFirstSteps(branch, open, [...candidates])) {
      this.onTick();
      if (isLate()) this.stoppedBy = "time-limit";
      if (this.stoppedBy) return undefined;
      // Every answer with this edge lies below it, so the later branches do without.
      candidates.delete(edge);
      const child = {
        chosen: [...chosen, edge],
        distances: distances.with(edge),
        reach: reach.with(edge),
        latency: latency?.with(edge),
      };
      const stillOpen = open.filter((sync) => !child.distances.enforces(sync));
      const found = this.extend(child, stillOpen, [...candidates], left - 1);
      if (found) return found;
    }
    return undefined;
  }

  /** The ways to begin the path of the open sync that has fewest, those that subsume most first. */
  private fewestFirstSteps(
    { distances, reach }: Branch,
    open: readonly PrecedenceEdge[],
    candidates: readonly PrecedenceEdge[],
  ): PrecedenceEdge[] {
    const { componentOf } = this.graph;
    const begins = (sync: PrecedenceEdge, edge: PrecedenceEdge): boolean =>
      distances.rows[sync.from][edge.from] + edge.tokens <= sync.tokens &&
      (componentOf[edge.to] === componentOf[sync.to]
        ? distances.subsumes(edge, sync)
        : reach.rows[sync.to][edge.to] === Infinity);
    const firstSteps = (sync: PrecedenceEdge): PrecedenceEdge[] => {
      checkTime(candidates.length);
      return candidates.filter((edge) => begins(sync, edge));
    };
    return open
      .reduce((fewest, sync, place) => {
        const steps = firstSteps(sync);
        return place === 0 || steps.length < fewest.length ? steps : fewest;
      }, candidates)
      .map((edge) => {
        checkTime(open.length);
        return { edge, gain: open.filter((sync) => distances.subsumes(edge, sync)).length };
      })
      .sort((one, other) => other.gain - one.gain)
      .map(({ edge }) => edge);
  }
}
