import { type ReactNode, useMemo } from "react";
import { INK } from "../../core/figures/shapes";
import { convergenceChart } from "../../core/analyses/mapping/figures/convergence";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import { MOST_ACTORS_FOR_PROOF } from "../../core/analyses/mapping/map/search";
import { ratingsIn, whatProducedMapping } from "../../core/analyses/mapping/map/sentences";
import type { Model } from "../../core/model/model";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { Staircase } from "../charts/Staircase";
import type { AnalysisState } from "../controls/use-analysis";
import { useFigure } from "../export/offers";
import { useMappingSettings } from "./settings";
import { useBestMapping } from "./use-best-mapping";

export const METHOD_TITLES: Readonly<Record<MapMethod, string>> = { integrated: "Integrated", lbbd: "Two-stage" };

/** The other method follows for comparison, once this one has finished and if it needed the solver at all. */
export function Convergence({ model, run }: { readonly model: Model; readonly run: AnalysisState<"map"> }): ReactNode {
  const { method } = useMappingSettings();
  const otherMethod = method === "lbbd" ? "integrated" : "lbbd";
  const own = run.result?.status === "ok" ? run.result : undefined;
  const hasSolved = own !== undefined && own.statistics.theoryCalls > 0;
  const isProvable = own !== undefined && own.mapping.flat().length <= MOST_ACTORS_FOR_PROOF;
  const other = useBestMapping(hasSolved && run.state === "done" ? model : undefined, otherMethod);
  const compared = other.result?.status === "ok" ? other.result : undefined;
  const searches = useMemo(
    () => [
      ...(own ? [{ title: METHOD_TITLES[method], colour: INK.accent, result: own }] : []),
      ...(compared ? [{ title: METHOD_TITLES[otherMethod], colour: INK.muted, result: compared }] : []),
    ],
    [own, method, compared, otherMethod],
  );
  const chart = useMemo(() => convergenceChart(searches), [searches]);
  useFigure("Search progress", compared && (() => staircaseFigure(chart)));
  return (
    <section className="view-side column" aria-label="The search">
      <h3>{hasSolved ? "Period, and bound (dashed)" : "The search"}</h3>
      <div className={`plot-room ${hasSolved ? "charted" : ""}`}>
        {own && !hasSolved && (
          <p className="muted">
            {own.optimal
              ? `A quick mapping met the lower bound of ${own.lowerBound}, so the solver was not needed.${isProvable ? " Turn off the shortcuts under Options to watch it work." : ""}`
              : `The best period is ${own.period} and the lower bound ${own.lowerBound}. ${isProvable ? "The solver has rated no mapping." : "This graph is too large for the solver, and is only annealed."}`}
          </p>
        )}
        {hasSolved && <Staircase {...chart} />}
      </div>
      {hasSolved &&
        searches.map(({ title, colour, result: { statistics, optimal } }) => (
          <p key={title} className="row key" data-testid="effort">
            <span className="swatch" style={{ background: colour }} />
            <span className="clipped">
              {optimal ? title : `${title}, not proved`}: {ratingsIn(statistics)}
            </span>
          </p>
        ))}
      {searches.length > 1 && <p className="key muted">A partial mapping is quick to rule out.</p>}
      {own && (
        <p className="key clipped" title={whatProducedMapping(own)} data-testid="origin">
          {whatProducedMapping(own)}
        </p>
      )}
    </section>
  );
}
