// What a staircase chart shows. The screen and the exported file are both drawn from this description.
import type { Point } from "../model/model";

/** A design on a staircase. `item` is what the view gets back when the user points at it. */
export interface Step<Item> extends Point {
  readonly item: Item;
  /** In a chart of one curve, a step that is not proved has a hollow dot. */
  readonly isProved: boolean;
  /** Its place among the chart's curves, where there are several. */
  readonly curve?: number;
  /** Another curve does as well for less. */
  readonly isFaded?: boolean;
}

export interface CurveStyle {
  /** Written at the curve's right end, or in the legend of a history. */
  readonly label: string;
  readonly colour: string;
  readonly isDashed?: boolean;
}

/** A design that is not on the staircase. */
export interface Marker<Item> extends Point {
  readonly item: Item;
  readonly label: string;
  /** The design that the model holds. */
  readonly isOwn?: boolean;
}

export interface Level {
  readonly y: number;
  readonly label: string;
}

export interface StaircaseChart<Item = unknown> {
  readonly xTitle: string;
  readonly yTitle: string;
  /** By rising x; with `curves`, one curve after another. */
  readonly steps: readonly Step<Item>[];
  /** Earlier curves lie on top. */
  readonly curves?: readonly CurveStyle[];
  /** The vertical axis counts things, so its ticks are whole. */
  readonly isCount?: boolean;
  /**
   * The curves follow values over the course of a search. Each ends at its last step, and only that has a dot.
   * A file names them in a legend; on screen the view does.
   */
  readonly isHistory?: boolean;
  readonly markers?: readonly Marker<Item>[];
  /** A second staircase, drawn dotted for comparison. */
  readonly pinned?: readonly Point[];
  /** What no cost can beat. */
  readonly limit?: Level;
}
