import { type ReactNode, useMemo } from "react";
import { Area, AreaChart, XAxis, YAxis } from "recharts";
import { SERIES_COLOURS, seriesColour, ticksBetween } from "../../core/figures/shapes";
import { sum } from "../../core/graph/integers";
import type { Channel } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { ParetoPoint } from "../../core/analyses/storage/pareto/pareto";
import { CHART_MARGIN, horizontalAxis, verticalAxis } from "../charts/axes";
import { pointingAt } from "../controls/pointing";
import { useSize } from "../controls/use-size";

interface BreakdownProps {
  readonly points: readonly ParetoPoint[];
  readonly channels: readonly Channel[];
  readonly weighted: boolean;
}

const MOST_DRAWN_POINTS = 400;

/** The channels that change most get a band each, and the rest share one. */
function bandsOf({ points, channels, weighted }: BreakdownProps) {
  const stride = Math.ceil(points.length / MOST_DRAWN_POINTS);
  const drawn = points.filter((_, index) => index % stride === 0 || index === points.length - 1);
  const all = channels.map(({ id, tokenSize }) => {
    const sizes = drawn.map(({ capacities }) => capacities[id] * (weighted ? tokenSize : 1));
    return { label: displayName(id), ids: [id], sizes, change: Math.max(...sizes) - Math.min(...sizes) };
  });
  all.sort((one, other) => other.change - one.change || other.sizes[0] - one.sizes[0]);
  const rest = all.length > SERIES_COLOURS ? all.splice(SERIES_COLOURS - 1) : [];
  const bands = all.map((band, index) => ({ ...band, colour: seriesColour(index) }));
  if (rest.length > 0) {
    const sizes = drawn.map((_, index) => sum(rest.map((band) => band.sizes[index])));
    bands.push({
      label: `${rest.length} others`,
      ids: rest.flatMap(({ ids }) => ids),
      sizes,
      change: 0,
      colour: "var(--line-strong)",
    });
  }
  const rows = drawn.map(({ size }, index) => ({ size, bands: bands.map(({ sizes }) => sizes[index]) }));
  const last = rows[rows.length - 1];
  return {
    bands,
    rows: [...rows, { ...last, size: last.size + Math.max(1, (last.size - rows[0].size) / 20) }],
    largest: last.size,
  };
}

export function Breakdown({ points, channels, weighted }: BreakdownProps): ReactNode {
  const [measure, size] = useSize();
  const { bands, rows, largest } = useMemo(() => bandsOf({ points, channels, weighted }), [points, channels, weighted]);
  const sizes = [rows[0].size, rows[rows.length - 1].size] as const;
  return (
    <div className="chart breakdown">
      <div className="view-main" ref={measure}>
        {size.width > 0 && size.height > 0 && (
          <AreaChart
            {...size}
            data={rows}
            margin={CHART_MARGIN}
            accessibilityLayer={false}
            style={{ position: "absolute" }}
          >
            <XAxis
              dataKey="size"
              {...horizontalAxis("Total storage", sizes, ticksBetween(...sizes, size.width / 80, 1))}
            />
            <YAxis
              {...verticalAxis("Storage by channel", [0, largest || 1], ticksBetween(0, largest, size.height / 42, 1))}
            />
            {[...bands.entries()].toReversed().map(([index, { label, colour }]) => (
              <Area
                key={`${index} ${label}`}
                dataKey={`bands[${index}]`}
                stackId="storage"
                type="stepAfter"
                stroke="var(--surface)"
                strokeWidth={0.5}
                fill={colour}
                fillOpacity={1}
                isAnimationActive={false}
                activeDot={false}
              />
            ))}
          </AreaChart>
        )}
      </div>
      <ul className="legend" aria-label="Channels, from first point to last">
        {bands.map(({ label, ids, sizes: own, colour }) => (
          <li key={label} className="row" {...pointingAt({ actors: [], channels: ids })}>
            <span className="swatch" style={{ background: colour }} />
            <span className="grow clipped">{label}</span>
            <span className="muted">{own[0] === own.at(-1) ? own[0] : `${own[0]} to ${own.at(-1)}`}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
