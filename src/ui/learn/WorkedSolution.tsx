import { type ReactNode, useEffect, useState } from "react";
import { messageOf } from "../../core/model/errors";
import { type Exercise, solve } from "../../lessons/exercise";
import { analyseUntil } from "../../store/lessons";

function Steps({ exercise }: { readonly exercise: Exercise }): ReactNode {
  const [steps, setSteps] = useState<readonly string[]>();
  useEffect(() => {
    const asking = new AbortController();
    void solve(exercise, analyseUntil(asking.signal))
      .then((solved) => solved.steps)
      .catch((error: unknown) => [messageOf(error)])
      .then((lines) => asking.signal.aborted || setSteps(lines));
    return () => asking.abort();
  }, [exercise]);
  if (!steps) return <span className="spinner" />;
  return (
    <ol>
      {steps.map((step, index) => (
        <li key={index}>{step}</li>
      ))}
    </ol>
  );
}

/** It opens by itself after a right answer. Before that it is the student's choice. */
export function WorkedSolution({
  exercise,
  isSolved,
}: {
  readonly exercise: Exercise;
  readonly isSolved: boolean;
}): ReactNode {
  const [isOpen, setOpen] = useState(isSolved);
  return (
    <details
      className="worked"
      data-testid="worked"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>{isSolved ? "One way to work it out" : "Show the worked solution"}</summary>
      {isOpen && <Steps exercise={exercise} />}
    </details>
  );
}
