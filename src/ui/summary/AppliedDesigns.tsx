// The period of each design that the document holds, beside the graph's own, which assumes a processor for every firing.
import type { ReactNode } from "react";
import { whatMissesPaces } from "../../core/analyses/mapping/bind/paces";
import { isSingleRate } from "../../core/graph/single-rate";
import type { Model } from "../../core/model/model";
import { fraction, type Ratio, toRatio } from "../../core/model/ratio";
import { peekSection } from "../../core/model/section";
import { MAPPING } from "../../core/model/sections/mapping";
import { DEPLOYMENT } from "../../core/model/sections/multicore";
import { SCHEDULE } from "../../core/model/sections/scheduling";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { showView, type ViewName } from "../../store/workspace";
import { Thousands } from "../controls/Thousands";
import { useAnalysis } from "../controls/use-analysis";
import { chooseGrain, type Grain } from "../mapping/grain";

const VARIANT = "applied";

interface DesignProps {
  readonly label: string;
  readonly view: ViewName;
  /** What Mapping must place to show this design. */
  readonly grain?: Grain;
  readonly isRunning: boolean;
  /** Nothing if the design does not fit the graph. */
  readonly period?: Ratio;
}

function Design({ label, view, grain, isRunning, period }: DesignProps): ReactNode {
  const units = unitsOf(useSubject());
  const show = (): void => {
    if (grain) chooseGrain(grain);
    showView(view);
  };
  return (
    <button type="button" className="suggestion" data-testid="applied" title={period} onClick={show}>
      <span>{label}</span>
      <strong>
        <Thousands>{period ? `period ${timeText(period, units)}` : isRunning ? "…" : "does not fit"}</Thousands>
      </strong>
    </button>
  );
}

function OnCores({ model, cores }: { readonly model: Model; readonly cores: number }): ReactNode {
  const { result, state } = useAnalysis("bind", model, { evaluate: true }, VARIANT);
  const design = result?.status === "ok" ? result : undefined;
  const missed = design && whatMissesPaces(design, model);
  return (
    <>
      <Design
        label={`On ${counted(cores, "core")}`}
        view="map"
        grain="actors"
        isRunning={state === "running"}
        period={design?.period}
      />
      {missed && (
        <p className="missed" data-testid="missed">
          {missed}
        </p>
      )}
    </>
  );
}

function Mapped({ model, processors }: { readonly model: Model; readonly processors: number }): ReactNode {
  const { result, state } = useAnalysis("map", model, { evaluate: true, expand: !isSingleRate(model) }, VARIANT);
  const period = result?.status === "ok" ? result.period : undefined;
  const label = `Mapped on ${counted(processors, "processor")}`;
  return <Design label={label} view="map" grain="firings" isRunning={state === "running"} period={period} />;
}

function Scheduled({ model, period }: { readonly model: Model; readonly period: Ratio }): ReactNode {
  const { result, state } = useAnalysis("verify", model, { expand: !isSingleRate(model) }, VARIANT);
  const isValid = result?.status === "ok" && result.valid === true;
  return (
    <Design
      label="With its schedule"
      view="verify"
      isRunning={state === "running"}
      period={isValid ? period : undefined}
    />
  );
}

export default function AppliedDesigns(): ReactNode {
  const model = useSubject();
  const deployment = peekSection(model, DEPLOYMENT);
  const mapping = peekSection(model, MAPPING);
  const schedule = peekSection(model, SCHEDULE);
  return (
    <div>
      {deployment && <OnCores model={model} cores={deployment.cores.length} />}
      {mapping && <Mapped model={model} processors={mapping.length} />}
      {schedule && <Scheduled model={model} period={toRatio(fraction(schedule.period, schedule.unfolding))} />}
    </div>
  );
}
