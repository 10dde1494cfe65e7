// Options as the command line spells them.
import type { Refusal, Remedy } from "../model/errors";

/** "timeLimit" becomes "time-limit". */
export const hyphenated = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function spelled(remedy: Remedy): string {
  const command = "analysis" in remedy ? [`flowfront ${remedy.analysis}`] : [];
  if (!("option" in remedy)) return command.join();
  const flag = `--${hyphenated(remedy.option)}${remedy.value === undefined ? "" : ` ${remedy.value}`}`;
  return [flag, ...command].join(", or ");
}

/** The message with the flag or command that helps, as in "Expand the graph (--expand)." */
export function commandLineMessage({ message, remedy }: Refusal): string {
  return remedy ? `${message.slice(0, -1)} (${spelled(remedy)}).` : message;
}
