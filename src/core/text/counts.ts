// Counts and lists in words.
import { displayName } from "../model/names";
import { grouped } from "../model/ratio";

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b, c and 4 more" */
export function listed(ids: readonly string[], most = 4): string {
  const names = ids.length > most ? [...ids.slice(0, most - 1), `${ids.length - most + 1} more`] : ids;
  const shown = names.map(displayName);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}
