// Options as the command line spells them.
import type { Refusal, Remedy } from "../model/errors";

/** "timeLimit" becomes "time-limit". */
export const hyphenated = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function spelled(remedy: Remedy): string {
  if ("analysis" in remedy) return `flowfront ${remedy.analysis}`;
  return `--${hyphenated(remedy.option)}${remedy.value === undefined ? "" : ` ${remedy.value}`}`;
}

/** The message with the flag or command that helps, as in "Expand the graph (--expand)." */
export function commandLineMessage({ message, remedy }: Refusal): string {
  return remedy ? `${message.slice(0, -1)} (${spelled(remedy)}).` : message;
}
