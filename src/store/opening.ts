// The ways a graph gets onto the page. A failure leaves the open document as it is.
import { pacedActors, whatIsIgnored } from "../core/graph/paces";
import { actorShapes } from "../core/figures/graph-routes";
import { boundsOf } from "../core/figures/plane";
import { checkFileSize } from "../core/formats/source";
import { decodeLink, isLink } from "../core/formats/link/link";
import { isProfile } from "../core/formats/profile/profile-header";
import { isProjectFile, OPEN_THE_PROJECT } from "../core/formats/project/project";
import { type Imported, noteOn } from "../core/formats/source";
import { extract, moveActors, withoutBends } from "../core/model/edits";
import { messageOf } from "../core/model/errors";
import { type ById, byId, emptyModel, type Model, type Point } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import type { Example } from "../examples/example";
import { FIRST_EXAMPLE } from "../examples/first";
import { layOut, read } from "../workers/jobs";
import type { Job } from "../workers/outcome";
import { currentModel, edit, useDocument } from "./document";
import { keepFileNotes } from "./file-notes";
import { isOfAssignment, useLink } from "./links";
import { dismiss, notify } from "./notices";
import { type PickedFile, picked, pickFolder } from "./picked-files";
import { openAsNew, reopenLast, startSaving } from "./saving";
import { leaveGame, remembered, requestFit, showView, useWorkspace } from "./workspace";

/** Past this many actors the canvas gives way to the tables. */
export const MOST_DRAWN_ACTORS = 2000;
export const MOST_DRAWN_CHANNELS = 6000;

export const isDrawable = ({ actors, channels }: Model): boolean =>
  actors.length <= MOST_DRAWN_ACTORS && channels.length <= MOST_DRAWN_CHANNELS;

export const dismissOldNotices = (): void => dismiss(({ action }) => !action);

async function valueOf<T>(job: Job<T>): Promise<T> {
  const outcome = await job.outcome;
  if (outcome.kind !== "done") throw new Error(outcome.message);
  return outcome.value;
}

export const positionsFor = (model: Model): Promise<ById<Point>> => valueOf(layOut(model));

export async function whileBusy(busyWith: string, failure: string, work: () => Promise<void>): Promise<void> {
  useWorkspace.setState({ busyWith });
  try {
    await work();
  } catch (error) {
    notify("error", failure, [messageOf(error)]);
  } finally {
    useWorkspace.setState({ busyWith: undefined });
  }
}

/** Lays out the actors that have no position, below those that have one. */
export async function withPositions(model: Model): Promise<Model> {
  const unplaced = model.actors.filter(({ position }) => !position);
  if (unplaced.length === 0) return model;
  // The whole model keeps its subsystems and units, which shape the layout.
  const part =
    unplaced.length === model.actors.length
      ? model
      : extract(
          model,
          unplaced.map(({ id }) => id),
        );
  const positions = await positionsFor(part);
  const placed = boundsOf(actorShapes(model).filter((_, actor) => model.actors[actor].position));
  const below = placed.height === 0 ? 0 : placed.y + placed.height / 2 + 120;
  return moveActors(
    model,
    byId(unplaced, (index) => ({ ...positions[unplaced[index].id], y: positions[unplaced[index].id].y + below })),
  );
}

/** No screen shows the names of this many actors at once. */
const LEAST_ACTORS_OPENED_AS_OVERVIEW = 100;

/** A large graph that nobody has arranged opens as an overview. This returns the step that shows it. */
async function overviewFor(model: Model): Promise<(() => void) | undefined> {
  const { actors } = model;
  if (actors.length < LEAST_ACTORS_OPENED_AS_OVERVIEW || !isDrawable(model) || actors.some(({ position }) => position))
    return undefined;
  // The graph still opens if its overview cannot be had.
  return import("./overview").then(({ prepareOverview }) => prepareOverview(model)).catch(() => undefined);
}

export async function importBytes(bytes: Uint8Array<ArrayBuffer>): Promise<Imported> {
  const { model, notes } = await valueOf(read(bytes));
  return { model: await withPositions(model), notes };
}

const bytesOf = async (file: File): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await file.arrayBuffer());

/** Several files open together if they are a PREESM project's. Of others, the first opens. */
async function readPicked(files: readonly PickedFile[], scenario?: string): Promise<Imported> {
  const project = files.filter(({ path }) => isProjectFile(path));
  const isLoose = files.length > 0 && files.every(({ path }) => !path.includes("/"));
  if (isLoose && (files.length === 1 || project.length === 0)) {
    checkFileSize(files[0].file.size);
    const imported = await valueOf(read(await bytesOf(files[0].file), { scenario }));
    const others = files.slice(1).map(({ path }) => path);
    return { ...imported, notes: [...imported.notes, ...noteOn("One graph opens at a time. Left out", others)] };
  }
  checkFileSize(project.reduce((size, { file }) => size + file.size, 0));
  const contents = await Promise.all(project.map(async ({ path, file }) => ({ path, bytes: await bytesOf(file) })));
  return valueOf(read(contents, { scenario }));
}

