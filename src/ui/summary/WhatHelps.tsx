import { type ReactNode, useState } from "react";
import { elementsChangedBy } from "../../core/model/edits";
import { lookUp, type Model, paceOf } from "../../core/model/model";
import { toFraction, toRatio } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import type { Throughput } from "../../core/analyses/throughput/throughput/throughput";
import { whatAllChange } from "../../core/analyses/throughput/advice/sentences";
import { apply } from "../../store/commands";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { Button } from "../controls/Button";
import { pointingAt } from "../controls/pointing";
import { Thousands } from "../controls/Thousands";
import { useAnalysis, useThroughput } from "../controls/use-analysis";
import { Current } from "../controls/View";

const MOST_SHOWN = 4;
const SECONDS = 2;

/** Nothing can beat a pace that fills the period by itself. */
function isAtPace(model: Model, { period, repetition }: Throughput): boolean {
  return model.actors.some((actor) => {
    const pace = paceOf(model, actor);
    return pace !== undefined && toRatio(toFraction(pace).mul(lookUp(repetition, actor.id) ?? 0)) === period;
  });
}

export function WhatHelps(): ReactNode {
  const subject = useSubject();
  const latest = useThroughput().answer?.result;
  const canImprove =
    !useIsHidden("advice") && latest?.status === "ok" && latest.period !== "0" && !isAtPace(subject, latest);
  // More time holds for one graph only, so that the next edit is answered as quickly as ever.
  const [extended, setExtended] = useState<{ subject: Model; seconds: number }>();
  const timeLimit = extended?.subject === subject ? extended.seconds : SECONDS;
  const { answer, result, message } = useAnalysis("advice", canImprove ? subject : undefined, { timeLimit });
  if (!canImprove) return null;

  const advice = answer?.result.status === "ok" ? answer.result : undefined;
  return (
    <section className="panel-section stack" aria-label="What helps">
      <div className="row">
        <h2 className="grow">What helps</h2>
        {advice && advice.suggestions.length > 0 && <span className="column-title">New period</span>}
      </div>
      {!advice && <p className="muted">{message ?? "Trying single changes…"}</p>}
      {answer && advice && (
        <Current is={result !== undefined}>
          {advice.suggestions[0]?.changes.length > 1 && (
            <p className="muted">Several cycles are equally slow, so it takes more than one change.</p>
          )}
          {advice.suggestions.slice(0, MOST_SHOWN).map(({ changes, period }) => {
            const title = whatAllChange(answer.model, changes);
            return (
              <button
                key={title}
                type="button"
                className="suggestion"
                title="Apply this change"
                onClick={() => apply(title, changes)}
                {...pointingAt(elementsChangedBy(changes))}
              >
                <span>{title}</span>
                <strong title={period}>
                  <Thousands>{timeText(period, unitsOf(answer.model))}</Thousands>
                </strong>
              </button>
            );
          })}
          {advice.suggestions.length === 0 && (
            <p className="muted">
              {advice.complete
                ? "No single change does: several cycles are equally slow, and all are lit."
                : result
                  ? `No change that helps was found in ${timeLimit} seconds.`
                  : "Trying single changes…"}
            </p>
          )}
          {advice.suggestions.length === 0 && !advice.complete && result && (
            <Button
              look="outlined"
              style={{ marginTop: 8 }}
              onClick={() => setExtended({ subject, seconds: 10 * timeLimit })}
            >
              Search longer
            </Button>
          )}
        </Current>
      )}
    </section>
  );
}
