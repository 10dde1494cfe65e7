// Runs the sweep that the settings ask for, on the open graph.
import { useEffect, useMemo, useState } from "react";
import type { FigureName } from "../../core/analyses/comparing/key-figures/figures";
import { sweepChart } from "../../core/analyses/comparing/sweep";
import { choicesOf, defaultVaried, defaultWatch, type Varied } from "../../core/analyses/comparing/sweep-defaults";
import type { SweepChart } from "../../core/figures/sweep-chart";
import { attempt } from "../../core/model/errors";
import type { Parameters } from "../../core/model/formulas/parameters";
import { combinationsOf, parseValues, type Settings, withParameters } from "../../core/model/formulas/settings";
import type { Model } from "../../core/model/model";
import { keyOf } from "../../store/document";
import { sweepSettings } from "./sweep-settings";
import { type Batch, useBatch } from "./use-batch";

export const MOST_COMBINATIONS = 10_000;

interface Sweep {
  readonly varied: readonly Varied[];
  readonly watch: readonly FigureName[];
  readonly settings: Settings;
  readonly count: number;
  /** None, if there would be too many. */
  readonly combinations: readonly Parameters[];
  /** The graph that the sweep started from, and what each combination makes of it. */
  readonly model: Model;
  readonly models: readonly (() => Model)[];
  readonly batch: Batch<"key-figures">;
  readonly chart: SweepChart;
}

/** An edit may have removed what was chosen. */
function useVaried(model: Model): Varied[] {
  const { first, second } = sweepSettings.use();
  const names = Object.values(choicesOf(model)).flat();
  const leading = first && names.includes(first.name) ? first : defaultVaried(model);
  return second && names.includes(second.name) && second.name !== leading.name ? [leading, second] : [leading];
}

/** It outlasts the view, as the answers do. */
let lastSwept: Model | undefined;

/** Applying a point changes the graph but not the sweep, which therefore starts from the same model as before. */
function useSweptModel(subject: Model, settings: Settings): Model {
  const [kept, setKept] = useState(lastSwept ?? subject);
  useEffect(() => void (lastSwept = kept), [kept]);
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

export function useSweep(subject: Model): Sweep {
  const varied = useVaried(subject);
  const { seconds, watch: chosenWatch } = sweepSettings.use();
  const asked = JSON.stringify({ varied, watch: chosenWatch ?? defaultWatch(subject, varied) });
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
  const modelsKey = useMemo(() => asked + keyOf(model), [asked, model]);
  const batch = useBatch("key-figures", models, { watch, timeLimit: seconds }, modelsKey);
  const { answers } = batch;
  const chart = useMemo(() => sweepChart(model, settings, watch, answers), [model, settings, watch, answers]);
  return { varied, watch, settings, count, combinations, model, models, batch, chart };
}
