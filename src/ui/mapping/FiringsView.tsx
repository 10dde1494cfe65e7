import { type ReactNode, useMemo } from "react";
import { mappingFigure } from "../../core/analyses/mapping/map/figures";
import { cycleIn } from "../../core/analyses/mapping/map/lanes";
import type { Mapped, MapResult } from "../../core/analyses/mapping/map/map";
import { MAPPING, type Mapping } from "../../core/model/sections/mapping";
import { type BadMapping, whatBreaksMapping } from "../../core/analyses/mapping/bad-mapping";
import { whatMappingShows } from "../../core/analyses/mapping/map/sentences";
import { NOTHING } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { isFault } from "../../core/graph/faults";
import { useSubject } from "../../store/document";
import { Segments } from "../controls/Choices";
import { ExampleButton, FAULT_TITLES, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { AnalysisView } from "../controls/AnalysisView";
import { Placeholder } from "../controls/View";
import { useFigure } from "../export/offers";
import { useApplyMapping } from "./use-apply-mapping";
import { Convergence } from "./Convergence";
import { completed, tintedBy } from "./mapped-firings";
import { firingsOf } from "../controls/firings";
import { GrainChoice } from "./GrainChoice";
import { Lanes } from "./Lanes";
import { MapOptions } from "./MapOptions";
import { MappedGantt } from "./MappedGantt";
import { NetworkField } from "./NetworkField";
import { changeSettings, useMappingSettings } from "./settings";
import { useBestMapping, useUnmapped } from "./use-best-mapping";
import { ProcessorsField } from "./ProcessorsField";

const SOURCES = [
  ["best", "Best found"],
  ["own", "Yours"],
] as const;

const ratingIn = (result?: MapResult): Mapped | BadMapping | undefined =>
  result && !isFault(result) ? result : undefined;

function whatOwnShows(own: Mapped | BadMapping, best?: Mapped | BadMapping): string {
  if (own.status !== "ok") return own.status === "deadlock" ? "Yours deadlocks." : "Yours cannot run.";
  const found = best?.status === "ok" ? ` The best ${best.optimal ? "possible" : "found"} is ${best.period}.` : "";
  return `Yours has period ${own.period}.${found}`;
}

const tryOut = (mapping: Mapping): void =>
  changeSettings({ showsOwn: true, draft: mapping.slice(0, 1 + mapping.findLastIndex((order) => order.length > 0)) });

export function FiringsView(): ReactNode {
  const subject = useSubject();
  const { processors, method, draft, showsOwn: wantsOwn } = useMappingSettings();
  const unmapped = useUnmapped();
  const search = useBestMapping(unmapped, method);
  const analysed = search.answer?.model;
  const firings = useMemo(() => analysed && firingsOf(analysed), [analysed]);
  const latest = search.answer?.result;
  const best = ratingIn(latest);

  const own = useMemo(() => {
    const given = draft ?? peekSection(subject, MAPPING);
    return given && firings && completed(given, firings.model);
  }, [draft, subject, firings]);
  const showsOwn = wantsOwn && own !== undefined && best !== undefined;
  const trial = useMemo(
    () => (showsOwn && analysed ? withSection(analysed, MAPPING, own) : undefined),
    [showsOwn, analysed, own],
  );
  const evaluation = useAnalysis("map", trial, { evaluate: true, expand: true }, "own");
  const rating = showsOwn ? ratingIn(evaluation.result) : best;
  // While a new arrangement is being rated, the chart of the last one stays.
  const charted = showsOwn ? (rating ?? ratingIn(evaluation.answer?.result)) : best;
  const chartedModel = showsOwn ? evaluation.answer?.model : analysed;
  const chartedFirings = useMemo(() => chartedModel && firingsOf(chartedModel), [chartedModel]);

  const mapping = showsOwn ? own : best?.mapping;
  const lanes = useMemo(
    () => mapping && Array.from({ length: Math.max(processors, mapping.length) }, (_, lane) => mapping[lane] ?? []),
    [mapping, processors],
  );
  const cycle = useMemo(() => (rating ? cycleIn(rating) : NOTHING), [rating]);
  const isCurrent = search.result !== undefined;
  const caption = rating?.status === "ok" ? `Mapped: period ${rating.period}` : rating && "This mapping cannot run";
  useOverlay(
    useMemo(
      () =>
        isCurrent && mapping && firings
          ? { ...tintedBy(mapping, firings), lit: firings.onCanvas(cycle), caption }
          : undefined,
      [isCurrent, mapping, firings, cycle, caption],
    ),
  );

  const status = showsOwn ? rating && whatOwnShows(rating, best) : best?.status === "ok" && whatMappingShows(best);
  const apply = useApplyMapping(rating?.status === "ok" ? mapping : undefined);
  useFigure("Mapping", trial && rating && (() => mappingFigure(rating, trial)));
  const controls = (
    <div className="row compact">
      <GrainChoice />
      <ProcessorsField />
      <NetworkField />
      {own && best && (
        <Segments
          label="Mapping shown"
          options={SOURCES}
          value={showsOwn ? "own" : "best"}
          onChange={(source) => changeSettings({ showsOwn: source === "own" })}
        />
      )}
    </div>
  );
  return (
    <AnalysisView
      run={search}
      controls={controls}
      status={status || undefined}
      options={<MapOptions />}
      apply={apply}
      wayOn={<ExampleButton id="radio" />}
    >
      {() => (
        <>
          <div className="view-main full-row">
            {lanes && firings && (
              <Lanes
                {...{ firings, cycle }}
                mapping={lanes}
                isCycle={rating?.status !== "infeasible"}
                onChange={tryOut}
              />
            )}
          </div>
          {charted?.status === "ok" && chartedFirings ? (
            <MappedGantt firings={chartedFirings} mapping={charted.mapping} />
          ) : (
            <div className="view-main">
              {charted && charted.status !== "ok" ? (
                <Placeholder
                  title={charted.status === "deadlock" ? FAULT_TITLES.deadlock : "A channel cannot cross"}
                  text={whatBreaksMapping(charted)}
                />
              ) : (
                <Obstacle run={evaluation} />
              )}
            </div>
          )}
          <Convergence model={unmapped} run={search} />
        </>
      )}
    </AnalysisView>
  );
}
