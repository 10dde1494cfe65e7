import type { ReactNode } from "react";
import { MARK_OUTLINE } from "../../core/figures/graph-routes";

const wire = <path d="M2 14h46m-7-4l8 4l-8 4z" stroke="var(--wire)" fill="var(--wire)" strokeWidth={1.4} />;
const actor = (stroke = "var(--series-0)", strokeWidth = 1.5): ReactNode => (
  <rect
    x={7}
    y={2}
    width={38}
    height={24}
    rx={6}
    fill="var(--series-0)"
    fillOpacity={0.24}
    {...{ stroke, strokeWidth }}
  />
);
const label = (text: string, x = 26, y = 14): ReactNode => <text {...{ x, y }}>{text}</text>;

const MARKS: readonly (readonly [picture: readonly ReactNode[], term: string, meaning: string])[] = [
  [[actor(), label("a", 26, 9), label("2", 26, 20)], "An actor", "with the time that one firing takes."],
  [
    [wire, label("2", 7, 6), label("3", 36, 6)],
    "A channel.",
    "Each firing writes 2 tokens, and each firing at the other end reads 3.",
  ],
  [
    [wire, <path key="dots" d="M18 14h0m11 0h0" stroke="var(--text)" strokeWidth={8} strokeLinecap="round" />],
    "Dots",
    "are the tokens there at the start. Past four, a number.",
  ],
  [
    [wire, label("[4]", 24, 22)],
    "The capacity:",
    "it holds 4 tokens at most. What is free of that is its room, and a writer waits for room as a reader waits for tokens.",
  ],
  [
    [label("×3")],
    "Firings",
    "in one iteration, after which every channel is as it was. The period is the time for one iteration.",
  ],
  [
    [
      actor(),
      <path
        key="mark"
        d={MARK_OUTLINE}
        transform="translate(29 11)"
        fill="none"
        stroke="var(--muted)"
        strokeWidth={1.3}
      />,
    ],
    "Does not overlap itself:",
    "one firing ends before the next starts.",
  ],
  [[actor("var(--critical)", 3)], "Critical:", "the bottleneck, which sets the period. It is no fault."],
  [[actor("var(--error)", 3)], "To blame", "for a deadlock, unbalanced rates or a broken schedule."],
  [
    [
      <rect key="box" x={7} y={2} width={38} height={24} rx={3} fill="var(--sunken)" stroke="var(--wire)" />,
      <rect key="inner" x={10} y={5} width={32} height={18} rx={1} fill="none" stroke="var(--wire)" />,
    ],
    "A subsystem,",
    "collapsed. Double-click to open.",
  ],
  [
    [
      <path key="line" d="M2 18h42m-3-3l6 3l-6 3z" stroke="var(--wire)" fill="var(--wire)" strokeWidth={3} />,
      label("5 ch.", 22, 7),
    ],
    "Several channels",
    "as one line. Double-click to see each.",
  ],
];

export default function Legend(): ReactNode {
  return (
    <ul className="legend-marks">
      {MARKS.map(([[first, second, third], term, meaning]) => (
        <li key={term} className="row">
          <svg width={52} height={28} aria-hidden>
            {first}
            {second}
            {third}
          </svg>
          <p>
            <strong>{term}</strong> {meaning}
          </p>
        </li>
      ))}
    </ul>
  );
}
