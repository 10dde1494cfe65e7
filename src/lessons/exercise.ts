// An exercise, and how it is judged.
import { MAPPING } from "../core/model/sections/mapping";
import { Refusal } from "../core/model/errors";
import { type Elements, type Model, NOTHING } from "../core/model/model";
import { type Section, withSection } from "../core/model/section";
import { DEPLOYMENT } from "../core/model/sections/multicore";
import { ORIGINAL, SCHEDULE, TRANSFORMED } from "../core/model/sections/scheduling";
import { VARIANTS } from "../core/model/sections/variants";
import { type Analyse, Hint, type Limits, Undecided } from "./goal";
import { GOALS, type GoalName } from "./goals/goals";
import { type Editable, type Result, whyForbidden, withGiveaways } from "./rules";
import { areLegal, NO_ANSWERS, type Work } from "./work";

export interface Exercise {
  readonly goal: GoalName;
  readonly start: Model;
  readonly limits?: Limits;
  /** The author's own words, shown above the goal's. */
  readonly text?: string;
  /** By default, what the goal usually needs. */
  readonly editable?: readonly Editable[];
  /** Besides those that the goal itself hides. */
  readonly hidden?: readonly Result[];
}

export interface Verdict {
  readonly isRight: boolean;
  readonly text: string;
  readonly about: Elements;
  /** Neither right nor known to be wrong. */
  readonly isUndecided?: boolean;
}

/** A question is about the graph as it was set, so its graph is always fixed. */
export function editableIn({ goal, editable }: Pick<Exercise, "goal" | "editable">): readonly Editable[] {
  return GOALS[goal].editable.length === 0 ? [] : (editable ?? GOALS[goal].editable);
}

export function hiddenIn({ goal, hidden = [] }: Pick<Exercise, "goal" | "hidden">): Result[] {
  const { hides, isPlayed } = GOALS[goal];
  return withGiveaways([...hides, ...hidden]).filter((result) => !(isPlayed && result === "game"));
}

/** The author may have applied the answer to the graph, and a link must not carry that. */
export function withoutAnswers(model: Model): Model {
  const actors = model.actors.map((actor) => ({ ...actor, built: undefined }));
  const sections: readonly Section[] = [SCHEDULE, TRANSFORMED, ORIGINAL, MAPPING, DEPLOYMENT, VARIANTS];
  return sections.reduce<Model>((left, section) => withSection(left, section, undefined), { ...model, actors });
}

async function verdictOf(reason: () => Promise<string>): Promise<Verdict> {
  try {
    return { isRight: true, text: await reason(), about: NOTHING };
  } catch (error) {
    if (error instanceof Undecided) return { isRight: false, text: error.message, about: NOTHING, isUndecided: true };
    if (error instanceof Hint) return { isRight: false, text: error.message, about: error.about };
    throw error;
  }
}

const settingOf = (exercise: Exercise, analyse: Analyse) => ({
  start: exercise.start,
  limits: exercise.limits ?? {},
  editable: editableIn(exercise),
  analyse,
});

export function judge(exercise: Exercise, work: Work, analyse: Analyse): Promise<Verdict> {
  return verdictOf(() => {
    const objection = whyForbidden(exercise.start, work.model, editableIn(exercise));
    if (objection) throw new Hint(`${objection} Start over to get it back.`);
    if (work.model.actors.length === 0) throw new Hint("The graph is empty.");
    if (!areLegal(work.model, work.moves)) throw new Hint("These moves cannot be played on this graph.");
    return GOALS[exercise.goal].judge({ ...settingOf(exercise, analyse), ...work });
  });
}

export const untouched = ({ start }: Exercise): Work => ({ model: start, ...NO_ANSWERS });

export interface Solved {
  readonly work: Work;
  readonly steps: readonly string[];
}

/** A right answer with its explanation. Throws a `Hint` or a `Refusal` if none is found. */
export async function solve(exercise: Exercise, analyse: Analyse): Promise<Solved> {
  const { work, steps } = await GOALS[exercise.goal].solution(settingOf(exercise, analyse));
  return { work: { ...untouched(exercise), ...work }, steps };
}

/** An analysis advises switches that an exercise does not have. */
function inAuthorsTerms(error: unknown): never {
  if (error instanceof Refusal && error.code === "not-homogeneous")
    throw new Hint("This goal needs a graph with all rates 1 and no phases. Change the graph, or the goal.");
  throw error;
}

/** For the author: the answer, or why the exercise is not fit to hand out. */
export function review(exercise: Exercise, analyse: Analyse): Promise<Verdict> {
  return verdictOf(async () => {
    const { goal, start } = exercise;
    const editable = editableIn(exercise);
    if (start.actors.length === 0) throw new Hint("The graph is empty.");
    if (editable.length === 0 && GOALS[goal].editable.length > 0) throw new Hint("Let the student change something.");
    const key = await GOALS[goal].key(settingOf(exercise, analyse)).catch(inAuthorsTerms);
    if ((await judge(exercise, untouched(exercise), analyse)).isRight)
      throw new Hint("The graph meets this goal as it is. Change the graph, or the goal.");
    return key;
  });
}
