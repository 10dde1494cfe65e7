// What the user has typed in the text view. It outlives the view, and lasts until the graph is changed elsewhere.
import { create } from "zustand";
import { actorShapes } from "../../core/figures/graph-routes";
import { type Box, boxAt, overlaps } from "../../core/figures/plane";
import { SourceFault } from "../../core/formats/source";
import { withText } from "../../core/formats/text-edit";
import { editableText } from "../../core/formats/workbench/workbench-writer";
import { Refusal } from "../../core/model/errors";
import type { Actor, Model, Point } from "../../core/model/model";
import { currentModel, edit, keyOf, useDocument } from "../../store/document";
import { transform } from "../../store/opening";
import { objectionTo } from "../../store/rules";
import { requestFit } from "../../store/workspace";

interface TextDraft {
  readonly text: string;
  /** Every version of the text is applied to this, so a line that is cut and pasted back loses nothing. */
  readonly base: Model;
  /** The graph that the text last stood for, as the view would write it. */
  readonly meaning: string;
  readonly error?: { readonly message: string; readonly line?: number };
  readonly notes: readonly string[];
}

export const useTextDraft = create<{ readonly draft?: TextDraft }>(() => ({}));

const ACTION = "Edit text";
const PAUSE = 350;
let timer: ReturnType<typeof setTimeout> | undefined;
/** While our own edit is on its way, which takes a while if it needs a layout. */
let isApplying = false;

export function dropDraft(): void {
  clearTimeout(timer);
  timer = undefined;
  useTextDraft.setState({ draft: undefined });
}

useDocument.subscribe(({ id, model, action }, before) => {
  const { draft } = useTextDraft.getState();
  if (!draft || (isApplying && id === before.id && action === ACTION)) return;
  if (id !== before.id || editableText(model) !== draft.meaning) dropDraft();
  else useTextDraft.setState({ draft: { ...draft, base: model } });
});

/** A new actor goes to the right of the one that feeds it, or else of the last one, and down until there is room. */
function withNewActorsPlaced(model: Model): Model {
  const positions = new Map(model.actors.map(({ id, position }) => [id, position]));
  const boxes: Box[] = actorShapes(model).filter((_, actor) => model.actors[actor].position);
  const place = (actor: Actor): Actor => {
    const feeder = model.channels.find(({ from, to }) => to === actor.id && positions.get(from));
    const beside: Point = (feeder && positions.get(feeder.from)) ?? boxes[boxes.length - 1];
    let position = { x: beside.x + 180, y: beside.y };
    while (boxes.some((box) => overlaps(box, boxAt(position, 96, 52), 16)))
      position = { ...position, y: position.y + 100 };
    positions.set(actor.id, position);
    boxes.push(boxAt(position, 96, 52));
    return { ...actor, position };
  };
  return { ...model, actors: model.actors.map((actor) => (actor.position ? actor : place(actor))) };
}

/** More new actors than this, or only new ones, get the automatic layout. */
const MOST_PLACED = 20;

async function commit(model: Model): Promise<void> {
  const unplaced = model.actors.filter(({ position }) => !position).length;
  if (unplaced > MOST_PLACED || (unplaced > 0 && unplaced === model.actors.length)) {
    await transform(ACTION, () => model);
    useTextDraft.setState(({ draft }) => ({ draft: draft && { ...draft, base: currentModel() } }));
    return;
  }
  const placed = withNewActorsPlaced(model);
  const hasGrown = placed.actors.length > currentModel().actors.length;
  if (keyOf(placed) !== keyOf(currentModel())) edit(ACTION, () => placed);
  if (hasGrown) requestFit();
}

/** Applies what was typed since the last pause. Text with an error changes nothing. */
export function applyDraft(): void {
  const { draft } = useTextDraft.getState();
  if (!draft || timer === undefined) return;
  clearTimeout(timer);
  timer = isApplying ? setTimeout(applyDraft, PAUSE) : undefined;
  if (isApplying) return;
  try {
    const { model, notes } = withText(draft.base, draft.text);
    const objection = objectionTo(model);
    if (objection) throw new Refusal("not-applicable", objection);
    useTextDraft.setState({ draft: { ...draft, meaning: editableText(model), notes, error: undefined } });
    isApplying = true;
    void commit(model).finally(() => (isApplying = false));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const line = error instanceof SourceFault ? error.line : undefined;
    useTextDraft.setState({ draft: { ...draft, notes: [], error: { message: error.message, line } } });
  }
}

export function typeText(text: string): void {
  useTextDraft.setState(({ draft }) => ({
    draft: { ...(draft ?? { base: currentModel(), meaning: editableText(currentModel()), notes: [] }), text },
  }));
  clearTimeout(timer);
  timer = setTimeout(applyDraft, PAUSE);
}

// Before the document's own listeners, so that they save the last keystrokes too.
for (const event of ["visibilitychange", "pagehide"]) window.addEventListener(event, applyDraft, { capture: true });
