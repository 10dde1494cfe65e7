// Repeating schedules on several processors, and the unfolding that they need.
import { processorName } from "../../core/text/processors";
import { extract } from "../../core/model/edits";
import type { Channel, Model } from "../../core/model/model";
import { toFraction, toRatio } from "../../core/model/ratio";
import { withSection } from "../../core/model/section";
import type { Scheduled, ScheduleOptions } from "../../core/analyses/scheduling/schedule/schedule";
import { SCHEDULE, type Schedule, type Slot } from "../../core/model/sections/scheduling";
import { whyNoSchedule } from "../../core/analyses/scheduling/sentences";
import { whatBroke } from "../../core/analyses/scheduling/verify/sentences";
import { counted, listed } from "../../core/text/counts";
import { type Answer, type GoalSpec, Hint, type Limits, type Setting } from "../goal";
import { faultless, oneField, rowPerActor, TEXT, textIn, timeLimit, wholeIn, wholePeriod } from "./checks";
import { chartOfStarts, processorIn } from "./charted";
import { overlapRule, roomRules } from "./facts";
import { periodSteps, shortened } from "./workings";

/** Without the author's own schedule or any other section, which `verify` would judge too. */
export const bare = (model: Model): Model =>
  extract(
    model,
    model.actors.map(({ id }) => id),
  );

async function scheduled({ start, analyse }: Setting, options: ScheduleOptions): Promise<Scheduled> {
  const result = faultless(await analyse("schedule", bare(start), { ...options, timeLimit }));
  if (result.status !== "ok") throw new Hint(whyNoSchedule(result));
  return result;
}

const processorsOf = ({ processors = 1 }: Limits): string[] =>
  Array.from({ length: processors }, (_, index) => String(index));

function slotsIn({ actors }: Model, limits: Limits, answer: Answer): Slot[] {
  return actors.map(({ id }, actor) => {
    const processor = processorIn(limits, answer, actor);
    if (processor < 0) throw new Hint(`Choose a processor for ${id}.`, { actors: [id] });
    return { actor: id, copy: 0, processor, start: wholeIn(textIn(answer, actor, 1), 0, `the start of ${id}`) };
  });
}

/** When each actor's last input is ready, and so why it may start when it does. */
function startSteps({ actors, channels }: Model, { period, slots }: Schedule): string[] {
  const endOf = (id: string): number =>
    (slots.find(({ actor }) => actor === id)?.start ?? 0) + Number(actors.find((actor) => actor.id === id)?.time);
  return slots
    .toSorted((one, other) => one.start - other.start)
    .map(({ actor, processor, start }) => {
      const readyAt = ({ from, tokens }: Channel): number => endOf(from) - tokens * period;
      const last = channels
        .filter(({ to }) => to === actor)
        .toSorted((one, other) => readyAt(other) - readyAt(one))
        .at(0);
      const ready =
        last && `${last.tokens > 0 ? `${endOf(last.from)} − ${last.tokens} × ${period} = ` : ""}${readyAt(last)}`;
      return `${actor} runs on ${processorName(processor)} from ${start} to ${endOf(actor)}${start >= period ? `, which is step ${start % period} of the chart` : ""}.${last ? ` Its input from ${last.from} is ready at ${ready}.` : ""}`;
    });
}

