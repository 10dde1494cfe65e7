import { type ReactNode, useMemo } from "react";
import { Area, AreaChart, XAxis, YAxis } from "recharts";
import { ticksBetween } from "../../core/figures/shapes";
import type { Model } from "../../core/model/model";
import { breakdownChart } from "../../core/analyses/storage/pareto/figures";
import type { Front } from "../../core/analyses/storage/pareto/pareto";
import { CHART_MARGIN, horizontalAxis, verticalAxis } from "../charts/axes";
import { pointingAt } from "../controls/pointing";
import { useSize } from "../controls/use-size";

interface BreakdownProps {
  readonly front: Front;
  readonly model: Model;
}

export function Breakdown({ front, model }: BreakdownProps): ReactNode {
  const [measure, size] = useSize();
  const { xTitle, yTitle, bands, columns, largest } = useMemo(() => breakdownChart(front, model), [front, model]);
  const sizes = [columns[0].size, columns[columns.length - 1].size] as const;
  return (
    <div className="chart breakdown">
      <div className="view-main" ref={measure}>
        {size.width > 0 && size.height > 0 && (
          <AreaChart
            {...size}
            data={columns}
            margin={CHART_MARGIN}
            accessibilityLayer={false}
            style={{ position: "absolute" }}
          >
            <XAxis dataKey="size" {...horizontalAxis(xTitle, sizes, ticksBetween(...sizes, size.width / 80, 1))} />
            <YAxis {...verticalAxis(yTitle, [0, largest || 1], ticksBetween(0, largest, size.height / 42, 1))} />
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
        {bands.map(({ label, channels, range, colour }) => (
          <li key={label} className="row" {...pointingAt({ actors: [], channels })}>
            <span className="swatch" style={{ background: colour }} />
            <span className="grow clipped">{label}</span>
            <span className="muted">{range}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
