import { RotateCcw, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { designColour } from "../../core/analyses/comparing/curves";
import {
  explainedText,
  FIGURE_NAMES,
  FIGURE_TITLES,
  type FigureName,
  figureText,
  numberOf,
} from "../../core/analyses/comparing/key-figures/figures";
import { problemOf, type SweepAnswer } from "../../core/analyses/comparing/sweep";
import { Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { secondsIn, unitsOf } from "../../core/model/units";
import { removeVariant, renameVariant, restoreVariant } from "../../core/model/variants";
import { tryEdit } from "../../store/commands";
import { attemptEdit } from "../../store/problems";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";

export interface Design {
  readonly name: string;
  readonly model: Model | Refusal;
}

interface Measured extends Design {
  readonly answer: SweepAnswer;
}

/** A figure as a number, and what it counts. Designs in different units of time meet in seconds. */
function amountOf({ model, answer }: Measured, figure: FigureName): [amount: number, unit?: string] | undefined {
  const value = answer?.status === "ok" ? numberOf(answer, figure) : undefined;
  if (value === undefined || answer?.status !== "ok" || model instanceof Refusal) return undefined;
  if (figure !== "period" && figure !== "delay") return [value, figure === "storage" ? answer.storageUnit : ""];
  const seconds = secondsIn(unitsOf(model));
  return seconds ? [value * seconds.valueOf(), "s"] : [value, unitsOf(model).time];
}

function differenceText(design: Measured, base: Measured, figure: FigureName): string {
  const [own, other] = [amountOf(design, figure), amountOf(base, figure)];
  if (!own || !other || own[1] !== other[1] || own[0] === other[0] || other[0] === 0) return "";
  const change = figure === "cores" ? own[0] - other[0] : Number((100 * (own[0] / other[0] - 1)).toPrecision(2));
  return `${change > 0 ? "+" : "−"}${Math.abs(change)}${figure === "cores" ? "" : "%"}`;
}

function FigureCells({
  design,
  base,
  figures,
}: {
  readonly design: Measured;
  readonly base: Measured;
  readonly figures: readonly FigureName[];
}): ReactNode {
  const { model, answer } = design;
  if (answer?.status !== "ok" || model instanceof Refusal)
    return (
      <td colSpan={figures.length} className="muted variant-problem">
        {answer ? problemOf(answer) : "…"}
      </td>
    );
  return figures.map((figure) => {
    const value = answer[figure];
    const isUnproved = answer.unproved.includes(figure);
    return (
      <td
        key={figure}
        title={
          value === undefined
            ? answer.missing[figure]
            : `${explainedText(figure, value, model, answer)}${typeof value === "string" ? `, exactly ${value}` : ""}`
        }
      >
        {value === undefined ? "–" : `${isUnproved ? "≤ " : ""}${figureText(figure, value, model, answer.storageUnit)}`}{" "}
        <span className="muted">{differenceText(design, base, figure)}</span>
      </td>
    );
  });
}

interface VariantTableProps {
  /** The open graph, and then its variants. */
  readonly designs: readonly Design[];
  readonly answers: readonly SweepAnswer[];
  readonly base: number;
  readonly chosen?: number;
  readonly onChoose: (design: number | undefined) => void;
}

export function VariantTable({ designs, answers, base, chosen, onChoose }: VariantTableProps): ReactNode {
  const measured = designs.map((design, index) => ({ ...design, answer: answers[index] }));
  const figures = FIGURE_NAMES.filter(
    (figure) =>
      figure === "period" || answers.some((answer) => answer?.status === "ok" && answer[figure] !== undefined),
  );
  return (
    <table className="variants">
      <thead>
        <tr>
          <th>Changes</th>
          <th>Design</th>
          {figures.map((figure) => (
            <th key={figure}>{FIGURE_TITLES[figure]}</th>
          ))}
          <th aria-label="Actions" />
        </tr>
      </thead>
      <tbody>
        {measured.map((design, index) => (
          <tr key={`${index} ${design.name}`}>
            <td>
              {index !== base && (
                <input
                  type="checkbox"
                  aria-label={`Show the changes in ${design.name}`}
                  checked={chosen === index}
                  onChange={() => onChoose(chosen === index ? undefined : index)}
                />
              )}
            </td>
            <th scope="row">
              <div className="row">
                <span className="swatch" style={{ background: designColour(index) }} />
                {index === 0 ? (
                  design.name
                ) : (
                  <TextField
                    label={`Name of variant ${index}`}
                    layout="hidden"
                    value={design.name}
                    onCommit={(name) =>
                      attemptEdit("Rename variant", (model) => renameVariant(model, index - 1, name.trim()))
                    }
                  />
                )}
              </div>
            </th>
            <FigureCells design={design} base={measured[base]} figures={figures} />
            <td>
              {index > 0 && (
                <div className="row">
                  <Button
                    icon={RotateCcw}
                    label={`Go back to ${design.name}`}
                    onClick={() => tryEdit("Go back to a variant", (model) => restoreVariant(model, index - 1))}
                  />
                  <Button
                    icon={Trash2}
                    label={`Delete ${design.name}`}
                    onClick={() => tryEdit("Delete variant", (model) => removeVariant(model, index - 1))}
                  />
                </div>
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
