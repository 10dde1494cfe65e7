import "./storage.css";
import { Pin } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { withoutCapacities } from "../../core/model/edits";
import { isSelfLoop } from "../../core/model/model";
import { decimalSuffix, parseFraction, toFraction } from "../../core/model/ratio";
import { frontChart } from "../../core/analyses/storage/pareto/figures";
import { staircaseFigure } from "../../core/figures/staircase-figure";
import type { Front } from "../../core/analyses/storage/pareto/pareto";
import { whatFrontShows, whatProducedFront, whatWasChecked } from "../../core/analyses/storage/pareto/sentences";
import { useSubject } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { TextField } from "../controls/TextField";
import { useSearch } from "../controls/use-analysis";
import { useStages } from "../controls/use-stages";
import { Placeholder } from "../controls/View";
import { useFigure } from "../export/offers";
import { Breakdown } from "./Breakdown";
import { PointCard } from "./PointCard";
import { PointGantt } from "./PointGantt";
import { type ShownDistribution, whatIsKnownOf } from "./distributions";
import { ParetoOptions } from "./ParetoOptions";
import { PointTable } from "./PointTable";
import { type PointChoice, paretoSettings } from "./pareto-settings";
import { useApplyCapacities } from "./use-apply-capacities";
import { useCheck } from "./use-check";
import { useMarkers } from "./use-markers";

const MODES = [
  ["curve", "Curve"],
  ["breakdown", "By channel"],
  ["table", "Points"],
] as const;

const setChoice = (choice: PointChoice | undefined): void => paretoSettings.change({ choice });

const onChoose = (distribution: ShownDistribution | undefined): void =>
  setChoice(distribution && { size: distribution.size, origin: distribution.origin });

function commitTarget(text: string): string | undefined {
  if (text.trim() !== "" && !parseFraction(text)) return "Give a period such as 7, 6.5 or 22/3.";
  setChoice(text.trim() === "" ? undefined : { target: text.trim() });
  return undefined;
}

function distributionFor(
  choice: PointChoice | undefined,
  front: Front | undefined,
  others: readonly ShownDistribution[],
): ShownDistribution | undefined {
  if (!choice) return undefined;
  if ("target" in choice) return front?.points.find(({ period }) => toFraction(period).lte(toFraction(choice.target)));
  return choice.origin
    ? others.find(({ origin }) => origin === choice.origin)
    : front?.points.findLast(({ size }) => size <= choice.size);
}

const describe = (distribution: ShownDistribution): string[] => [
  `Size ${distribution.size}, period ${distribution.period} ${decimalSuffix(distribution.period)}`,
  whatIsKnownOf(distribution),
];

export default function ParetoView(): ReactNode {
  const subject = useSubject();
  const { mode, choice, lock: wantedLocks, weighted, tolerance, maxSize, showsMethods, pinned } = paretoSettings.use();
  const [pointed, setPointed] = useState<ShownDistribution>();

  const channels = useMemo(() => subject.channels.filter((channel) => !isSelfLoop(channel)), [subject]);
  const lock = useMemo(
    () => wantedLocks.filter((locked) => channels.some(({ id, capacity }) => id === locked && capacity !== undefined)),
    [wantedLocks, channels],
  );
  // The search ignores capacities that are not locked, so applying a point does not restart it.
  const unsized = useMemo(() => withoutCapacities(subject, lock), [subject, lock]);
  const run = useSearch("pareto", channels.length > 0 ? unsized : undefined, { lock, weighted, tolerance, maxSize });
  const isCurrent = run.result !== undefined;
  const front = answerIn<"pareto">(run.answer?.result);
  const chart = useMemo(() => front && frontChart(front), [front]);

  // The other methods wait, so that they do not slow the first points of the curve.
  const isCurveUnderWay = useStages(1, 2000) > 0 || run.state !== "running";
  const markers = useMarkers(
    showsMethods && isCurrent && isCurveUnderWay && lock.length === 0 ? unsized : undefined,
    weighted,
  );
  useFigure(
    "Curve with its comparisons",
    chart && isCurrent && (pinned || markers.length > 0)
      ? () => staircaseFigure({ ...chart, markers, pinned })
      : undefined,
  );
  const chosen = distributionFor(
    choice,
    front,
    markers.map(({ item }) => item),
  );
  const check = useCheck(run.answer?.model, chosen);
  const apply = useApplyCapacities(check === "failed" ? undefined : chosen?.capacities);

  const shown = isCurrent ? (pointed ?? chosen) : undefined;
  useOverlay(
    useMemo(
      () =>
        shown && {
          capacities: shown.capacities,
          lit: { actors: [], channels: shown.binding ?? [] },
          caption: `Preview: size ${shown.size}, period ${shown.period}`,
        },
      [shown],
    ),
  );

  const targetText = choice && "target" in choice ? choice.target : "";
  const end = front?.unboundedPeriod;
  const limit = chart?.limit;
  const target = useMemo(
    () => ({
      y: targetText ? 1 / toFraction(targetText).valueOf() : undefined,
      label: targetText ? `Target ${targetText}` : "Drag a target",
      onDrag: (y: number) =>
        y > 0 && setChoice({ target: limit && y >= limit.y && end ? end : String(Number((1 / y).toPrecision(4))) }),
    }),
    [targetText, limit, end],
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
  const missesTarget = targetText !== "" && !chosen && front?.complete;
  const status = missesTarget
    ? `No storage reaches period ${targetText}. The shortest is ${end}.`
    : front && whatFrontShows(front);
  const steps = chart?.steps ?? [];
  const hasCurve = steps.length > 0 && steps[0].y < Infinity;
  const togglePin = (): void =>
    paretoSettings.change({
      pinned: pinned ? undefined : steps.filter(({ y }) => y < Infinity).map(({ x, y }) => ({ x, y })),
    });
  const controls = (
    <>
      <Segments
        label="Shown as"
        options={MODES}
        value={mode}
        onChange={(next) => paretoSettings.change({ mode: next })}
      />
      <TextField label="Target period" layout="inline" value={targetText} onCommit={commitTarget} />
      <Button
        icon={Pin}
        title="Keep this curve in the chart while you edit the graph"
        aria-pressed={pinned !== undefined}
        disabled={!pinned && !isCurrent}
        onClick={togglePin}
      >
        Pin
      </Button>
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
                text={steps.length > 0 ? `Size ${steps[0].x} already gives period 0.` : status}
              />
            )}
            {hasCurve && chart && mode === "curve" && (
              <Staircase<ShownDistribution>
                {...chart}
                {...{ markers, pinned, target, chosen, describe, onChoose }}
                onPoint={setPointed}
              />
            )}
            {hasCurve && mode === "breakdown" && <Breakdown points={answer.points} model={model} />}
            {hasCurve && mode === "table" && (
              <PointTable points={answer.points} chosen={chosen} onPoint={setPointed} onChoose={onChoose} />
            )}
          </div>
          {chosen && <PointGantt model={model} capacities={chosen.capacities} />}
          <PointCard
            check={check}
            summary={`${whatProducedFront(answer)} ${whatWasChecked(answer)}`}
            distribution={chosen}
            channels={channels}
            locked={lock}
            onClose={() => setChoice(undefined)}
          />
        </>
      )}
    </AnalysisView>
  );
}
