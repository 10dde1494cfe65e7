import { PinOff } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { whatMissesPaces } from "../../core/analyses/mapping/bind/paces";
import type { Bound } from "../../core/analyses/mapping/bind/result";
import {
  exactTime,
  whatDesignShows,
  whatDesignStores,
  whatLimitsDesign,
  whatProducedDesign,
} from "../../core/analyses/mapping/bind/sentences";
import { type ById, lookUp, type Model } from "../../core/model/model";
import { NETWORK } from "../../core/model/sections/mapping";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { pointingAt, useOverlay } from "../controls/pointing";
import { CoreLanes } from "./CoreLanes";
import { CoreCountField, CoresEditor } from "./CoresEditor";
import { DeployedGantt } from "./DeployedGantt";
import { GrainChoice } from "./GrainChoice";
import { LiftCapacities } from "./LiftCapacities";
import { tintedByCore } from "./mapped-firings";
import { useOwnCores } from "./own-cores";
import { changeSettings, type DesignSource, useMappingSettings } from "./settings";
import { useApplyDeployment } from "./use-apply-deployment";
import { type Designs, useDesigns } from "./use-designs";
import { WeightedCheck } from "./WeightedCheck";

const SOURCE_TITLES: Readonly<Record<DesignSource, string>> = {
  best: "Best found",
  own: "Yours",
  applied: "In the model",
};

function statusOf(design: Bound, model: Model, { source, best, pins }: Designs): string {
  const pinCount = Object.keys(pins).length;
  const withPins = pinCount > 0 ? ` with ${counted(pinCount, "pin")}` : "";
  if (source === "best") return whatDesignShows(design, model).replace(/;(?=[^;]*$)/, `${withPins};`);
  const own = `${source === "own" ? "Yours" : "The model's design"} has period ${exactTime(design.period, model)}.`;
  if (!best) return own;
  const isAsGood = best.period === design.period;
  const rank = `best ${best.optimal ? "possible" : "found"}${withPins}`;
  return `${own} ${isAsGood ? `That is the ${rank}` : `The ${rank} is ${exactTime(best.period, model)}`}.`;
}

interface DesignProps {
  readonly design: Bound;
  readonly model: Model;
  readonly designs: Designs;
}

function LanesPanel({ design, model, designs: { source, sources, pins, run } }: DesignProps): ReactNode {
  const { moved } = useMappingSettings();
  const ownCores = useOwnCores();
  const isCurrent = run.result !== undefined;
  const isOnOwnCores = ownCores && design.cores.every(({ id }) => ownCores.cores.some((core) => core.id === id));
  const processors = isOnOwnCores ? undefined : design.cores.length;
  // A moved actor is in its new lane at once, and the figures follow.
  const binding = !isCurrent && source === "own" ? { ...design.binding, ...moved?.binding } : design.binding;
  const move = (actor: string, core: string): void =>
    changeSettings({ source: "own", moved: { binding: { ...binding, [actor]: core }, processors } });
  const setPins = (next: ById<string>): void =>
    changeSettings({ source: "best", pins: next, areAlike: !isOnOwnCores, ...(processors && { processors }) });
  const togglePin = (actor: string): void => {
    const others = Object.fromEntries(Object.entries(pins).filter(([id]) => id !== actor));
    setPins(lookUp(pins, actor) === binding[actor] ? others : { ...others, [actor]: binding[actor] });
  };
  const missed = whatMissesPaces(design, model);
  const facts = `${whatLimitsDesign(design)} ${whatDesignStores(design)}`;
  return (
    <div className="view-main column">
      <div className="row panel-head">
        {sources.length > 1 && (
          <Segments
            label="Design shown"
            options={sources.map((name) => [name, SOURCE_TITLES[name]] as const)}
            value={source}
            onChange={(chosen) => changeSettings({ source: chosen })}
          />
        )}
        <span className="muted clipped grow">Drag an actor to another core, or pin it.</span>
        {missed && isCurrent && <LiftCapacities model={model} />}
        {Object.keys(pins).length > 0 && (
          <Button icon={PinOff} onClick={() => setPins({})}>
            Unpin all
          </Button>
        )}
      </div>
      <CoreLanes
        {...{ design, model, binding, pins, isCurrent }}
        multicore={isOnOwnCores ? ownCores : undefined}
        onMove={move}
        onPin={togglePin}
      />
      <p
        className={`panel-foot ${isCurrent ? "" : "stale"}`}
        title={`${facts} ${whatProducedDesign(design)}`}
        data-testid="limit"
        {...pointingAt(design.critical)}
      >
        {missed && <strong className="missed">{missed} </strong>}
        {facts}
      </p>
    </div>
  );
}

export function BindView(): ReactNode {
  const designs = useDesigns();
  const { run, source, misfit } = designs;
  const current = answerIn<"bind">(run.result);
  const analysed = run.answer?.model;
  useOverlay(
    useMemo(
      () =>
        current &&
        analysed && {
          ...tintedByCore(current.cores),
          capacities: current.capacities,
          lit: current.critical,
          caption: `On cores: period ${timeText(current.period, unitsOf(analysed))}, with capacities in brackets`,
        },
      [current, analysed],
    ),
  );
  const notes = [
    misfit?.replace("Bind the actors again.", "Apply replaces it."),
    analysed && NETWORK.key in analysed && "Whole actors share memory, so the network time plays no part here.",
  ];
  return (
    <AnalysisView
      run={run}
      controls={
        <div className="row compact">
          <GrainChoice />
          <CoreCountField />
          <CoresEditor />
        </div>
      }
      status={current && analysed && statusOf(current, analysed, designs)}
      note={notes.filter(Boolean).join(" ")}
      options={<WeightedCheck />}
      apply={useApplyDeployment(current, source === "applied")}
      wayOn={<ExampleButton id="denoiser" />}
      staysInUse
    >
      {(design, model) => (
        <>
          <LanesPanel {...{ design, model, designs }} />
          <DeployedGantt model={model} deployment={design} isCurrent={current !== undefined} />
        </>
      )}
    </AnalysisView>
  );
}
