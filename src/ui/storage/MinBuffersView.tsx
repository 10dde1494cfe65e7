import "./storage.css";
import { type ReactNode, useMemo } from "react";
import { sum } from "../../core/graph/integers";
import { withoutCapacities } from "../../core/model/edits";
import { type ById, type Elements, isSelfLoop, type Model, NOTHING } from "../../core/model/model";
import { greedyRun, stateAfter } from "../../core/analyses/storage/min-buffers/greedy-run";
import type { MinBuffers } from "../../core/analyses/storage/min-buffers/min-buffers";
import { whatProducedSizing } from "../../core/analyses/storage/sentences";
import { whatMinimumShows } from "../../core/analyses/storage/min-buffers/sentences";
import { shownSize, shownUnit, sizeUnitOf, storageOf, withUnitTokens } from "../../core/analyses/storage/counting";
import { withoutTime } from "../../core/analyses/storage/simplified-models";
import { elementsOfRing } from "../../core/graph/faults";
import { whatWaits } from "../../core/text/faults";
import { counted } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Check, Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { useSearch } from "../controls/use-analysis";
import { CountingChoice } from "./CountingChoice";
import { Blocks, GrapeSteps } from "./MethodReport";
import { SlotRows } from "./SlotRows";
import { Totals } from "./Totals";
import { useApplyCapacities } from "./use-apply-capacities";
import { useCounting } from "./use-counting";

const METHODS = [
  ["exact", "Exact"],
  ["grape", "GRAPE rule"],
] as const;

const TECHNIQUES = {
  decomposition: "Cut the graph at its bridges",
  quickBound: "Bound channels by a quick first schedule",
  heavyEdges: "Bound channels that are better emptied soon, or filled late",
  regularEdges: "Fix such a channel at its minimum if its rates divide",
  ringBranching: "Branch on one cycle of waiting actors only",
};

/** Replaying on the page's own thread must stay quick. */
const MOST_REPLAYED_RUNS = 20_000;

/** Where the user stands in one answer. It lapses when another answer is shown. */
interface Position {
  readonly over: MinBuffers;
  readonly tried?: ById<number>;
  readonly firing: number;
  /** The step of the GRAPE rule that is shown. */
  readonly cycle?: number;
}

interface MinBuffersSettings {
  readonly method: MinBuffers["method"];
  readonly techniques: Readonly<Record<string, boolean>>;
  readonly position?: Position;
}

const settings = viewSettings<MinBuffersSettings>("min-buffers", () => ({ method: "exact", techniques: {} }));
const setMethod = (method: MinBuffers["method"]): void => settings.change({ method });
const setPosition = (position: Position): void => settings.change({ position });

interface ExplorerProps {
  readonly model: Model;
  readonly result: MinBuffers;
  readonly isCurrent: boolean;
  readonly answers: { readonly exact?: MinBuffers; readonly grape?: MinBuffers };
}

