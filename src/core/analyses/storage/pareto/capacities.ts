// A front of hundreds of points on a large graph is mostly the same capacities over and over. With `changesOnly`, each
// point after the first lists only those that differ from the first point's, which is also far quicker to pass to the page.
import { type ById, lookUp } from "../../../model/model";
import type { Front, ParetoPoint } from "./pareto";

export function capacityAt({ points }: Front, point: ParetoPoint, channel: string): number {
  return lookUp(point.capacities, channel) ?? points[0].capacities[channel];
}

/** The same front, in which a point lists all its capacities once they are asked for. */
export function withAllCapacities(front: Front): Front {
  const points = front.points.map((point): ParetoPoint => {
    let all: ById<number> | undefined;
    return {
      ...point,
      get capacities() {
        all ??= { ...front.points[0].capacities, ...point.capacities };
        return all;
      },
    };
  });
  return { ...front, points };
}
