// Answers a request to bring elements into view: whatever hides them gives way, and then the view moves.
import type { Elements } from "../core/model/model";
import { subsystemsOf } from "../core/model/subsystems";
import { expandSubsystems } from "./canvas-commands";
import { currentModel } from "./document";
import { actorsAt, showAll, showNeighbours, useIsolation } from "./isolation";
import { isDrawable } from "./opening";
import { countOf, useSelection } from "./selection";
import { useWorkspace } from "./workspace";

function bringIntoView(elements: Elements): void {
  const model = currentModel();
  const actors = actorsAt(model, elements);
  if (actors.length === 0) return;
  const { part } = useIsolation.getState();
  const shown = new Set(part?.elements.actors);
  const isInBox =
    countOf(elements) === 1 && part?.subsystems?.some((box) => actors.some((id) => box.actors.includes(id)));
  if (!part || isInBox || !actors.every((id) => shown.has(id))) {
    if (part?.kind === "neighbours" || !isDrawable(model)) return void showNeighbours(elements);
    showAll();
    const hiding = subsystemsOf(model).filter(
      ({ collapsed, allActors }) => collapsed && countOf(elements) === 1 && actors.some((id) => allActors.includes(id)),
    );
    if (hiding.length > 0) expandSubsystems(hiding.map(({ id }) => id));
  }
  useWorkspace.setState({ fitRequest: { actors, isIfNeeded: true } });
}

/** Returns a function that ends it. */
export function startRevealing(): () => void {
  return useSelection.subscribe(({ sought }, earlier) => {
    if (sought && sought !== earlier.sought) bringIntoView(sought);
  });
}
