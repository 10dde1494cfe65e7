// The second check of a search's answers. On a large graph it takes longer than a search may overrun its time limit,
// so it cannot always wait for the end.
import { millisecondsLeft, now, unlessInterrupted } from "../../search/budget";

/** Checks differ in length, so this many times the last one's is allowed for each. */
const SAFETY_FACTOR = 2;

export class Checker<Answer> {
  /** In the order they were checked. */
  readonly passed = new Set<Answer>();
  private readonly confirm: (answer: Answer) => void;
  private millisecondsEach = Infinity;

  /** `confirm` throws if the answer is wrong. */
  constructor(confirm: (answer: Answer) => void) {
    this.confirm = confirm;
  }

  /** Checks the present answers if there might be no time for it later. Under a limit, the first ones always are. */
  keepUp(answers: readonly Answer[]): void {
    const waiting = answers.filter((answer) => !this.passed.has(answer)).length;
    if (waiting > 0 && waiting * this.millisecondsEach * SAFETY_FACTOR > millisecondsLeft()) this.check(answers);
  }

  /** Checks the final answers in their order, and returns whether there was time for all. */
  finish(answers: readonly Answer[]): boolean {
    unlessInterrupted(() => this.check(answers));
    return answers.every((answer) => this.passed.has(answer));
  }

  private check(answers: readonly Answer[]): void {
    for (const answer of answers) {
      if (this.passed.has(answer)) continue;
      const started = now();
      this.confirm(answer);
      // A browser's clock is coarse, and may not have moved.
      this.millisecondsEach = Math.max(1, now() - started);
      this.passed.add(answer);
    }
  }
}
