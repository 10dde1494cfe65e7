import { type ReactNode, useMemo } from "react";
import { type Elements, isList, type Model } from "../../core/model/model";
import { channelNamer } from "../../core/text/channels";
import { type BalanceSolution, type BalanceStep, topologyEntry } from "../../core/analyses/theory/balance/balance";
import { displayedTex } from "../../core/analyses/theory/latex";
import { balanceFormulas, balanceTex, stepTex } from "../../core/analyses/theory/balance/latex";
import { whatBalanceShows, whatStepDoes } from "../../core/analyses/theory/balance/sentences";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { aChannel, anActor, type Overlay } from "../../store/selection";
import { MendButton } from "../controls/Obstacle";
import { usePage } from "../controls/Pager";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { useAnalysis } from "../controls/use-analysis";
import { Formula } from "./Formula";
import { LinkedRow } from "./LinkedRow";
import { Matrix } from "./Matrix";
import { Scroller } from "../controls/Scroller";
import { TheoryView } from "./TheoryView";

const settings = viewSettings("balance", () => ({ step: 0 }));
const choose = (step: number): void => settings.change({ step });

const MOST_SCALED_SHOWN = 40;

function elementsOf(step: BalanceStep, { equations }: BalanceSolution): Elements {
  return {
    actors: step.kind === "scale" ? step.actors : step.kind === "check" ? [] : [step.actor],
    channels: "equation" in step ? [equations[step.equation].channel] : [],
  };
}

/** What is known of each actor after this step. */
function overlayAt(solution: BalanceSolution, last: number, channelName: (id: string) => string): Overlay {
  const known = solution.steps.slice(0, last + 1).flatMap((step) => {
    if (step.kind === "check") return [];
    if (step.kind === "scale") return step.actors.map((id, place) => [id, `q = ${step.rounds[place]}`] as const);
    return [[step.actor, `q = ${step.kind === "start" ? 1 : step.value}`] as const];
  });
  const step = solution.steps[last];
  return {
    caption: whatStepDoes(step, solution.equations, channelName),
    lit: elementsOf(step, solution),
    isFault: step.kind === "check" && !step.holds,
    notes: { actors: Object.fromEntries(known) },
  };
}

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

function Solution({
  solution,
  model,
  isCurrent,
}: {
  readonly solution: BalanceSolution;
  readonly model: Model;
  readonly isCurrent: boolean;
}): ReactNode {
  const { equations, steps, fault } = solution;
  const channelName = useMemo(() => channelNamer(model), [model]);
  const wanted = settings.use().step;
  const at = Math.min(wanted, steps.length) - 1;
  const step = at < 0 ? undefined : steps[at];
  const used = step && "equation" in step ? step.equation : -1;
  useOverlay(
    useMemo(
      () => (isCurrent && at >= 0 ? overlayAt(solution, at, channelName) : undefined),
      [isCurrent, solution, at, channelName],
    ),
  );
  const [equationPage, stepPage] = [usePage(equations, used), usePage(steps, at)];
  const hasPhases =
    model.actors.some(({ time }) => isList(time)) ||
    model.channels.some(({ produce, consume }) => isList(produce) || isList(consume));

  return (
    <>
      <Scroller className="pane" label="Topology matrix">
        <h2>Topology matrix Γ{hasPhases && ", for whole rounds of phases"}</h2>
        <Matrix
          label="Topology matrix"
          rows={equations.map(({ channel }) => ({ title: channelName(channel), elements: aChannel(channel) }))}
          columns={model.actors.map(({ id }) => ({ title: id, elements: anActor(id) }))}
          entryAt={(row, column) => String(topologyEntry(equations[row], model.actors[column].id)).replace("-", "−")}
          blank="0"
          isMarked={(row) => row === used}
        />
      </Scroller>
      <Scroller className="pane" label="Balance equations">
        <h2>Balance equations, Γq = 0</h2>
        <table>
          <tbody>
            {equationPage.shown.map((equation, place) => (
              <LinkedRow
                key={equation.channel}
                elements={aChannel(equation.channel)}
                isChosen={equationPage.first + place === used}
              >
                <td className="muted clipped channel-name" title={channelName(equation.channel)}>
                  {channelName(equation.channel)}
                </td>
                <td>
                  <Formula tex={balanceTex(equation)} />
                </td>
              </LinkedRow>
            ))}
          </tbody>
        </table>
        {equationPage.pager}
      </Scroller>
      <div className="pane split">
        <div className="row">
          <h2>Step by step</h2>
          <div className="grow">
            <Stepper noun="step" value={at + 1} last={steps.length} onChange={choose} />
          </div>
        </div>
        <Scroller label="Steps">
          <table>
            <tbody>
              {stepPage.shown.map((shown, place) => (
                <LinkedRow key={place} elements={elementsOf(shown, solution)} isChosen={shown === step}>
                  <td
                    ref={shown === step ? reveal : undefined}
                    className={shown.kind === "check" && !shown.holds ? "wrong" : "muted"}
                  >
                    {whatStepDoes(shown, equations, channelName)}
                  </td>
                  <td>
                    {shown.kind === "scale" && shown.actors.length > MOST_SCALED_SHOWN ? (
                      "The canvas shows the counts."
                    ) : (
                      <Formula tex={stepTex(shown, equations)} />
                    )}
                  </td>
                </LinkedRow>
              ))}
            </tbody>
          </table>
          {stepPage.pager}
        </Scroller>
        {fault && (
          <div className="row">
            <MendButton model={model} fault={fault} />
          </div>
        )}
      </div>
    </>
  );
}

export default function BalanceView(): ReactNode {
  return (
    <TheoryView
      run={useAnalysis("balance", useSubject(), {})}
      hasExports={false}
      summary={(solution, _, model) => whatBalanceShows(solution, model.actors.length)}
      latex={(solution, model) => displayedTex(balanceFormulas(model, solution))}
    >
      {(solution, model, isCurrent) => <Solution {...{ solution, model, isCurrent }} />}
    </TheoryView>
  );
}
