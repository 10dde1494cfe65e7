// The open document and its history. Every edit is one call, and so one step to undo.
import { temporal } from "zundo";
import { create } from "zustand";
import { behaviourOf } from "../core/model/edits";
import { emptyModel, type Model } from "../core/model/model";

export interface DocumentState {
  /** Names its record in the browser's storage. Empty until the first document is open. */
  readonly id: string;
  readonly model: Model;
  /** What the user did to reach this model. */
  readonly action: string;
}

export const useDocument = create<DocumentState>()(
  temporal(() => ({ id: "", model: emptyModel(), action: "" }), { limit: 500 }),
);

export const history = useDocument.temporal;

export const currentModel = (): Model => useDocument.getState().model;

export function edit(action: string, change: (model: Model) => Model): Model {
  const model = change(currentModel());
  if (model !== currentModel()) useDocument.setState({ model, action });
  return model;
}

/** An `edit` for one gesture, such as a drag of a slider. Its calls show at once, and together are one step to undo. */
export function startGesture(): typeof edit {
  let latest: Model | undefined;
  return (action, change) => {
    const before = currentModel();
    if (before === latest) history.getState().pause();
    try {
      const model = edit(action, change);
      if (model !== before) latest = model;
      return model;
    } finally {
      history.getState().resume();
    }
  };
}

export function replaceDocument(id: string, model: Model): void {
  useDocument.setState({ id, model, action: "" });
  history.getState().clear();
}

const keys = new WeakMap<Model, string>();

/** Equal for models that are alike in every field. */
export function keyOf(model: Model): string {
  const key = keys.get(model) ?? JSON.stringify(model);
  keys.set(model, key);
  return key;
}

/** The model that analyses see. It keeps its identity when an actor moves or the document is renamed. */
export const useSubject = create<Model>(() => behaviourOf(currentModel()));

useDocument.subscribe(({ model }) => {
  const subject = behaviourOf(model);
  if (keyOf(subject) !== keyOf(useSubject.getState())) useSubject.setState(subject, true);
});
