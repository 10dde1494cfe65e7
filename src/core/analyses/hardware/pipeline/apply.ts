import { lookUp, type Model } from "../../../model/model";
import { withBuilt } from "../apply";
import { readPlatform } from "../platform";
import type { Pipeline } from "./result";

export function withPipeline(model: Model, { schedule, question }: Pipeline): Model {
  const { candidates, resources } = readPlatform(model, question.library);
  return withBuilt(model, (id, index) => {
    const [placement, [row]] = [lookUp(schedule, id), candidates[index]];
    const units = placement?.unit === undefined ? undefined : [`${resources[row.resource].id} ${placement.unit}`];
    return placement && { implementation: row.id, start: placement.start, units };
  });
}
