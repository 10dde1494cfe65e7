import "./compare.css";
import { Table2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { differencesBetween } from "../../core/analyses/comparing/differences";
import { answerLines, combinationText, sweepRows } from "../../core/analyses/comparing/sweep";
import type { Varied } from "../../core/analyses/comparing/sweep-defaults";
import { sweepFigure } from "../../core/figures/sweep-chart";
import { toCsv } from "../../core/formats/table/csv";
import { attempt, Refusal } from "../../core/model/errors";
import type { Parameters } from "../../core/model/formulas/parameters";
import { withParameters } from "../../core/model/formulas/settings";
import { counted } from "../../core/text/counts";
import { tryEdit } from "../../store/commands";
import { keyOf, useSubject } from "../../store/document";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { useOverlay } from "../controls/pointing";
import { Placeholder, Progress, View } from "../controls/View";
import { FigureMenu } from "../export/FigureMenu";
import { useFigure } from "../export/offers";
import { saveAs } from "../shell/files";
import { overlayOf } from "./overlay";
import { SweepPlot } from "./SweepPlot";
import { sweepSettings } from "./sweep-settings";
import { MOST_COMBINATIONS, useSweep } from "./use-sweep";
import { VariedField } from "./VariedField";
import { WatchChoice } from "./WatchChoice";

export default function SweepView(): ReactNode {
  const subject = useSubject();
  const { varied, watch, settings, count, combinations, model, models, batch, chart } = useSweep(subject);
  const { answers } = batch;
  const { chosen } = sweepSettings.use();
  const [pointed, setPointed] = useState<number>();
  useFigure("Sweep", batch.done > 0 ? () => sweepFigure(chart) : undefined);

  const shown = [pointed, chosen].find((cell) => cell !== undefined && cell < combinations.length);
  const [caption, answer] = shown === undefined ? [] : [combinationText(model, combinations[shown]), answers[shown]];
  const overlay = useMemo(() => {
    const previewed = shown === undefined ? undefined : attempt(models[shown]);
    if (!previewed || previewed instanceof Refusal || !answer || answer.status === "error") return undefined;
    const lit = answer.status === "ok" ? answer.critical : answer.cycle;
    return overlayOf(`With ${caption}`, differencesBetween(subject, previewed), lit);
  }, [shown, models, answer, caption, subject]);
  useOverlay(overlay);

  const picked = chosen === undefined || answers[chosen]?.status === "error" ? undefined : combinations.at(chosen);
  const isApplied = picked && attempt(() => keyOf(withParameters(subject, picked)) === keyOf(subject)) === true;
  const marked = answers.filter((_, cell) =>
    chart.panels.some(({ cells }) => cells[cell]?.kind === "none" || cells[cell]?.kind === "late"),
  ).length;
  const status =
    batch.state === "done"
      ? `${counted(batch.done, "value")}${marked > 0 ? `, ${marked} with a cross` : ""}.`
      : `${batch.done} of ${count} values.`;
  const change = (which: "first" | "second") => (next: Varied | undefined) =>
    sweepSettings.change({ first: varied[0], [which]: next, chosen: undefined });
  const saveTable = (): void =>
    saveAs("csv", new Blob([toCsv(sweepRows(settings, watch, answers))], { type: "text/csv" }), "Sweep");
  const apply = (values: Parameters): void => {
    // The default range follows the present value, and must not move with it.
    sweepSettings.change({ first: varied[0] });
    tryEdit("Apply the sweep's values", (document) => withParameters(document, values));
  };
  const toolbar = (
    <>
      <VariedField label="Vary" varied={varied[0]} taken={varied.at(1)?.name} onChange={change("first")} />
      <VariedField label="and" varied={varied.at(1)} taken={varied[0].name} isOptional onChange={change("second")} />
      <WatchChoice watch={watch} />
      <div className="sweep-progress">
        <Progress run={{ ...batch, result: answers[0] }} text={count > MOST_COMBINATIONS ? "" : status} />
      </div>
      <Button icon={Table2} label="Save the values as CSV" disabled={batch.done === 0} onClick={saveTable} />
      <FigureMenu />
      <ApplyButton
        title="Give the graph the chosen values"
        isApplied={isApplied}
        onApply={picked && (() => apply(picked))}
      />
    </>
  );
  return (
    <View toolbar={toolbar}>
      {count > MOST_COMBINATIONS ? (
        <Placeholder
          title="Too many values"
          text={`These ranges give ${counted(count, "value")}, and a sweep takes ${counted(MOST_COMBINATIONS, "value")}. Take larger steps, as in 0..1000:50.`}
        />
      ) : (
        <div className="view-body">
          <div className="view-main">
            <SweepPlot
              chart={chart}
              shown={shown}
              onPoint={setPointed}
              onChoose={(cell) => sweepSettings.change({ chosen: cell })}
            />
          </div>
          <div className="view-side stack" data-testid="sweep-point" aria-live="polite">
            {caption ? (
              <strong>{caption}</strong>
            ) : (
              <p className="muted">
                Point at a value to see its figures, and its changes on the canvas. Click to choose it.
              </p>
            )}
            {caption && answerLines(model, watch, answer).map((line) => <p key={line}>{line}</p>)}
            {!caption && marked > 0 && (
              <p className="muted">
                A cross marks a value at which the graph is invalid, deadlocks, misses its paces or lacks the figure.
              </p>
            )}
          </div>
        </div>
      )}
    </View>
  );
}
