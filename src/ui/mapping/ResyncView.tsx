import "./mapping.css";
import { type ReactNode, useMemo } from "react";
import { expandToSingleRate, isSingleRate } from "../../core/graph/single-rate";
import { changesBetween, withAddedSyncs } from "../../core/analyses/mapping/resync/changes";
import { changesFigure, resynchronizedModel } from "../../core/analyses/mapping/resync/figures";
import type { Resynchronized } from "../../core/analyses/mapping/resync/resync";
import { LATENCY, MAPPING } from "../../core/model/sections/mapping";
import { DEPLOYMENT } from "../../core/model/sections/multicore";
import { whatBreaksMapping } from "../../core/analyses/mapping/bad-mapping";
import { whatProducedSyncs, whatResyncShows } from "../../core/analyses/mapping/resync/sentences";
import { type Model, NOTHING } from "../../core/model/model";
import { peekSection, withSection } from "../../core/model/section";
import { isFault } from "../../core/graph/faults";
import { currentModel } from "../../store/document";
import { transform } from "../../store/opening";
import { openAsNew } from "../../store/saving";
import { AnalysisView } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { ExampleButton } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { useSearch } from "../controls/use-analysis";
import { useSubjectInSteps } from "../controls/whole-steps";
import { useFigure } from "../export/offers";
import { completed, tintedBy } from "./mapped-firings";
import { firingsOf } from "../controls/firings";
import { LatencyFront } from "./LatencyFront";
import { MappedGantt } from "./MappedGantt";
import { MappingOffer } from "./MappingOffer";
import { likelyEnds, ResyncOptions, setEnds } from "./ResyncOptions";
import { SyncPicture } from "./SyncPicture";
import { changeSettings, useMappingSettings } from "./settings";

/** The result at the chosen limit on latency, with what it takes to draw it. */
function useChosen(model: Model | undefined, result: Resynchronized | undefined, limit: number) {
  const point = result?.front?.findLast(({ latency }) => latency <= limit) ?? result?.front?.[0];
  const firings = useMemo(() => model && firingsOf(model), [model]);
  return useMemo(() => {
    if (!result || !firings) return undefined;
    const { syncs, syncCount, latency, producedBy } = point ?? result;
    const changes = changesBetween(result.initialSyncs, syncs);
    const synced = resynchronizedModel(firings.model, changes);
    const proof = (point?.proved ?? result.optimal) ? "Proved fewest" : "Not proved fewest";
    const waiting =
      latency === result.initialLatency ? `stays ${latency}` : `grows from ${result.initialLatency} to ${latency}`;
    const origin = whatProducedSyncs({ producedBy, stoppedBy: result.stoppedBy });
    const status = `${whatResyncShows(result, syncCount)}${changes.length > 0 ? ` ${proof}. Latency ${waiting}. ${origin}` : ""}`;
    const overlay = { ...tintedBy(result.mapping, firings), lit: NOTHING, caption: `Mapped: period ${result.period}` };
    return { point, firings, changes, synced, status, overlay };
  }, [result, point, firings]);
}

/** They join single firings, so a graph with other rates stays as it is drawn, and a copy is expanded. */
function addAsChannels(changes: Parameters<typeof withAddedSyncs>[1]): void {
  const drawn = currentModel();
  if (!isSingleRate(drawn)) openAsNew({ ...drawn, name: `${drawn.name}, single rate` });
  void transform("Add synchronizations", (given) => withAddedSyncs(expandToSingleRate(given).model, changes));
}

function Resynchronization({ subject }: { readonly subject: Model }): ReactNode {
  const { resyncMethod: method, maxLatency = Infinity } = useMappingSettings();
  const ends = useMemo(() => peekSection(subject, LATENCY) ?? likelyEnds(subject), [subject]);
  const model = useMemo(() => withSection(subject, LATENCY, ends), [subject, ends]);
  const run = useSearch("resync", model, { method, front: method !== "chain", expand: true });
  const latest = run.answer?.result;
  const result = latest?.status === "ok" ? latest : undefined;
  const chosen = useChosen(run.answer?.model, result, maxLatency);
  const isCurrent = run.result !== undefined;
  useOverlay(isCurrent ? chosen?.overlay : undefined);
  useFigure("Synchronizations", result && chosen && (() => changesFigure(result.mapping, chosen.changes)));

  if (latest?.status === "deadlock" && !isFault(latest))
    return (
      <MappingOffer title="The mapping cannot run" reason={`${whatBreaksMapping(latest)} It takes another mapping.`} />
    );
  const addSyncs =
    isCurrent && chosen?.changes.some(({ fate }) => fate === "added") ? () => addAsChannels(chosen.changes) : undefined;
  const apply = isSingleRate(subject)
    ? { title: "Add the new synchronizations to the graph, as channels" }
    : {
        label: "Apply to a copy",
        title: "Open the single-rate expansion as a new graph, with the new synchronizations",
      };
  const wayOn = (
    <>
      {run.code === "invalid-model" && (
        <Button look="primary" onClick={() => setEnds(likelyEnds(subject))}>
          Measure between other actors
        </Button>
      )}
      {method !== "exact" && (
        <Button look="primary" onClick={() => changeSettings({ resyncMethod: "exact" })}>
          Use the exact method
        </Button>
      )}
      <ExampleButton id={method === "interval" ? "two-stages" : "voices"} />
    </>
  );
  return (
    <AnalysisView
      run={run}
      status={chosen?.status}
      options={<ResyncOptions model={subject} ends={ends} />}
      apply={{
        ...apply,
        ...(chosen && !addSyncs && { title: "There is no new synchronization to add" }),
        onApply: addSyncs,
      }}
      wayOn={wayOn}
    >
      {() =>
        result &&
        chosen && (
          <>
            <SyncPicture firings={chosen.firings} mapping={result.mapping} changes={chosen.changes} />
            {result.front && chosen.point && (
              <LatencyFront front={result.front} chosen={chosen.point} limit={maxLatency} />
            )}
            <MappedGantt
              firings={chosen.firings}
              model={chosen.synced}
              mapping={result.mapping}
              iterations={result.output?.firing}
            />
          </>
        )
      }
    </AnalysisView>
  );
}

export default function ResyncView(): ReactNode {
  const subject = useSubjectInSteps();
  const mapping = useMemo(() => peekSection(subject, MAPPING), [subject]);
  const isOutdated = useMemo(() => {
    const firings = mapping && firingsOf(subject);
    return firings && JSON.stringify(completed(mapping, firings.model)) !== JSON.stringify(mapping);
  }, [mapping, subject]);
  if (!mapping)
    return (
      <MappingOffer
        title="This needs a mapping of single firings"
        reason={
          DEPLOYMENT.key in subject
            ? "The applied design places whole actors, but this view works on single firings."
            : "Synchronizations run between processors, and this graph has no mapping yet."
        }
      />
    );
  if (isOutdated)
    return (
      <MappingOffer
        title="The mapping is out of date"
        reason="A mapping must hold every firing of the graph exactly once."
      />
    );
  return <Resynchronization subject={subject} />;
}
