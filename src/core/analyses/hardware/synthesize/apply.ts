import { lookUp, type Model } from "../../../model/model";
import { peekSection, withSection } from "../../../model/section";
import { PLATFORM } from "../../../model/sections/hardware";
import { withBuilt } from "../apply";
import type { Synthesis } from "./result";

/** The resources also get the counts that were bought. */
export function withSynthesis(model: Model, { design, units }: Synthesis): Model {
  const built = withBuilt(model, (id) => {
    const actor = lookUp(design.actors, id);
    return (
      actor && {
        implementation: actor.implementation,
        start: actor.start,
        units: actor.units.map((unit) => `${actor.resource} ${unit}`),
      }
    );
  });
  const platform = peekSection(model, PLATFORM);
  const resources = platform?.resources?.map((resource) => ({
    ...resource,
    count: lookUp(units, resource.id) ?? resource.count,
  }));
  const isNews = resources?.some(({ count }, index) => count !== platform?.resources?.[index].count);
  return isNews ? withSection(built, PLATFORM, { ...platform, resources }) : built;
}