export const schedule: GoalSpec = {
  title: "Schedule it on processors",
  limits: { processors: "required", period: "required" },
  editable: [],
  // The Gantt chart shows the earliest starts, which are often a valid schedule.
  hides: ["processors", "advice", "execution", "hardware"],
  view: "game",
  task: ({ processors = 1, period }) =>
    `Schedule this on ${counted(processors, "processor")} with period ${period}. Give each actor's start in the first iteration.`,
  facts: (start) => [
    "Each actor fires again every period, on the same processor. A start may be later than the period, and each token on an input gains one period.",
    ...roomRules(start),
  ],
  form: (start, limits) => ({
    ...rowPerActor(
      start,
      ["Processor", "Start"],
      [
        { kind: "choice", options: processorsOf(limits).map((name, processor) => [name, processorName(processor)]) },
        TEXT,
      ],
    ),
    chart: chartOfStarts(start, limits),
  }),
  async judge({ start, answer, limits, analyse }) {
    const given = { period: wholePeriod(limits), unfolding: 1, slots: slotsIn(start, limits, answer) };
    const [broken] = faultless(await analyse("verify", withSection(bare(start), SCHEDULE, given), {})).violations;
    if (!broken) return "Every firing has its input in time, and no two need one processor at once.";
    const firings = "firings" in broken ? broken.firings : "awaited" in broken ? [broken, broken.awaited] : [];
    throw new Hint(whatBroke(broken), { actors: firings.map(({ actor }) => actor) });
  },
  async key(setting) {
    const { limits } = setting;
    const { slots } = (
      await scheduled(setting, { period: String(wholePeriod(limits)), processors: limits.processors, unfolding: 1 })
    ).schedule;
    return `${listed(
      slots.map(({ actor, processor, start }) => `${actor} on ${processorName(processor)} at ${start}`),
      12,
    )}.`;
  },
  async solution(setting) {
    const { start, limits } = setting;
    const { slots } = (
      await scheduled(setting, { period: String(wholePeriod(limits)), processors: limits.processors, unfolding: 1 })
    ).schedule;
    const steps = shortened(startSteps(start, { period: wholePeriod(limits), unfolding: 1, slots }));
    const answer = start.actors.map(({ id }) =>
      slots.filter(({ actor }) => actor === id).flatMap((slot) => [String(slot.processor), String(slot.start)]),
    );
    return { work: { answer }, steps };
  },
};

async function rateOptimal(setting: Setting): Promise<Scheduled> {
  const result = await scheduled(setting, { method: "cutoff" });
  if (result.iterationBound === "0") throw new Hint("No cycle bounds this graph, so more unfolding is always faster.");
  return result;
}

export const unfolding: GoalSpec = {
  title: "Find the unfolding factor",
  editable: [],
  hides: ["period"],
  view: "game",
  task: () => "What is the least unfolding factor with which a repeating schedule reaches the iteration bound?",
  facts: (start) => [
    overlapRule(start),
    "The chart has a whole number of steps, and each copy of an actor keeps to one processor.",
    ...roomRules(start),
  ],
  form: () => oneField("Factor"),
  async judge(attempt) {
    const given = wholeIn(textIn(attempt.answer), 1, "the factor");
    const { iterationBound, schedule: best, critical } = await rateOptimal(attempt);
    if (given === best.unfolding)
      return `The bound is ${iterationBound}, so the chart holds ${counted(given, "iteration")} in ${best.period} steps.`;
    if (toRatio(toFraction(iterationBound).mul(given)).includes("/"))
      throw new Hint(
        `At the bound, ${counted(given, "iteration")} would not take a whole number of steps. The cycle through ${listed(critical)} sets the bound.`,
        { actors: critical },
      );
    throw new Hint(
      given < best.unfolding
        ? "That chart has a whole number of steps, but the longest actor does not fit in it."
        : "That works, and so does a smaller factor.",
    );
  },
  async key(setting) {
    const { iterationBound, schedule: best } = await rateOptimal(setting);
    return `The bound is ${iterationBound}, and the factor ${best.unfolding}.`;
  },
  async solution(setting) {
    const { start, analyse } = setting;
    const { iterationBound, schedule: best } = await rateOptimal(setting);
    const longest = Math.max(...start.actors.map(({ time }) => Number(time)));
    const tries = Array.from({ length: Math.min(best.unfolding, 100) }, (_, index) => {
      const length = toFraction(iterationBound).mul(index + 1);
      const verdict =
        index + 1 === best.unfolding
          ? "which is whole and long enough"
          : length.d === 1n
            ? `less than the longest actor's ${longest}`
            : "which is not whole";
      return `${index + 1} × ${iterationBound} = ${toRatio(length)}, ${verdict}.`;
    });
    const steps = [...(await periodSteps(start, analyse)), ...shortened(tries), await unfolding.key(setting)];
    return { work: { answer: [[String(best.unfolding)]] }, steps };
  },
};
