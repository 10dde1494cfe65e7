import "./compare.css";
import { Eye, Table2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { differencesBetween } from "../../core/analyses/comparing/differences";
import { FIGURE_NAMES, FIGURE_TITLES, type FigureName } from "../../core/analyses/comparing/key-figures/figures";
import { answerLines, settingTitle, sweepChart, sweepRows } from "../../core/analyses/comparing/sweep";
import { sweepFigure } from "../../core/figures/sweep-chart";
import { toCsv } from "../../core/formats/table/csv";
import { attempt, Refusal } from "../../core/model/errors";
import { combinationsOf, parseValues, type Settings, withParameters } from "../../core/model/formulas/settings";
import type { Model } from "../../core/model/model";
import { counted } from "../../core/text/counts";
import { tryEdit } from "../../store/commands";
import { keyOf, useSubject } from "../../store/document";
import { saveAs } from "../shell/files";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { Check } from "../controls/Choices";
import { Flyout } from "../controls/Flyout";
import { useOverlay } from "../controls/pointing";
import { WholeField } from "../controls/WholeField";
import { Placeholder, Progress, View } from "../controls/View";
import { FigureMenu } from "../export/FigureMenu";
import { useFigure } from "../export/offers";
import { overlayOf } from "./overlay";
import { SweepPlot } from "./SweepPlot";
import { choicesOf, defaultWatch, sweepSettings, type Varied, variedFrom } from "./sweep-settings";
import { useBatch } from "./use-batch";
import { VariedField } from "./VariedField";

const MOST_COMBINATIONS = 10_000;

function WatchChoice({ watch }: { readonly watch: readonly FigureName[] }): ReactNode {
  const toggle = (figure: FigureName, isOn: boolean): void => {
    const next = FIGURE_NAMES.filter((name) => (name === figure ? isOn : watch.includes(name)));
    if (next.length > 0) sweepSettings.change({ watch: next });
  };
  return (
    <Flyout icon={Eye} title="Watch">
      {FIGURE_NAMES.map((figure) => (
        <Check key={figure} checked={watch.includes(figure)} onChange={(isOn) => toggle(figure, isOn)}>
          {FIGURE_TITLES[figure]}
        </Check>
      ))}
      <WholeField
        label="Seconds for each value"
        least={1}
        most={3600}
        value={sweepSettings.use().seconds}
        onChange={(seconds) => sweepSettings.change({ seconds })}
      />
    </Flyout>
  );
}

/** An edit may have removed what was chosen. */
function useVaried(model: Model): Varied[] {
  const { first, second } = sweepSettings.use();
  const names = Object.values(choicesOf(model)).flat();
  const leading = first && names.includes(first.name) ? first : variedFrom(model, names[0]);
  return second && names.includes(second.name) && second.name !== leading.name ? [leading, second] : [leading];
}

/** Applying a point changes the graph but not the sweep, which therefore starts from the same model as before. */
function useSweptModel(subject: Model, settings: Settings): Model {
  const [kept, setKept] = useState(subject);
  const isSameSweep = useMemo(() => {
    if (kept === subject) return true;
    const firsts = Object.fromEntries([...settings].map(([name, [value]]) => [name, value]));
    const lasts = Object.fromEntries([...settings].map(([name, values]) => [name, values[values.length - 1]]));
    return [firsts, lasts].some(
      (values) =>
        attempt(() => keyOf(withParameters(kept, values)) === keyOf(withParameters(subject, values))) === true,
    );
  }, [kept, subject, settings]);
  if (!isSameSweep) setKept(subject);
  return isSameSweep ? kept : subject;
}

export default function SweepView(): ReactNode {
  const subject = useSubject();
  const varied = useVaried(subject);
  const { chosen, seconds, watch: chosenWatch } = sweepSettings.use();
  const [pointed, setPointed] = useState<number>();
  const asked = JSON.stringify({ varied, watch: chosenWatch ?? defaultWatch(subject) });
  const { settings, watch, count, combinations } = useMemo(() => {
    const question: { varied: Varied[]; watch: FigureName[] } = JSON.parse(asked);
    const values: Settings = new Map(question.varied.map(({ name, range }) => [name, parseValues(range)]));
    const size = [...values.values()].reduce((product, { length }) => product * length, 1);
    return {
      settings: values,
      watch: question.watch,
      count: size,
      combinations: size > MOST_COMBINATIONS ? [] : combinationsOf(values),
    };
  }, [asked]);
  const model = useSweptModel(subject, settings);
  const models = useMemo(
    () => combinations.map((values) => () => withParameters(model, values)),
    [model, combinations],
  );
  const batch = useBatch("key-figures", models, { watch, timeLimit: seconds });
  const { answers } = batch;
  const chart = useMemo(() => sweepChart(model, settings, watch, answers), [model, settings, watch, answers]);
  useFigure("Sweep", batch.done > 0 ? () => sweepFigure(chart) : undefined);

  const shown = [pointed, chosen].find((cell) => cell !== undefined && cell < combinations.length);
  const valuesText = (cell: number): string =>
    Object.entries(combinations[cell])
      .map(([name, value]) => `${settingTitle(name)} = ${value}`)
      .join(", ");
  const [caption, answer] = shown === undefined ? [] : [valuesText(shown), answers[shown]];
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
  const toolbar = (
    <>
      <VariedField label="Vary" varied={varied[0]} taken={varied.at(1)?.name} onChange={change("first")} />
      <VariedField label="and" varied={varied.at(1)} taken={varied[0].name} isOptional onChange={change("second")} />
      <WatchChoice watch={watch} />
      <Progress run={{ ...batch, result: answers[0] }} text={count > MOST_COMBINATIONS ? "" : status} />
      <Button icon={Table2} label="Save the values as CSV" disabled={batch.done === 0} onClick={saveTable} />
      <FigureMenu />
      <ApplyButton
        title="Give the graph the chosen values"
        isApplied={isApplied}
        onApply={picked && (() => tryEdit("Apply the sweep's values", (document) => withParameters(document, picked)))}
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
