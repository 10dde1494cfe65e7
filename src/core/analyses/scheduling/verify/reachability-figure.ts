import { type Figure, INK, line, rect, type Shape, text } from "../../../figures/shapes";
import { groupIndices, sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import type { Point } from "../../../model/model";
import type { MarkingNode } from "./petri";

const LEGEND = 24;
const LOOKS: Readonly<Record<MarkingNode["role"], Shape["attributes"]>> = {
  reachable: { fill: "var(--surface)", stroke: INK.muted, rx: 8 },
  candidate: { fill: "var(--series-3)", stroke: INK.text, rx: 8 },
  solution: { fill: INK.accent, stroke: INK.text, rx: 1 },
};

const mark = ({ x, y }: Point, size: number, role: MarkingNode["role"]): Shape =>
  rect(x - size / 2, y - size / 2, size, size, LOOKS[role]);

/** The markings from left to right by the number of firings, each step labelled with the actor that fires. */
export function reachabilityFigure(
  markings: readonly MarkingNode[],
  actors: readonly { readonly id: string }[],
  width: number,
  height: number,
): Figure {
  const depths = markings.map(({ firings }) => sum(firings));
  const levels = groupIndices(largest(depths, 0) + 1, depths, (depth) => depth);
  const places = depths.map((depth, node) => ({
    x: (width * (depth + 0.5)) / levels.length,
    y: LEGEND + ((height - LEGEND - 4) * (levels[depth].indexOf(node) + 0.5)) / levels[depth].length,
  }));
  const size = Math.max(
    5,
    Math.min(
      16,
      (height - LEGEND) /
        largest(
          levels.map(({ length }) => length),
          0,
        ) -
        3,
    ),
  );
  const steps = markings.flatMap(({ parents, firings }, node) =>
    parents.flatMap((parent, rank) => {
      const [from, to] = [places[parent], places[node]];
      const fired = actors[firings.findIndex((count, actor) => count > markings[parent].firings[actor])];
      const isLabelled = rank === 0 && markings.length <= 30 && fired;
      return [
        line(from.x, from.y, to.x, to.y, { stroke: "var(--line-strong)", ...(rank > 0 && { strokeDasharray: "3 3" }) }),
        ...(isLabelled
          ? [
              text(0.4 * from.x + 0.6 * to.x, 0.4 * from.y + 0.6 * to.y - 8, fired.id, {
                textAnchor: "middle",
                fontSize: 11,
              }),
            ]
          : []),
      ];
    }),
  );
  const legend = (["reachable", "candidate", "solution"] as const).flatMap((role, index) => [
    mark({ x: 20 + 88 * index, y: 11 }, 10, role),
    text(30 + 88 * index, 11, role, { fontSize: 11 }),
  ]);
  return {
    width,
    height,
    shapes: [...legend, ...steps, ...markings.map(({ role }, node) => mark(places[node], size, role))],
  };
}
