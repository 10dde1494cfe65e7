// Each student's own numbers. A hash of the assignment, the question and the student seeds a sequence of draws from the
// parameters' ranges, and the first draw that can be solved is theirs. Nothing is stored, so marking draws again. A search
// that runs out of time ends the draw with an error: passing on to the next would depend on the machine.
import { messageOf, Refusal } from "../core/model/errors";
import { type Parameters, parametersOf } from "../core/model/formulas/parameters";
import { parseValues, rangeText, type Settings } from "../core/model/formulas/settings";
import { lookUp, type Model } from "../core/model/model";
import { readSection } from "../core/model/section";
import { RANGES } from "../core/model/sections/ranges";
import { seededIntegers } from "../core/search/random";
import { judge, review, solve } from "../lessons/exercise";
import { type Analyse, Hint } from "../lessons/goal";
import { reproducible } from "./analyses";
import type { Question } from "./assignment";
import { type Variant, variantOf } from "./variant";

const MOST_DRAWS = 40;
const SAMPLE_DRAWS = 12;

/** Equal for one student, however they space or capitalise their name. */
export const studentKey = (student: string): string =>
  student
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();

/** FNV-1a, over UTF-16 code units. A change here gives every student other numbers. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/** The values of each parameter that has a range, in the order of their names. */
export function variedIn(graph: Model): Settings {
  const ranges = Object.entries(readSection(graph, RANGES) ?? {})
    .filter(([name]) => lookUp(parametersOf(graph), name) !== undefined)
    .toSorted(([one], [other]) => (one < other ? -1 : 1));
  return new Map(ranges.map(([name, range]) => [name, parseValues(rangeText(range))]));
}

function drawsFrom(varied: Settings, seed: string, count: number): Parameters[] {
  const between = seededIntegers(hashOf(seed));
  const draw = (): Parameters =>
    Object.fromEntries([...varied].map(([name, values]) => [name, values[between(0, values.length - 1)]]));
  return varied.size === 0 ? [] : Array.from({ length: count }, draw);
}

type Trial = { readonly variant: Variant; readonly key: string } | { readonly problem: string };

/** The lecturer has seen the graph's own numbers. Drawn ones must also have a solution that is judged right. */
async function tried(question: Question, numbers: Parameters, analyse: Analyse): Promise<Trial> {
  try {
    const variant = variantOf(question, numbers);
    const { exercise } = variant;
    const { isRight, text } = await review(exercise, analyse);
    if (!isRight) return { problem: text };
    if (Object.keys(numbers).length === 0) return { variant, key: text };
    const verdict = await judge(exercise, (await solve(exercise, analyse)).work, analyse);
    return verdict.isRight ? { variant, key: text } : { problem: verdict.text };
  } catch (error) {
    if (error instanceof Refusal || error instanceof Hint) return { problem: error.message };
    throw error;
  }
}

/** If no draw can be solved, the student gets the graph's own numbers. */
export async function drawFor(
  assignmentId: string,
  question: Question,
  student: string,
  analyse: Analyse,
): Promise<Variant> {
  const seed = JSON.stringify([assignmentId, question.id, studentKey(student)]);
  for (const numbers of drawsFrom(variedIn(question.graph), seed, MOST_DRAWS)) {
    const trial = await tried(question, numbers, reproducible(analyse));
    if ("variant" in trial) return trial.variant;
  }
  return variantOf(question, {});
}

export interface Fitness {
  readonly isFit: boolean;
  /** The answer with the graph's own numbers, or what is wrong. */
  readonly text: string;
  /** How a sample of draws fared, if the question has ranges. */
  readonly draws?: string;
}

/** For the lecturer, before the question is handed out. */
export async function fitnessOf(question: Question, analyse: Analyse): Promise<Fitness> {
  try {
    const own = await tried(question, {}, reproducible(analyse));
    if ("problem" in own) return { isFit: false, text: own.problem };
    const varied = variedIn(question.graph);
    if (varied.size === 0) return { isFit: true, text: own.key };
    const problems: string[] = [];
    for (const numbers of drawsFrom(varied, question.id, SAMPLE_DRAWS)) {
      const trial = await tried(question, numbers, reproducible(analyse));
      if ("problem" in trial) problems.push(`With ${numbersText(numbers)}: ${trial.problem}`);
    }
    if (problems.length === SAMPLE_DRAWS)
      return {
        isFit: false,
        text: `In ${SAMPLE_DRAWS} tries, no numbers from the ranges suited the goal. ${problems[0]}`,
      };
    const count = [...varied.values()].reduce((product, { length }) => product * length, 1);
    const outcome =
      problems.length === 0
        ? "Each one that was tried can be solved."
        : `Some do not suit the goal (${problems.length} of ${SAMPLE_DRAWS} tries), and no student gets those. ${problems[0]}`;
    return {
      isFit: true,
      text: own.key,
      draws: `The ranges give ${count.toLocaleString("en")} sets of numbers. ${outcome}`,
    };
  } catch (error) {
    return { isFit: false, text: messageOf(error) };
  }
}

export const numbersText = (numbers: Parameters): string =>
  Object.entries(numbers)
    .map(([name, value]) => `${name} = ${value}`)
    .join(", ");
