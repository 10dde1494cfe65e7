import "./summary.css";
import type { ReactNode } from "react";
import type { Elements, Model } from "../../core/model/model";
import { decimalSuffix, INFINITY, type Ratio } from "../../core/model/ratio";
import { type Fault, isFault } from "../../core/graph/faults";
import { unitsOf } from "../../core/model/units";
import { whatBounds, whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { whatIsWrong, whatWaits } from "../../core/text/faults";
import { listed } from "../../core/text/counts";
import type { Throughput } from "../../core/analyses/throughput/throughput/throughput";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { requestFit } from "../../store/workspace";
import { Button } from "../controls/Button";
import { FAULT_TITLES, MendButton } from "../controls/Obstacle";
import { pointingAt } from "../controls/pointing";
import { useThroughput } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { CarryHint } from "./CarryHint";

function Figure({
  label,
  hint,
  ratio,
  testId,
}: {
  readonly label: string;
  readonly hint: string;
  readonly ratio?: Ratio;
  readonly testId: string;
}): ReactNode {
  return (
    <div className={`figure ${ratio && ratio.length > 9 ? "long" : ""}`} title={hint}>
      <dt>
        {label} <span>{ratio && decimalSuffix(ratio)}</span>
      </dt>
      <dd data-testid={testId}>{ratio === INFINITY ? "∞" : (ratio ?? "…")}</dd>
    </div>
  );
}

function Blame({ elements, children }: { readonly elements: Elements; readonly children: string }): ReactNode {
  return (
    <button
      type="button"
      className="cause"
      data-testid="cause"
      title="Bring this into view"
      onClick={() => requestFit(elements.actors)}
      {...pointingAt(elements)}
    >
      {children}
    </button>
  );
}

function Cause({ model, result }: { readonly model: Model; readonly result: Throughput }): ReactNode {
  return (
    <>
      {result.period === "0" ? (
        <p data-testid="cause">{whatLimits(model, result)}</p>
      ) : (
        <Blame elements={result.critical}>{whatLimits(model, result)}</Blame>
      )}
      {result.growing.length > 0 && (
        <p className="muted" {...pointingAt({ actors: [], channels: result.growing })}>
          Without a capacity, tokens pile up on {listed(result.growing, 3)}.
        </p>
      )}
    </>
  );
}

const MOST_WAITS_SHOWN = 4;

function FaultCause({ model, fault }: { readonly model: Model; readonly fault: Fault }): ReactNode {
  const hidesMend = useIsHidden("advice");
  return (
    <>
      <Blame elements={fault.cycle}>{whatIsWrong(fault)}</Blame>
      {fault.status === "deadlock" && <CarryHint model={model} deadlock={fault} />}
      {fault.status === "deadlock" && (
        <ul className="muted">
          {fault.ring.slice(0, MOST_WAITS_SHOWN).map((waiting) => (
            <li key={waiting.actor} {...pointingAt({ actors: [waiting.actor], channels: [waiting.channel] })}>
              {whatWaits(waiting)}
            </li>
          ))}
          {fault.ring.length > MOST_WAITS_SHOWN && (
            <li>And {fault.ring.length - MOST_WAITS_SHOWN} more, lit on the canvas.</li>
          )}
        </ul>
      )}
      {!hidesMend && (
        <div>
          <MendButton model={model} fault={fault} />
        </div>
      )}
    </>
  );
}

export function Summary(): ReactNode {
  const { answer, result, state, message, restart } = useThroughput();
  const isEmpty = useSubject((subject) => subject.actors.length === 0);
  const hasNoAnswer = isEmpty || state === "refused" || state === "crashed";
  const [hidesPeriod, hidesCause] = [useIsHidden("period"), useIsHidden("cause")];
  const standIn = hidesPeriod ? "?" : hasNoAnswer || result?.status === "unknown" ? "–" : undefined;
  const figures = standIn ? { period: standIn, throughput: standIn } : result?.status === "ok" ? result : undefined;
  return (
    <section className="summary stack" aria-label="Summary" aria-live="polite">
      {result && isFault(result) && !hidesPeriod ? (
        <p className="fault" data-testid="period">
          {FAULT_TITLES[result.status]}
        </p>
      ) : (
        <dl>
          <Figure label="Period" hint="The long-run time for one iteration" ratio={figures?.period} testId="period" />
          <Figure
            label="Throughput"
            hint="Iterations in one unit of time"
            ratio={figures?.throughput}
            testId="throughput"
          />
        </dl>
      )}
      {isEmpty && <p className="muted">Draw or open a graph to see how fast it can run, and what holds it back.</p>}
      {message && <p className="cause">{message}</p>}
      {state === "crashed" && (
        <Button look="outlined" onClick={restart}>
          Run again
        </Button>
      )}
      {hidesPeriod && <p className="muted">Hidden in this exercise.</p>}
      {answer && !hasNoAnswer && !hidesCause && (
        <Current is={result !== undefined} className="stack">
          {answer.result.status === "ok" ? (
            <Cause model={answer.model} result={answer.result} />
          ) : answer.result.status === "unknown" ? (
            !hidesPeriod && <p data-testid="cause">{whatBounds(answer.result, unitsOf(answer.model))}</p>
          ) : (
            <FaultCause model={answer.model} fault={answer.result} />
          )}
        </Current>
      )}
    </section>
  );
}
