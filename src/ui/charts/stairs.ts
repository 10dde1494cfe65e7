// What a staircase chart shows, and the arithmetic that fits it on the screen.
import { distance } from "../../core/figures/plane";
import type { Point } from "../../core/model/model";
import type { StaircaseChart } from "../../core/figures/staircase-chart";

export type { Marker } from "../../core/figures/staircase-chart";

export interface StaircaseProps<Item> extends StaircaseChart<Item> {
  /** A line that the user may drag; without a `y` it rests on the axis. */
  readonly target?: { readonly y?: number; readonly label: string; readonly onDrag: (y: number) => void };
  readonly chosen?: Item;
  readonly describe: (item: Item) => string[];
  readonly onPoint: (item: Item | undefined) => void;
  readonly onChoose: (item: Item | undefined) => void;
}

export type Domain = readonly [number, number];

/** A marker far beyond the curve would squash it, so it widens the range by half at most and waits at the edge. */
export function domainOf(
  curve: readonly number[],
  extras: readonly number[],
  before: number,
  after: number,
  least: number,
): Domain {
  const extent = (values: readonly number[]): Domain => [
    values.reduce((one, other) => Math.min(one, other)),
    values.reduce((one, other) => Math.max(one, other)),
  ];
  const [low, high] = extent(curve);
  const length = high - low || least || high || 1;
  const [from, to] = extent([
    low,
    high,
    ...extras.map((value) => Math.min(high + length / 2, Math.max(low - length / 2, value))),
  ]);
  const spread = to - from || length;
  return [Math.max(0, from - before * spread), to + after * spread];
}

/** Leaves out points that would hide each other, so thousands draw as quickly as a few. */
export function thinned<T extends Point>(points: readonly T[], gap: number): T[] {
  const kept: T[] = [];
  for (const point of points)
    if (kept.length === 0 || point === points.at(-1) || distance(kept[kept.length - 1], point) >= gap) kept.push(point);
  return kept;
}
