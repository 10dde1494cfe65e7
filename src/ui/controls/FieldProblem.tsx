import { type ReactNode, useState } from "react";
import type { Offer, Problem } from "../../store/problems";
import { Button } from "./Button";

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: "nearest" });

function OfferForm({
  offer,
  onAccept,
}: {
  readonly offer: Offer;
  readonly onAccept: (answer: string) => void;
}): ReactNode {
  const { label, question } = offer;
  const [answer, setAnswer] = useState(question?.suggestion ?? "");
  return (
    <form
      className="row field-offer"
      onSubmit={(event) => {
        event.preventDefault();
        onAccept(answer);
      }}
    >
      {question && (
        <label className="field inline">
          <span>{question.label}</span>
          <input
            type="text"
            value={answer}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setAnswer(event.target.value)}
          />
        </label>
      )}
      <Button type="submit" look="outlined">
        {label}
      </Button>
    </form>
  );
}

interface FieldProblemProps {
  readonly id?: string;
  readonly problem: Problem;
  /** After the offer was accepted, with what is still wrong. */
  readonly onOutcome: (problem: Problem | undefined) => void;
}

/** The message beside a field, and the step that would mend the fault. */
export function FieldProblem({ id, problem: { message, offer }, onOutcome }: FieldProblemProps): ReactNode {
  return (
    <div ref={reveal} className="field-error">
      <p id={id} role="alert">
        {message}
      </p>
      {offer && (
        <OfferForm key={offer.question?.label} offer={offer} onAccept={(answer) => onOutcome(offer.accept(answer))} />
      )}
    </div>
  );
}
