import { type ReactNode, useMemo } from "react";
import { SERIES_COLOURS } from "../../core/figures/shapes";
import { withSynthesis } from "../../core/analyses/hardware/synthesize/apply";
import { DEFAULT_IMPLEMENTATION } from "../../core/analyses/hardware/platform";
import {
  billsOf,
  type ComparedDesign,
  comparedDesigns,
  howSynthesisWent,
  whatSynthesisShows,
} from "../../core/analyses/hardware/synthesize/sentences";
import { periodOf, synthesisChart } from "../../core/analyses/hardware/synthesize/figures";
import { type Synthesis, synthesisLp } from "../../core/analyses/hardware/synthesize/synthesize";
import type { SynthesisOptions } from "../../core/analyses/hardware/synthesize/problem";
import { timeRangeOf } from "../../core/analyses/hardware/synthesize/time-range";
import { lookUp, type Model, NOTHING } from "../../core/model/model";
import { approximate, decimalText } from "../../core/model/ratio";
import { viewSettings } from "../../store/view-settings";
import { AnalysisView, answerIn } from "../controls/AnalysisView";
import { Check, Segments } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { useSearch } from "../controls/use-analysis";
import { ExportProgramButton, LibraryChoice, StepsField, useApply, WaysOn, WithPresetOffer } from "./controls";
import { NoAnswer } from "./NoAnswer";
import { useHardwareInSteps, useLibrary } from "./settings";
import { UnitChart } from "./UnitChart";
import { useGlide } from "./use-glide";

const { use: useQuestion, change } = viewSettings<SynthesisOptions>("synthesize", () => ({}));

/** Which of the answer's designs is drawn. */
const comparison = viewSettings<{ readonly wanted: ComparedDesign["key"] }>("synthesize-comparison", () => ({
  wanted: "design",
}));

interface LimitProps {
  readonly label: string;
  readonly hint: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  readonly onChange: (value: number | undefined) => void;
}

function Limit({ label, hint, value, least, most, onChange }: LimitProps): ReactNode {
  return (
    <>
      <div className="row hardware-limit">
        <StepsField
          kind={{ isPeriod: label === "Input period", whole: "limit" }}
          {...{ label, hint, value, onChange }}
          least={1}
          onClear={() => onChange(undefined)}
        />
      </div>
      <input
        className="hardware-slider"
        type="range"
        aria-label={`Slide the ${label.toLowerCase()}`}
        min={Math.min(least, value)}
        max={Math.max(most, value)}
        value={value}
        onChange={(event) => onChange(Number(event.target.value))}
      />
    </>
  );
}

