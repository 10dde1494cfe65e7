import { type ReactNode, useMemo } from "react";
import { groupIndices } from "../../core/graph/integers";
import { elementsOfEdges, subscripted } from "../../core/analyses/theory/firing-graph";
import { displayedTex, equationsTex } from "../../core/analyses/theory/latex";
import { eigenvalueTex, maxPlusFormulas, RECURRENCE_TEX } from "../../core/analyses/theory/max-plus/latex";
import type { MaxPlus, TokenMatrix } from "../../core/analyses/theory/max-plus/max-plus";
import { tokenName, whatMatrixShows } from "../../core/analyses/theory/max-plus/sentences";
import type { Model } from "../../core/model/model";
import { channelNamer } from "../../core/text/channels";
import { unitName } from "../../core/text/quantities";
import { unitsOf } from "../../core/model/units";
import { useSubject } from "../../store/document";
import { aChannel, anActor } from "../../store/selection";
import { usePage } from "../controls/Pager";
import { useAnalysis } from "../controls/use-analysis";
import { Formula } from "./Formula";
import { LinkedRow } from "./LinkedRow";
import { Matrix } from "./Matrix";
import { Scroller } from "../controls/Scroller";
import { TheoryView, timeWriter, TooLargeToDraw } from "./TheoryView";

function Equations({ system, model }: { readonly system: MaxPlus; readonly model: Model }): ReactNode {
  const { time } = unitsOf(model);
  const equations = useMemo(() => equationsTex(system), [system]);
  const inputs = useMemo(() => groupIndices(system.firings.length, system.edges, ({ to }) => to), [system]);
  const { shown, first, pager } = usePage(equations);
  return (
    <Scroller className="pane" label="Max-plus equations">
      <h2>When each firing ends in iteration k{time && `, in ${unitName(time)}`}: ⊕ is max, ⊗ is plus</h2>
      <table>
        <tbody>
          {shown.map((tex, place) => (
            <LinkedRow
              key={place}
              elements={{
                ...elementsOfEdges(system, inputs[first + place]),
                actors: [system.firings[first + place].actor],
              }}
              by="actors"
            >
              <td>
                <Formula tex={tex} />
              </td>
            </LinkedRow>
          ))}
        </tbody>
      </table>
      {pager}
    </Scroller>
  );
}

function TokenTable({ matrix, model }: { readonly matrix: TokenMatrix; readonly model: Model }): ReactNode {
  const channelName = channelNamer(model);
  const { tokens, rows, cycle } = matrix;
  const elements = tokens.map(({ kind, owner }) =>
    kind === "data" || kind === "room" ? aChannel(owner) : anActor(owner),
  );
  const leadsTo = new Map(cycle.map((token, place) => [token, cycle[(place + 1) % cycle.length]]));
  return (
    <>
      <p className="row">
        <Formula tex={`${RECURRENCE_TEX}, \\quad ${eigenvalueTex(matrix, unitsOf(model))}`} />
        {cycle.length > 0 && <span className="muted">is the mean of the marked entries</span>}
      </p>
      <Matrix
        label="Max-plus matrix"
        rows={tokens.map((token, row) => ({
          title: `${tokenName(token, channelName)}: ${subscripted("x", row + 1)}`,
          elements: elements[row],
        }))}
        columns={tokens.map((_, column) => ({ title: subscripted("x", column + 1), elements: elements[column] }))}
        entryAt={(row, column) => rows[row][column] ?? "−∞"}
        blank="−∞"
        isMarked={(row, column) => leadsTo.get(column) === row}
      />
    </>
  );
}

export default function MaxPlusView(): ReactNode {
  return (
    <TheoryView
      run={useAnalysis("max-plus", useSubject(), {})}
      hasExports={false}
      summary={whatMatrixShows}
      latex={(system, model) => displayedTex(maxPlusFormulas(system, unitsOf(model)))}
    >
      {(system, model) => (
        <>
          <Equations system={system} model={model} />
          <Scroller className="pane" label="Matrix over the initial tokens">
            {system.matrix ? (
              <TokenTable matrix={system.matrix} model={model} />
            ) : (
              <TooLargeToDraw text={`${whatMatrixShows(system)} The period is ${timeWriter(model)(system.period)}.`} />
            )}
          </Scroller>
        </>
      )}
    </TheoryView>
  );
}
