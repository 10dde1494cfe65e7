import { tickText, verticalAxisWidth } from "../../core/figures/staircase-axes";

const SHARED = {
  type: "number",
  allowDataOverflow: true,
  // The ticks are spaced already, and measuring them in the page is slow.
  interval: 0,
  tickLine: false,
  stroke: "var(--line-strong)",
  tick: { fill: "var(--muted)", fontSize: 11 },
} as const;
const TITLE = { fill: "var(--muted)", fontSize: 12 } as const;

export const CHART_MARGIN = { top: 10, right: 20, bottom: 2, left: 8 };

/** Props that make every Recharts axis look alike. */
export function horizontalAxis(title: string, domain: readonly [number, number], ticks: readonly number[]) {
  return {
    ...SHARED,
    domain,
    ticks,
    tickFormatter: tickText,
    height: 38,
    label: { ...TITLE, value: title, position: "insideBottom" },
  } as const;
}

export function verticalAxis(title: string, domain: readonly [number, number], ticks: readonly number[]) {
  const width = verticalAxisWidth(ticks);
  const label = {
    ...TITLE,
    value: title,
    angle: -90,
    position: "insideLeft",
    style: { textAnchor: "middle" },
  } as const;
  return { ...SHARED, domain, ticks, tickFormatter: tickText, width, axisLine: false, label } as const;
}
