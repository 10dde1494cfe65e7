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
import { sizeRules } from "./facts";
import { added, balanceSteps } from "./workings";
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
  facts: (start) => [
    "Write 2a 3(b 2c), or as the textbooks do, (2a)(3b(2c)).",
    "A buffer is the most that its channel ever holds. Capacities play no part.",
    ...sizeRules(start),
  ],
  form: () => oneField("Schedule"),
  async judge(attempt) {
    const { start, answer, limits } = attempt;
    const ids = start.actors.map(({ id }) => id);
    const readings = (["prefix", "textbook"] as const).map((notation) => scheduleIn(textIn(answer), ids, notation));
    demandEachActorOnce(
      start,
      firingsIn(readings[0]).map(({ id }) => id),
    );
    const { repetition, buffers } = await nestedSchedule(attempt);
    // "(2b c)" means one thing in each notation, and the counts tell which was meant.
    const miscounts = (reading: Schedule): number =>
      firingsIn(reading).filter(({ id, count }) => count !== lookUp(repetition, id)).length;
    const schedule = miscounts(readings[1]) < miscounts(readings[0]) ? readings[1] : readings[0];
    const firings = firingsIn(schedule);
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
    const { start, analyse } = setting;
    await loopedSchedule.key(setting);
    const { text, buffers, total } = await nestedSchedule(setting);
    const peaks = start.channels.map(({ id }) => `${lookUp(buffers, id)} on ${displayName(id)}`);
    const sizes = start.channels.map(
      ({ id, tokenSize }) => `${lookUp(buffers, id)}${tokenSize === 1 ? "" : ` × ${tokenSize}`}`,
    );
    const steps = [
      ...(await balanceSteps(start, analyse)),
      `Write them in the order of the data, and let neighbours share a loop where their counts share a factor: ${text}.`,
      `The most tokens held are ${listed(peaks, 8)}, so the buffers take ${added(sizes, total)}.`,
    ];
    return { work: { answer: [[text]] }, steps };
  },
};
