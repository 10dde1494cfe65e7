import type { ReactNode } from "react";
import { timeWithRatio } from "../../core/analyses/throughput/throughput/sentences";
import { INFINITY, type Ratio } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { TimeField } from "../controls/TimeField";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { useAnalysis } from "../controls/use-analysis";

const settings = viewSettings("latency", (): { from?: string; to?: string; pace?: string } => ({}));

export default function LatencyForm(): ReactNode {
  const subject = useSubject();
  const ids = subject.actors.map(({ id }) => id);
  const chosen = settings.use();
  // An actor may have been renamed or deleted since it was chosen.
  const ends = {
    from: ids.find((id) => id === chosen.from) ?? ids[0],
    to: ids.find((id) => id === chosen.to) ?? ids[ids.length - 1],
  };
  const { result, message } = useAnalysis("latency", subject, { ...ends, pace: chosen.pace });
  const timeOf = (ratio: Ratio): string => timeWithRatio(ratio, unitsOf(subject));
  return (
    <>
      <div className="fields">
        {(["from", "to"] as const).map((end) => (
          <label key={end} className="field">
            <span>{end === "from" ? "From the first start of" : "To the last end of"}</span>
            <select value={ends[end]} onChange={(event) => settings.change({ [end]: event.target.value })}>
              {ids.map((id) => (
                <option key={id} value={id}>
                  {id}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <TimeField
        label={`Pace of ${ends.from}`}
        placeholder="as in the graph"
        kind={{ isPeriod: false, isPace: true }}
        value={chosen.pace}
        onChange={(pace) => settings.change({ pace })}
      />
      {result?.status === "ok" ? (
        <p data-testid="latency">
          The first iteration takes <strong>{timeOf(result.first)}</strong>.{" "}
          {result.steady === INFINITY ? (
            `Later ones take ever longer, since ${result.from} runs ahead. A pace or a capacity would hold it back.`
          ) : (
            <>
              In the periodic phase one takes at most <strong>{timeOf(result.steady)}</strong>.
            </>
          )}
        </p>
      ) : (
        <p className="muted">{message ?? (result ? "The graph must run before it has a latency." : "Working…")}</p>
      )}
    </>
  );
}
