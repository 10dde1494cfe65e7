import type { StaircaseChart } from "../../core/figures/staircase-chart";

export type { Marker } from "../../core/figures/staircase-chart";

/** A chart's description, and what the user can do with it on screen. */
export interface StaircaseProps<Item> extends StaircaseChart<Item> {
  /** A line that the user may drag; without a `y` it rests on the axis. */
  readonly target?: { readonly y?: number; readonly label: string; readonly onDrag: (y: number) => void };
  readonly chosen?: Item;
  /** The lines of a tooltip. */
  readonly describe?: (item: Item) => string[];
  readonly onPoint?: (item: Item | undefined) => void;
  /** Without it, the chart is only to be looked at. */
  readonly onChoose?: (item: Item | undefined) => void;
}
