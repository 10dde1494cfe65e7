import type { Exercise } from "../exercise";

export interface Step extends Exercise {
  readonly id: string;
}

/** The ids of lessons and steps are stored in links and in progress, so none may be renamed. */
export interface Lesson {
  readonly id: string;
  readonly title: string;
  /** A term is set between asterisks where it is introduced, and must be in the glossary. */
  readonly paragraphs: readonly string[];
  readonly steps: readonly Step[];
}

export const stepKey = (lesson: Lesson, step: Step): string => `${lesson.id}/${step.id}`;
