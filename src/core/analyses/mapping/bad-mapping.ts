// A given mapping that cannot run, and the cycle to blame.
import type { Elements } from "../../model/model";
import type { Mapping } from "../../model/sections/mapping";
import { listed } from "../../text/counts";
import type { Rating } from "./platform-graph";
import type { MappingProblem } from "./problem";

/** Orders that wait for each other, or channels of capacity 1 across the network. The graph itself is live. */
export interface BadMapping {
  readonly status: "deadlock" | "infeasible";
  readonly producedBy: "none";
  readonly mapping: Mapping;
  readonly cycle: Elements;
}

export function cycleOf({ model, channelEdges }: MappingProblem, rating: Rating): Elements {
  return {
    actors: rating.actors.map((actor) => model.actors[actor].id),
    channels: [
      ...new Set(rating.channelEdges.map((channelEdge) => model.channels[channelEdges[channelEdge].channel].id)),
    ],
  };
}

export function whatBreaksMapping({ status, cycle }: BadMapping): string {
  return status === "deadlock"
    ? `These orders deadlock: ${listed(cycle.actors, 6)} wait for each other.`
    : `A capacity of 1 cannot be split over the network, so ${listed(cycle.channels)} cannot cross it.`;
}
