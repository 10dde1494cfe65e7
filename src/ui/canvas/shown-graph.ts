// Between the document's elements and those on the canvas, where a collapsed subsystem is one box.
import type { Elements } from "../../core/model/model";
import type { CollapsedView } from "../../core/model/subsystems";

/** The boxes that hold any of these actors or channels. */
export function shownFor({ boxOf }: CollapsedView, elements: Elements): Elements {
  if (boxOf.size === 0) return elements;
  return { actors: [...new Set(elements.actors.map((id) => boxOf.get(id) ?? id))], channels: elements.channels };
}

/** The document's actors that a box stands for. */
export function actorsBehind({ boxes }: CollapsedView, id: string): readonly string[] {
  return boxes.get(id)?.allActors ?? [id];
}
