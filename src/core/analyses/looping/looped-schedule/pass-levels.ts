// How full each channel is over one pass, under a static schedule and under a dynamic one.
import { type Figure, INK, line, path, type Shape, text } from "../../../figures/shapes";
import { shortened } from "../../../figures/text";
import { sum } from "../../../graph/integers";
import { Marking } from "../../../graph/marking";
import type { CompiledNet } from "../../../graph/net";
import { displayName } from "../../../model/names";
import type { Runs } from "../../storage";
import type { LoopedSchedule } from "./looped-schedule";

const MOST_COLUMNS = 128;
const ROW_HEIGHT = 44;

export const firingsIn = (runs: Runs): number => sum(runs.map(([, count]) => count));

/** For each of these channels, its highest level in each of some equal stretches of the steady pass. */
export function passLevels(
  net: CompiledNet,
  { warmup, firings }: LoopedSchedule,
  channels: readonly number[],
): number[][] {
  const marking = new Marking(net);
  for (const [id, count] of warmup) marking.fire(net.actorIndex(id), count);
  const total = firingsIn(firings);
  const columns = Math.min(total, MOST_COLUMNS);
  const levels = channels.map(() => Array.from({ length: columns }, () => 0));
  let fired = 0;
  for (const [id, count] of firings) {
    const actor = net.actorIndex(id);
    for (const end = fired + count; fired < end; fired++) {
      const column = Math.floor((fired * columns) / total);
      channels.forEach((channel, row) => {
        const { from, produce } = net.arcs[channel];
        levels[row][column] = Math.max(
          levels[row][column],
          marking.tokens[channel] + (from === actor ? produce.total : 0),
        );
      });
      marking.fire(actor, 1);
    }
  }
  return levels;
}

export interface LevelRow {
  readonly channel: string;
  readonly fixed?: readonly number[];
  readonly dynamic?: readonly number[];
}

/** Both levels of a row share a scale. `cursor` is a share of the pass. */
export function levelChart(rows: readonly LevelRow[], width: number, cursor?: number): Figure {
  const shapes = rows.flatMap(({ channel, fixed, dynamic }, row): Shape[] => {
    const base = (row + 1) * ROW_HEIGHT - 3;
    const peaks = [fixed, dynamic].map((levels) => levels && Math.max(...levels));
    const highest = Math.max(1, ...peaks.map((peak) => peak ?? 0));
    const area = (levels: readonly number[]): string => {
      const steps = levels.map(
        (level, column) =>
          `V${(base - (level / highest) * (ROW_HEIGHT - 20)).toFixed(1)}H${(((column + 1) * width) / levels.length).toFixed(1)}`,
      );
      return `M0 ${base}${steps.join("")}V${base}z`;
    };
    const top = base - ROW_HEIGHT + 11;
    return [
      text(0, top, shortened(displayName(channel), 22), { fill: INK.text, fontSize: 11.5 }),
      text(width, top, `peak ${peaks.map((peak) => peak ?? "–").join(" / ")}`, { textAnchor: "end", fontSize: 11.5 }),
      line(0, base, width, base),
      ...(fixed ? [path(area(fixed), { fill: "var(--line-strong)" })] : []),
      ...(dynamic ? [path(area(dynamic), { fill: INK.accent, fillOpacity: 0.8 })] : []),
      ...(cursor === undefined ? [] : [line(cursor * width, top + 8, cursor * width, base + 2, { stroke: INK.text })]),
    ];
  });
  return { width, height: rows.length * ROW_HEIGHT, shapes };
}
