import { type ReactNode, useMemo } from "react";
import type { CompiledNet } from "../../core/graph/net";
import type { LoopedSchedule } from "../../core/analyses/looping/looped-schedule/looped-schedule";
import { levelChart, passLevels } from "../../core/analyses/looping/looped-schedule/pass-levels";
import { METHOD_TITLES } from "../../core/analyses/looping/looped-schedule/sentences";
import { type Model, NOTHING } from "../../core/model/model";
import { aChannel, hover, useSelection } from "../../store/selection";
import { Shapes } from "../charts/Shapes";
import { useSize } from "../controls/use-size";
import { useFigure } from "../export/offers";
import { localPoint } from "../shell/local-point";

interface LevelsProps {
  readonly model: Model;
  readonly net: CompiledNet;
  readonly fixed?: LoopedSchedule;
  readonly dynamic?: LoopedSchedule;
  /** A share of the pass. */
  readonly cursor?: number;
}

const MOST_ROWS = 24;
const EXPORTED_WIDTH = 520;

export function Levels({ model, net, fixed, dynamic, cursor }: LevelsProps): ReactNode {
  const [frame, { width }] = useSize();
  const selected = useSelection((selection) => selection.selected.channels);
  const rows = useMemo(() => {
    const rank = (channel: number): number => Number(!selected.includes(model.channels[channel].id));
    const channels = [...model.channels.keys()].sort((one, other) => rank(one) - rank(other)).slice(0, MOST_ROWS);
    const [low, high] = [dynamic, fixed].map((result) => result && passLevels(net, result, channels));
    return channels.map((channel, row) => ({
      channel: model.channels[channel].id,
      fixed: high?.[row],
      dynamic: low?.[row],
    }));
  }, [model, net, fixed, dynamic, selected]);
  const { height, shapes } = levelChart(rows, width, cursor);
  useFigure("Fill in a pass", () => levelChart(rows, EXPORTED_WIDTH));
  const rowAt = (y: number): string | undefined => rows[Math.floor((y / height) * rows.length)]?.channel;

  return (
    <>
      <div className="row levels-key">
        <h2 className="grow">Fill in a pass</h2>
        {[fixed, dynamic].map(
          (result, place) =>
            result && (
              <span key={result.method} className="row">
                <span className={`swatch ${place === 0 ? "fixed" : "dynamic"}`} />
                {METHOD_TITLES[result.method]}
              </span>
            ),
        )}
      </div>
      <div className="chart levels" ref={frame}>
        <svg
          width={width}
          height={height}
          onPointerMove={(event) => {
            const id = rowAt(localPoint(event, event.currentTarget).y);
            hover(id === undefined ? NOTHING : aChannel(id));
          }}
          onPointerLeave={() => hover(NOTHING)}
        >
          <Shapes shapes={shapes} />
        </svg>
      </div>
      {model.channels.length > MOST_ROWS && <p className="muted">Select any other channel to see it first.</p>}
    </>
  );
}
