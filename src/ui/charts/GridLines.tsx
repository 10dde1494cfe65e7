import type { ReactNode } from "react";
import { usePlotArea } from "recharts";

/** Recharts' own grid measures every tick label in the page on each render. */
export function GridLines({
  domain: [from, to],
  ticks,
}: {
  readonly domain: readonly [number, number];
  readonly ticks: readonly number[];
}): ReactNode {
  const { x = 0, y = 0, width = 0, height = 0 } = usePlotArea() ?? {};
  return (
    <path
      d={ticks.map((tick) => `M${x} ${y + (height * (to - tick)) / (to - from)}h${width}`).join("")}
      stroke="var(--line)"
    />
  );
}
