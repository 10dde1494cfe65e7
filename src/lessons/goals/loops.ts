// Writing a single-appearance schedule.
import { sum } from "../../core/graph/integers";
import { compile } from "../../core/graph/net";
import type { LoopedSchedule } from "../../core/analyses/looping/looped-schedule/looped-schedule";
import { ScheduleRun } from "../../core/analyses/looping/looped-schedule/replay";
import type { Schedule } from "../../core/analyses/looping/looped-schedule/schedule";
import { refuseAbove } from "../../core/model/limits";
import { lookUp } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { untimed } from "../../core/analyses/storage/simplified-models";
import { counted, listed } from "../../core/text/counts";
import { type GoalSpec, Hint, type Setting } from "../goal";
import { faultless, oneField, textIn, timeLimit } from "./checks";
import { demandEachActorOnce, scheduleIn } from "./notation";

/** The answer is replayed on the page itself. */
const MOST_FIRINGS = 200_000;

function firingsIn(schedule: Schedule, times = 1): { id: string; count: number }[] {
  return schedule.flatMap((node) =>
    typeof node === "string" ? { id: node, count: times } : firingsIn(node.body, times * Number(node.count)),
  );
}

async function nestedSchedule({ start, analyse }: Setting): Promise<LoopedSchedule> {
  const result = faultless(await analyse("looped-schedule", start, { method: "nested", timeLimit }));
  if (result.status !== "ok")
    throw new Hint("This graph has no schedule with fixed counts that writes each actor once.");
  refuseAbove(MOST_FIRINGS, sum(Object.values(result.repetition)), "The number of firings in one iteration");
  return result;
}

export const loopedSchedule: GoalSpec = {
  title: "Write a looped schedule",
  limits: { storage: "optional" },
  editable: [],
  hides: ["code"],
  view: "game",
  task: ({ storage }) =>
    `Write one iteration as a looped schedule with each actor in it once${storage === undefined ? "" : `, and buffers of at most ${storage} in all`}.`,
  form: () => oneField("Schedule", "such as 2x 3(y 2z)"),
  async judge(attempt) {
    const { start, answer, limits } = attempt;
    const schedule = scheduleIn(textIn(answer));
    const firings = firingsIn(schedule);
    demandEachActorOnce(
      start,
      firings.map(({ id }) => id),
    );
    const { repetition, buffers } = await nestedSchedule(attempt);
    const off = firings.find(({ id, count }) => count !== lookUp(repetition, id));
    if (off)
      throw new Hint(
        `Your loops fire ${off.id} ${counted(off.count, "time")}, and an iteration needs ${off.count > (lookUp(repetition, off.id) ?? 0) ? "fewer" : "more"}. Nested counts multiply.`,
        { actors: [off.id] },
      );

    const run = new ScheduleRun(compile(untimed(start)), schedule);
    if (!run.pass()) {
      const { id, to } = start.channels[run.starved];
      throw new Hint(`${to} would fire before ${displayName(id)} holds enough tokens.`, { channels: [id] });
    }
    const total = sum(start.channels.map(({ tokenSize }, channel) => tokenSize * run.peaks[channel]));
    if (total <= (limits.storage ?? Infinity)) return `It runs, with buffers of ${total} in all.`;
    const large = start.channels
      .filter(({ id }, channel) => run.peaks[channel] > (lookUp(buffers, id) ?? 0))
      .map(({ id }) => id);
    throw new Hint(
      `It runs, but its buffers add up to ${total}. Nest the loops so that less piles up on ${listed(large)}.`,
      { channels: large },
    );
  },
  async key(setting) {
    const { text, total } = await nestedSchedule(setting);
    if (total > (setting.limits.storage ?? Infinity))
      throw new Hint(`The best schedule found needs buffers of ${total}.`);
    return `${text} needs buffers of ${total}.`;
  },
  async solution(setting) {
    const { text } = await nestedSchedule(setting);
    return { work: { answer: [[text]] }, steps: [await loopedSchedule.key(setting)] };
  },
};
