// What the user can do to the picture of the graph: subsystems, notes and alignment. None of it changes a result.
import { create } from "zustand";
import { aligned, type Alignment, makeRoomFor, placeShown, shownUnits } from "./arranging";
import { actorShapes } from "../core/figures/graph-routes";
import { boundsOf } from "../core/figures/plane";
import { splitChannel, textNotesOf, withNote } from "../core/model/canvas-edits";
import { addActor, moveActors } from "../core/model/edits";
import { bundledView } from "../core/model/channel-bundles";
import { messageOf } from "../core/model/errors";
import type { Model, Point } from "../core/model/model";
import { withSection } from "../core/model/section";
import type { TextNote } from "../core/model/sections/notes";
import { type Subsystem, SUBSYSTEMS } from "../core/model/sections/subsystems";
import {
  collapsedView,
  freeSubsystemName,
  group,
  type NestedSubsystem,
  nest,
  renameSubsystem,
  setCollapsed,
  subsystemsOf,
  ungroup,
} from "../core/model/subsystems";
import { deleteSelection, freePlace, tryEdit } from "./commands";
import { currentModel, edit, history, useDocument } from "./document";
import { actorsAt, showAll, useIsolation } from "./isolation";
import { useLink } from "./links";
import { arrange, isDrawable, positionsFor, whileBusy } from "./opening";
import { mayEdit, useRules } from "./rules";
import { anActor, select, useSelection } from "./selection";
import { requestFit } from "./workspace";

/** What is being typed on the canvas, other than an element's fields. */
export type Writing =
  | { readonly kind: "subsystem"; readonly id: string; readonly isNew?: boolean }
  | { readonly kind: "note"; readonly index: number; readonly position: Point };

export const useWriting = create<{ readonly writing?: Writing }>(() => ({}));
export const write = (writing: Writing | undefined): void => useWriting.setState({ writing });
useDocument.subscribe(({ id }, earlier) => id !== earlier.id && write(undefined));

const selectedActors = (): readonly string[] => useSelection.getState().selected.actors;

/** Whether the whole graph is on the canvas, and the user may draw on it. */
export const mayRearrange = (): boolean =>
  mayEdit(useRules.getState()) &&
  !useLink.getState().embed &&
  !useIsolation.getState().part &&
  isDrawable(currentModel());

/** The outermost subsystems all of whose actors are among these. */
export function wholeSubsystems(model: Model, actors: readonly string[]): NestedSubsystem[] {
  const chosen = new Set(actors);
  const whole = subsystemsOf(model).filter(({ allActors }) => allActors.every((id) => chosen.has(id)));
  const ids = new Set<string | undefined>(whole.map(({ id }) => id));
  return whole.filter(({ parent }) => !ids.has(parent));
}

export function groupSelection(): void {
  if (selectedActors().length === 0 || !mayRearrange()) return;
  const [before, id] = [currentModel(), freeSubsystemName(currentModel())];
  tryEdit("Group", (model) => group(model, selectedActors(), id));
  if (currentModel() !== before) write({ kind: "subsystem", id, isNew: true });
}

/** Returns what is wrong with the name. A new subsystem and its first name are one step to undo. */
export function nameSubsystem(id: string, name: string, isNew: boolean): string | undefined {
  const isOneStep = isNew && useDocument.getState().action === "Group";
  if (isOneStep) history.getState().pause();
  try {
    edit(isOneStep ? "Group" : "Rename subsystem", (model) => renameSubsystem(model, id, name.trim()));
    return undefined;
  } catch (error) {
    return messageOf(error);
  } finally {
    history.getState().resume();
  }
}

export function ungroupSelection(): void {
  const whole = wholeSubsystems(currentModel(), selectedActors()).map(({ id }) => id);
  if (whole.length > 0 && mayRearrange())
    tryEdit("Ungroup", (model) => whole.reduce((next, id) => ungroup(opened(next, id), id), model));
}

export function moveSelectionInto(subsystem: string | undefined): void {
  tryEdit("Change subsystem", (model) => nest(model, selectedActors(), subsystem));
}

const opened = (model: Model, id: string): Model => setCollapsed(makeRoomFor(model, id), [id], false);

/** Outer ones must come first. */
export function expandSubsystems(ids: readonly string[]): void {
  edit("Expand subsystem", (model) => ids.reduce(opened, model));
}

export function collapseSubsystems(ids: readonly string[]): void {
  edit("Collapse subsystem", (model) => setCollapsed(model, ids, true));
}

/** First the actors inside every subsystem, and then the boxes, for the bundled lines that the canvas draws between them. */
function arrangeCollapsed(action: string, change: (model: Model) => Model): Promise<void> {
  return whileBusy("Arranging", "Could not arrange the graph", async () => {
    const original = currentModel();
    const changed = change(original);
    const inner = moveActors(changed, await positionsFor(changed));
    const placed = placeShown(inner, await positionsFor(bundledView(inner).model));
    if (currentModel() !== original) return;
    edit(action, () => placed);
    requestFit();
  });
}

export function arrangeShown(): Promise<void> {
  showAll();
  return collapsedView(currentModel()).boxes.size === 0 ? arrange() : arrangeCollapsed("Arrange", (model) => model);
}

/** Groups, collapses and arranges, as one step to undo. */
export function groupAs(subsystems: readonly Subsystem[]): Promise<void> {
  const collapsed = subsystems.map((subsystem) => ({ ...subsystem, collapsed: true }));
  return arrangeCollapsed("Group", (model) => withSection(model, SUBSYSTEMS, collapsed));
}

export const selectedUnitCount = (): number => shownUnits(currentModel(), selectedActors()).length;

export function alignSelection(alignment: Alignment): void {
  edit("Align", (model) => aligned(model, selectedActors(), alignment));
}

/** A new actor in the middle of a channel, or at `position`. */
export function insertActor(channel: string, position?: Point): void {
  const before = currentModel();
  const ends = actorsAt(before, { actors: [], channels: [channel] });
  const { x, y } = position ?? freePlace(boundsOf(actorShapes(before).filter(({ id }) => ends.includes(id))));
  const added = addActor(before, { x, y });
  const { id } = added.actors[before.actors.length];
  tryEdit("Split channel", () => splitChannel(added, channel, id));
  if (currentModel() !== before) select(anActor(id));
}

/** Without a position, above the selection or the graph. */
export function addNote(position?: Point): void {
  if (!mayRearrange()) return;
  const [model, chosen] = [currentModel(), new Set(selectedActors())];
  const { x, y, height } = boundsOf(actorShapes(model).filter(({ id }) => chosen.size === 0 || chosen.has(id)));
  write({ kind: "note", index: textNotesOf(model).length, position: position ?? { x, y: y - height / 2 - 50 } });
}

export function changeNote(action: string, index: number, note: TextNote): void {
  tryEdit(action, (model) => withNote(model, index, note));
}

/** The selected note, or else the selected actors and channels. */
export function deleteSelected(): void {
  const { note } = useSelection.getState();
  if (note === undefined) deleteSelection();
  else if (mayRearrange()) changeNote("Delete note", note, { text: "", position: { x: 0, y: 0 } });
}
