// What a kind of goal must provide, so that it can be set, answered and judged.
import type { AnalysisName, OptionsOf, ResultOf } from "../core/analyses/table";
import type { Moves } from "../core/graph/game/position";
import { type Elements, type Model, NOTHING } from "../core/model/model";
import type { Ratio } from "../core/model/ratio";
import type { Schedule } from "../core/model/sections/scheduling";
import type { Editable, Result } from "./rules";

/** The figures that a goal may name. All are upper limits. */
export interface Limits {
  readonly period?: Ratio;
  readonly tokens?: number;
  readonly storage?: number;
  readonly processors?: number;
  readonly cost?: number;
}

/** On the page this goes to a worker. */
export type Analyse = <Name extends AnalysisName>(
  name: Name,
  model: Model,
  options: OptionsOf<Name>,
) => Promise<ResultOf<Name>>;

export interface Setting {
  readonly start: Model;
  readonly limits: Limits;
  readonly editable: readonly Editable[];
  readonly analyse: Analyse;
}

export type Cell =
  | { readonly kind: "text"; readonly placeholder?: string }
  | { readonly kind: "tick" }
  | { readonly kind: "choice"; readonly options: readonly (readonly [value: string, title: string])[] };

/** A chart of processors by time, on which the answer can be dragged. */
export interface AnswerChart {
  readonly processors: number;
  /** False where only the order on each processor counts. */
  readonly isTimed: boolean;
  readonly read: (answer: Answer) => Schedule;
  /** The answer once the slot of the actor `moved` has been moved. */
  readonly write: (schedule: Schedule, moved: string | undefined, before: Answer) => Answer;
}

/** A table for the student to fill in. */
export interface Form {
  readonly columns: readonly string[];
  readonly rows: readonly { readonly label: string; readonly cells: readonly Cell[] }[];
  readonly chart?: AnswerChart;
}

/** The text in each cell of the form, by row. A ticked box holds any text. */
export type Answer = readonly (readonly string[])[];

export interface Attempt extends Setting {
  /** The graph as the student has left it. */
  readonly model: Model;
  readonly answer: Answer;
  readonly moves: Moves;
}

/** One right answer, and how it is reached. */
export interface Solution {
  /** What differs from the untouched exercise. `judge` must find it right. */
  readonly work: Partial<Pick<Attempt, "model" | "answer" | "moves">>;
  /** The explanation in plain text, a sentence or a line of arithmetic for each step. */
  readonly steps: readonly string[];
}

export interface GoalSpec {
  readonly title: string;
  readonly limits?: Partial<Record<keyof Limits, "required" | "optional">>;
  /** What the student usually changes to reach it. A question about the graph as it is has none. */
  readonly editable: readonly Editable[];
  /** The results that would give the answer away. They are hidden whatever else is. */
  readonly hides: readonly Result[];
  readonly view: string;
  /** It is answered in the token game, which therefore cannot be hidden. */
  readonly isPlayed?: boolean;
  /** Its rates are limited by how many channels change, and not by how far. */
  readonly mendsRates?: boolean;
  readonly task: (limits: Limits) => string;
  /** Every rule that the answer depends on, and the canvas does not show. */
  readonly facts?: (start: Model) => readonly string[];
  readonly form?: (start: Model, limits: Limits) => Form;
  /** Says why the attempt is right, or throws a `Hint`. */
  readonly judge: (attempt: Attempt) => Promise<string>;
  /** The answer, for whoever sets the exercise. Throws a `Hint` or a `Refusal` if there is none. */
  readonly key: (setting: Setting) => Promise<string>;
  /** Throws a `Hint` or a `Refusal` if it finds none. */
  readonly solution: (setting: Setting) => Promise<Solution>;
}

/** What is wrong with an attempt, and where on the graph to look. It never holds the answer. */
export class Hint extends Error {
  readonly about: Elements;

  constructor(message: string, about: Partial<Elements> = {}) {
    super(message);
    this.about = { ...NOTHING, ...about };
  }
}

/** A search ended before it could tell. That says nothing of the attempt, so it is never marked as wrong. */
export class Undecided extends Hint {}
