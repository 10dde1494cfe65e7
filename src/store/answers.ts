// What the student has typed and played in the open exercise. It is saved with the document, and goes into its links.
import { create } from "zustand";
import type { Answer } from "../lessons/goal";
import { type Answers, areLegal, NO_ANSWERS, readAnswers, type Work } from "../lessons/work";
import { currentModel } from "./document";
import { movesPlayed, useGame } from "./game";
import { useLink } from "./links";

export const useAnswer = create<{ readonly answer: Answer }>(() => ({ answer: [] }));

export const writeAnswer = (answer: Answer): void => useAnswer.setState({ answer });

export const currentWork = (): Work => ({ model: currentModel(), ...useAnswer.getState(), moves: movesPlayed() });

/** Nothing outside an exercise, or before the first answer. */
export function currentAnswers(): Answers | undefined {
  const { answer, moves } = currentWork();
  return useLink.getState().exercise === undefined || answer.length + moves.length === 0
    ? undefined
    : { answer, moves };
}

function usable(raw: unknown): Answers {
  try {
    const { answer, moves } = readAnswers(raw);
    return { answer, moves: areLegal(currentModel(), moves) ? moves : [] };
  } catch {
    return NO_ANSWERS;
  }
}

/** Call once the document is open. Damaged answers do not keep its graph from opening. */
export function restoreAnswers(raw: unknown): void {
  const { answer, moves } = usable(raw);
  writeAnswer(answer);
  useGame.setState({ moves, played: moves.length });
}
