import { type ReactNode, useMemo } from "react";
import { byId } from "../../core/model/model";
import type { ContractionStep } from "../../core/analyses/scheduling/schedule/contraction/contract";
import { chartFigure, paintChart } from "../../core/analyses/scheduling/figures/chart";
import { type Copy, copyName, layOutChart } from "../../core/analyses/scheduling/figures/chart-layout";
import type { Scheduled } from "../../core/analyses/scheduling/schedule/schedule";
import { counted, listed } from "../../core/text/counts";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { useFigure } from "../export/offers";
import type { TimedFirings } from "./use-firings";
import { Picture } from "./Picture";
import { useStep } from "./settings";

/** The dullest colour, for actors in no cluster. Clusters take those before it. */
const LOOSE_COLOUR = 7;

function whatHappens({ cycle, slack, shims, onEdge }: ContractionStep, nameOf: (task: number) => string): string {
  const which = `The cycle through ${listed(cycle.map(nameOf), 7)}`;
  if (slack === 0) return `${which} has no slack, so its starts are fixed.`;
  const shares = shims.map(({ task, delay }) => `${delay} to ${nameOf(task)}`);
  return `${which} has slack ${slack}. ${onEdge > 0 ? "Its actors are all in clusters, so an edge takes it." : `As shimming delay it goes ${listed(shares, 6)}.`}`;
}

/** The cycles collapse one by one, on the canvas and in the chart. The last step shows the whole. */
export function ContractionSteps({
  result,
  firings,
  answerKey,
}: {
  readonly result: Scheduled;
  readonly firings: TimedFirings;
  readonly answerKey: string;
}): ReactNode {
  const { schedule, steps, shimming = [], stages = [] } = result;
  const { model, ownerOf, colourOf } = firings;
  const count = steps?.length ?? 0;
  const [step, setStep] = useStep("contraction", answerKey, count);
  const current = steps?.[step];
  const nameOf = (task: number): string => copyName(schedule.slots[task], schedule.unfolding);
  /** For each task that is in a cluster by now, the step that last enlarged it. */
  const clusters = useMemo(
    () =>
      new Map(steps?.slice(0, step + 1).flatMap(({ cluster }, index) => cluster.map((task) => [task, index] as const))),
    [steps, step],
  );
  useOverlay(
    useMemo(() => {
      if (!current) return undefined;
      const actorOf = (task: number): string => schedule.slots[task].actor;
      const onCycle = new Set(current.cycle.map(actorOf));
      const channels = model.channels.filter(({ from, to }) => from !== to && onCycle.has(from) && onCycle.has(to));
      const members = [...clusters].map(([task, cluster]) => ({ id: ownerOf(actorOf(task)), cluster }));
      const owners = model.actors.map(({ id }) => ({ id: ownerOf(id) }));
      const shimmed = current.shims.map(({ task, delay }) => ({ id: ownerOf(actorOf(task)), delay }));
      return {
        caption: "The cycle that is contracted next; each cluster has a colour",
        lit: { actors: [...onCycle].map(ownerOf), channels: channels.map(({ id }) => id) },
        actorTints: {
          ...byId(owners, () => LOOSE_COLOUR),
          ...byId(members, (index) => members[index].cluster % LOOSE_COLOUR),
        },
        notes: { actors: byId(shimmed, (index) => `+${shimmed[index].delay}`) },
      };
    }, [current, clusters, schedule, model, ownerOf]),
  );

  const taskOf = ({ actor, copy }: Copy): number => firings.net.actorIndex(actor) * schedule.unfolding + copy;
  const style = {
    colourOf,
    isFaint: (copy: Copy): boolean => current !== undefined && !clusters.has(taskOf(copy)),
    isSelected: (copy: Copy): boolean => current?.cycle.includes(taskOf(copy)) === true,
    shimming: shimming.map((shim, task) => (current && !clusters.has(task) ? { ...shim, delay: 0 } : shim)),
  };
  useFigure("Contraction step", () => chartFigure({ model, schedule }, style));
  return (
    <>
      <div className="view-main">
        <Picture
          label="The chart so far"
          draw={(width, height) => paintChart(layOutChart({ model, schedule }, width, height), style)}
        />
      </div>
      <section className="view-side stack" aria-label="Steps">
        <Stepper noun="step" value={step} last={count} onChange={setStep} />
        <strong>{current ? `Cycle ${step + 1} of ${count}` : "No cycle is left"}</strong>
        {current && <p>{whatHappens(current, nameOf)}</p>}
        {!current &&
          stages.map(({ stage, processors }) => (
            <p key={stage}>
              After {stage}: {counted(processors, "processor")}.
            </p>
          ))}
        <p className="muted">A dark band under a slot spans the steps that its shimming delay lets it take.</p>
      </section>
    </>
  );
}
