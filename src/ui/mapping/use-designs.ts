// The designs of whole actors that Mapping can show: the best found, the user's own binding, and the model's deployment.
import { useMemo, useState } from "react";
import { pinsFor } from "../../core/analyses/mapping/bind/bind";
import { alikeCores, timeOn } from "../../core/analyses/mapping/bind/cores";
import type { Bound } from "../../core/analyses/mapping/bind/result";
import { type ById, lookUp, type Model } from "../../core/model/model";
import { DEPLOYMENT, type Multicore } from "../../core/model/sections/multicore";
import { useSubject } from "../../store/document";
import type { Answer } from "../../store/results";
import { answerIn } from "../controls/AnalysisView";
import { type AnalysisState, useAnalysis, useSearch } from "../controls/use-analysis";
import { useOwnCores } from "./own-cores";
import { type DesignSource, useMappingSettings } from "./settings";
import { holdsDesign } from "./use-apply-deployment";
import { useUnmapped } from "./use-best-mapping";

export interface Designs {
  readonly source: DesignSource;
  readonly sources: readonly DesignSource[];
  /** The run behind the design shown. Until it has a result, its answer is the design shown before. */
  readonly run: AnalysisState<"bind">;
  readonly best?: Bound;
  /** Those of the user's pins that the graph and its cores still allow. */
  readonly pins: ById<string>;
  /** Why the model's deployment cannot be shown. */
  readonly misfit?: string;
}

/** Leaves out what edits have outdated, which the search then places itself. */
function allowedOf(binding: ById<string>, { actors }: Model, multicore: Multicore): ById<string> {
  return Object.fromEntries(
    actors.flatMap((actor) => {
      const core = multicore.cores.find(({ id }) => id === lookUp(binding, actor.id));
      return core && timeOn(multicore, actor, core) !== undefined ? [[actor.id, core.id]] : [];
    }),
  );
}

export function useDesigns(): Designs {
  const subject = useSubject();
  const model = useUnmapped();
  const ownCores = useOwnCores();
  const { processors, areAlike, weighted, pins: wantedPins, moved, source: wanted } = useMappingSettings();
  const searchedCores = areAlike ? undefined : ownCores;
  const pins = useMemo(
    () => allowedOf(wantedPins, model, searchedCores ?? alikeCores(processors)),
    [wantedPins, model, searchedCores, processors],
  );
  const best = useSearch("bind", model, {
    processors: searchedCores ? undefined : processors,
    pin: pinsFor(pins),
    weighted,
  });

  const isStored = DEPLOYMENT.key in subject;
  const applied = useAnalysis("bind", isStored ? subject : undefined, { evaluate: true }, "stored");
  const misfit = isStored && applied.state === "refused" ? applied.message : undefined;

  const movedCores = moved?.processors === undefined ? ownCores : alikeCores(moved.processors);
  const sources: DesignSource[] = ["best"];
  if (moved && movedCores) sources.push("own");
  if (isStored && !misfit) sources.push("applied");
  const source = sources.includes(wanted) ? wanted : "best";
  const pin = moved && movedCores ? pinsFor(allowedOf(moved.binding, model, movedCores)) : [];
  const own = useSearch(
    "bind",
    source === "own" ? model : undefined,
    { processors: moved?.processors, pin, weighted },
    "own",
  );

  const run = { best, own, applied }[source];
  const [latest, setLatest] = useState<Answer<"bind">>();
  if (run.result && run.answer !== latest) setLatest(run.answer);
  const isAwaited = !run.result && (run.state === "running" || run.state === "stopped");
  // A design that has just been applied need not wait to be rated again.
  const found = source === "applied" && latest?.model === model ? answerIn<"bind">(latest.result) : undefined;
  const result = useMemo(() => (found && holdsDesign(subject, found) ? found : undefined), [subject, found]);
  return {
    source,
    sources,
    pins,
    misfit,
    run: isAwaited ? { ...run, answer: latest, result } : run,
    best: answerIn<"bind">(best.result),
  };
}
