// Goals about the balance equations.
import { compile } from "../../core/graph/net";
import { movedBy } from "../../core/graph/rates";
import { applyChanges } from "../../core/model/edits";
import { lookUp } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { whatChanges } from "../../core/text/faults";
import { counted } from "../../core/text/counts";
import { type GoalSpec, Hint, type Setting } from "../goal";
import { faultHint, rowPerActor, TEXT, textIn, wholeIn } from "./checks";
import { phaseRules } from "./facts";
import { balanceSteps } from "./workings";

async function firingCounts({ start, analyse }: Setting): Promise<number[]> {
  const result = await analyse("throughput", start, {});
  if (result.status === "inconsistent") throw faultHint(result);
  return start.actors.map(({ id }) => lookUp(result.repetition, id) ?? 0);
}

export const repetition: GoalSpec = {
  title: "Find the repetition vector",
  editable: [],
  // Without feedback the period is one actor's count times its time.
  hides: ["repetition", "period", "cause"],
  view: "game",
  task: () => "What is the repetition vector? Give each actor's firings in one iteration.",
  facts: phaseRules,
  form: (start) => rowPerActor(start, ["Firings"], [TEXT]),
  async judge(attempt) {
    const { start, answer } = attempt;
    const given = start.actors.map(({ id }, actor) => wholeIn(textIn(answer, actor), 1, `the firings of ${id}`));
    const right = await firingCounts(attempt);
    if (given.every((count, actor) => count === right[actor]))
      return "Every channel balances, and no smaller counts do.";

    const { arcs, times } = compile(start);
    for (const [index, channel] of start.channels.entries()) {
      const { from, to, produce, consume } = arcs[index];
      const [written, read] = [movedBy(produce, given[from]), movedBy(consume, given[to])];
      if (written === read) continue;
      throw new Hint(
        `${displayName(channel.id)} does not balance: ${channel.from} writes ${counted(written, "token")} in ${counted(given[from], "firing")}, and ${channel.to} reads ${read} in ${given[to]}.`,
        { channels: [channel.id] },
      );
    }
    const midway = start.actors.find((_, actor) => given[actor] % times[actor].length !== 0);
    if (midway) throw new Hint(`${midway.id} would stop midway through its phases.`, { actors: [midway.id] });
    throw new Hint("Every channel balances, but smaller counts balance too.");
  },
  key: async (setting) => `The repetition vector is (${(await firingCounts(setting)).join(", ")}).`,
  async solution(setting) {
    const answer = (await firingCounts(setting)).map((count) => [String(count)]);
    return { work: { answer }, steps: await balanceSteps(setting.start, setting.analyse) };
  },
};

export const consistent: GoalSpec = {
  title: "Make it consistent",
  editable: ["rates"],
  hides: ["cause"],
  view: "game",
  mendsRates: true,
  facts: phaseRules,
  task: () => "Change rates so that the graph is consistent.",
  async judge({ model, analyse }) {
    const result = await analyse("throughput", model, {});
    if (result.status === "inconsistent") throw faultHint(result);
    return `The rates agree, with repetition vector (${model.actors.map(({ id }) => lookUp(result.repetition, id)).join(", ")}).`;
  },
  async key({ start, analyse }) {
    const result = await analyse("throughput", start, {});
    if (result.status !== "inconsistent") throw new Hint("This graph is consistent already.");
    return `${result.mend.map((change) => whatChanges(start, change)).join(". ")}.`;
  },
  async solution(setting) {
    const result = await setting.analyse("throughput", setting.start, {});
    const model = applyChanges(setting.start, result.status === "inconsistent" ? result.mend : []);
    const steps = [
      ...(await balanceSteps(setting.start, setting.analyse)),
      `What is written and what is read must be equal. ${await consistent.key(setting)}`,
      ...(await balanceSteps(model, setting.analyse)).slice(-1),
    ];
    return { work: { model }, steps };
  },
};
