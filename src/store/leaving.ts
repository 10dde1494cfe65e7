import { journalDrafts } from "./drafts";

/** False if leaving now would lose work. */
export function keepEverything(): boolean {
  // A field commits what was typed into it when it loses the focus.
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  return journalDrafts();
}

/** The browser asks before closing only if the work can be kept nowhere. */
export function guardLeaving(): void {
  addEventListener("beforeunload", (event) => {
    if (!keepEverything()) event.preventDefault();
  });
  addEventListener("pagehide", keepEverything);
  // A phone may end a hidden page with no further event.
  document.addEventListener("visibilitychange", () => document.hidden && journalDrafts());
}
