// Questions about the self-timed execution: when it starts to repeat, and how long the first result takes.
import type { State } from "../../core/analyses/theory/state-space/state-space";
import { lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { type Fraction, toFraction, toRatio } from "../../core/model/ratio";
import { peekSection } from "../../core/model/section";
import { LATENCY } from "../../core/model/sections/mapping";
import { listed } from "../../core/text/counts";
import { type GoalSpec, Hint, type Setting } from "../goal";
import { faultless, oneField, ratioIn, TEXT, textIn } from "./checks";
import { timingRules } from "./facts";
import { shortened } from "./workings";

async function recurrenceOf({ start, analyse }: Setting) {
  const space = await analyse("state-space", start, {});
  if (space.status === "inconsistent" || !space.cycle || !space.whole)
    throw new Hint("This goal needs a live graph whose states recur, such as one with a capacity on every channel.");
  const { from, time, iterations } = space.cycle;
  return { ...space, first: space.states[from].time, time, iterations };
}

function stateLine(channels: readonly string[], { time, tokens, running }: State): string {
  const held = channels.flatMap((id, index) => (tokens[index] > 0 ? `${tokens[index]} on ${displayName(id)}` : []));
  const left = running.map(
    ({ actor, count, remaining }) => `${actor}${count > 1 ? ` (${count} firings)` : ""} has ${remaining} left`,
  );
  return `At ${time}: ${listed(left, 8)}; ${held.length > 0 ? `tokens: ${listed(held, 8)}` : "no tokens wait"}.`;
}

export const recurrence: GoalSpec = {
  title: "Find the recurring state",
  editable: [],
  hides: ["period", "cause"],
  view: "game",
  task: () =>
    "Run the graph self-timed from time 0. When is the first state that will come back, and when does it first come back?",
  facts: (start) => [
    ...timingRules(start),
    "A state is taken at time 0 and whenever a firing ends, once all that can start has started.",
  ],
  form: () => ({ columns: [""], rows: ["First at", "Again at"].map((label) => ({ label, cells: [TEXT] })) }),
  async judge(attempt) {
    const [given, again] = [0, 1].map((row) => ratioIn(textIn(attempt.answer, row), "each time"));
    const { first, time, iterations, period } = await recurrenceOf(attempt);
    if (!again.sub(given).equals(toFraction(time)))
      throw new Hint(
        "No state first comes back after that long. Compare the time left of each firing, and not only the tokens.",
      );
    if (!given.equals(toFraction(first)))
      throw new Hint(
        `The distance is right, but ${given.lt(toFraction(first)) ? "the run has not settled by then" : "an earlier state comes back too"}.`,
      );
    return `One turn of the cycle takes ${time}, so the period is ${time} ÷ ${iterations} = ${period}.`;
  },
  async key(setting) {
    const { first, time } = await recurrenceOf(setting);
    return `The state at ${first} comes back ${time} later.`;
  },
  async solution(setting) {
    const { states, channels, first, time, iterations, period } = await recurrenceOf(setting);
    const again = toRatio(toFraction(first).add(toFraction(time)));
    const lines = shortened(states.slice(0, 100).map((state) => stateLine(channels, state)));
    return {
      work: { answer: [[first], [again]] },
      steps: [
        ...lines,
        `At ${again} the state is that of ${first} again.`,
        `Divide by the iterations in between for the period: (${again} − ${first}) ÷ ${iterations} = ${period}.`,
      ],
    };
  },
};

/** Those that the graph names for its latency, or else its first and last actors. */
export function endsOf(model: Model): { readonly from: string; readonly to: string } {
  const { from = model.actors.at(0)?.id ?? "", to = model.actors.at(-1)?.id ?? "" } = peekSection(model, LATENCY) ?? {};
  return { from, to };
}

const firstLatency = async ({ start, analyse }: Setting): Promise<Fraction> =>
  toFraction(faultless(await analyse("latency", start, endsOf(start))).first);

/** When the firings of the first iteration start, actor by actor. */
async function firstStarts({ start, analyse }: Setting): Promise<string[]> {
  const { repetition } = faultless(await analyse("throughput", start, {}));
  const run = await analyse("execution", start, {});
  if (run.status === "inconsistent") return [];
  const timeOf = (ticks: number): string => toRatio(toFraction(ticks).div(run.timeScale));
  return start.actors.map(({ id }, actor) => {
    const { starts, ends } = run.actors[actor];
    const firings = [...starts]
      .slice(0, lookUp(repetition, id))
      .map((at, firing) => `${timeOf(at)} + ${timeOf(ends[firing] - at)} = ${timeOf(ends[firing])}`);
    return `${id} ends at ${listed(firings, 6)}.`;
  });
}

export const latency: GoalSpec = {
  title: "Find the latency",
  editable: [],
  hides: ["period", "cause"],
  view: "game",
  task: () => "What is the latency of the first iteration, if every firing starts as early as it can?",
  facts(start) {
    const { from, to } = endsOf(start);
    return [
      `It runs from the start of the first firing of ${from} to the end of the last firing of ${to} in that iteration.`,
      ...timingRules(start),
    ];
  },
  form: () => oneField("Latency"),
  async judge(attempt) {
    const given = ratioIn(textIn(attempt.answer), "the latency");
    const right = await firstLatency(attempt);
    const { from, to } = endsOf(attempt.start);
    if (given.equals(right)) return `${to} ends the first iteration ${toRatio(right)} after ${from} began it.`;
    throw new Hint(
      given.lt(right)
        ? `${to} is not done by then. It waits for its slowest input.`
        : `${to} is done sooner. Different actors work at the same time.`,
      { actors: [to] },
    );
  },
  key: async (setting) => `The latency is ${toRatio(await firstLatency(setting))}.`,
  async solution(setting) {
    const steps = [
      "Each firing starts when all that it needs is there, and ends its own time later.",
      ...shortened(await firstStarts(setting)),
      await latency.key(setting),
    ];
    return { work: { answer: [[toRatio(await firstLatency(setting))]] }, steps };
  },
};
