export interface Unanswered<Question> {
  /** `unknown` is a search that has neither an answer nor a proof that there is none. */
  readonly status: "infeasible" | "unknown";
  readonly optimal: false;
  readonly question: Question;
}