const CLASSROOM_FILE = /^\s*\{\s*"kind"\s*:\s*"(assignment|hand-in)"/;

const OPEN_FOLDER = { label: "Open its folder", run: (): void => pickFolder((files) => void openFiles(files)) };

/** `name` is that of the file or folder. */
export function openPicked(name: string, picking: Promise<readonly PickedFile[]>, scenario?: string): Promise<void> {
  const failure = `Could not open ${name}`;
  return whileBusy(`Opening ${name}`, failure, async () => {
    const files = await picking;
    if (files.length === 1 && isProfile(await files[0].file.slice(0, 100).text()))
      return (await import("./profile")).openProfile(files[0].file);
    const [, kind] = CLASSROOM_FILE.exec((await files.at(0)?.file.slice(0, 100).text()) ?? "") ?? [];
    if (kind) return (await import("./marking")).openClassroomFiles(files, kind === "assignment");
    const imported = await readPicked(files, scenario).catch((error: unknown) => {
      if (!messageOf(error).endsWith(OPEN_THE_PROJECT)) throw error;
      notify("error", failure, [messageOf(error)], OPEN_FOLDER);
    });
    if (!imported) return;
    const { notes, scenarios } = imported;
    const [model, showOverview] = await Promise.all([withPositions(imported.model), overviewFor(imported.model)]);
    dismiss(({ action }) => !action || action === OPEN_FOLDER);
    openAsNew(model.name === emptyModel().name ? { ...model, name: name.replace(/(?<=.)\.[^.]*$/, "") } : model);
    showOverview?.();
    if (!isDrawable(model)) showView("table");
    const choice = scenarios && { ...scenarios, open: (other: string) => openPicked(name, picking, other) };
    keepFileNotes({ documentId: useDocument.getState().id, fileName: name, notes, choice });
  });
}

export async function openFiles(files: readonly PickedFile[]): Promise<void> {
  if (files.length > 0) await openPicked(files[0].path.split("/")[0], Promise.resolve(files));
}

export function openExample({ model, view }: Example): void {
  dismissOldNotices();
  openAsNew(model, true);
  showView(view);
}

export function openExampleNamed(id: string): Promise<void> {
  return whileBusy("Opening the example", "Could not open the example", async () =>
    openExample((await import("../examples/examples")).exampleNamed(id)),
  );
}

export function openBlank(): void {
  dismissOldNotices();
  openAsNew(emptyModel(), true);
  leaveGame();
}

// A reload must find the copy with its edits, and not make another.
const forgetFragment = (): void => window.history.replaceState(null, "", location.pathname + location.search);

/** The file that `flowfront serve` was given. */
function openServed(name: string): Promise<void> {
  return whileBusy("Opening the file", "Could not open the file", async () => {
    const response = await fetch(`./open/${encodeURIComponent(name)}`);
    if (!response.ok) throw new Error(`The server does not have ${name}.`);
    const earlier = useDocument.getState().id;
    await openFiles(picked([new File([await response.blob()], name)]));
    // If it did not open, a reload tries it again.
    if (useDocument.getState().id !== earlier) forgetFragment();
  });
}

/** Opens a copy of the graph in the address, if there is one. */
export async function openLink(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (fragment.startsWith("open=")) return openServed(new URLSearchParams(fragment).get("open") ?? "");
  if (!isLink(fragment)) return;
  await whileBusy("Opening the link", "Could not open the link", async () => {
    const { model, view, exercise, answers, embed } = decodeLink(fragment);
    const [placed, showOverview] = await Promise.all([withPositions(model), overviewFor(model)]);
    dismissOldNotices();
    // The first page of an assignment holds no work, and is opened again and again.
    const isDisposable = isOfAssignment(exercise) && !("student" in exercise);
    openAsNew(placed, isDisposable, { exercise, embed }, exercise === undefined ? undefined : answers);
    showOverview?.();
    if (!isDrawable(model)) showView("table");
    else if (view) showView(view);
    if (!embed) forgetFragment();
  });
}

export async function openFirstDocument(): Promise<void> {
  const hasStorage = await startSaving();
  await openLink();
  if (useDocument.getState().id !== "") return;
  if (!hasStorage || !(await reopenLast())) return openAsNew(FIRST_EXAMPLE.model, true);
  const view = remembered("sessionStorage", "view");
  if (view) showView(view);
  if (remembered("sessionStorage", "overview") === useDocument.getState().id)
    void whileBusy("Arranging", "Could not make the overview", async () => (await import("./overview")).show());
}

export function arrange(): Promise<void> {
  return whileBusy("Arranging", "Could not arrange the graph", async () => {
    const { id } = useDocument.getState();
    const positions = await positionsFor(currentModel());
    if (useDocument.getState().id !== id) return;
    edit("Arrange", (model) => moveActors(withoutBends(model), positions));
    requestFit();
  });
}

/** Replaces the graph with one made from it, in one step. Actors without a position are laid out. */
export function transform(action: string, change: (model: Model) => Model): Promise<void> {
  return whileBusy(action, "That change was not made", async () => {
    const original = currentModel();
    const changed = validateModel(change(original));
    const isNew = changed.actors.some(({ position }) => !position);
    const placed = isNew ? moveActors(withoutBends(changed), await positionsFor(changed)) : changed;
    if (currentModel() !== original) return;
    edit(action, () => placed);
    const lost = pacedActors(changed).length === 0 ? pacedActors(original) : [];
    if (lost.length > 0) notify("info", action, [whatIsIgnored(lost)]);
    if (isNew) requestFit();
  });
}

// A reload, or an update, comes back to the same view.
useWorkspace.subscribe(({ view }, earlier) => {
  if (view !== earlier.view && !useLink.getState().embed) remembered("sessionStorage", "view", view);
});
