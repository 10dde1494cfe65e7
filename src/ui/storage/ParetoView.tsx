import "./storage.css";
import { Pin } from "lucide-react";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { withoutCapacities } from "../../core/model/edits";
import { isSelfLoop } from "../../core/model/model";
import { approximate, decimalSuffix, parseFraction, toFraction } from "../../core/model/ratio";
import type { Front } from "../../core/analyses/storage/pareto/pareto";
import { whatFrontShows, whatProducedFront, whatWasChecked } from "../../core/analyses/storage/pareto/sentences";
import { isFault } from "../../core/graph/faults";
import { useSubject } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { TextField } from "../controls/TextField";
import { useAnalysis } from "../controls/use-analysis";
import { useStages } from "../controls/use-stages";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { Breakdown } from "./Breakdown";
import { DesignCard } from "./PointCard";
import { DesignGantt } from "./PointGantt";
import { type Design, standingOf } from "./distributions";
import { ParetoOptions } from "./ParetoOptions";
import { PointTable } from "./PointTable";
import { useParetoSettings } from "./pareto-settings";
import { useMarkers } from "./use-markers";

const MODES = [
  ["curve", "Curve"],
  ["breakdown", "By channel"],
  ["table", "Points"],
] as const;

/** A choice outlives the points it was made on, which are replaced as the search goes on and the graph is edited. */
type Choice = { readonly target: string } | Pick<Design, "size" | "origin">;

function designFor(
  choice: Choice | undefined,
  front: Front | undefined,
  others: readonly Design[],
): Design | undefined {
  if (!choice) return undefined;
  if ("target" in choice) return front?.points.find(({ period }) => toFraction(period).lte(toFraction(choice.target)));
  return choice.origin
    ? others.find(({ origin }) => origin === choice.origin)
    : front?.points.findLast(({ size }) => size <= choice.size);
}

const describe = (design: Design): string[] => [
  `Size ${design.size}, period ${design.period} ${decimalSuffix(design.period)}`,
  standingOf(design),
];

export default function ParetoView(): ReactNode {
  const subject = useSubject();
  const { lock: wantedLocks, weighted, tolerance, maxSize, timeLimit, showsMethods, pinned } = useParetoSettings();
  const [mode, setMode] = useState<(typeof MODES)[number][0]>("curve");
  const [choice, setChoice] = useState<Choice>();
  const [pointed, setPointed] = useState<Design>();

  const channels = useMemo(() => subject.channels.filter((channel) => !isSelfLoop(channel)), [subject]);
  const lock = useMemo(
    () => wantedLocks.filter((locked) => channels.some(({ id, capacity }) => id === locked && capacity !== undefined)),
    [wantedLocks, channels],
  );
  // The search ignores capacities that are not locked, so applying a point does not restart it.
  const unsized = useMemo(() => withoutCapacities(subject, lock), [subject, lock]);
  const run = useAnalysis("pareto", channels.length > 0 ? unsized : undefined, {
    lock,
    weighted,
    tolerance,
    maxSize,
    timeLimit,
  });
  const isCurrent = run.result !== undefined;
  const latest = run.answer?.result;
  const front = latest && !isFault(latest) ? latest : undefined;

  // The curve gets the processor first.
  const hasHadItsTurn = useStages(1, 2000) > 0 || run.state !== "running";
  const markers = useMarkers(
    showsMethods && isCurrent && hasHadItsTurn && lock.length === 0 ? unsized : undefined,
    weighted,
  );
  const steps = useMemo(
    () =>
      front?.points.map((point) => ({
        x: point.size,
        y: approximate(point.throughput),
        isProved: point.proved,
        item: point as Design,
      })) ?? [],
    [front],
  );
  const chosen = designFor(
    choice,
    front,
    markers.map(({ item }) => item),
  );
  const onChoose = useCallback(
    (design: Design | undefined) => setChoice(design && { size: design.size, origin: design.origin }),
    [],
  );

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
  const limit = useMemo(
    () => (end && end !== "0" ? { y: 1 / approximate(end), label: `Unbounded: period ${end}` } : undefined),
    [end],
  );
  const target = useMemo(
    () => ({
      y: targetText ? 1 / toFraction(targetText).valueOf() : undefined,
      label: targetText ? `Target ${targetText}` : "Drag a target",
      onDrag: (y: number) =>
        y > 0 && setChoice({ target: limit && y >= limit.y && end ? end : String(Number((1 / y).toPrecision(4))) }),
    }),
    [targetText, limit, end],
  );
  const commitTarget = (text: string): string | undefined => {
    if (text.trim() !== "" && !parseFraction(text)) return "Give a period such as 7, 6.5 or 22/3.";
    setChoice(text.trim() === "" ? undefined : { target: text.trim() });
    return undefined;
  };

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
  const toolbar = (
    <>
      <Segments label="Shown as" options={MODES} value={mode} onChange={setMode} />
      <Progress run={run} text={isCurrent ? status : undefined}>
        {run.state === "done" && front?.stoppedBy === "time-limit" && (
          <Button
            look="outlined"
            onClick={() => useParetoSettings.setState({ timeLimit: 10 * Math.max(1, timeLimit) })}
          >
            Search longer
          </Button>
        )}
      </Progress>
      <TextField label="Target period" layout="inline" value={targetText} onCommit={commitTarget} />
      <Button
        icon={Pin}
        title="Keep this curve in the chart while you edit the graph"
        aria-pressed={pinned !== undefined}
        disabled={!pinned && !isCurrent}
        onClick={() =>
          useParetoSettings.setState({
            pinned: pinned ? undefined : steps.filter(({ y }) => y < Infinity).map(({ x, y }) => ({ x, y })),
          })
        }
      >
        Pin
      </Button>
      <ParetoOptions />
    </>
  );
  if (!front || !run.answer) {
    return (
      <View toolbar={toolbar}>
        <Obstacle run={run} fault={latest && isFault(latest) ? latest : undefined} />
      </View>
    );
  }

  const hasCurve = steps.length > 0 && steps[0].y < Infinity;
  const analysed = run.answer.model;
  return (
    <View toolbar={toolbar}>
      <Current is={isCurrent} className="view-body">
        <div className="view-main curve">
          {!hasCurve && (
            <Placeholder
              title={steps.length > 0 ? "Nothing here takes time" : "No points"}
              text={steps.length > 0 ? `Size ${steps[0].x} already gives period 0.` : status}
            />
          )}
          {hasCurve && mode === "curve" && (
            <Staircase
              xTitle={weighted ? "Storage (tokens × token size)" : "Storage (tokens)"}
              yTitle="Throughput"
              {...{ steps, markers, pinned, limit, target, chosen, describe, onChoose }}
              onPoint={setPointed}
            />
          )}
          {hasCurve && mode === "breakdown" && (
            <Breakdown
              points={front.points}
              channels={analysed.channels.filter((channel) => !isSelfLoop(channel))}
              weighted={weighted}
            />
          )}
          {hasCurve && mode === "table" && (
            <PointTable points={front.points} chosen={chosen} onPoint={setPointed} onChoose={onChoose} />
          )}
        </div>
        {chosen && <DesignGantt model={analysed} capacities={chosen.capacities} />}
        <DesignCard
          model={analysed}
          summary={`${whatProducedFront(front)} ${whatWasChecked(front)}`}
          design={chosen}
          channels={channels}
          locked={lock}
          onClose={() => setChoice(undefined)}
        />
      </Current>
    </View>
  );
}
