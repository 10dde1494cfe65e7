import type { ReactNode } from "react";
import { displayName } from "../../core/model/names";
import { grouped } from "../../core/model/ratio";
import type { Units } from "../../core/model/units";
import { shownSize } from "../../core/analyses/storage/counting";
import type { Front, ParetoPoint } from "../../core/analyses/storage/pareto/pareto";
import type { ThroughputAxis } from "../../core/analyses/storage/pareto/throughput-axis";
import { timeText } from "../../core/text/quantities";
import { listed } from "../../core/text/counts";
import { usePage } from "../controls/Pager";
import type { ShownDistribution } from "./distributions";

interface PointTableProps {
  readonly front: Front;
  readonly units: Units;
  readonly axis: ThroughputAxis;
  readonly chosen?: ShownDistribution;
  readonly onPoint: (distribution: ShownDistribution | undefined) => void;
  readonly onChoose: (distribution: ShownDistribution) => void;
}

function whatChanged({ capacities }: ParetoPoint, before: ParetoPoint | undefined): string {
  if (!before) return "";
  const changes = Object.entries(capacities).flatMap(([id, capacity]) => {
    const difference = capacity - before.capacities[id];
    return difference === 0 ? [] : `${displayName(id)} ${difference > 0 ? "+" : "−"}${Math.abs(difference)}`;
  });
  return listed(changes, 3);
}

export function PointTable({ front, units, axis, chosen, onPoint, onChoose }: PointTableProps): ReactNode {
  const { points, sizeUnit } = front;
  const sizeOf = (size: number): string => grouped(shownSize(size, sizeUnit));
  const { shown, first, pager } = usePage(
    points,
    points.findIndex((point) => point === chosen),
  );
  return (
    <div className="scrolling">
      <table className="points">
        <thead>
          <tr>
            <th className="number">{sizeUnit === "token" ? "Tokens" : "Bytes"}</th>
            <th className="number">Period</th>
            <th className="number">Throughput</th>
            <th>Proved</th>
            <th title="Whether a simulation gave the same period. Choosing a point checks it.">Checked</th>
            <th>Change</th>
          </tr>
        </thead>
        <tbody onPointerLeave={() => onPoint(undefined)}>
          {shown.map((point, index) => (
            <tr
              key={point.size}
              className={point === chosen ? "chosen" : undefined}
              onPointerEnter={() => onPoint(point)}
              onClick={() => onChoose(point)}
            >
              <td className="number">
                <button type="button" aria-label={`Choose size ${sizeOf(point.size)}`}>
                  {sizeOf(point.size)}
                </button>
              </td>
              <td className="number" title={point.period}>
                {timeText(point.period, units)}
              </td>
              <td className="number">{axis.textOf(point.period)}</td>
              <td>{point.proved ? "Yes" : `No, gap ${sizeOf(point.gap ?? 0)}`}</td>
              <td>{point.checked ? "Yes" : "No"}</td>
              <td className="clipped muted">{whatChanged(point, points[first + index - 1])}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </div>
  );
}
