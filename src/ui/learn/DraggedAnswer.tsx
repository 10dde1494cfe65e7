// A schedule or a mapping, given by dragging actors on the scheduling view's chart.
import { type ReactNode, useMemo, useState } from "react";
import type { Copy } from "../../core/analyses/scheduling/figures/chart-layout";
import { checkSchedule } from "../../core/analyses/scheduling/verify/direct";
import { attempt, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import type { Schedule } from "../../core/model/sections/scheduling";
import type { Answer, AnswerChart } from "../../lessons/goal";
import { EditableChart } from "../scheduling/EditableChart";
import { useFirings } from "../scheduling/use-firings";

const HEIGHT = { around: 66, load: 44, row: 36, most: 360 };

interface DraggedAnswerProps {
  readonly start: Model;
  readonly chart: AnswerChart;
  readonly answer: Answer;
  readonly onChange: (answer: Answer) => void;
  /** Whether a slot that starts too early is marked as it is dragged. */
  readonly showsFaults: boolean;
}

export default function DraggedAnswer({ start, chart, answer, onChange, showsFaults }: DraggedAnswerProps): ReactNode {
  const { processors, isTimed } = chart;
  // Where only the order counts, the chart must not draw who waits for whom at times that mean nothing.
  const firings = useFirings(
    useMemo(() => (isTimed ? start : { ...start, autoConcurrency: true, channels: [] }), [start, isTimed]),
  );
  const [preview, setPreview] = useState<Schedule>();
  const [chosen, setChosen] = useState<Copy>();
  const schedule = useMemo(() => preview ?? chart.read(answer), [preview, chart, answer]);
  const violations = useMemo(() => {
    const found = firings && attempt(() => checkSchedule(firings.model, firings.net, schedule));
    if (!found || found instanceof Refusal) return undefined;
    return found.filter(({ kind }) => kind === "missing" || (isTimed && showsFaults));
  }, [firings, schedule, isTimed, showsFaults]);
  // Without whole times there is no chart, and the answer is typed.
  if (!firings || !violations) return null;

  const height = HEIGHT.around + HEIGHT.row * processors + (isTimed ? HEIGHT.load : 0);
  return (
    <>
      <div className="answer-chart" style={{ height: Math.min(HEIGHT.most, height) }}>
        <EditableChart
          {...{ firings, schedule, violations, chosen }}
          processorCount={processors}
          hidesLoad={!isTimed}
          onChoose={setChosen}
          onPreview={setPreview}
          onMove={(moved) => onChange(chart.write(moved, chosen?.actor, answer))}
        />
      </div>
      <p className="chart-help muted">
        Drag each actor onto a processor
        {isTimed ? ", and past the right edge for a later start" : ", in the order that it runs them"}. Or use Enter and
        the arrow keys, or type below.
      </p>
    </>
  );
}
