import "./storage.css";
import { BookmarkPlus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { withoutCapacities } from "../../core/model/edits";
import { isSelfLoop } from "../../core/model/model";
import { type Ratio, toFraction } from "../../core/model/ratio";
import { unitsOf } from "../../core/model/units";
import { withThousands } from "../../core/text/numbers";
import { timeText } from "../../core/text/quantities";
import { sizeText } from "../../core/analyses/storage/counting";
import { throughputAxis } from "../../core/analyses/storage/pareto/throughput-axis";
import { withAllCapacities } from "../../core/analyses/storage/pareto/capacities";
import { frontChart } from "../../core/analyses/storage/pareto/figures";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import type { Front } from "../../core/analyses/storage/pareto/pareto";
import { whatFrontShows, whatStandsBehind, whyPeriodIsOutOfReach } from "../../core/analyses/storage/pareto/sentences";
import { useSubject } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { useRules } from "../../store/rules";
import { showView } from "../../store/workspace";
import { keepVariant } from "../compare/keep-variant";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { TimeField, timeIn } from "../controls/TimeField";
import { useSearch } from "../controls/use-analysis";
import { useStages } from "../controls/use-stages";
import { Placeholder } from "../controls/View";
import { useFigure } from "../export/offers";
import { Breakdown } from "./Breakdown";
import { PointCard } from "./PointCard";
import { PointGantt } from "./PointGantt";
import { headlineOf, type ShownDistribution, whatIsKnownOf } from "./distributions";
import { ParetoOptions } from "./ParetoOptions";
import { PointTable } from "./PointTable";
import { type PointChoice, paretoSettings } from "./pareto-settings";
import { useApplyCapacities } from "./use-apply-capacities";
import { useCheck } from "./use-check";
import { useCounting } from "./use-counting";
import { useMarkers } from "./use-markers";

const MODES = [
  ["curve", "Curve"],
  ["breakdown", "By channel"],
  ["table", "Points"],
] as const;

const setChoice = (choice: PointChoice | undefined): void => paretoSettings.change({ choice });

const onChoose = (distribution: ShownDistribution | undefined): void =>
  setChoice(distribution && { size: distribution.size, origin: distribution.origin });

function distributionFor(
  choice: PointChoice | undefined,
  wanted: Ratio | undefined,
  front: Front | undefined,
  others: readonly ShownDistribution[],
): ShownDistribution | undefined {
  if (!choice) return undefined;
  if ("target" in choice)
    return wanted === undefined
      ? undefined
      : front?.points.find(({ period }) => toFraction(period).lte(toFraction(wanted)));
  return choice.origin
    ? others.find(({ origin }) => origin === choice.origin)
    : front?.points.findLast(({ size }) => size <= choice.size);
}

function compare(): void {
  keepVariant();
  showView("variants");
}

export default function ParetoView(): ReactNode {
  const mayCompare = useRules(({ hidden }) => hidden.length === 0);
  const subject = useSubject();
  const { mode, choice, lock: wantedLocks, depths, tolerance, maxSize, showsMethods } = paretoSettings.use();
  const { weighted } = useCounting();
  const units = useMemo(() => unitsOf(subject), [subject]);
  const [pointed, setPointed] = useState<ShownDistribution>();

  const channels = useMemo(() => subject.channels.filter((channel) => !isSelfLoop(channel)), [subject]);
  const lock = useMemo(
    () => wantedLocks.filter((locked) => channels.some(({ id, capacity }) => id === locked && capacity !== undefined)),
    [wantedLocks, channels],
  );
  // The search ignores capacities that are not locked, so applying a point does not restart it.
  const unsized = useMemo(() => withoutCapacities(subject, lock), [subject, lock]);
  const run = useSearch("pareto", channels.length > 0 ? unsized : undefined, {
    lock,
    weighted,
    depths,
    tolerance,
    maxSize,
    changesOnly: true,
  });
  const isCurrent = run.result !== undefined;
  const received = answerIn<"pareto">(run.answer?.result);
  const front = useMemo(() => received && withAllCapacities(received), [received]);
  const analysed = run.answer?.model;
  const chart = useMemo(() => front && frontChart(front, analysed), [front, analysed]);
  const axis = useMemo(() => front && throughputAxis(front, analysed), [front, analysed]);
  const sizeUnit = front?.sizeUnit ?? "token";
  const describe = useMemo(
    () => (distribution: ShownDistribution) => [
      headlineOf(distribution, sizeUnit, units),
      ...(axis?.isInHertz ? [axis.textOf(distribution.period)] : []),
      whatIsKnownOf(distribution, sizeUnit),
    ],
    [sizeUnit, units, axis],
  );
  const targetText = choice && "target" in choice ? choice.target : undefined;
  const wanted = useMemo(() => timeIn(subject, targetText), [subject, targetText]);

  // The other methods wait, so that they do not slow the first points of the curve.
  const isCurveUnderWay = useStages(1, 2000) > 0 || run.state !== "running";
  const markers = useMarkers(
    showsMethods && isCurrent && isCurveUnderWay && lock.length === 0 && !depths ? unsized : undefined,
    axis,
  );
  useFigure(
    "Curve with its comparisons",
    chart && isCurrent && markers.length > 0 ? () => staircaseFigure({ ...chart, markers }) : undefined,
  );
  const chosen = distributionFor(
    choice,
    wanted,
    front,
    markers.map(({ item }) => item),
  );
  const check = useCheck(analysed, chosen);
  const apply = useApplyCapacities(check === "failed" ? undefined : chosen?.capacities);

  const shown = isCurrent ? (pointed ?? chosen) : undefined;
  useOverlay(
    useMemo(
      () =>
        shown && {
          capacities: shown.capacities,
          lit: { actors: [], channels: shown.binding ?? [] },
          caption: `Preview: ${headlineOf(shown, sizeUnit, units)}`,
        },
      [shown, sizeUnit, units],
    ),
  );

  const end = front?.unboundedPeriod;
  const limit = chart?.limit;
  const target = useMemo(
    () => ({
      y: wanted && wanted !== "0" ? axis?.heightOf(wanted) : undefined,
      label: wanted ? `Target ${withThousands(timeText(wanted, units))}` : "Drag a target",
      onDrag: (y: number) => {
        if (y <= 0 || !axis) return;
        setChoice({ target: limit && y >= limit.y && end ? end : String(Number(axis.periodAt(y).toPrecision(4))) });
      },
    }),
    [wanted, axis, units, limit, end],
  );

  if (channels.length === 0) {
    return (
      <Placeholder
        title="No channels to size"
        text="Join two actors with a channel to see what throughput costs in storage."
      >
        <ExampleButton id="h263" />
      </Placeholder>
    );
  }
  const missesTarget = wanted !== undefined && !chosen && (front?.complete || front?.stoppedBy === "depths");
  const status = front && (missesTarget ? whyPeriodIsOutOfReach(front, units, wanted) : whatFrontShows(front, units));
  const steps = chart?.steps ?? [];
  const hasCurve = steps.length > 0 && steps[0].y < Infinity;
  const controls = (
    <>
      <Segments
        label="Shown as"
        options={MODES}
        value={mode}
        onChange={(next) => paretoSettings.change({ mode: next })}
      />
      <TimeField
        label="Target period"
        hint="A time such as 7, 22/3 or 20 us, or an actor's rate such as dac: 44.1 kHz"
        mayBeZero
        value={targetText}
        onChange={(text) => setChoice(text === undefined ? undefined : { target: text })}
      />
      {mayCompare && (
        <Button
          icon={BookmarkPlus}
          title="Keep the graph as a variant, to compare its curve with later ones"
          onClick={compare}
        >
          Compare
        </Button>
      )}
    </>
  );
  return (
    <AnalysisView {...{ run, controls, status, apply }} options={<ParetoOptions />}>
      {(answer, model) => (
        <>
          <div className="view-main curve">
            {!hasCurve && (
              <Placeholder
                title={steps.length > 0 ? "Nothing here takes time" : "No points"}
                text={
                  steps.length > 0 ? `The period is 0 with only ${sizeText(steps[0].item.size, sizeUnit)}.` : status
                }
              />
            )}
            {hasCurve && chart && mode === "curve" && (
              <Staircase<ShownDistribution>
                {...chart}
                {...{ markers, target, chosen, describe, onChoose }}
                onPoint={setPointed}
              />
            )}
            {hasCurve && mode === "breakdown" && <Breakdown front={answer} model={model} />}
            {hasCurve && front && axis && mode === "table" && (
              <PointTable
                front={front}
                units={units}
                axis={axis}
                chosen={chosen}
                onPoint={setPointed}
                onChoose={onChoose}
              />
            )}
          </div>
          {chosen && <PointGantt model={model} capacities={chosen.capacities} />}
          {axis && (
            <PointCard
              {...{ sizeUnit, units, axis }}
              check={check}
              summary={whatStandsBehind(answer)}
              distribution={chosen}
              channels={channels}
              locked={lock}
              onClose={() => setChoice(undefined)}
            />
          )}
        </>
      )}
    </AnalysisView>
  );
}
