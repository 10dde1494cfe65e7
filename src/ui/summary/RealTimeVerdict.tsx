// With paces, the first thing to know is whether they are kept.
import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import type { RealTime } from "../../core/analyses/throughput/real-time/real-time";
import { verdictOf, whatVerdictMeans } from "../../core/analyses/throughput/real-time/sentences";
import { isFault } from "../../core/graph/faults";
import { isSelfLoop, type Model, NOTHING } from "../../core/model/model";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { pointingAt } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { SizeForPace } from "./SizeForPace";

const mayBeSized = ({ channels }: Model, result: RealTime): boolean =>
  channels.some((channel) => !isSelfLoop(channel)) &&
  (result.status === "ok" || (result.status === "late" && result.lacksOnlyRoom));

export default function RealTimeVerdict(): ReactNode {
  const { answer, result: current, message } = useAnalysis("real-time", useSubject(), {});
  const hidesMend = useIsHidden("advice");
  if (!answer) return message ? <p className="muted">{message}</p> : <p className="pace-verdict muted">…</p>;
  const { model, result } = answer;
  if (isFault(result)) return null;
  const Icon = result.status === "ok" ? CircleCheck : CircleX;
  return (
    <Current is={current !== undefined} className="stack">
      <p className="pace-verdict" data-kept={result.status === "ok"} data-testid="pace-verdict">
        <Icon size={20} aria-hidden />
        {verdictOf(model, result)}
      </p>
      <p data-testid="verdict-detail" {...pointingAt(result.status === "late" ? result.critical : NOTHING)}>
        {whatVerdictMeans(model, result)}
      </p>
      {!hidesMend && mayBeSized(model, result) && <SizeForPace isLate={result.status === "late"} />}
    </Current>
  );
}
