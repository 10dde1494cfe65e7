import { type ReactNode, useEffect, useMemo, useState } from "react";
import { deploymentChart } from "../../core/analyses/mapping/bind/gantt";
import { framedFigure, layOutTimeline } from "../../core/figures/timeline";
import { unitsOf } from "../../core/model/units";
import { unitName } from "../../core/text/quantities";
import { type DesignToReplay, type Replayed, replay } from "../../store/replay";
import { Timeline, useZoom, ZoomButtons } from "../charts/Timeline";
import { Current, Placeholder } from "../controls/View";
import { useFigure } from "../export/offers";

const FIGURE_WIDTH = 1000;

/** A search streams designs faster than a large one replays. So a replay runs to its end, and the newest design is next. */
function useReplay({ model, deployment }: DesignToReplay): Replayed | undefined {
  const [asked, setAsked] = useState<DesignToReplay>({ model, deployment });
  const [replayed, setReplayed] = useState<Replayed>();
  const isAnswered = replayed?.model === asked.model && replayed.deployment === asked.deployment;
  if (isAnswered && (asked.model !== model || asked.deployment !== deployment)) setAsked({ model, deployment });
  useEffect(() => replay(asked, setReplayed), [asked]);
  return replayed;
}

/** The first rounds of a design of whole actors, with a row for each core. */
export function DeployedGantt({
  isCurrent = true,
  ...question
}: DesignToReplay & { readonly isCurrent?: boolean }): ReactNode {
  const replayed = useReplay(question);
  const run = replayed?.run;
  const chart = useMemo(() => replayed?.run && deploymentChart(replayed.model, replayed.run), [replayed]);
  const zoom = useZoom(run, run?.firstView);
  const unit = unitsOf(question.model).time;
  const isShown = replayed?.deployment === question.deployment;
  const size = { width: FIGURE_WIDTH, height: 45 + 36 * (run?.cores.length ?? 0) };
  useFigure(
    "Gantt chart",
    chart && isShown ? () => framedFigure(chart, layOutTimeline(chart, size, zoom.span)) : undefined,
  );
  if (!chart) {
    return (
      <div className="view-main">
        <Placeholder title={replayed ? "There is no chart" : "Working…"} text={replayed?.failure} />
      </div>
    );
  }
  return (
    <Current is={isCurrent && replayed?.model === question.model} className="view-main column">
      <div className="plot-room">
        <Timeline label="Gantt chart of the cores" chart={chart} zoom={zoom} />
      </div>
      <div className="row key">
        <span className="wait-sample" />
        <span className="clipped grow">A core waits. Point at the gap to see for what.</span>
        {unit && <span>Time in {unitName(unit)}</span>}
        <span className="row zoom">
          <ZoomButtons zoom={zoom} />
        </span>
      </div>
    </Current>
  );
}
