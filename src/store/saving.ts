// Autosave: keeps the open document and its record in step, with every edit here or in another tab.
import { messageOf } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { currentAnswers, restoreAnswers, useAnswer } from "./answers";
import { currentModel, edit, replaceDocument, useDocument } from "./document";
import { downloadRecord } from "./download";
import { dropDraft, hasDraft, latestRecord, recoverDrafts, save, useStorage } from "./drafts";
import { useGame } from "./game";
import { type LinkState, useLink } from "./links";
import { dismiss, notify } from "./notices";
import { askToKeepRecords } from "./persistence";
import { changeRecord, modelIn, newId, readRecord, recordOf, revisionOf, type Stored } from "./records";
import { remembered } from "./workspace";

const NOT_SAVING = "This browser is not saving your work";
/** A database that hangs, as some do, must not keep the page from starting. */
const PATIENCE_MS = 8000;

const otherTabs = new BroadcastChannel("flowfront.documents");

/** The open document's record as this tab last read it. */
let opened: Stored;
/** While a record is put on the page, the stores that change with it have nothing new to save. */
let isShowing = false;

function showWork(showModel: () => void, answers: unknown): void {
  isShowing = true;
  try {
    showModel();
    restoreAnswers(answers);
  } finally {
    isShowing = false;
  }
}

/** Another tab may have edited the same example, and then it stays. */
function discard(id: string): void {
  dropDraft(id);
  changeRecord(id, (stored) => (stored?.isDisposable ? undefined : stored)).catch(() => {});
}

function show(id: string, model: Model, stored: Stored, link?: LinkState): void {
  const earlier = useDocument.getState().id;
  if (opened?.isDisposable && earlier !== id) discard(earlier);
  opened = { ...stored, model };
  useLink.setState(link ? { ...link, documentId: id } : {}, true);
  showWork(() => replaceDocument(id, model), stored?.answers);
  if (link?.embed) return;
  // The tab remembers its own document; a new tab takes the one opened last.
  remembered("sessionStorage", "document", id);
  remembered("localStorage", "document", id);
}

function showRecord(id: string, stored: Stored): void {
  show(id, modelIn(stored), stored, stored?.exercise === undefined ? undefined : { exercise: stored.exercise });
}

/** An embedded graph is saved only once it is edited. */
export function openAsNew(model: Model, isDisposable = false, link?: LinkState, answers?: unknown): void {
  const [id, record] = [newId(), recordOf(model, { exercise: link?.exercise, answers }, isDisposable)];
  show(id, model, record, link);
  if (!link?.embed) void save(id, record);
}

/** False if there is no such record, or it cannot be read. A damaged record is left as it is. */
export async function openSaved(id: string): Promise<boolean> {
  const stored = await latestRecord(id).catch(() => undefined);
  if (stored === undefined || stored?.deletedAt) return false;
  try {
    showRecord(id, stored);
    return true;
  } catch (error) {
    const action = { label: "Download it", run: () => downloadRecord(stored) };
    notify("error", "A saved graph could not be opened", [messageOf(error)], action);
    return false;
  }
}

/** Call once, before the first document opens. False if the database does not answer. */
export async function startSaving(): Promise<boolean> {
  const answered = Promise.allSettled([recoverDrafts(), readRecord("")]).then(() => true);
  const hasAnswered = await Promise.race([
    answered,
    new Promise<boolean>((resolve) => setTimeout(resolve, PATIENCE_MS, false)),
  ]);
  if (!hasAnswered) useStorage.setState({ problem: "Its storage does not answer." });
  return hasAnswered;
}

export async function reopenLast(): Promise<boolean> {
  const id = remembered("sessionStorage", "document") ?? remembered("localStorage", "document");
  return id !== undefined && openSaved(id);
}

function saveOpenDocument(): void {
  const [{ id, model }, { exercise, embed }, answers] = [useDocument.getState(), useLink.getState(), currentAnswers()];
  opened = { ...opened, model, answers, isDisposable: false };
  void save(id, recordOf(model, { exercise, answers }), revisionOf(opened));
  // Only with an edit is there something to lose. A student or a reader of a course page is not interrupted.
  if (exercise === undefined && !embed) void askToKeepRecords();
}

useDocument.subscribe(({ id, model }, earlier) => {
  if (id === earlier.id && model !== earlier.model && model !== opened?.model) saveOpenDocument();
});

function saveAnswers(): void {
  if (!isShowing && JSON.stringify(currentAnswers()) !== JSON.stringify(opened?.answers)) saveOpenDocument();
}
useAnswer.subscribe(saveAnswers);
useGame.subscribe(saveAnswers);

/** With an edit of its own under way, this tab keeps that, and saving it makes a copy. */
async function followOtherTab(id: string): Promise<void> {
  const before = useDocument.getState();
  if (id !== before.id || hasDraft(id)) return;
  const stored = await readRecord(id);
  if (useDocument.getState() !== before || revisionOf(stored) === revisionOf(opened)) return;
  const model = modelIn(stored);
  opened = { ...stored, model };
  const follow = (): void => void edit("Edit in another tab", () => model);
  if (stored?.exercise === undefined) follow();
  else showWork(follow, stored.answers);
}

// A record that cannot be followed is not overwritten either.
otherTabs.addEventListener("message", ({ data }) => void followOtherTab(String(data)).catch(() => {}));

useStorage.subscribe(({ problem, saved, forked }, earlier) => {
  if (saved && saved !== earlier.saved) otherTabs.postMessage(saved.id);
  if (forked && forked !== earlier.forked) {
    const { id, record } = forked.copy;
    if (forked.from === useDocument.getState().id) showRecord(id, record);
    notify("error", "This graph was also changed in another tab", [
      `Both versions are kept. One is now named "${record.model.name}".`,
    ]);
  }
  if (problem === earlier.problem) return;
  if (problem === undefined) return dismiss(({ title }) => title === NOT_SAVING);
  const action = { label: "Download this graph", run: () => downloadRecord({ model: currentModel() }) };
  notify("error", NOT_SAVING, [problem, "You can go on working, but keep a copy."], action);
});
