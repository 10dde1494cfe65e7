import type { ReactNode } from "react";
import { displayName } from "../../core/model/names";
import { approximate, decimalText } from "../../core/model/ratio";
import type { ParetoPoint } from "../../core/analyses/storage/pareto/pareto";
import { listed } from "../../core/text/counts";
import { usePage } from "../controls/Pager";
import type { ShownDistribution } from "./distributions";

interface PointTableProps {
  readonly points: readonly ParetoPoint[];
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

export function PointTable({ points, chosen, onPoint, onChoose }: PointTableProps): ReactNode {
  const { shown, first, pager } = usePage(
    points,
    points.findIndex((point) => point === chosen),
  );
  return (
    <div className="scrolling">
      <table className="points">
        <thead>
          <tr>
            <th className="number">Size</th>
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
                <button type="button" aria-label={`Choose size ${point.size}`}>
                  {point.size}
                </button>
              </td>
              <td className="number">{point.period}</td>
              <td className="number">{decimalText(approximate(point.throughput))}</td>
              <td>{point.proved ? "Yes" : "No"}</td>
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
