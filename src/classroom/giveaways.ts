// A question hides its own answer. But another question about the same graph may show it.
import type { Model } from "../core/model/model";
import { hiddenIn } from "../lessons/exercise";
import type { GoalName } from "../lessons/goals/goals";
import { type Result, whyForbidden } from "../lessons/rules";
import type { Question } from "./assignment";
import { variedIn } from "./draws";

/** The goals whose answer stands on the page unless it is hidden. */
const ASKS_FOR: Partial<Record<GoalName, Result>> = {
  period: "period",
  "critical-actors": "cause",
  repetition: "repetition",
};

export interface Giveaway {
  readonly result: Result;
  /** The index of the question that asks for it. */
  readonly askedIn: number;
}

const isSameGraph = (one: Model, other: Model): boolean => whyForbidden(one, other, []) === undefined;

/** What `question` shows and another asks for. One with each student's own numbers is about another graph. */
export function giveawaysOf(question: Question, questions: readonly Question[]): Giveaway[] {
  const hidden = hiddenIn(question);
  return questions.flatMap(({ goal, graph }, askedIn) => {
    const result = ASKS_FOR[goal];
    if (!result || hidden.includes(result)) return [];
    return isSameGraph(question.graph, graph) && variedIn(graph).size === 0 ? { result, askedIn } : [];
  });
}
