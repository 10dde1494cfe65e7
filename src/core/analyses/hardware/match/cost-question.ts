/** What a proof has to settle: is there a design within the period that costs no more than the limit? */
export interface CostQuestion {
  readonly period: number;
  /** It falls as better designs are offered, and is negative once nothing more is wanted. */
  readonly costLimit: () => number;
  /** Checks a choice exactly, and keeps it if it is good. */
  readonly offer: (choice: readonly number[]) => void;
}
