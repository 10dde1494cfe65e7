import type { ReactNode } from "react";
import { displayName } from "../../core/model/names";
import { exactSizeText, shownSize, type SizeUnit } from "../../core/analyses/storage/counting";
import type { GrapeStep } from "../../core/analyses/storage/min-buffers/grape";
import type { BlockReport } from "../../core/analyses/storage/min-buffers/min-buffers";
import { seriesColour } from "../../core/figures/shapes";
import { counted, listed } from "../../core/text/counts";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";

interface BlocksProps {
  readonly blocks: readonly BlockReport[];
  readonly sizeUnit: SizeUnit;
  readonly isProved: boolean;
}

export function Blocks({ blocks, sizeUnit, isProved }: BlocksProps): ReactNode {
  const { shown, first, pager } = usePage(blocks);
  if (blocks.length === 0)
    return <p className="muted">Every channel is a bridge or a self-loop, so each needs only its own minimum.</p>;
  return (
    <>
      <table className="blocks">
        <thead>
          <tr>
            <th>Block</th>
            <th className="number" title="The sum of each channel's own minimum">
              Alone
            </th>
            <th className="number" title="The total of the quick first schedule">
              Quick
            </th>
            <th className="number">{isProved ? "Least" : "Best"}</th>
            <th className="number" title="Capacity vectors that were run">
              Tried
            </th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ channels, lowerBound, quickTotal, total, visited, upperBounds = {} }, index) => (
            <tr
              key={channels[0]}
              title={`Upper bounds: ${listed(
                Object.entries(upperBounds).map(([id, bound]) => `${id} ${bound}`),
                20,
              )}`}
              {...pointingAt({ actors: [], channels })}
            >
              <td>
                <span className="swatch" style={{ background: seriesColour(first + index) }} /> {first + index + 1}
              </td>
              {[...[lowerBound, quickTotal, total].map((size) => size && shownSize(size, sizeUnit)), visited].map(
                (value, column) => (
                  <td key={column} className="number">
                    {value}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </>
  );
}

interface GrapeStepsProps {
  readonly steps: readonly GrapeStep[];
  readonly sizeUnit: SizeUnit;
  /** False if the time limit stopped the rule with cycles still failing. */
  readonly isFinished: boolean;
  /** `steps.length` stands for the finished result. */
  readonly at: number;
  readonly onChange: (at: number) => void;
}

export function GrapeSteps({ steps, sizeUnit, isFinished, at, onChange }: GrapeStepsProps): ReactNode {
  if (steps.length === 0)
    return isFinished && <p className="muted">No cycle fails the test, so each channel keeps its own minimum.</p>;
  const step = steps.at(at);
  return (
    <>
      <Stepper noun="cycle" value={at} last={steps.length} onChange={onChange} />
      {step ? (
        <p data-testid="grape-step">
          With {listed(step.full)} full and {listed(step.starved)} starved, the shortfall is{" "}
          <strong>{step.shortfall}</strong> of an iteration. Passing the test costs{" "}
          {listed(
            Object.entries(step.prices).map(([id, price]) => `${exactSizeText(price, sizeUnit)} on ${id}`),
            6,
          )}
          , so {displayName(step.grown)} grows to <strong>{step.capacity}</strong>.
        </p>
      ) : (
        <p className="muted">{counted(steps.length, "cycle")} failed the test. Step back to see what grew for each.</p>
      )}
    </>
  );
}
