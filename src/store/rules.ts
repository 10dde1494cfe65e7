// The rules that an open exercise puts on the page.
import { create } from "zustand";
import type { Model } from "../core/model/model";
import { type Editable, RESULTS, type Result, whyForbidden } from "../lessons/rules";
import { currentModel, history, useDocument } from "./document";
import { useLink } from "./links";
import { notify } from "./notices";

export interface Rules {
  readonly hidden: readonly Result[];
  /** Absent where anything may be changed. */
  readonly edits?: { readonly start: Model; readonly editable: readonly Editable[] };
}

export const NO_RULES: Rules = { hidden: [] };

export const useRules = create<Rules>(() => NO_RULES);

/** The code that reads an exercise loads on demand. Until it has, nothing may show. */
export const WHILE_LOADING: Rules = { hidden: RESULTS };

useLink.subscribe(({ exercise }) => useRules.setState(exercise === undefined ? NO_RULES : WHILE_LOADING, true));

export const useIsHidden = (result: Result): boolean => useRules(({ hidden }) => hidden.includes(result));

export function mayEdit({ edits }: Rules, aspect: Editable = "structure"): boolean {
  return !edits || edits.editable.includes(aspect) || edits.editable.includes("structure");
}

export function objectionTo(model: Model): string | undefined {
  const { edits } = useRules.getState();
  return edits && whyForbidden(edits.start, model, edits.editable);
}

// Fields ask before they edit. Any other forbidden edit is taken back, once the history has it and before it is painted.
useDocument.subscribe(({ id, model }, earlier) => {
  const objection = id === earlier.id && !objectionTo(earlier.model) && objectionTo(model);
  if (!objection) return;
  queueMicrotask(() => {
    if (currentModel() !== model) return;
    history.getState().undo();
    history.setState({ futureStates: [] });
    notify("error", "That change was not made", [objection]);
  });
});
