// A browser that is short of space may erase a site's records, unless it has agreed to keep them.
import { remembered } from "./workspace";

const MONTH_MS = 30 * 24 * 3_600_000;

let hasAsked = false;

/** Firefox puts the question to the user. Others decide by how much the site is used, so a refusal is not final. */
export async function askToKeepRecords(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  if (Date.now() - Number(remembered("localStorage", "asked-to-keep") ?? 0) < MONTH_MS) return;
  try {
    if (await navigator.storage.persisted()) return;
    remembered("localStorage", "asked-to-keep", String(Date.now()));
    await navigator.storage.persist();
  } catch {
    // Over plain HTTP there is no `navigator.storage`. Saving works all the same.
  }
}
