// Questions about the period and its cause.
import { lookUp } from "../../core/model/model";
import { toFraction } from "../../core/model/ratio";
import { whatLimits } from "../../core/analyses/throughput/throughput/sentences";
import { counted, listed } from "../../core/text/counts";
import { type GoalSpec, Hint } from "../goal";
import { faultless, oneField, ratioIn, rowPerActor, textIn } from "./checks";
import { overlapRule, timingRules } from "./facts";
import { periodSteps } from "./workings";

export const period: GoalSpec = {
  title: "Find the period",
  editable: [],
  hides: ["period", "cause"],
  view: "game",
  task: () => "What is the period: the long-run time for one iteration?",
  facts: timingRules,
  form: () => oneField("Period", "such as 7 or 22/3"),
  async judge({ start, answer, analyse }) {
    const given = ratioIn(textIn(answer), "the period");
    const result = faultless(await analyse("throughput", start, {}));
    const right = toFraction(result.period);
    if (given.equals(right)) return whatLimits(start, result);
    if (given.mul(right).equals(1)) throw new Hint("That is the throughput. The period is its inverse.");
    if (textIn(answer).includes(".") && given.sub(right).abs().lt(right.div(100)))
      throw new Hint("That is close, but rounded. Give the exact fraction, such as 22/3.");
    const overlapping = { ...start, actors: start.actors.map((actor) => ({ ...actor, autoConcurrency: true })) };
    const free =
      given.lt(right) && result.critical.serial.length > 0 ? await analyse("throughput", overlapping, {}) : undefined;
    if (free?.status === "ok" && given.gt(0) && given.equals(toFraction(free.period)))
      throw new Hint(`That would be right if all actors could overlap. ${overlapRule(start)}`, {
        actors: result.critical.serial,
      });
    const { actors, channels } = result.critical;
    throw new Hint(`The graph is ${given.lt(right) ? "slower" : "faster"} than that. ${whatLimits(start, result)}`, {
      actors,
      channels,
    });
  },
  key: async ({ start, analyse }) => `The period is ${faultless(await analyse("throughput", start, {})).period}.`,
  async solution(setting) {
    const result = faultless(await setting.analyse("throughput", setting.start, {}));
    return {
      work: { answer: [[result.period]] },
      steps: await periodSteps(setting.start, setting.analyse),
    };
  },
};

export const criticalActors: GoalSpec = {
  title: "Find the critical cycle",
  editable: [],
  hides: ["cause", "period"],
  view: "game",
  task: () => "Which actors lie on a critical cycle, so that any delay to them lengthens the period?",
  facts: timingRules,
  form: (start) => rowPerActor(start, ["Critical"], [{ kind: "tick" }]),
  async judge({ start, answer, analyse }) {
    const result = faultless(await analyse("throughput", start, {}));
    const given = start.actors.filter((_, actor) => textIn(answer, actor) !== "").map(({ id }) => id);
    const critical = new Set(result.critical.actors);
    const wrong = given.find((id) => !critical.has(id));
    if (wrong !== undefined) {
      const slack = lookUp(faultless(await analyse("sensitivity", start, { actors: [wrong] })).slack, wrong);
      throw new Hint(
        `${wrong} could take ${slack === "infinity" ? "any time" : `${slack} longer`}, and the period would stay as it is.`,
        { actors: [wrong] },
      );
    }
    if (given.length < critical.size)
      throw new Hint(
        `You have left out ${counted(critical.size - given.length, "actor")}. A critical cycle passes through all of its actors.`,
        { actors: given },
      );
    return `They set the period of ${result.period}.`;
  },
  async key({ start, analyse }) {
    const { actors } = faultless(await analyse("throughput", start, {})).critical;
    if (actors.length === 0) throw new Hint("No cycle limits this graph.");
    return `Critical: ${listed(actors, 12)}.`;
  },
  async solution(setting) {
    const result = faultless(await setting.analyse("throughput", setting.start, {}));
    const answer = setting.start.actors.map(({ id }) => [result.critical.actors.includes(id) ? "yes" : ""]);
    return {
      work: { answer },
      steps: [...(await periodSteps(setting.start, setting.analyse)), await criticalActors.key(setting)],
    };
  },
};
