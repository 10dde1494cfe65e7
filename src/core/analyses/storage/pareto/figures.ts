// The charts of a Pareto front, as data that the page and the exported files are both drawn from.
import {
  type Figure,
  INK,
  line,
  path,
  rect,
  SERIES_COLOURS,
  seriesColour,
  text,
  ticksBetween,
} from "../../../figures/shapes";
import type { StaircaseChart } from "../../../figures/staircase-chart";
import { shortened } from "../../../figures/text";
import { sum } from "../../../graph/integers";
import { isSelfLoop, type Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { grouped } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { withThousands } from "../../../text/numbers";
import { timeText } from "../../../text/quantities";
import { shownSize, shownUnit } from "../counting";
import { capacityAt } from "./capacities";
import type { Front, ParetoPoint } from "./pareto";
import { throughputAxis } from "./throughput-axis";

/** Given the model, periods and throughputs are shown in its units. */
export function frontChart(front: Front, model?: Model): StaircaseChart<ParetoPoint> {
  const { points, unboundedPeriod, sizeUnit } = front;
  const axis = throughputAxis(front, model);
  const label = `Unbounded: period ${withThousands(timeText(unboundedPeriod, model ? unitsOf(model) : {}))}`;
  return {
    xTitle: `Storage (${shownUnit(sizeUnit)})`,
    yTitle: axis.title,
    steps: points.map((point) => ({
      x: shownSize(point.size, sizeUnit),
      y: axis.heightOf(point.period),
      isProved: point.proved,
      item: point,
    })),
    limit: unboundedPeriod === "0" ? undefined : { y: axis.heightOf(unboundedPeriod), label },
  };
}

export interface StorageBand {
  readonly label: string;
  readonly channels: readonly string[];
  readonly colour: string;
  /** Its storage at the first point and at the last, such as "4 to 6". */
  readonly range: string;
}

/** A stacked chart of the storage that each channel takes along the front. */
export interface BreakdownChart {
  readonly xTitle: string;
  readonly yTitle: string;
  /** From the top of the stack down. */
  readonly bands: readonly StorageBand[];
  /** By rising size. The last one repeats the last point a little to the right, to give it some width. */
  readonly columns: readonly { readonly size: number; readonly bands: readonly number[] }[];
  readonly largest: number;
}

const MOST_DRAWN_POINTS = 400;

/** The channels that change most get a band each, and the rest share one. Needs at least one point. */
export function breakdownChart(front: Front, { channels }: Model): BreakdownChart {
  const { points, sizeUnit } = front;
  const stride = Math.ceil(points.length / MOST_DRAWN_POINTS);
  const drawn = points.filter((_, index) => index % stride === 0 || index === points.length - 1);
  const all = channels
    .filter((channel) => !isSelfLoop(channel))
    .map(({ id, tokenSize }) => {
      const sizes = drawn.map((point) =>
        shownSize(capacityAt(front, point, id) * (sizeUnit === "token" ? 1 : tokenSize), sizeUnit),
      );
      return { id, sizes, change: Math.max(...sizes) - Math.min(...sizes) };
    });
  all.sort((one, other) => other.change - one.change || other.sizes[0] - one.sizes[0]);
  const rest = all.length > SERIES_COLOURS ? all.splice(SERIES_COLOURS - 1) : [];
  const bands = all.map(({ id, sizes }, index) => ({
    label: displayName(id),
    channels: [id],
    colour: seriesColour(index),
    sizes,
  }));
  if (rest.length > 0) {
    bands.push({
      label: `${rest.length} others`,
      channels: rest.map(({ id }) => id),
      colour: "var(--line-strong)",
      sizes: drawn.map((_, index) => sum(rest.map(({ sizes }) => sizes[index]))),
    });
  }
  const columns = drawn.map(({ size }, index) => ({
    size: shownSize(size, sizeUnit),
    bands: bands.map(({ sizes }) => sizes[index]),
  }));
  const last = columns[columns.length - 1];
  return {
    xTitle: `Total storage (${shownUnit(sizeUnit)})`,
    yTitle: "Storage by channel",
    bands: bands.map(({ sizes, ...band }) => ({
      ...band,
      range: sizes[0] === sizes.at(-1) ? String(sizes[0]) : `${sizes[0]} to ${sizes.at(-1)}`,
    })),
    columns: [...columns, { ...last, size: last.size + Math.max(1, (last.size - columns[0].size) / 20) }],
    largest: last.size,
  };
}

const [WIDTH, HEIGHT] = [900, 380];
const PLOT = { left: 96, right: 600, top: 16, bottom: HEIGHT - 52 };

export function breakdownFigure({ xTitle, yTitle, bands, columns, largest }: BreakdownChart): Figure {
  const { left, right, top, bottom } = PLOT;
  const [from, to] = [columns[0].size, columns[columns.length - 1].size];
  const x = (size: number): number => Math.round(10 * (left + ((right - left) * (size - from)) / (to - from))) / 10;
  const y = (size: number): number => Math.round(10 * (bottom - ((bottom - top) * size) / (largest || 1))) / 10;
  // Each area reaches down to the axis, and the bands below it are painted over it.
  const areas = bands.map(({ colour }, band) => {
    const steps = columns.map((column) => `H${x(column.size)}V${y(sum(column.bands.slice(band)))}`);
    return path(`M${left} ${bottom}${steps.join("")}V${bottom}z`, {
      fill: colour,
      stroke: "var(--surface)",
      strokeWidth: 0.5,
    });
  });
  const legend = bands.flatMap(({ label, colour, range }, band) => {
    const middle = top + 8 + 22 * band;
    return [
      rect(right + 24, middle - 5, 10, 10, { rx: 2, fill: colour }),
      text(right + 40, middle, shortened(label, 20), { fill: INK.text }),
      text(WIDTH - 8, middle, range, { textAnchor: "end" }),
    ];
  });
  const title = { textAnchor: "middle", fontSize: 13, fill: INK.text };
  const shapes = [
    ...areas,
    line(left, bottom, right, bottom, { stroke: INK.muted }),
    ...ticksBetween(from, to, 6, 1).map((tick) => text(x(tick), bottom + 14, grouped(tick), { textAnchor: "middle" })),
    ...ticksBetween(0, largest, 6, 1).map((tick) => text(left - 8, y(tick), grouped(tick), { textAnchor: "end" })),
    text((left + right) / 2, HEIGHT - 14, xTitle, title),
    text(14, (top + bottom) / 2, yTitle, { ...title, transform: `rotate(-90 14 ${(top + bottom) / 2})` }),
    ...legend,
  ];
  return { width: WIDTH, height: HEIGHT, shapes };
}
