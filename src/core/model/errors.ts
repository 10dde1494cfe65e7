export type ErrorCode =
  | "unreadable"
  | "newer-format"
  | "invalid-model"
  | "invalid-option"
  | "too-large"
  | "not-applicable"
  | "not-homogeneous"
  | "cyclic"
  | "not-a-tree"
  | "zero-time";

/** What would get past a refusal. The command line spells it as a flag, and the page offers a control. */
export type Remedy = { readonly option: string; readonly value?: string } | { readonly analysis: string };

/** Bad input, or a question that does not apply to it. Any other exception is a bug of ours. */
export class Refusal extends Error {
  readonly code: ErrorCode;
  readonly remedy?: Remedy;

  constructor(code: ErrorCode, message: string, remedy?: Remedy) {
    super(message);
    this.name = "Refusal";
    this.code = code;
    this.remedy = remedy;
  }
}

/** A refusal as a value. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Guards a result against a second, simpler computation. */
export function confirm(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`Internal check failed: ${claim}. Please report this with the graph.`);
}
