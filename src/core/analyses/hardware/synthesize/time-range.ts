// The range of deadlines and periods worth trying, for the sliders of the view.
import { sum } from "../../../graph/integers";
import { largest, smallest } from "../../../graph/lists";
import { Refusal } from "../../../model/errors";
import type { Model } from "../../../model/model";
import { readPlatform } from "../platform";
import { heaviestTo } from "./budgets";

export interface TimeRange {
  /** No period and no deadline can be shorter. */
  readonly leastPeriod: number;
  readonly leastDeadline: number;
  /** Time for the slowest implementations to run one after the other. */
  readonly mostDeadline: number;
  /** A deadline that leaves a real choice. */
  readonly suggested: number;
}

/** The limits worth trying. For a model that synthesis will refuse, any will do. */
export function timeRangeOf(model: Model, library?: string): TimeRange {
  try {
    const { candidates, channels, transfers } = readPlatform(model, library);
    const [fastest, slowest] = [smallest, largest].map((pick) => {
      const durations = candidates.map((implementations) => pick(implementations.map(({ time }) => time)));
      transfers.forEach(
        (own, channel) => (durations[channels[channel].from] += own.length > 0 ? pick(own.map(({ time }) => time)) : 0),
      );
      return durations;
    });
    const free = channels.filter(({ tokens }) => tokens === 0);
    const [shortest, longest] = [fastest, slowest].map((durations) =>
      Math.max(1, largest(heaviestTo(durations, free))),
    );
    return {
      leastPeriod: Math.max(1, largest(fastest)),
      leastDeadline: shortest,
      mostDeadline: Math.max(longest + 1, sum(slowest)),
      suggested: Math.ceil(Math.sqrt(shortest * longest)),
    };
  } catch (error) {
    if (error instanceof Refusal) return { leastPeriod: 1, leastDeadline: 1, mostDeadline: 2, suggested: 1 };
    throw error;
  }
}
