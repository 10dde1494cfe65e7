import "./summary.css";
import { lazy, type ReactNode } from "react";
import { type Elements, hasPaces, type Model } from "../../core/model/model";
import { type Fault, isFault } from "../../core/graph/faults";
import { unitsOf } from "../../core/model/units";
import { takesTime, whatBounds, whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { whatIsWrong, whatWaits } from "../../core/text/faults";
import { listed } from "../../core/text/counts";
import type { Throughput } from "../../core/analyses/throughput/throughput/throughput";
import { useSubject } from "../../store/document";
import { useIsHidden } from "../../store/rules";
import { requestFit } from "../../store/workspace";
import { allowOverlap } from "../../store/commands";
import { Guard } from "../controls/Guard";
import { Button } from "../controls/Button";
import { FAULT_TITLES, MendButton } from "../controls/Obstacle";
import { pointingAt } from "../controls/pointing";
import { useThroughput } from "../controls/use-analysis";
import { Current } from "../controls/View";
import { CarryHint } from "./CarryHint";
import { Figures, NoFigures } from "./Figures";

const RealTimeVerdict = lazy(() => import("./RealTimeVerdict"));
const AppliedDesigns = lazy(() => import("./AppliedDesigns"));

const DESIGN_SECTIONS = ["deployment", "mapping", "schedule"];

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

function NoLimit({ model, result }: { readonly model: Model; readonly result: Throughput }): ReactNode {
  const hidesMend = useIsHidden("advice");
  const forbidOverlap = (): void =>
    allowOverlap(
      model.actors.map(({ id }) => id),
      false,
    );
  return (
    <>
      <p data-testid="cause">{whatLimits(model, result)}</p>
      {takesTime(model) && !hidesMend && (
        <div>
          <Button look="outlined" onClick={forbidOverlap}>
            Run one firing of each at a time
          </Button>
        </div>
      )}
    </>
  );
}

function Cause({ model, result }: { readonly model: Model; readonly result: Throughput }): ReactNode {
  return (
    <>
      {result.period === "0" ? (
        <NoLimit model={model} result={result} />
      ) : (
        !hasPaces(model) && <Blame elements={result.critical}>{whatLimits(model, result)}</Blame>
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
  const hasFault = answer !== undefined && isFault(answer.result);
  const isPaced = useSubject(hasPaces) && !hidesPeriod && !hidesCause && !hasFault;
  const hidesDesigns = useIsHidden("processors");
  const hasDesign = useSubject((subject) => DESIGN_SECTIONS.some((key) => key in subject)) && !hidesDesigns;
  return (
    <section className="summary stack" aria-label="Summary" aria-live="polite" data-paced={isPaced}>
      {isPaced && (
        <Guard notLoaded={<span />}>
          <RealTimeVerdict />
        </Guard>
      )}
      {result && isFault(result) && !hidesPeriod ? (
        <p className="fault" data-testid="period">
          {FAULT_TITLES[result.status]}
        </p>
      ) : !standIn && answer && result?.status === "ok" ? (
        <Figures model={answer.model} result={result} />
      ) : (
        <NoFigures text={standIn ?? "…"} />
      )}
      {!standIn && !hasFault && <p className="assumption">With as many processors as it can use.</p>}
      {hasDesign && !hidesPeriod && (
        <Guard notLoaded={<span />}>
          <AppliedDesigns />
        </Guard>
      )}
      {isEmpty && <p className="muted">Draw or open a graph to see how fast it can run, and what holds it back.</p>}
      {message && <p className="cause problem">{message}</p>}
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