function Bill({ designs }: { readonly designs: readonly ComparedDesign[] }): ReactNode {
  return (
    <table aria-label="Bill of materials">
      <thead>
        <tr>
          <th>Item</th>
          {designs.map(({ title }) => (
            <th key={title} className="number">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {billsOf(designs).map(({ item, lines }) => (
          <tr key={item}>
            <td>{item}</td>
            {lines.map((line, side) => (
              <td key={designs[side].key} className="number">
                {line && <span className="muted">{line.count} for </span>}
                {line?.cost ?? "–"}
              </td>
            ))}
          </tr>
        ))}
        <tr className="hardware-total">
          <td>Total</td>
          {designs.map(({ key, cost }) => (
            <td key={key} className="number">
              {cost}
            </td>
          ))}
        </tr>
      </tbody>
    </table>
  );
}

interface PicturesProps {
  readonly model: Model;
  readonly result: Synthesis;
  readonly isCurrent: boolean;
  readonly isApplied?: boolean;
}

function Pictures({ model, result, isCurrent, isApplied }: PicturesProps): ReactNode {
  const { wanted } = comparison.use();
  const designs = comparedDesigns(result);
  const { key: shown, design } = designs.find(({ key }) => key === wanted) ?? designs[designs.length - 1];
  const merged = useGlide(shown === "selection" ? 0 : 1, 1.2);
  const shared = shown === "onePass" ? design : result.design;
  const chart = useMemo(
    () => synthesisChart(model, { ...result, design: shared }, merged),
    [model, result, shared, merged],
  );
  const overlay = useMemo(() => {
    const actors = Object.entries(design.actors);
    const actorTints = Object.fromEntries(actors.map(([id, { start }]) => [id, Math.floor(start / periodOf(result))]));
    const notes = actors.flatMap(([id, { implementation, resource, units }]) =>
      implementation === DEFAULT_IMPLEMENTATION
        ? []
        : [[id, resource === undefined ? implementation : `${resource} ${units.join(",")}`] as const],
    );
    const cut = model.channels.filter(({ from, to }) => lookUp(actorTints, from) !== lookUp(actorTints, to));
    return {
      caption: "Preview: coloured by stage, dashed between stages",
      actorTints,
      dashed: cut.map(({ id }) => id),
      lit: NOTHING,
      notes: { actors: Object.fromEntries(notes) },
    };
  }, [model, result, design]);
  // Once applied, the canvas has the design's own notes.
  const isNoted = isApplied && shown === "design";
  useOverlay(
    useMemo(
      () => (isCurrent ? { ...overlay, notes: isNoted ? undefined : overlay.notes } : undefined),
      [isCurrent, isNoted, overlay],
    ),
  );
  // An early stop is said above the bill, where it needs no scrolling.
  const origin = shown === "design" && <p className="muted">{howSynthesisWent(result)}</p>;
  const stages = [...new Set(Object.values(overlay.actorTints))].toSorted((one, other) => one - other);
  return (
    <>
      <UnitChart
        label="Gantt chart of one period"
        chart={chart}
        colours={stages.slice(0, SERIES_COLOURS)}
        noun="Stage"
      />
      <section className="view-side stack hardware-purchase" aria-label="Purchase">
        <div className="row">
          <h2 className="grow">Units</h2>
          <Segments
            label="Units shown"
            options={designs.map(({ key, title }) => [key, title] as const)}
            value={shown}
            onChange={(key) => comparison.change({ wanted: key })}
          />
        </div>
        {result.stoppedBy && origin}
        <Bill designs={designs} />
        {!result.stoppedBy && origin}
        {Object.entries(result.budgets ?? {}).map(([group, budget]) => (
          <p key={group} className="muted">
            The group {group} may take {decimalText(approximate(budget))}.
          </p>
        ))}
      </section>
    </>
  );
}

export default function SynthesisView(): ReactNode {
  const subject = useHardwareInSteps();
  const question = { ...useQuestion(), library: useLibrary() };
  const range = useMemo(() => timeRangeOf(subject, question.library), [subject, question.library]);
  const { deadline = range.suggested, period = deadline } = question;
  const run = useSearch("synthesize", subject, { ...question, deadline });
  const result = answerIn<"synthesize">(run.result);
  const current = result?.status === "ok" ? result : undefined;
  const apply = useApply(
    "Apply the design",
    useMemo(() => current && ((model: Model) => withSynthesis(model, current)), [current]),
  );

  const controls = (
    <>
      <Limit
        label="Deadline"
        hint="From an input to its last result"
        value={deadline}
        least={range.leastDeadline}
        most={range.mostDeadline}
        onChange={(value) => change({ deadline: value })}
      />
      <Limit
        label="Input period"
        hint="The time between inputs, which you choose. The summary’s period is the shortest that the graph allows"
        value={period}
        least={range.leastPeriod}
        most={deadline}
        onChange={(value) => change({ period: value === deadline ? undefined : value })}
      />
      <LibraryChoice />
    </>
  );
  const options = (
    <>
      <div className="fields">
        <Check checked={question.method === "exact"} onChange={(isOn) => change({ method: isOn ? "exact" : "list" })}>
          Search all designs (for about ten tasks)
        </Check>
        <Check
          checked={question.method === "one-pass"}
          onChange={(isOn) => change({ method: isOn ? "one-pass" : "list" })}
        >
          Schedule once by the paper's rule, without reruns
        </Check>
        <Check checked={question.propagate ?? true} onChange={(propagate) => change({ propagate })}>
          Hold groups to their budgets
        </Check>
      </div>
      <ExportProgramButton write={result && (() => synthesisLp(subject, result))} />
    </>
  );
  return (
    <AnalysisView
      run={run}
      controls={controls}
      status={result && whatSynthesisShows(result)}
      options={options}
      apply={{ ...apply, title: "Give each actor its implementation, start and units, and each resource its count" }}
      remedies={{ method: { label: "Use list scheduling", take: () => change({ method: "list" }) } }}
      wayOn={<WaysOn code={run.code} example="radar" />}
    >
      {(answer, model) => (
        <WithPresetOffer preset="pool" text="No actor needs any hardware yet, so there is nothing to buy.">
          {answer.status === "ok" ? (
            <Pictures model={model} result={answer} isCurrent={result !== undefined} isApplied={apply.isApplied} />
          ) : (
            <NoAnswer
              status={answer.status}
              text={whatSynthesisShows(answer)}
              onLoosen={() =>
                change({ deadline: Math.max(range.suggested, Math.ceil(1.5 * deadline)), period: undefined })
              }
            />
          )}
        </WithPresetOffer>
      )}
    </AnalysisView>
  );
}
