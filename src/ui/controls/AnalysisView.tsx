// The frame of every view that shows an analysis: its controls, progress with Stop, Options, Export and Apply, and
// under them the answer, or else why there is none.
import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { ignoredPaces } from "../../core/analyses/ignoring-paces";
import type { AnalysisName, ResultOf } from "../../core/analyses/table";
import { type Fault, isFault } from "../../core/graph/faults";
import { whatIsIgnored } from "../../core/graph/paces";
import type { Model } from "../../core/model/model";
import { FigureMenu } from "../export/FigureMenu";
import { useAnswerExports } from "../export/offers";
import { ApplyButton, type ApplyButtonProps } from "./ApplyButton";
import { Button } from "./Button";
import { Flyout } from "./Flyout";
import { Obstacle } from "./Obstacle";
import type { OptionRemedies } from "./remedies";
import { searchLonger, TimeLimitField } from "./TimeLimitField";
import type { AnalysisState } from "./use-analysis";
import { Current, Progress, View } from "./View";

/** A result for a graph that is consistent and live. */
export type AnswerTo<Name extends AnalysisName> = Exclude<ResultOf<Name>, Fault>;

export function answerIn<Name extends AnalysisName>(result: ResultOf<Name> | undefined): AnswerTo<Name> | undefined {
  return result && !isFault(result) ? (result as AnswerTo<Name>) : undefined;
}

interface AnalysisViewProps<Name extends AnalysisName> {
  readonly run: AnalysisState<Name>;
  /** The few controls that state the question, at the left of the toolbar. */
  readonly controls?: ReactNode;
  /** One line about the current answer. */
  readonly status?: string;
  /** The same line with its times exact, for hovering. */
  readonly exactStatus?: string;
  /** What the answer leaves out, on a line above it. */
  readonly note?: string;
  /** The body takes input while a newer answer is awaited, and dims its outdated parts itself. */
  readonly staysInUse?: boolean;
  /** Fields that fold away under Options, where a search also has its time limit. */
  readonly options?: ReactNode;
  readonly apply?: ApplyButtonProps;
  /** False for an analysis whose row has neither a figure nor a table. */
  readonly hasExports?: boolean;
  /** What to offer when the analysis does not apply. */
  readonly wayOn?: ReactNode;
  readonly remedies?: OptionRemedies;
  /** Draws the latest answer, for the model that it was given. The frame dims it while a newer one is awaited. */
  readonly children: (answer: AnswerTo<Name>, model: Model) => ReactNode;
}

export function AnalysisView<Name extends AnalysisName>(props: AnalysisViewProps<Name>): ReactNode {
  const {
    run,
    controls,
    status,
    exactStatus,
    note,
    staysInUse = false,
    options,
    apply,
    wayOn,
    remedies,
    hasExports = true,
    children,
  } = props;
  useAnswerExports(run);
  const latest = run.answer?.result;
  const answer = answerIn<Name>(latest);
  const ignored = answer ? ignoredPaces(answer) : [];
  const isCurrent = run.result !== undefined;
  const hasRunOut = run.state === "done" && Reflect.get(run.result ?? {}, "stoppedBy") === "time-limit";
  const lacksTime = run.remedy !== undefined && "option" in run.remedy && run.remedy.option === "timeLimit";
  const toolbar = (
    <>
      {controls}
      <Progress run={run} text={isCurrent ? status : undefined} hint={isCurrent ? exactStatus : undefined}>
        {run.isSearch && (hasRunOut || lacksTime) && (
          <Button look="outlined" onClick={searchLonger}>
            Search longer
          </Button>
        )}
      </Progress>
      {(options || run.isSearch) && (
        <Flyout icon={SlidersHorizontal} title="Options">
          {options}
          {run.isSearch && <TimeLimitField />}
        </Flyout>
      )}
      {answer && hasExports && <FigureMenu />}
      {apply && <ApplyButton {...apply} onApply={isCurrent ? apply.onApply : undefined} />}
    </>
  );
  return (
    <View toolbar={toolbar}>
      {ignored.length > 0 && <p className="view-note muted">{whatIsIgnored(ignored)}</p>}
      {answer && note && <p className="view-note muted">{note}</p>}
      {answer && run.answer ? (
        <Current is={isCurrent || staysInUse} className="view-body">
          {children(answer, run.answer.model)}
        </Current>
      ) : (
        <Obstacle {...{ run, remedies }} fault={latest && isFault(latest) ? latest : undefined}>
          {wayOn}
        </Obstacle>
      )}
    </View>
  );
}
