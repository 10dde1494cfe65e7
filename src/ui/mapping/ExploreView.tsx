import "./mapping.css";
import "./bind.css";
import { type ReactNode, useCallback, useDeferredValue, useMemo, useState } from "react";
import type { Curve, FullDesign } from "../../core/analyses/mapping/explore/explore";
import {
  type DesignOnCurve,
  designCurvesChart,
  processorNoun,
} from "../../core/analyses/mapping/figures/design-curves";
import { whatCurvesShow } from "../../core/analyses/mapping/explore/sentences";
import { type SizeUnit, sizeText, sizeUnitOf } from "../../core/analyses/storage/counting";
import { withCapacities, withoutCapacities } from "../../core/model/edits";
import { type Model, NOTHING } from "../../core/model/model";
import { decimalSuffix } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { counted } from "../../core/text/counts";
import { keyOf } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { Placeholder } from "../controls/View";
import { DeployedGantt } from "./DeployedGantt";
import { GrainChoice } from "./GrainChoice";
import { useGrain } from "./grain";
import { useOwnCores } from "./own-cores";
import { useApplyDeployment } from "./use-apply-deployment";
import { WeightedCheck } from "./WeightedCheck";
import { DesignDetails } from "./DesignDetails";
import { tintedBy, tintedByCore } from "./mapped-firings";
import { firingsOf } from "../controls/firings";
import { MappedGantt } from "./MappedGantt";
import { NetworkField } from "./NetworkField";
import { changeSettings, useMappingSettings } from "./settings";
import { useUnmapped } from "./use-best-mapping";
import { MOST_CURVES, useCurves } from "./use-curves";
import { WholeField } from "../controls/WholeField";
import { useApplyMapping } from "./use-apply-mapping";

const NO_CURVES: readonly Curve[] = [];

const describe = (
  { processors, size, period, dominated }: DesignOnCurve,
  model: Model,
  sizeUnit: SizeUnit,
  noun: string,
): string[] => [
  `${counted(processors, noun)}, ${sizeText(size, sizeUnit)}`,
  `Period ${unitsOf(model).time ? timeText(period, unitsOf(model)) : `${period} ${decimalSuffix(period)}`}`,
  ...(dominated ? [`Fewer ${noun}s do as well`] : []),
];

function DesignGantt({ model, design }: { readonly model: Model; readonly design: FullDesign }): ReactNode {
  const firings = useMemo(() => firingsOf(withCapacities(model, design.capacities)), [model, design]);
  return firings && <MappedGantt firings={firings} mapping={design.mapping} />;
}

export default function ExploreView(): ReactNode {
  const { mostProcessors, weighted, choice, areAlike } = useMappingSettings();
  // The search sizes the channels itself.
  const model = useUnmapped(withoutCapacities);
  const grain = useGrain();
  const noun = processorNoun(grain === "actors");
  const listedCores = useOwnCores()?.cores.length;
  const offersOwn = grain === "actors" && listedCores !== undefined;
  const ownCores = offersOwn && !areAlike ? listedCores : undefined;
  const sizeUnit = sizeUnitOf(model, weighted);
  const question = `${grain} ${weighted} ${ownCores} ${keyOf(model)}`;
  const run = useCurves(model, grain, ownCores);
  const { curves: latest = NO_CURVES, stoppedBy } = answerIn<"explore">(run.result) ?? {};
  // Redrawing the chart yields to clicks, and skips reports that come faster than it can draw.
  const lagging = useDeferredValue(useMemo(() => ({ question, curves: latest }), [question, latest]));
  const found = lagging.question === question ? lagging.curves : latest;
  // A chosen design stays as it is while the search goes on, and until the graph changes.
  const [pointed, setPointed] = useState<{ question: string; design: DesignOnCurve }>();
  const design = choice?.question === question ? choice.design : undefined;
  const onChoose = useCallback(
    (next?: DesignOnCurve) => changeSettings({ choice: next && { question, design: next } }),
    [question],
  );
  const onPoint = useCallback(
    (next?: DesignOnCurve) => setPointed((old) => (old?.design === next ? old : next && { question, design: next })),
    [question],
  );

  const chart = useMemo(() => designCurvesChart(found, sizeUnit, noun), [found, sizeUnit, noun]);
  const { steps } = chart;
  const chosen = steps.find(
    ({ item }) => item.processors === design?.processors && item.size === design.size && item.period === design.period,
  )?.item;

  const shown = pointed?.question === question ? pointed.design : design;
  const hasDesigns = steps.length > 0;
  const firings = useMemo(
    () => (hasDesigns && grain === "firings" ? firingsOf(model) : undefined),
    [model, hasDesigns, grain],
  );
  useOverlay(
    useMemo(
      () =>
        shown && {
          ...(shown.cores ? tintedByCore(shown.cores) : firings && tintedBy(shown.mapping, firings)),
          capacities: shown.capacities,
          lit: NOTHING,
          caption: `Preview: ${counted(shown.mapping.length, noun)}, ${sizeText(shown.size, sizeUnit)}, period ${timeText(shown.period, unitsOf(model))}`,
        },
      [shown, firings, model, sizeUnit, noun],
    ),
  );

  const deployment = useMemo(() => design?.cores && { cores: design.cores, capacities: design.capacities }, [design]);
  const applyDeployment = useApplyDeployment(deployment);
  const applyMapping = useApplyMapping(grain === "firings" ? design?.mapping : undefined, design?.capacities ?? {});
  const apply = grain === "actors" ? applyDeployment : applyMapping;
  const describeStep = useCallback(
    (step: DesignOnCurve) => describe(step, model, sizeUnit, noun),
    [model, sizeUnit, noun],
  );

  const controls = (
    <div className="row compact">
      <GrainChoice />
      <WholeField
        label={`Most ${noun}s`}
        value={ownCores ? undefined : mostProcessors}
        placeholder={offersOwn ? "own" : undefined}
        hint={offersOwn ? "Up to so many cores that are alike. Leave it empty for the model's own cores." : undefined}
        least={1}
        most={MOST_CURVES}
        onChange={(most) => changeSettings({ mostProcessors: most, ...(offersOwn && { areAlike: true }) })}
        onClear={offersOwn ? () => changeSettings({ areAlike: false }) : undefined}
      />
      {grain === "firings" && <NetworkField />}
    </div>
  );
  const body = (): ReactNode => {
    if (!hasDesigns && stoppedBy && run.state === "done")
      return <Placeholder title="No design in time" text="Search longer to give it ten times the time." />;
    if (!hasDesigns) return <Obstacle run={run} />;
    if (steps[0].y === Infinity)
      return (
        <Placeholder
          title="Nothing here takes time"
          text={`One ${noun} and ${sizeText(steps[0].item.size, sizeUnit)} already give period 0.`}
        />
      );
    return (
      <>
        <div className="view-main wide">
          <Staircase {...chart} {...{ chosen, onChoose, onPoint }} describe={describeStep} />
        </div>
        {deployment && <DeployedGantt {...{ model, deployment }} />}
        {design && !deployment && <DesignGantt model={model} design={design} />}
        <DesignDetails {...{ model, design, sizeUnit, noun }} onClose={() => onChoose()} />
      </>
    );
  };
  return (
    <AnalysisView
      {...{ run, controls, apply }}
      options={<WeightedCheck />}
      note={
        listedCores && !offersOwn
          ? "Single firings run on processors that are alike. Whole actors use the model's cores."
          : undefined
      }
      status={hasDesigns ? whatCurvesShow(found, stoppedBy) : undefined}
      wayOn={<ExampleButton id="camera" />}
    >
      {body}
    </AnalysisView>
  );
}
