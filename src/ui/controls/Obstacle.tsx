import { Wrench } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { AnalysisName } from "../../core/analyses/table";
import { expandToSingleRate, isSingleRate } from "../../core/graph/single-rate";
import { elementsChangedBy } from "../../core/model/edits";
import type { Model } from "../../core/model/model";
import type { Fault } from "../../core/graph/faults";
import { whatChanges, whatIsWrong } from "../../core/text/faults";
import { counted } from "../../core/text/counts";
import { apply } from "../../store/commands";
import { useSubject } from "../../store/document";
import { openExampleNamed, transform } from "../../store/opening";
import { didNotLoad } from "../../store/results";
import { useIsHidden } from "../../store/rules";
import { showView } from "../../store/workspace";
import { chooseGrain } from "../mapping/grain";
import { Button } from "./Button";
import { firingsOf } from "./firings";
import { pointingAt } from "./pointing";
import { type OptionRemedies, type OtherView, otherViewFor } from "./remedies";
import type { AnalysisState } from "./use-analysis";
import { Current, Placeholder } from "./View";

export const FAULT_TITLES = { deadlock: "Deadlock", inconsistent: "Inconsistent rates" } as const;

export function MendButton({ model, fault: { mend } }: { readonly model: Model; readonly fault: Fault }): ReactNode {
  if (useIsHidden("advice")) return null;
  const changes = mend.slice(0, 12).map((change) => whatChanges(model, change));
  return (
    <Button
      look="primary"
      icon={Wrench}
      title={changes.join("\n")}
      style={{ maxWidth: "100%" }}
      onClick={() => apply("Mend", mend)}
      {...pointingAt(elementsChangedBy(mend))}
    >
      <span className="clipped">{mend.length === 1 ? changes[0] : `Mend with ${counted(mend.length, "change")}`}</span>
    </Button>
  );
}

export function ExampleButton({ id }: { readonly id: string }): ReactNode {
  return (
    <Button look="outlined" onClick={() => void openExampleNamed(id)}>
      Open an example that suits
    </Button>
  );
}

function bindWholeActors(): void {
  chooseGrain("actors");
  showView("map");
}

const OTHER_VIEWS: Readonly<Record<OtherView, { readonly label: string; readonly open: () => void }>> = {
  bind: { label: "Bind whole actors to cores", open: bindWholeActors },
  pareto: { label: "Show the trade-off curve", open: () => showView("pareto") },
  execution: { label: "Show the execution", open: () => showView("gantt") },
};

export function OtherViewButton({
  view,
  look = "primary",
}: {
  readonly view: OtherView;
  readonly look?: "primary" | "outlined";
}): ReactNode {
  return (
    <Button look={look} onClick={OTHER_VIEWS[view].open}>
      {OTHER_VIEWS[view].label}
    </Button>
  );
}

/** For a view of single firings that has no answer yet. Shows only where an actor may have several. */
export function BindInsteadButton(): ReactNode {
  return !useSubject(isSingleRate) && <OtherViewButton view="bind" look="outlined" />;
}

interface ObstacleProps<Name extends AnalysisName> {
  readonly run: AnalysisState<Name>;
  readonly fault?: Fault;
  /** What to offer when the analysis does not apply. */
  readonly children?: ReactNode;
  /** For each option that a refusal may name as its remedy, the step that changes it. */
  readonly remedies?: OptionRemedies;
}

function useCanExpand(isAsked = true): boolean {
  const subject = useSubject();
  return useMemo(() => isAsked && !isSingleRate(subject) && firingsOf(subject) !== undefined, [isAsked, subject]);
}

const TOO_LARGE_TO_EXPAND = "This analysis needs all rates 1, and the graph is too large to expand to single rate.";

/** Why a view has no answer to show, and the way on from there. */
export function Obstacle<Name extends AnalysisName>({
  run,
  fault,
  children,
  remedies,
}: ObstacleProps<Name>): ReactNode {
  const needsSingleRate = run.state === "refused" && run.code === "not-homogeneous";
  const canExpand = useCanExpand(needsSingleRate);
  if (fault && run.answer) {
    return (
      <Current is={run.result !== undefined} className="view-body">
        <Placeholder title={FAULT_TITLES[fault.status]} text={whatIsWrong(fault)}>
          <MendButton model={run.answer.model} fault={fault} />
        </Placeholder>
      </Current>
    );
  }
  if (run.state === "refused") {
    const step = run.remedy && "option" in run.remedy ? remedies?.[run.remedy.option] : undefined;
    const other = step ? undefined : otherViewFor(run.name, run);
    return (
      <Placeholder
        title={run.code === "too-large" ? "Too large for this analysis" : "This does not apply here"}
        text={needsSingleRate && !canExpand ? TOO_LARGE_TO_EXPAND : run.message}
      >
        {step && (
          <Button look="primary" onClick={step.take}>
            {step.label}
          </Button>
        )}
        {other && <OtherViewButton view={other} look={canExpand ? "outlined" : "primary"} />}
        {children}
      </Placeholder>
    );
  }
  if (run.state === "running") return <Placeholder title="Working…" />;
  const failure = didNotLoad(run) ? "The analysis could not start" : "The analysis crashed";
  return (
    <Placeholder title={run.state === "crashed" ? failure : "Stopped"} text={run.message}>
      <Button look="outlined" onClick={run.restart}>
        Run again
      </Button>
    </Placeholder>
  );
}

/** Shows only where the graph has other rates than 1, or phases, and is small enough to expand. */
export function ExpandButton(): ReactNode {
  const canExpand = useCanExpand();
  const expand = (): void => void transform("Expand to single rate", (model) => expandToSingleRate(model).model);
  return (
    canExpand && (
      <Button look="primary" title="Replaces the graph, as one step to undo" onClick={expand}>
        Expand to single rate
      </Button>
    )
  );
}
