// Only a checked design is an answer, and on a busy machine the last check may not end in time. So a search checks as it
// goes, with a small share of its time.
import { hasTimeLimit, now } from "../../../search/budget";

const SEARCHING_PER_CHECKING = 8;

/** A function to call after every step. Without a time limit it does nothing. */
export function rationed(check: () => void): () => void {
  let due = -Infinity;
  return () => {
    const began = hasTimeLimit() ? now() : -Infinity;
    if (began <= due) return;
    check();
    const ended = now();
    due = ended + SEARCHING_PER_CHECKING * (ended - began);
  };
}
