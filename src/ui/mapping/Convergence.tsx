import type { ReactNode } from "react";
import { INK } from "../../core/figures/shapes";
import { convergenceFigure } from "../../core/analyses/mapping/figures/convergence";
import type { MapMethod } from "../../core/analyses/mapping/map/map";
import { MOST_ACTORS_FOR_PROOF } from "../../core/analyses/mapping/map/search";
import { ratingsIn } from "../../core/analyses/mapping/map/sentences";
import type { Model } from "../../core/model/model";
import { Shapes } from "../charts/Shapes";
import type { AnalysisState } from "../controls/use-analysis";
import { useSize } from "../controls/use-size";
import { useMappingSettings } from "./settings";
import { useBestMapping } from "./use-best-mapping";

export const METHOD_TITLES: Readonly<Record<MapMethod, string>> = { integrated: "Integrated", lbbd: "Two-stage" };

/** The other method follows for comparison, once this one has finished and if it needed the solver at all. */
export function Convergence({ model, run }: { readonly model: Model; readonly run: AnalysisState<"map"> }): ReactNode {
  const [measure, { width, height }] = useSize();
  const method = useMappingSettings((settings) => settings.method);
  const rival = method === "lbbd" ? "integrated" : "lbbd";
  const own = run.result?.status === "ok" ? run.result : undefined;
  const hasSolved = own !== undefined && own.statistics.theoryCalls > 0;
  const isProvable = own !== undefined && own.mapping.flat().length <= MOST_ACTORS_FOR_PROOF;
  const other = useBestMapping(hasSolved && run.state === "done" ? model : undefined, rival);
  const courses = [
    ...(own ? [{ title: METHOD_TITLES[method], colour: INK.accent, result: own }] : []),
    ...(other.result?.status === "ok"
      ? [{ title: METHOD_TITLES[rival], colour: INK.muted, result: other.result }]
      : []),
  ];
  return (
    <section className="view-side column" aria-label="The search">
      <h3>{hasSolved ? "Best period, and lower bound (dashed)" : "The search"}</h3>
      <div className="plot-room" ref={measure}>
        {own && !hasSolved && (
          <p className="muted">
            {own.optimal
              ? `A quick mapping met the lower bound of ${own.lowerBound}, so the solver was not needed.${isProvable ? " Turn off the shortcuts under Options to watch it work." : ""}`
              : `The best period is ${own.period} and the lower bound ${own.lowerBound}. ${isProvable ? "The solver has rated no mapping." : "This graph is too large for the solver, and is only annealed."}`}
          </p>
        )}
        {hasSolved && height > 60 && (
          <div className="chart">
            <svg width={width} height={height} aria-hidden>
              <Shapes shapes={convergenceFigure(courses, width, height).shapes} />
            </svg>
          </div>
        )}
      </div>
      {hasSolved &&
        courses.map(({ title, colour, result: { statistics, optimal } }) => (
          <p key={title} className="row key" data-testid="effort">
            <span className="swatch" style={{ background: colour }} />
            <span className="clipped">
              {optimal ? title : `${title}, not proved`}: {ratingsIn(statistics)}
            </span>
          </p>
        ))}
      {courses.length > 1 && <p className="key muted">Integrated saves time, not ratings.</p>}
    </section>
  );
}
