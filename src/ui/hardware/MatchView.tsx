import { type ReactNode, useMemo, useState } from "react";
import { withMatch } from "../../core/analyses/hardware/apply";
import { chosenImplementations } from "../../core/analyses/hardware/match/retiming-steps";
import { type MatchDesign, matchLp } from "../../core/analyses/hardware/match/match";
import type { MatchFront } from "../../core/analyses/hardware/match-front/match-front";
import { whatMatchFrontShows, whatMatchShows, whatProducedMatch } from "../../core/analyses/hardware/match/sentences";
import type { Model } from "../../core/model/model";
import { isFault } from "../../core/graph/faults";
import { useSubject } from "../../store/document";
import { Staircase } from "../charts/Staircase";
import { Check } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { useAnalysis } from "../controls/use-analysis";
import { Current, Progress, View } from "../controls/View";
import {
  ApplyResult,
  HardwareObstacle,
  LibraryChoice,
  Options,
  PresetOffer,
  useIsApplied,
  WholeField,
} from "./controls";
import { NoAnswer } from "./NoAnswer";
import { RetimingFilm } from "./RetimingAnimation";
import { useQuestion } from "./settings";

const placeOf = ({ period, cost }: MatchDesign) => ({ x: Number(period), y: cost });
const isAlike = (one: MatchDesign, other: MatchDesign | undefined): boolean =>
  one.period === other?.period && one.cost === other.cost;

interface CostsProps {
  readonly front: MatchFront;
  readonly shown?: MatchDesign;
  readonly onChoose: (design: MatchDesign | undefined) => void;
}

function Costs({ front, shown, onChoose }: CostsProps): ReactNode {
  const chart = useMemo(() => {
    const { points, withoutRetiming, baseline } = front;
    const others = [
      ["Not retimed", withoutRetiming.at(0)],
      ["Chosen, then retimed", baseline],
    ] as const;
    return {
      steps: points.map((item) => ({ ...placeOf(item), item, isProved: item.proved })),
      pinned: withoutRetiming.map(placeOf),
      markers: others.flatMap(([label, item]) =>
        item && !points.some((point) => isAlike(point, item)) ? { ...placeOf(item), item, label } : [],
      ),
    };
  }, [front]);
  return (
    <Staircase<MatchDesign>
      xTitle="Clock period"
      yTitle="Least cost"
      {...chart}
      chosen={[...chart.steps, ...chart.markers].find(({ item }) => isAlike(item, shown))?.item}
      describe={({ period, cost }) => [`Period ${period}`, `Cost ${cost}`, "Click to load this design"]}
      onPoint={() => undefined}
      onChoose={onChoose}
    />
  );
}

export default function MatchView(): ReactNode {
  const subject = useSubject();
  const [options, change] = useQuestion("match");
  const { addLatency, maxTokens, library, timeLimit } = options;
  const run = useAnalysis("match", subject, options);
  const frontRun = useAnalysis("match-front", subject, { addLatency, maxTokens, library, timeLimit });
  const [picked, setPicked] = useState<{ key?: string; design?: MatchDesign }>({});

  const { answer } = run;
  const result = answer && !isFault(answer.result) ? answer.result : undefined;
  const front = frontRun.answer?.result.status === "ok" ? frontRun.answer.result : undefined;
  const isCurrent = run.result !== undefined;
  const step = picked.key === answer?.key ? picked.design : undefined;
  const design = step ?? (result?.status === "ok" ? result : undefined);
  const current = isCurrent ? design : undefined;
  const apply = useMemo(() => current && ((model: Model) => withMatch(model, current)), [current]);
  const isApplied = useIsApplied(apply);
  useOverlay(
    useMemo(
      () =>
        current && {
          caption: `Preview: period ${current.period} at cost ${current.cost}`,
          tokens: current.tokens,
          lit: current.critical,
          notes: isApplied ? undefined : { actors: chosenImplementations(current) },
        },
      [current, isApplied],
    ),
  );

  const runs = [run, frontRun];
  const both = {
    ...run,
    state: run.state === "done" && frontRun.state !== "refused" ? frontRun.state : run.state,
    stop: () => runs.forEach(({ stop }) => stop()),
    restart: () => runs.forEach(({ restart }) => restart()),
  };
  const sentences = [
    step ? `Period ${step.period} at cost ${step.cost}, from the staircase.` : result && whatMatchShows(result),
    front && front.points.length > 1 && frontRun.result && whatMatchFrontShows(front),
  ];
  const point = [...(front?.points ?? []), ...(front?.withoutRetiming ?? [])].find((one) => one === step);
  const source = step ? point : result;
  const origin = source ? whatProducedMatch(source) : "";
  const toolbar = (
    <>
      <WholeField
        label="Period at most"
        layout="inline"
        placeholder="shortest"
        value={options.period}
        onChange={(period) => change({ period })}
      />
      <WholeField
        label="Cost at most"
        layout="inline"
        placeholder="any"
        value={options.maxCost}
        onChange={(maxCost) => change({ maxCost })}
      />
      <LibraryChoice />
      <Progress run={both} text={isCurrent && result ? sentences.filter(Boolean).join(" ") : undefined} />
      <Options lp={result && isCurrent ? () => matchLp(subject, result) : undefined}>
        <Check checked={options.retime ?? true} onChange={(retime) => change({ retime })}>
          Move tokens (retime)
        </Check>
        <Check checked={options.method === "paths"} onChange={(isOn) => change({ method: isOn ? "paths" : "arrival" })}>
          Use the paper’s program over paths
        </Check>
        <WholeField
          label="Added latency at most"
          hint="Samples by which the output may come later. Set the input and the output in the inspector"
          placeholder="0"
          value={addLatency}
          onChange={(value) => change({ addLatency: value })}
        />
        <WholeField
          label="Tokens on a channel at most"
          placeholder="any"
          value={maxTokens}
          onChange={(value) => change({ maxTokens: value })}
        />
      </Options>
      <ApplyResult
        action="Apply the design"
        title="Move the tokens, and give each actor its implementation"
        change={apply}
      />
    </>
  );
  if (!answer || !result) {
    return (
      <View toolbar={toolbar}>
        <HardwareObstacle run={run} example="priced-lms" />
      </View>
    );
  }
  return (
    <View toolbar={toolbar}>
      <div className="view-body">
        {design && (
          <Current is={isCurrent} className="view-body">
            <RetimingFilm model={answer.model} options={result.question} design={design} origin={origin} />
          </Current>
        )}
        {!design && result.status !== "ok" && (
          <NoAnswer
            status={result.status}
            text={whatMatchShows(result)}
            isCurrent={isCurrent}
            onLoosen={() => change({ period: undefined, maxCost: undefined, maxTokens: undefined })}
          />
        )}
        {front?.points.some(({ cost }) => cost > 0) && (
          <Current is={isCurrent && frontRun.result !== undefined} className="view-main hardware-costs">
            <Costs front={front} shown={design} onChoose={(chosen) => setPicked({ key: answer.key, design: chosen })} />
          </Current>
        )}
      </div>
      <PresetOffer
        preset="arithmetic"
        text="Each actor has just its own time, so there is nothing to choose, only to retime."
      />
    </View>
  );
}
