import "./mapping.css";
import { SlidersHorizontal } from "lucide-react";
import { type ReactNode, useCallback, useDeferredValue, useMemo, useState } from "react";
import { SERIES_COLOURS, seriesColour } from "../../core/figures/shapes";
import type { FullDesign } from "../../core/analyses/mapping/explore/explore";
import { whatCurvesShow } from "../../core/analyses/mapping/explore/sentences";
import { withCapacities, withoutCapacities } from "../../core/model/edits";
import { type Model, NOTHING } from "../../core/model/model";
import { approximate, decimalSuffix } from "../../core/model/ratio";
import { isFault } from "../../core/graph/faults";
import { counted } from "../../core/text/counts";
import { Staircase } from "../charts/Staircase";
import { Check } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { Placeholder, Progress, View } from "../controls/View";
import { DesignDetails } from "./DesignDetails";
import { tintedBy } from "./mapped-firings";
import { firingsOf } from "../controls/firings";
import { MappedGantt } from "./MappedGantt";
import { NetworkField } from "./NetworkField";
import { changeSettings, useMappingSettings } from "./settings";
import { useUnmapped } from "./use-best-mapping";
import { useCurves } from "./use-curves";
import { WholeField } from "../controls/WholeField";
import { TimeLimitField } from "./SettingFields";

interface Offer extends FullDesign {
  readonly processors: number;
}

const describe = ({ processors, size, period, dominated }: Offer): string[] => [
  `${counted(processors, "processor")}, size ${size}`,
  `Period ${period} ${decimalSuffix(period)}`,
  ...(dominated ? ["Fewer processors do as well"] : []),
];

function DesignGantt({ model, design }: { readonly model: Model; readonly design: FullDesign }): ReactNode {
  const firings = useMemo(() => firingsOf(withCapacities(model, design.capacities)), [model, design]);
  return firings && <MappedGantt firings={firings} mapping={design.mapping} />;
}

export default function ExploreView(): ReactNode {
  const { mostProcessors, weighted } = useMappingSettings();
  const model = useUnmapped(withoutCapacities);
  const { run, curves: latest, stoppedBy } = useCurves(model);
  // Redrawing the chart yields to clicks, and skips reports that come faster than it can draw.
  const lagging = useDeferredValue(useMemo(() => ({ model, curves: latest }), [model, latest]));
  const found = lagging.model === model ? lagging.curves : latest;
  // A chosen design stays as it is while the search goes on, and until the graph changes.
  const [choice, setChoice] = useState<{ model: Model; weighted: boolean; design: Offer }>();
  const [pointed, setPointed] = useState<{ model: Model; design: Offer }>();
  const design = choice?.model === model && choice.weighted === weighted ? choice.design : undefined;
  const onChoose = useCallback(
    (next?: Offer) => setChoice(next && { model, weighted, design: next }),
    [model, weighted],
  );
  const onPoint = useCallback(
    (next?: Offer) => setPointed((old) => (old?.design === next ? old : next && { model, design: next })),
    [model],
  );

  const { curves, steps } = useMemo(
    () => ({
      curves: found.map(({ processors }) => ({
        label: counted(processors, "processor"),
        colour: seriesColour(processors - 1),
      })),
      steps: found.flatMap(({ processors, designs }, curve) =>
        designs.map((item) => ({
          x: item.size,
          y: approximate(item.throughput),
          curve,
          isProved: false,
          isFaded: item.dominated,
          item: { ...item, processors },
        })),
      ),
    }),
    [found],
  );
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

  const toolbar = (
    <div className="row grow compact">
      <WholeField
        label="Most processors"
        value={mostProcessors}
        least={1}
        most={SERIES_COLOURS}
        onChange={(most) => changeSettings({ mostProcessors: most })}
      />
      <NetworkField />
      <Progress run={run} text={hasDesigns ? whatCurvesShow(found, stoppedBy) : undefined} />
      <Flyout icon={SlidersHorizontal} title="Options">
        <TimeLimitField />
        <Check checked={weighted} onChange={(checked) => changeSettings({ weighted: checked })}>
          Weigh each channel by its token size
        </Check>
      </Flyout>
    </div>
  );
  if (!hasDesigns || steps[0].y === Infinity) {
    return (
      <View toolbar={toolbar}>
        {hasDesigns ? (
          <Placeholder
            title="Nothing here takes time"
            text={`One processor and size ${steps[0].x} already give period 0.`}
          />
        ) : stoppedBy && run.state === "done" ? (
          <Placeholder title="No design in time" text="Raise the time limit under Options." />
        ) : (
          <Obstacle run={run} fault={run.result && isFault(run.result) ? run.result : undefined}>
            <ExampleButton id="camera" />
          </Obstacle>
        )}
      </View>
    );
  }
  return (
    <View toolbar={toolbar}>
      <div className="view-body">
        <div className="view-main wide">
          <Staircase
            xTitle={weighted ? "Storage (tokens × token size)" : "Storage (tokens)"}
            yTitle="Throughput"
            {...{ steps, curves, chosen, describe, onChoose, onPoint }}
          />
        </div>
        {design && <DesignGantt model={model} design={design} />}
        <DesignDetails design={design} onClose={() => setChoice(undefined)} />
      </div>
    </View>
  );
}
