import type { Notes } from "../figures/graph-drawing";
import type { Model } from "../model/model";

/** What the hardware analyses read from the model, in a few words for the canvas. */
export function hardwareNotes(_model: Model): Notes {
  return {};
}
