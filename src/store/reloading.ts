// Recovery from a file that did not load. A browser remembers a failed import, and after a new release the old files are
// gone, so the only sure cure is a reload. It is offered, and happens only once the work is safe.
import { onLoadsChange } from "../workers/failed-loads";
import { currentAnswers } from "./answers";
import { currentModel } from "./document";
import { downloadRecord } from "./download";
import { flush } from "./drafts";
import { keepEverything } from "./leaving";
import { linkTo, useLink } from "./links";
import { dismiss, notify } from "./notices";
import { useWorkspace } from "./workspace";

export const LOAD_FAILURE = {
  title: "Part of Flowfront did not load",
  text: "The connection may be down, or a new version may be out. Reloading keeps your graphs, but not their undo history.",
  cure: "Reload and try again",
} as const;

const SOLVER_FAILURE = {
  title: "A solver did not load, or failed",
  text: "The answer shown is the best found without it. Reloading keeps your graphs, but not their undo history.",
};

const NOT_RELOADED = "The page was not reloaded";
const PATIENCE_MS = 5000;

/** Otherwise a reload would swap the page for the browser's error page. */
const canFetchPage = (): Promise<boolean> =>
  fetch(location.pathname + location.search, { cache: "reload", signal: AbortSignal.timeout(PATIENCE_MS) }).then(
    ({ ok }) => ok,
    () => false,
  );

/** An embedded graph starts from its address, so the edits go there. */
function keepEmbeddedGraph(): void {
  const { embed, exercise } = useLink.getState();
  const { view } = useWorkspace.getState();
  if (embed)
    history.replaceState(null, "", linkTo({ model: currentModel(), view, exercise, answers: currentAnswers(), embed }));
}

/** Resolves to the reason for not reloading, if there is one. */
export async function saveAndReload(): Promise<string | undefined> {
  // A database that hangs leaves the work to the journal.
  const saving = Promise.race([flush(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  const [isReachable] = await Promise.all([canFetchPage(), saving]);
  if (!isReachable) return "Flowfront's server does not answer. You can go on working, and try again when it is back.";
  if (!keepEverything()) return "This tab has work that could not be saved. Download it, and then reload the page.";
  keepEmbeddedGraph();
  location.reload();
  return undefined;
}

export const downloadOpenGraph = (): void => downloadRecord({ model: currentModel() });

export async function reloadOrNotify(): Promise<void> {
  const obstacle = await saveAndReload();
  if (obstacle) notify("error", NOT_RELOADED, [obstacle], { label: "Download this graph", run: downloadOpenGraph });
}

// A new worker fetches its files afresh, so running the job again may be enough. Then the offer goes.
onLoadsChange((failure) => {
  const action = { label: LOAD_FAILURE.cure, run: () => void reloadOrNotify() };
  if (failure === "script") notify("error", LOAD_FAILURE.title, [LOAD_FAILURE.text], action);
  else if (failure === "solver") notify("error", SOLVER_FAILURE.title, [SOLVER_FAILURE.text], action);
  else dismiss(({ title }) => [LOAD_FAILURE.title, SOLVER_FAILURE.title, NOT_RELOADED].includes(title));
});
