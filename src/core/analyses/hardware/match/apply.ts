import { applyChanges } from "../../../model/edits";
import { lookUp, type Model } from "../../../model/model";
import { withBuilt } from "../apply";
import { DEFAULT_IMPLEMENTATION } from "../platform";
import type { MatchDesign } from "./match";

export function withMatch(model: Model, { tokens, implementations }: MatchDesign): Model {
  const retimed = applyChanges(
    model,
    Object.entries(tokens).map(([channel, count]) => ({ channel, set: { tokens: count } })),
  );
  return withBuilt(retimed, (id) => ({ implementation: lookUp(implementations, id) ?? DEFAULT_IMPLEMENTATION }));
}