function Explorer({ model, result, isCurrent, answers: { exact, grape } }: ExplorerProps): ReactNode {
  const { least, bridges, blocks, steps } = result;
  const { position } = settings.use();
  const sizeUnit = sizeUnitOf(model, useCounting().weighted);
  const own: Position = position?.over === result ? position : { over: result, firing: 0 };
  const { tried, cycle } = own;

  const plain = useMemo(() => withoutTime(model), [model]);
  const step = cycle === undefined ? undefined : steps?.at(cycle);
  const capacities = useMemo(() => {
    const grownSoFar = step && steps?.slice(0, cycle).map(({ grown, capacity }) => [grown, capacity] as const);
    return grownSoFar ? { ...least, ...Object.fromEntries(grownSoFar) } : (tried ?? result.capacities);
  }, [step, steps, cycle, least, tried, result]);
  const { schedule, ring } = useMemo(
    () => (tried ? greedyRun(plain, tried) : { schedule: result.schedule, ring: undefined }),
    [plain, tried, result],
  );
  const firings = useMemo(() => sum(schedule.map(([, count]) => count)), [schedule]);
  const firing = step ? 0 : Math.min(own.firing, firings);
  const { tokens, last } = useMemo(() => stateAfter(plain, schedule, firing), [plain, schedule, firing]);
  const stuck = firing === firings ? ring : undefined;

  useOverlay(
    useMemo(() => {
      const fired: Elements = last === undefined ? NOTHING : { actors: [last], channels: [] };
      const lit = step
        ? { actors: [], channels: [...step.full, ...step.starved] }
        : stuck
          ? elementsOfRing(stuck)
          : fired;
      const tints = Object.fromEntries(blocks.flatMap(({ channels }, block) => channels.map((id) => [id, block])));
      return isCurrent
        ? {
            capacities,
            tokens,
            lit,
            isFault: Boolean(stuck),
            tints,
            dashed: bridges,
            caption: "Preview: bridges dashed, blocks tinted",
          }
        : undefined;
    }, [isCurrent, capacities, tokens, last, step, stuck, blocks, bridges]),
  );

  const resize = (id: string, capacity: number): void =>
    setPosition({ over: result, tried: { ...capacities, [id]: capacity }, firing: Infinity });
  const inSelfLoops = result.total - storageOf(model, true, result.capacities);
  const shown = (total: number | undefined): number | undefined => total && shownSize(total - inSelfLoops, sizeUnit);
  const wholeIteration = shownSize(result.wholeIterationSize, sizeUnit);
  const progress =
    firing === 0 ? `One iteration is ${counted(firings, "firing")}.` : `Firing ${firing} of ${firings}: ${last}.`;
  return (
    <>
      <div className="view-main">
        <SlotRows
          channels={model.channels}
          {...{ capacities, least, tokens }}
          stuck={stuck?.map(({ channel }) => channel) ?? []}
          onResize={result.schedule.length <= MOST_REPLAYED_RUNS ? resize : undefined}
        />
      </div>
      <section className="view-side stack" aria-label="Run">
        <h2>Step through one iteration</h2>
        <Stepper
          noun="firing"
          value={firing}
          last={firings}
          onChange={(next) => setPosition({ over: result, tried, firing: next })}
        />
        {stuck ? (
          <p className="cause problem" data-testid="stuck">
            Stuck after {counted(firings, "firing")}. {stuck.slice(0, 3).map(whatWaits).join(" ")}
          </p>
        ) : (
          <p className="muted">
            {progress} {firing === firings && !ring && "Every token is back where it began."}{" "}
            {firing === 0 && !tried && "Remove a slot to see where it sticks."}
          </p>
        )}
        {tried && (
          <Button look="outlined" onClick={() => setPosition({ over: result, firing: 0 })}>
            Restore the capacities
          </Button>
        )}
      </section>
      <section className="view-side stack" aria-label="Method">
        <Totals
          title={`Storage in ${shownUnit(sizeUnit)}`}
          totals={[
            { label: "Each alone", value: shown(result.lowerBound) },
            {
              label: exact?.optimal === false ? "Best found" : "Exact",
              value: shown(exact?.total),
              isChosen: result.method === "exact",
            },
            {
              label: grape?.stoppedBy ? "Fall-back" : "GRAPE rule",
              value: shown(grape?.total),
              isChosen: result.method === "grape",
            },
            { label: "Whole iteration", value: wholeIteration },
          ]}
        />
        <p className="muted" data-testid="provenance">
          {whatProducedSizing(result)}
        </p>
        {model.channels.some(isSelfLoop) && (
          <p className="muted">Self-loops hold an actor's state, and are not counted.</p>
        )}
        {steps ? (
          <GrapeSteps
            steps={steps}
            sizeUnit={sizeUnit}
            isFinished={!result.stoppedBy}
            at={cycle ?? steps.length}
            onChange={(next) => setPosition({ over: result, firing: 0, cycle: next })}
          />
        ) : (
          <Blocks blocks={blocks} sizeUnit={sizeUnit} isProved={result.optimal} />
        )}
      </section>
    </>
  );
}

export default function MinBuffersView(): ReactNode {
  const subject = useSubject();
  const { weighted } = useCounting();
  const model = useMemo(() => withoutCapacities(weighted ? subject : withUnitTokens(subject)), [subject, weighted]);
  const { method, techniques } = settings.use();
  const runs = {
    exact: useSearch("min-buffers", model, techniques, "exact"),
    grape: useSearch("min-buffers", model, { method: "grape" }, "grape"),
  };
  const run = runs[method];
  const answers = {
    exact: answerIn<"min-buffers">(runs.exact.result),
    grape: answerIn<"min-buffers">(runs.grape.result),
  };
  const current = answers[method];
  const apply = useApplyCapacities(current?.capacities);

  const shortcuts = (
    <>
      <h3>Shortcuts</h3>
      <p className="muted">
        Switch one off to see how many more sets of capacities the search tries, as on the example Two blocks. The total
        stays the same. The first two save no tries: cutting makes each run shorter, and the search never reaches the
        quick bound.
      </p>
      {Object.entries(TECHNIQUES).map(([name, title]) => (
        <Check
          key={name}
          checked={techniques[name] ?? true}
          onChange={(isOn) => settings.change({ techniques: { ...techniques, [name]: isOn } })}
        >
          {title}
        </Check>
      ))}
    </>
  );
  const wayOn = (
    <>
      {method === "grape" && (
        <Button look="primary" onClick={() => setMethod("exact")}>
          Use the exact method
        </Button>
      )}
      <ExampleButton id="fork-join" />
    </>
  );
  return (
    <AnalysisView
      {...{ run, apply, wayOn }}
      options={
        <>
          <CountingChoice />
          {method === "exact" && shortcuts}
        </>
      }
      controls={<Segments label="Method" options={METHODS} value={method} onChange={setMethod} />}
      status={current && whatMinimumShows(current, model, weighted)}
    >
      {(result, analysed) => (
        <Explorer model={analysed} result={result} isCurrent={current !== undefined} answers={answers} />
      )}
    </AnalysisView>
  );
}
