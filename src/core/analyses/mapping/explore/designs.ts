// A design is a capacity for each channel, a processor for each firing, and an order on each processor.
import { expandToSingleRate } from "../../../graph/single-rate";
import { withCapacities } from "../../../model/edits";
import { checkTime } from "../../../search/budget";
import type { Levels, Sizing } from "../../storage";
import type { RatedListSchedule } from "../annealing";
import { ordersOf } from "../list-scheduling";
import { isFaster } from "../tick-ratio";
import { rate } from "../platform-graph";
import { type MappingProblem, problemOf } from "../problem";

export interface RatedDesign extends RatedListSchedule {
  readonly levels: Levels;
  readonly size: number;
}

/** The graph under some capacities. Its firings are the same, and in the same places, under all. */
export function sizedAt(sizing: Sizing, levels: Levels): MappingProblem {
  checkTime(levels.length);
  const bounded = Object.entries(sizing.capacitiesAt(levels)).filter(([, capacity]) => capacity < Infinity);
  const { model, origins } = expandToSingleRate(withCapacities(sizing.graph.model, Object.fromEntries(bounded)));
  return problemOf(model, origins);
}

/** The buffers whose room lies on the schedule's critical cycle. */
export function bindingBuffers(sizing: Sizing, problem: MappingProblem, schedule: RatedListSchedule): number[] {
  const { channelEdges, actors } = rate(problem, ordersOf(schedule));
  const steps = channelEdges.map((channelEdge) => problem.channelEdges[channelEdge]);
  // A cycle of one edge is a self-loop, or the loop of a network actor, which either side's room can shorten.
  if (steps.length === 1 && actors.length === 2) steps.push({ ...steps[0], from: steps[0].to, to: steps[0].from });
  return [...sizing.buffers.keys()].filter((buffer) => {
    const { data } = sizing.buffers[buffer];
    checkTime(steps.length);
    return steps.some(({ from, to }) => problem.owners[from] === data.to && problem.owners[to] === data.from);
  });
}

/** The fastest design seen at each size, and among them the staircase: those faster than every smaller one. */
export class Archive {
  steps: readonly RatedDesign[] = [];
  private readonly bySize = new Map<number, RatedDesign>();
  private readonly held = new WeakSet<RatedDesign>();

  get all(): RatedDesign[] {
    return [...this.bySize.values()];
  }

  /** Whether the design is on the staircase, or once was. */
  hasHeld(design: RatedDesign): boolean {
    return this.held.has(design);
  }

  /** Returns whether the staircase gained. A design that only ties takes the old one's place, for variety. */
  offer(design: RatedDesign): boolean {
    const competitor = this.bySize.get(design.size);
    if (!competitor || !isFaster(competitor.ratio, design.ratio)) this.bySize.set(design.size, design);
    const covers = (one: RatedDesign, other: RatedDesign): boolean =>
      one.size <= other.size && !isFaster(other.ratio, one.ratio);
    if (this.steps.some((step) => covers(step, design))) return false;
    const kept = this.steps.filter((step) => !covers(design, step));
    this.steps = [...kept, design].sort((one, other) => one.size - other.size);
    this.held.add(design);
    return true;
  }
}

export function staircaseOf(designs: readonly RatedDesign[]): readonly RatedDesign[] {
  const archive = new Archive();
  for (const design of designs) archive.offer(design);
  return archive.steps;
}
