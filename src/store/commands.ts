// What the user can do to the graph, whichever control they do it with.
import { actorShapes } from "../core/figures/graph-routes";
import { boundsOf, boxAt, moved, overlaps } from "../core/figures/plane";
import { writeJson } from "../core/formats/json/json";
import {
  addActor,
  addChannel,
  applyChanges,
  type Change,
  extract,
  insert,
  moveActors,
  removeElements,
} from "../core/model/edits";
import { messageOf, Refusal } from "../core/model/errors";
import { notesOnRenaming } from "../core/model/migrations";
import { byId, idsOf, type Model, onlyBansOverlap, type Point } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import { currentModel, edit, useDocument } from "./document";
import { notify } from "./notices";
import { importBytes, whileBusy } from "./opening";
import { objectionTo } from "./rules";
import { aChannel, anActor, countOf, select, useSelection } from "./selection";

const selected = () => useSelection.getState().selected;
const lastId = (items: readonly { id: string }[]): string => items[items.length - 1].id;

/** For edits that may break a rule of the model or of the open exercise. Throws, and changes nothing, if they do. */
export function checkedEdit(action: string, change: (model: Model) => Model, perform = edit): Model {
  return perform(action, (model) => {
    const changed = change(model);
    validateModel(changed);
    const objection = !objectionTo(model) && objectionTo(changed);
    if (objection) throw new Refusal("not-applicable", objection);
    return changed;
  });
}

export function tryEdit(action: string, change: (model: Model) => Model): void {
  try {
    checkedEdit(action, change);
  } catch (error) {
    notify("error", "That change was not made", [messageOf(error)]);
  }
}

export function apply(action: string, changes: readonly Change[]): void {
  tryEdit(action, (model) => applyChanges(model, changes));
}

/** The first place from `start`, going down, where an actor would cover no other. */
export function freePlace(start: Point): Point {
  const shapes = actorShapes(currentModel());
  let place = start;
  while (shapes.some((shape) => overlaps(shape, boxAt(place, 64, 52), 16))) place = { x: place.x, y: place.y + 100 };
  return place;
}

/** Without a position, to the right of the last actor. With `source`, a channel from that actor comes along. */
export function createActor(position?: Point, source?: string): void {
  const { actors } = edit("Add actor", (model) => {
    const last = model.actors.at(-1)?.position;
    const added = addActor(model, position ?? freePlace(last ? { x: last.x + 180, y: last.y } : { x: 0, y: 0 }));
    return source === undefined ? added : addChannel(added, source, lastId(added.actors));
  });
  select(anActor(lastId(actors)));
}

export function createChannel(from: string, to: string): void {
  select(aChannel(lastId(edit("Add channel", (model) => addChannel(model, from, to)).channels)));
}

export function shifted(model: Model, ids: readonly string[], offset: Point): Model {
  const chosen = new Set(ids);
  const actors = model.actors.filter(({ id }) => chosen.has(id));
  return moveActors(
    model,
    byId(actors, (index) => moved(actors[index].position ?? { x: 0, y: 0 }, offset)),
  );
}

export function moveSelection(offset: Point): void {
  if (selected().actors.length > 0) edit("Move", (model) => shifted(model, selected().actors, offset));
}

export function selectAll(): void {
  select({ actors: idsOf(currentModel().actors), channels: idsOf(currentModel().channels) });
}

/** Walks through the actors and then the channels, in either direction. */
export function selectNext(direction: 1 | -1): void {
  const { actors, channels } = currentModel();
  const all = [...idsOf(actors).map(anActor), ...idsOf(channels).map(aChannel)];
  const at = all.findIndex(
    (one) => one.actors[0] === selected().actors[0] && one.channels[0] === selected().channels[0],
  );
  const next = all.at(at < 0 ? Math.min(0, direction) : (at + direction) % all.length);
  if (next) select(next);
}

export function deleteSelection(): void {
  if (countOf(selected()) > 0) edit("Delete", (model) => removeElements(model, selected()));
}

/** Centres the copy on `place`, or else puts it below the original, and further down if that is taken. */
function insertCopy(action: string, part: Model, place?: Point): void {
  const before = currentModel();
  const [own, others] = [actorShapes(part), actorShapes(before)];
  const bounds = boundsOf(own);
  let offset = place ? { x: Math.round(place.x - bounds.x), y: Math.round(place.y - bounds.y) } : { x: 0, y: 0 };
  const collides = (): boolean => others.some((other) => overlaps(other, { ...bounds, ...moved(bounds, offset) }, 24));
  while (collides()) offset = { x: offset.x, y: offset.y + 40 };
  tryEdit(action, (model) => insert(model, part, offset));
  const { actors, channels } = currentModel();
  select({
    actors: idsOf(actors.slice(before.actors.length)),
    channels: idsOf(channels.slice(before.channels.length)),
  });
}

export function duplicateSelection(): void {
  if (selected().actors.length > 0) insertCopy("Duplicate", extract(currentModel(), selected().actors));
}

/** The selected actors and the channels between them, as a model file. */
export function selectionAsText(): string | undefined {
  return selected().actors.length > 0 ? writeJson(extract(currentModel(), selected().actors)).text : undefined;
}

export function paste(text: string, place?: Point): Promise<void> {
  return whileBusy("Pasting", "Could not paste that as a graph", async () => {
    const { model, notes } = await importBytes(new TextEncoder().encode(text));
    insertCopy("Paste", model, place);
    if (notes.length > 0) notify("info", "Pasted", notes);
  });
}

/** Setting it for every actor sets the model's default, which new actors then follow. Allowing it deletes the self-loops that forbid it. */
export function allowOverlap(ids: readonly string[], isAllowed: boolean): void {
  edit(isAllowed ? "Allow overlap" : "Forbid overlap", (model) => {
    const autoConcurrency = ids.length > 1 && ids.length === model.actors.length ? isAllowed : model.autoConcurrency;
    const set = { autoConcurrency: isAllowed === autoConcurrency ? undefined : isAllowed };
    const chosen = new Set(isAllowed ? ids : []);
    const loops = model.channels.filter((channel) => chosen.has(channel.from) && onlyBansOverlap(model, channel));
    return applyChanges(
      {
        ...(loops.length > 0 ? removeElements(model, { actors: [], channels: idsOf(loops) }) : model),
        autoConcurrency,
      },
      ids.map((actor) => ({ actor, set })),
    );
  });
}

useDocument.subscribe(({ id, model }, earlier) => {
  const notes = id === earlier.id && model.format === 2 ? notesOnRenaming(earlier.model) : [];
  if (notes.length > 0) notify("info", "Some of the graph's own fields have new names", notes);
});
