export interface Terminal {
  readonly out: (text: string) => void;
  readonly err: (text: string) => void;
  /** Whether a person watches standard error, so that progress may be drawn there. */
  readonly isTerminal: boolean;
}

/** Names come from files, and must not be able to steer the terminal. */
export function printable(lines: readonly string[]): string {
  return lines.map((line) => `${line.replace(/\p{Cc}/gu, "\uFFFD")}\n`).join("");
}
