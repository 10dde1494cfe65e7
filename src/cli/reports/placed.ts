import { autoLayout } from "../../core/figures/auto-layout";
import { moveActors } from "../../core/model/edits";
import type { Model } from "../../core/model/model";

/** A figure keeps the file's positions, unless some actor has none. */
export const placed = (model: Model): Model =>
  model.actors.every(({ position }) => position) ? model : moveActors(model, autoLayout(model));
