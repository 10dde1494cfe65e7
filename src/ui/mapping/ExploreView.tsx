import "./mapping.css";
import { type ReactNode, useCallback, useDeferredValue, useMemo, useState } from "react";
import { SERIES_COLOURS } from "../../core/figures/shapes";
import type { Curve, FullDesign } from "../../core/analyses/mapping/explore/explore";
import { type DesignOnCurve, designCurvesChart } from "../../core/analyses/mapping/figures/design-curves";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { whatCurvesShow } from "../../core/analyses/mapping/explore/sentences";
import { withCapacities, withoutCapacities } from "../../core/model/edits";
import { type Model, NOTHING } from "../../core/model/model";
import { decimalSuffix } from "../../core/model/ratio";
import { counted } from "../../core/text/counts";
import { keyOf } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { Check } from "../controls/Choices";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { Placeholder } from "../controls/View";
import { useFigure } from "../export/offers";
import { DesignDetails } from "./DesignDetails";
import { tintedBy } from "./mapped-firings";
import { firingsOf } from "../controls/firings";
import { MappedGantt } from "./MappedGantt";
import { NetworkField } from "./NetworkField";
import { changeSettings, useMappingSettings } from "./settings";
import { useUnmapped } from "./use-best-mapping";
import { useCurves } from "./use-curves";
import { WholeField } from "../controls/WholeField";
import { useApplyMapping } from "./use-apply-mapping";

const NO_CURVES: readonly Curve[] = [];

const describe = ({ processors, size, period, dominated }: DesignOnCurve): string[] => [
  `${counted(processors, "processor")}, size ${size}`,
  `Period ${period} ${decimalSuffix(period)}`,
  ...(dominated ? ["Fewer processors do as well"] : []),
];

function DesignGantt({ model, design }: { readonly model: Model; readonly design: FullDesign }): ReactNode {
  const firings = useMemo(() => firingsOf(withCapacities(model, design.capacities)), [model, design]);
  return firings && <MappedGantt firings={firings} mapping={design.mapping} />;
}

export default function ExploreView(): ReactNode {
  const { mostProcessors, weighted, choice } = useMappingSettings();
  const model = useUnmapped(withoutCapacities);
  const modelKey = keyOf(model);
  const run = useCurves(model);
  const { curves: latest = NO_CURVES, stoppedBy } = answerIn<"explore">(run.result) ?? {};
  // Redrawing the chart yields to clicks, and skips reports that come faster than it can draw.
  const lagging = useDeferredValue(useMemo(() => ({ model, curves: latest }), [model, latest]));
  const found = lagging.model === model ? lagging.curves : latest;
  // A chosen design stays as it is while the search goes on, and until the graph changes.
  const [pointed, setPointed] = useState<{ model: Model; design: DesignOnCurve }>();
  const design = choice?.modelKey === modelKey && choice.weighted === weighted ? choice.design : undefined;
  const onChoose = useCallback(
    (next?: DesignOnCurve) => changeSettings({ choice: next && { modelKey, weighted, design: next } }),
    [modelKey, weighted],
  );
  const onPoint = useCallback(
    (next?: DesignOnCurve) => setPointed((old) => (old?.design === next ? old : next && { model, design: next })),
    [model],
  );

  const chart = useMemo(() => designCurvesChart(found, weighted), [found, weighted]);
  const { steps } = chart;
  const chosen = steps.find(
    ({ item }) => item.processors === design?.processors && item.size === design.size && item.period === design.period,
  )?.item;

  const shown = pointed?.model === model ? pointed.design : design;
  const hasDesigns = steps.length > 0;
  const firings = useMemo(() => (hasDesigns ? firingsOf(model) : undefined), [model, hasDesigns]);
  useOverlay(
    useMemo(
      () =>
        shown &&
        firings && {
          ...tintedBy(shown.mapping, firings),
          capacities: shown.capacities,
          lit: NOTHING,
          caption: `Preview: ${counted(shown.mapping.length, "processor")}, size ${shown.size}, period ${shown.period}`,
        },
      [shown, firings],
    ),
  );

  // A result does not say how its sizes were counted, so the row cannot name this axis.
  useFigure("Design space", weighted && hasDesigns ? () => staircaseFigure(chart) : undefined);
  const apply = useApplyMapping(design?.mapping, design?.capacities ?? {});

  const controls = (
    <div className="row compact">
      <WholeField
        label="Most processors"
        value={mostProcessors}
        least={1}
        most={SERIES_COLOURS}
        onChange={(most) => changeSettings({ mostProcessors: most })}
      />
      <NetworkField />
    </div>
  );
  const options = (
    <Check checked={weighted} onChange={(checked) => changeSettings({ weighted: checked })}>
      Weigh each channel by its token size
    </Check>
  );
  const body = (): ReactNode => {
    if (!hasDesigns && stoppedBy && run.state === "done")
      return <Placeholder title="No design in time" text="Raise the time limit under Options." />;
    if (!hasDesigns) return <Obstacle run={run} />;
    if (steps[0].y === Infinity)
      return (
        <Placeholder
          title="Nothing here takes time"
          text={`One processor and size ${steps[0].x} already give period 0.`}
        />
      );
    return (
      <>
        <div className="view-main wide">
          <Staircase {...chart} {...{ chosen, describe, onChoose, onPoint }} />
        </div>
        {design && <DesignGantt model={model} design={design} />}
        <DesignDetails design={design} onClose={() => onChoose()} />
      </>
    );
  };
  return (
    <AnalysisView
      {...{ run, controls, options, apply }}
      status={hasDesigns ? whatCurvesShow(found, stoppedBy) : undefined}
      wayOn={<ExampleButton id="camera" />}
    >
      {body}
    </AnalysisView>
  );
}
