import { type ReactNode, useMemo } from "react";
import type { Cycles } from "../../core/analyses/theory/cycles/cycles";
import { firingFigure } from "../../core/analyses/theory/firing-columns";
import { elementsOfEdges } from "../../core/analyses/theory/firing-graph";
import { cycleRatioTex, displayedTex } from "../../core/analyses/theory/latex";
import { cyclesTex } from "../../core/analyses/theory/cycles/latex";
import { cyclePath } from "../../core/analyses/theory/sentences";
import { whatCyclesShow } from "../../core/analyses/theory/cycles/sentences";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { useSubject } from "../../store/document";
import { reveal } from "../../store/selection";
import { viewSettings } from "../../store/view-settings";
import { usePage } from "../controls/Pager";
import { pointingAt, useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { useFigure } from "../export/offers";
import { FiringDiagram } from "./FiringDiagram";
import { Formula } from "./Formula";
import { Scroller } from "../controls/Scroller";
import { TheoryView, timeWriter } from "./TheoryView";

const settings = viewSettings("cycles", () => ({ cycle: 0 }));
const choose = (cycle: number): void => settings.change({ cycle });

interface CycleListProps {
  readonly graph: Cycles;
  readonly model: Model;
  readonly isCurrent: boolean;
}

function CycleList({ graph, model, isCurrent }: CycleListProps): ReactNode {
  const { cycles, period } = graph;
  const wanted = settings.use().cycle;
  const chosen = cycles.at(Math.min(wanted, cycles.length - 1));
  useOverlay(
    useMemo(
      () =>
        isCurrent && chosen
          ? {
              caption: `A cycle of ratio ${timeWriter(model)(chosen.ratio)}`,
              lit: elementsOfEdges(graph, chosen.edges),
            }
          : undefined,
      [isCurrent, graph, model, chosen],
    ),
  );
  // The first cycle is the row's own figure.
  useFigure(
    "Chosen cycle",
    chosen && chosen !== cycles[0] && isCurrent ? () => firingFigure(graph, { critical: chosen.edges }) : undefined,
  );
  const { shown, first, pager } = usePage(cycles, Math.min(wanted, cycles.length - 1));
  return (
    <>
      <FiringDiagram label="Constraint graph with the chosen cycle" graph={graph} critical={chosen?.edges} />
      {chosen && (
        <Scroller className="pane cycles" label="Cycles">
          <table>
            <thead>
              <tr>
                <th>Firings</th>
                <th className="number">Time over delays</th>
              </tr>
            </thead>
            <tbody>
              {shown.map((cycle, place) => (
                <tr
                  key={place}
                  className={cycle === chosen ? "chosen" : undefined}
                  {...pointingAt(elementsOfEdges(graph, cycle.edges))}
                >
                  <td>
                    <button
                      type="button"
                      aria-pressed={cycle === chosen}
                      onClick={() => {
                        choose(first + place);
                        reveal(elementsOfEdges(graph, cycle.edges));
                      }}
                    >
                      {cyclePath(graph, cycle.edges)}{" "}
                      {cycle.ratio === period && <strong className="critical">critical</strong>}
                    </button>
                  </td>
                  <td className="number">
                    <Formula tex={cycleRatioTex(graph, cycle, unitsOf(model))} />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          {pager}
        </Scroller>
      )}
    </>
  );
}

export default function CyclesView(): ReactNode {
  return (
    <TheoryView
      run={useAnalysis("cycles", useSubject(), {})}
      summary={whatCyclesShow}
      latex={(graph, model) => displayedTex([cyclesTex(graph, unitsOf(model))])}
    >
      {(graph, model, isCurrent) => <CycleList {...{ graph, model, isCurrent }} />}
    </TheoryView>
  );
}
