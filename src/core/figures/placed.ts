import { autoLayout } from "./auto-layout";
import { moveActors } from "../model/edits";
import type { Model } from "../model/model";

/** A figure keeps the file's positions, unless some actor has none. */
export const placed = (model: Model): Model =>
  model.actors.every(({ position }) => position) ? model : moveActors(model, autoLayout(model));
