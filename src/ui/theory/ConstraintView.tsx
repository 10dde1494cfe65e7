import { type ReactNode, useMemo } from "react";
import { type Constraints, cycleOf } from "../../core/analyses/theory/constraint-graph/constraint-graph";
import { isDrawable } from "../../core/analyses/theory/firing-columns";
import { elementsOfEdges, restricted } from "../../core/analyses/theory/firing-graph";
import { alignedTex, cycleRatioTex, cycleTex, displayedTex, equationsTex } from "../../core/analyses/theory/latex";
import { cyclePath } from "../../core/analyses/theory/sentences";
import { whatConstraintsShow } from "../../core/analyses/theory/constraint-graph/sentences";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { Check } from "../controls/Choices";
import { pointingAt } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { FiringDiagram } from "./FiringDiagram";
import { Formula } from "./Formula";
import { Scroller } from "../controls/Scroller";
import { TheoryView } from "./TheoryView";

/** Until the user chooses, the reduced part is shown where only that can be drawn. */
const settings = viewSettings("constraint-graph", (): { onlyReduced?: boolean } => ({}));

function Columns({ graph, model }: { readonly graph: Constraints; readonly model: Model }): ReactNode {
  const { reduced, critical } = graph;
  const { onlyReduced } = settings.use();
  const part = useMemo(() => restricted(graph, reduced, critical), [graph, reduced, critical]);
  const isReduced = reduced.length > 0 && (onlyReduced ?? (!isDrawable(graph) && isDrawable(part.graph)));
  return (
    <>
      {isReduced ? (
        <FiringDiagram label="Reduced constraint graph" graph={part.graph} critical={part.marked} />
      ) : (
        <FiringDiagram label="Constraint graph" graph={graph} kept={reduced} critical={critical} />
      )}
      <Scroller className="view-side stack" label="Critical cycle">
        <h2>Critical cycle, drawn heavy</h2>
        {critical.length === 0 ? (
          <p>No cycle takes any time.</p>
        ) : (
          <div className="stack" {...pointingAt(elementsOfEdges(graph, critical))}>
            <p className="critical">{cyclePath(graph, critical)}</p>
            <Formula tex={`\\displaystyle ${cycleRatioTex(graph, cycleOf(graph, critical), unitsOf(model))}`} />
          </div>
        )}
        <p className="muted">
          A firing waits for the last token that it needs from each input. Dots are delays, and dashed arrows wait for
          room. Hollow firings lie outside the reduced part.
        </p>
        {reduced.length > 0 && (
          <Check checked={isReduced} onChange={(checked) => settings.change({ onlyReduced: checked })}>
            Only the reduced part
          </Check>
        )}
      </Scroller>
    </>
  );
}

function latexOf(graph: Constraints, model: Model): string {
  const critical = graph.critical.length > 0 ? [cycleTex(graph, cycleOf(graph, graph.critical), unitsOf(model))] : [];
  return displayedTex([alignedTex(equationsTex(graph)), ...critical]);
}

export default function ConstraintView(): ReactNode {
  return (
    <TheoryView run={useAnalysis("constraint-graph", useSubject(), {})} summary={whatConstraintsShow} latex={latexOf}>
      {(graph, model) => <Columns graph={graph} model={model} />}
    </TheoryView>
  );
}
