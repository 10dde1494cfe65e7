import { Refusal } from "../../model/errors";
import type { Model } from "../../model/model";
import { bodyOf } from "./pipeline/body";
import { readPlatform } from "./platform";
import { readTimingConstraints } from "./synthesize/problem";

/** The first rule that the hardware description breaks. */
export function hardwareProblem(model: Model): string | undefined {
  try {
    bodyOf(readPlatform(model));
    readTimingConstraints(model);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}
