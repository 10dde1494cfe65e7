// The bars of a series of firings. Firings too close to tell apart become one band, filled as high as they are busy, so
// the work on screen is bounded by its width.
import type { ActorFirings } from "../graph/execution";
import { firstIndex } from "../graph/integers";
import { barOutline } from "./bars";
import { path, type Shape } from "./shapes";
import type { Strip } from "./timeline";

export interface LanedFirings extends Omit<ActorFirings, "id"> {
  readonly laneOf: Uint8Array;
  readonly lanes: number;
  /** The range of firings that may run between two ticks. */
  readonly between: (from: number, to: number) => [first: number, last: number];
}

/** One firing, or several that are drawn as one. Times are in ticks. */
interface Stretch {
  readonly lane: number;
  readonly shade: number;
  readonly start: number;
  end: number;
  /** How much of it some firing runs. */
  busy: number;
}

const MOST_LANES = 6;
/** In pixels: firings and gaps narrower than this merge. */
const FINEST = 3;
/** In pixels: a band's height is measured over stretches of this width. */
const MEASURED_WIDTH = 16;
const SHADE_OPACITIES = [1, 0.66];
const IDLE_OPACITY = 0.2;

/** Overlapping firings stand side by side. Where more overlap than there are lanes, they share. */
export function inLanes(firings: Omit<ActorFirings, "id">): LanedFirings {
  const { starts, ends } = firings;
  const freeAt = [0];
  const laneOf = new Uint8Array(starts.length);
  let longest = 0;
  starts.forEach((start, firing) => {
    let lane = freeAt.findIndex((time) => time <= start);
    if (lane < 0) lane = freeAt.length < MOST_LANES ? freeAt.length : firing % MOST_LANES;
    freeAt[lane] = Math.max(freeAt[lane] ?? 0, ends[firing]);
    laneOf[firing] = lane;
    longest = Math.max(longest, ends[firing] - start);
  });
  const between: LanedFirings["between"] = (from, to) => [
    firstIndex(0, starts.length, (firing) => starts[firing] + longest >= from),
    firstIndex(0, starts.length, (firing) => starts[firing] > to),
  ];
  return { ...firings, laneOf, lanes: freeAt.length, between };
}

/** Where a lane lies in its row. */
export function laneBox({ top, height }: Strip, lanes: number, lane: number): { top: number; height: number } {
  const padding = Math.min(8, height / 6);
  const pitch = (height - 2 * padding) / lanes;
  return { top: top + padding + lane * pitch, height: lanes > 1 ? pitch - 1 : pitch };
}

const busyShare = ({ start, end, busy }: Stretch): number => (end > start ? busy / (end - start) : 1);

function stretchesOf(firings: LanedFirings, { from, to, left, right }: Strip): Stretch[] {
  const { starts, ends, laneOf, firingsPerIteration } = firings;
  const pixelsPerTick = (right - left) / (to - from);
  const [first, last] = firings.between(from, to);
  // Iterations alternate between two shades, unless they are too narrow to tell apart.
  const isShaded = (last - first) / firingsPerIteration < (right - left) / 8;
  const stretches: Stretch[] = [];
  const open: Stretch[] = [];
  /** For each lane, the stretch that the open one continues. */
  const before: (Stretch | undefined)[] = [];
  const close = (stretch: Stretch): Stretch => {
    const earlier = before[stretch.lane];
    const isShort = (stretch.end - stretch.start) * pixelsPerTick < MEASURED_WIDTH;
    if (earlier && (isShort || Math.abs(busyShare(earlier) - busyShare(stretch)) < 0.04)) {
      earlier.end = stretch.end;
      earlier.busy += stretch.busy;
      return earlier;
    }
    stretches.push(stretch);
    return stretch;
  };
  for (let firing = first; firing < last; firing++) {
    const [start, end, lane] = [starts[firing], ends[firing], laneOf[firing]];
    if (end < from) continue;
    const shade = isShaded ? Math.floor(firing / firingsPerIteration) % 2 : 0;
    const stretch = open[lane];
    if (stretch) {
      const isSameShade = stretch.shade === shade;
      const isFine = Math.max(start - stretch.end, end - start) * pixelsPerTick <= FINEST;
      if (start < stretch.end || (isFine && isSameShade && (start - stretch.start) * pixelsPerTick < MEASURED_WIDTH)) {
        stretch.busy += Math.max(0, end - Math.max(start, stretch.end));
        stretch.end = Math.max(stretch.end, end);
        continue;
      }
      // A wide firing stays a bar of its own, and does not take in the gap after it.
      const goesOn = isFine && (ends[firing - 1] - starts[firing - 1]) * pixelsPerTick <= FINEST;
      if (goesOn) stretch.end = start;
      const closed = close(stretch);
      before[lane] = goesOn && isSameShade ? closed : undefined;
    }
    open[lane] = { lane, shade, start, end, busy: end - start };
  }
  open.forEach(close);
  return stretches;
}

export function firingBars(firings: LanedFirings, strip: Strip, fill: string): Shape[] {
  const { from, to, x } = strip;
  const outlines = ["", ""];
  let idle = "";
  const stretches = stretchesOf(firings, strip);
  stretches.forEach((stretch, index) => {
    const { lane, shade, start, end } = stretch;
    const { top, height } = laneBox(strip, firings.lanes, lane);
    const [left, right, share] = [x(start), x(end), busyShare(stretch)];
    const isPartial = (other?: Stretch): boolean => other?.lane === lane && busyShare(other) < 0.99;
    if (!isPartial(stretch) || right - left <= FINEST) {
      const isCutRight = end > to || (stretches[index + 1]?.start === end && isPartial(stretches[index + 1]));
      outlines[shade] += barOutline({ left, right, top, height, isCutLeft: start < from, isCutRight });
      return;
    }
    const filled = Math.max(1, share * height);
    const square = { left, right, isCutLeft: true, isCutRight: true };
    idle += barOutline({ ...square, top, height: height - filled });
    outlines[shade] += barOutline({ ...square, top: top + height - filled, height: filled });
  });
  return [
    ...(idle ? [path(idle, { fill, fillOpacity: IDLE_OPACITY })] : []),
    ...outlines.map((outline, shade) => path(outline, { fill, fillOpacity: SHADE_OPACITIES[shade] })),
  ];
}
