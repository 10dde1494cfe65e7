import { type ReactNode, useMemo } from "react";
import { copyName, timesOf } from "../../core/analyses/scheduling/figures/chart-layout";
import { clockFigure, type PlanningTrace, windowsFigure } from "../../core/analyses/scheduling/schedule/cutoff/figures";
import type { Scheduled } from "../../core/analyses/scheduling/schedule/schedule";
import { counted } from "../../core/text/counts";
import { anActor } from "../../store/selection";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { useFigure } from "../export/offers";
import type { TimedFirings } from "./use-firings";
import { Picture } from "./Picture";
import { useStep } from "./settings";

export function PlanningSteps({
  result,
  firings,
  answerKey,
}: {
  readonly result: Scheduled;
  readonly firings: TimedFirings;
  readonly answerKey: string;
}): ReactNode {
  const { schedule, cutoff, planning = [] } = result;
  const [step, setStep] = useStep("planning", answerKey, planning.length - 1);
  const timeOf = timesOf(firings.model);
  const tasks = schedule.slots.map((slot) => ({
    ...slot,
    name: copyName(slot, schedule.unfolding),
    colour: firings.colourOf(slot.actor),
    time: timeOf(slot.actor),
  }));
  const plan: PlanningTrace = { tasks, steps: planning, period: schedule.period, cutoff };
  const { task, earliest, latest } = planning[step];
  const { name, time, start, actor } = tasks[task];
  const owner = firings.ownerOf(actor);
  useOverlay(useMemo(() => ({ caption: "The actor that is placed next", lit: anActor(owner) }), [owner]));
  useFigure("Windows", () => windowsFigure(plan, step, 900, 480));
  useFigure("Clock face", () => clockFigure(plan, step, 480, 480));
  const choices = latest[task] - earliest[task] + 1;
  return (
    <>
      <div className="view-main">
        <Picture label="The window of each actor" draw={(width, height) => windowsFigure(plan, step, width, height)} />
      </div>
      <div className="view-main clock-face">
        <Picture label="The slots on a clock face" draw={(width, height) => clockFigure(plan, step, width, height)} />
      </div>
      <section className="view-side stack" aria-label="Steps">
        <Stepper noun="step" value={step} last={planning.length - 1} onChange={setStep} />
        <strong>
          TaskPlacement {step + 1} of {planning.length}
        </strong>
        <p>
          {name} is the most critical: time {time}, with {counted(choices, "start")} left.{" "}
          {choices > 1 ? `Starting at ${start} takes least from the others.` : `It must start at ${start}.`}
        </p>
        <p className="muted">
          Pale bars are the windows, which end by the cutoff time, {cutoff}. The clock face is one period, with a ring
          for each processor.
        </p>
      </section>
    </>
  );
}
