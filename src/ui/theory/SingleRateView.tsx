import type { ReactNode } from "react";
import { whatExpansionShows } from "../../core/analyses/theory/single-rate/sentences";
import { useSubject } from "../../store/document";
import { ExpandButton } from "../controls/Obstacle";
import { useAnalysis } from "../controls/use-analysis";
import { FiringDiagram } from "./FiringDiagram";
import { Scroller } from "../controls/Scroller";
import { TheoryView } from "./TheoryView";

export default function SingleRateView(): ReactNode {
  return (
    <TheoryView
      run={useAnalysis("single-rate", useSubject(), {})}
      summary={whatExpansionShows}
      actions={<ExpandButton />}
    >
      {(graph) => (
        <>
          <FiringDiagram label="Single-rate graph" graph={graph} />
          <Scroller className="view-side stack" label="How to read it">
            <h2>How to read it</h2>
            <p>Each column is an actor, with a node for each of its firings in one iteration.</p>
            <p>
              An arrow leads from a firing to one that takes a token from it, or the room that it frees, or that has the
              next turn.
            </p>
            <p>A dot is a delay: the token crosses into the next iteration. A number counts several.</p>
          </Scroller>
        </>
      )}
    </TheoryView>
  );
}
