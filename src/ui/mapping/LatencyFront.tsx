import { type ReactNode, useMemo } from "react";
import { latencyChart } from "../../core/analyses/mapping/resync/figures";
import type { FrontPoint } from "../../core/analyses/mapping/resync/resync";
import { counted } from "../../core/text/counts";
import { Staircase } from "../charts/Staircase";
import { changeSettings } from "./settings";

interface LatencyFrontProps {
  readonly front: readonly FrontPoint[];
  readonly chosen: FrontPoint;
  readonly limit: number;
}

const describe = ({ syncCount, latency, proved }: FrontPoint): string[] => [
  `${counted(syncCount, "synchronization")} at latency ${latency}`,
  proved ? "Proved best" : "Not proved best",
];
const onChoose = (point?: FrontPoint): void => point && changeSettings({ maxLatency: point.latency });

export function LatencyFront({ front, chosen, limit }: LatencyFrontProps): ReactNode {
  const chart = useMemo(() => latencyChart(front), [front]);
  const [least, most] = [front[0].latency, front[front.length - 1].latency];
  const shown = Math.max(least, Math.min(most, limit));
  return (
    <div className="view-main column">
      <div className="plot-room">
        <Staircase {...chart} {...{ chosen, describe, onChoose }} />
      </div>
      <label className="row key">
        Latency limit
        <input
          className="grow"
          type="range"
          min={least}
          max={most}
          value={shown}
          disabled={least === most}
          onChange={(event) => changeSettings({ maxLatency: Number(event.target.value) })}
        />
        <strong>{shown}</strong>
      </label>
    </div>
  );
}
