// The totals of several sizing methods, as a bar each.
import { type Figure, INK, rect, text } from "../../figures/shapes";
import { grouped } from "../../model/ratio";

export interface MethodTotal {
  readonly label: string;
  /** Absent where the method does not apply. */
  readonly value?: number;
  readonly isChosen?: boolean;
}

const [WIDTH, ROW_HEIGHT, BAR_LEFT, BAR_RIGHT] = [520, 26, 120, 420];

export function totalsFigure(totals: readonly MethodTotal[]): Figure {
  const longest = Math.max(1, ...totals.map(({ value }) => value ?? 0));
  const shapes = totals.flatMap(({ label, value, isChosen }, row) => {
    const middle = (row + 0.5) * ROW_HEIGHT;
    const length = Math.round(((BAR_RIGHT - BAR_LEFT) * (value ?? 0)) / longest);
    return [
      text(BAR_LEFT - 10, middle, label, { textAnchor: "end", fill: INK.text }),
      rect(BAR_LEFT, middle - 7, length, 14, { fill: isChosen ? INK.accent : "var(--line-strong)" }),
      text(BAR_LEFT + length + 8, middle, value === undefined ? "–" : grouped(value), { fill: INK.text }),
    ];
  });
  return { width: WIDTH, height: totals.length * ROW_HEIGHT, shapes };
}
