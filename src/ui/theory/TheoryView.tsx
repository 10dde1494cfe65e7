import "./theory.css";
import type { ReactNode } from "react";
import type { AnalysisName } from "../../core/analyses/table";
import type { TimeWriter } from "../../core/analyses/theory/sentences";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { AnalysisView, type AnswerTo, answerIn } from "../controls/AnalysisView";
import { CopyButton } from "../controls/CopyButton";
import { ExampleButton, OtherViewButton } from "../controls/Obstacle";
import type { AnalysisState } from "../controls/use-analysis";
import { Placeholder } from "../controls/View";

interface TheoryViewProps<Name extends AnalysisName> {
  readonly run: AnalysisState<Name>;
  readonly summary: (answer: AnswerTo<Name>, time: TimeWriter, model: Model) => string;
  readonly latex?: (answer: AnswerTo<Name>, model: Model) => string;
  readonly actions?: ReactNode;
  readonly hasExports?: boolean;
  readonly children: (answer: AnswerTo<Name>, model: Model, isCurrent: boolean) => ReactNode;
}

export function timeWriter(model: Model): TimeWriter {
  return (time) => timeText(time, unitsOf(model));
}

/** `AnalysisView` with what this tab adds: Copy LaTeX, and a small example as the way on. */
export function TheoryView<Name extends AnalysisName>(props: TheoryViewProps<Name>): ReactNode {
  const { run, summary, latex, actions, hasExports, children } = props;
  const answer = answerIn<Name>(run.result);
  const current = answer && run.answer && { answer, model: run.answer.model };
  return (
    <AnalysisView
      run={run}
      hasExports={hasExports}
      status={current && summary(current.answer, timeWriter(current.model), current.model)}
      exactStatus={current && summary(current.answer, String, current.model)}
      controls={
        <>
          {current && actions}
          {latex && <CopyButton text={current && (() => latex(current.answer, current.model))}>Copy LaTeX</CopyButton>}
        </>
      }
      wayOn={<ExampleButton id="two-cycles" />}
    >
      {(shown, model) => <div className="view-body theory">{children(shown, model, current !== undefined)}</div>}
    </AnalysisView>
  );
}

export function TooLargeToDraw({ text }: { readonly text: string }): ReactNode {
  return (
    <Placeholder title="Too large to draw" text={text}>
      <OtherViewButton view="execution" />
      <ExampleButton id="two-cycles" />
    </Placeholder>
  );
}
