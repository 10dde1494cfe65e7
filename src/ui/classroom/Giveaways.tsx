import type { ReactNode } from "react";
import type { Question } from "../../classroom/assignment";
import { giveawaysOf } from "../../classroom/giveaways";
import { listed } from "../../core/text/counts";
import { changeQuestion } from "../../store/assignments";
import { Button } from "../controls/Button";
import { RESULT_TITLES } from "../learn/draft";

/** Warns of each question that shows another's answer, and offers to hide it there. */
export function Giveaways({ questions }: { readonly questions: readonly Question[] }): ReactNode {
  return questions.map((question, index) => {
    const shown = giveawaysOf(question, questions);
    if (shown.length === 0) return null;
    const answers = shown.map(
      ({ result, askedIn }) => `question ${askedIn + 1} (the ${RESULT_TITLES[result].toLowerCase()})`,
    );
    const hidden = [...new Set([...question.hidden, ...shown.map(({ result }) => result)])];
    return (
      <div key={question.id} className="row" data-testid="giveaway">
        <p className="grow">
          Question {index + 1} shows students the answer to {listed(answers)}.
        </p>
        <Button look="outlined" onClick={() => changeQuestion(question.id, { hidden })}>
          Hide it there
        </Button>
      </div>
    );
  });
}
