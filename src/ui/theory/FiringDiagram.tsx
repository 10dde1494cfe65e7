import { type ReactNode, useCallback } from "react";
import { counted } from "../../core/text/counts";
import { firingColumns, firingToOpenOn, isDrawable } from "../../core/analyses/theory/firing-columns";
import type { FiringGraph } from "../../core/analyses/theory/firing-graph";
import { anActor } from "../../store/selection";
import type { Size } from "../controls/use-size";
import { Diagram } from "../charts/Diagram";
import { TooLargeToDraw } from "./TheoryView";

interface FiringDiagramProps {
  readonly label: string;
  readonly graph: FiringGraph;
  readonly kept?: readonly number[];
  readonly critical?: readonly number[];
}

export function FiringDiagram({ label, graph, kept, critical }: FiringDiagramProps): ReactNode {
  const draw = useCallback((room: Size) => firingColumns(graph, { ...room, kept, critical }), [graph, kept, critical]);
  const { firings, edges } = graph;
  return (
    <div className="view-main">
      {isDrawable(graph) ? (
        firings.length > 0 && (
          <Diagram
            label={label}
            draw={draw}
            centre={firingToOpenOn(graph, critical)}
            elementsAt={(node) => anActor(firings[node].actor)}
          />
        )
      ) : (
        <TooLargeToDraw
          text={`No one could follow ${counted(edges.length, "edge")} between ${counted(firings.length, "firing")}.`}
        />
      )}
    </div>
  );
}
