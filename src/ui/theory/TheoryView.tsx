import "./theory.css";
import type { ReactNode } from "react";
import type { AnalysisName, ResultOf } from "../../core/analyses/table";
import type { Model } from "../../core/model/model";
import { type Fault, isFault } from "../../core/graph/faults";
import { ExampleButton, Obstacle } from "../controls/Obstacle";
import type { AnalysisState } from "../controls/use-analysis";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { CopyButton } from "../controls/CopyButton";

export type Solved<Name extends AnalysisName> = Exclude<ResultOf<Name>, Fault>;

interface TheoryViewProps<Name extends AnalysisName> {
  readonly run: AnalysisState<Name>;
  readonly summary: (result: Solved<Name>, model: Model) => string;
  readonly latex?: (result: Solved<Name>, model: Model) => string;
  readonly actions?: ReactNode;
  readonly children: (result: Solved<Name>, model: Model, isCurrent: boolean) => ReactNode;
}

const isSolved = <Result extends object>(result: Result): result is Exclude<Result, Fault> => !isFault(result);

/** What every view of this tab has: a sentence, its LaTeX, and a way on when there is nothing to show. */
export function TheoryView<Name extends AnalysisName>({
  run,
  summary,
  latex,
  actions,
  children,
}: TheoryViewProps<Name>): ReactNode {
  const { answer } = run;
  const solved = answer && isSolved(answer.result) ? { result: answer.result, model: answer.model } : undefined;
  const current = run.result && solved;
  const toolbar = (
    <>
      <Progress run={run} text={current && summary(current.result, current.model)} />
      {current && actions}
      {latex && <CopyButton text={current && (() => latex(current.result, current.model))}>Copy LaTeX</CopyButton>}
    </>
  );
  return (
    <View toolbar={toolbar}>
      {solved ? (
        <Current is={current !== undefined} className="view-body theory">
          {children(solved.result, solved.model, current !== undefined)}
        </Current>
      ) : (
        <Obstacle run={run} fault={answer && isFault(answer.result) ? answer.result : undefined}>
          <ExampleButton id="two-cycles" />
        </Obstacle>
      )}
    </View>
  );
}

export function TooLargeToDraw({ text }: { readonly text: string }): ReactNode {
  return (
    <Placeholder title="Too large to draw" text={text}>
      <ExampleButton id="two-cycles" />
    </Placeholder>
  );
}
