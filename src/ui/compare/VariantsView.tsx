import "./compare.css";
import { BookmarkPlus } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { curvesChart, designColour } from "../../core/analyses/comparing/curves";
import { type Differences, differencesBetween } from "../../core/analyses/comparing/differences";
import { hasTokenSizes } from "../../core/analyses/storage/counting";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import { behaviourOf } from "../../core/model/edits";
import { attempt, Refusal } from "../../core/model/errors";
import type { Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { validateModel } from "../../core/model/validate";
import { variantsOf } from "../../core/model/variants";
import { currentModel, useDocument, useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { Staircase } from "../charts/Staircase";
import { Button } from "../controls/Button";
import { useOverlay } from "../controls/pointing";
import { Placeholder, Progress, View } from "../controls/View";
import { FigureMenu } from "../export/FigureMenu";
import { useFigure } from "../export/offers";
import { keepVariant } from "./keep-variant";
import { overlayOf } from "./overlay";
import { SavedGraphChoice } from "./SavedGraphChoice";
import { useBatch } from "./use-batch";
import { type Design, VariantTable } from "./VariantTable";

/** For each design, once for its figures and once for its curve. */
const SECONDS = 5;
const MOST_CHANGES_LISTED = 40;

/** Places among the designs, of which the open graph is the first. */
const settings = viewSettings("variants", (): { base: number; chosen?: number } => ({ base: 0 }));

function useDesigns(): readonly Design[] {
  const subject = useSubject();
  // Moving an actor makes a new document, and leaves this field as it is.
  const section: unknown = useDocument(({ model }) => Reflect.get(model, "variants"));
  const variants = useMemo(
    () =>
      (section === undefined ? [] : variantsOf(currentModel())).map(({ name, model }) => ({
        name,
        model: attempt(() => behaviourOf(validateModel(model))),
      })),
    [section],
  );
  return useMemo(() => [{ name: "This graph", model: subject }, ...variants], [subject, variants]);
}

const modelOf =
  ({ model }: Design) =>
  (): Model => {
    if (model instanceof Refusal) throw model;
    return model;
  };

function ChangeList({ differences }: { readonly differences: Differences }): ReactNode {
  const changes = [differences.parameters, differences.actors, differences.channels].flatMap((table) =>
    Object.entries(table).map(([id, words]) => `${displayName(id)}: ${words}`),
  );
  const rest = changes.length - MOST_CHANGES_LISTED;
  return (
    <p className="muted" data-testid="changes">
      {changes.slice(0, MOST_CHANGES_LISTED).join("; ") || "No time, rate, token or capacity differs"}
      {rest > 0 ? `; and ${rest} more.` : "."}
    </p>
  );
}

export default function VariantsView(): ReactNode {
  const designs = useDesigns();
  const wanted = settings.use();
  const base = wanted.base < designs.length ? wanted.base : 0;
  const chosen =
    wanted.chosen !== undefined && wanted.chosen < designs.length && wanted.chosen !== base ? wanted.chosen : undefined;
  const models = useMemo(() => (designs.length > 1 ? designs.map(modelOf) : []), [designs]);
  const weighted = designs.every(({ model }) => model instanceof Refusal || hasTokenSizes(model));
  const figures = useBatch("key-figures", models, { timeLimit: SECONDS });
  const fronts = useBatch("pareto", models, { weighted, changesOnly: true, timeLimit: SECONDS });
  const chart = useMemo(
    () =>
      curvesChart(
        designs.flatMap(({ name, model }, index) => {
          const front = fronts.answers.at(index);
          return front?.status === "ok" && !(model instanceof Refusal)
            ? { name, colour: designColour(index), model, front }
            : [];
        }),
      ),
    [designs, fronts.answers],
  );
  useFigure("Storage curves of the variants", chart && (() => staircaseFigure(chart)));

  const comparison = useMemo(() => {
    if (chosen === undefined) return undefined;
    const [before, after] = [designs[base], designs[chosen]];
    if (before.model instanceof Refusal || after.model instanceof Refusal) return undefined;
    const differences = differencesBetween(before.model, after.model);
    const caption = `${after.name}, compared with ${base === 0 ? "this graph" : before.name}`;
    return { differences, overlay: overlayOf(caption, differences) };
  }, [designs, base, chosen]);
  useOverlay(comparison?.overlay);

  const ways = (
    <>
      <Button icon={BookmarkPlus} look="outlined" onClick={keepVariant}>
        Keep as a variant
      </Button>
      <SavedGraphChoice />
    </>
  );
  if (designs.length === 1) {
    return (
      <Placeholder
        title="How does this design compare with another?"
        text="Keep the graph as a variant, and then change it. Both stay in this document, side by side."
      >
        {ways}
      </Placeholder>
    );
  }
  const batches = [figures, fronts];
  const run = {
    state: batches.find(({ state }) => state !== "done")?.state ?? "done",
    stop: () => batches.forEach((batch) => batch.stop()),
    restart: () => batches.forEach((batch) => batch.restart()),
  };
  const isCutShort = fronts.answers.some((front) => front?.status === "ok" && front.stoppedBy === "time-limit");
  const toolbar = (
    <>
      {ways}
      <label className="field inline">
        <span>Compare with</span>
        <select value={base} onChange={(event) => settings.change({ base: Number(event.target.value) })}>
          {designs.map(({ name }, index) => (
            <option key={`${index} ${name}`} value={index}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Progress run={run} text={isCutShort ? `Some curves were not proved within ${SECONDS} s.` : undefined} />
      <FigureMenu />
    </>
  );
  return (
    <View toolbar={toolbar}>
      <div className="view-body">
        <div className="view-main variant-list">
          <div className="scrolling stack">
            <VariantTable
              {...{ designs, base, chosen }}
              answers={figures.answers}
              onChoose={(next) => settings.change({ chosen: next })}
            />
            {comparison && <ChangeList differences={comparison.differences} />}
          </div>
        </div>
        <div className="view-main">{chart && <Staircase {...chart} />}</div>
      </div>
    </View>
  );
}
