import type { ReactNode } from "react";
import { processorName } from "../../core/text/processors";
import { seriesColour } from "../../core/figures/shapes";
import type { SlotGrid } from "../../lessons/goal";

/** The student's own schedule over one period. `names` are the actors'. */
export function SlotChart({ grid, names }: { readonly grid: SlotGrid; readonly names: readonly string[] }): ReactNode {
  if (grid.length === 0) return null;
  return (
    <table className="slot-chart" aria-label="Your chart">
      <thead>
        <tr>
          <th>Step</th>
          {grid[0].map((_, step) => (
            <th key={step}>{step}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.map((steps, processor) => (
          <tr key={processor}>
            <th scope="row">{processorName(processor)}</th>
            {steps.map((actors, step) => (
              <td
                key={step}
                className={actors.length > 1 ? "clipped clash" : "clipped"}
                style={actors.length === 1 ? { background: seriesColour(actors[0]) } : undefined}
              >
                {actors.map((actor) => names[actor]).join("+")}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
