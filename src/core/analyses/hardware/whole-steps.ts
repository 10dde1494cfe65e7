// A graph with fractional times in whole steps, with the hardware's own times counted in the same steps.
import type { Model } from "../../model/model";
import { peekSection, withSection } from "../../model/section";
import { DEADLINES, PLATFORM } from "../../model/sections/hardware";
import { inWholeSteps, stepsPerUnit } from "../../model/whole-steps";

/** The model itself if its times are whole. */
export function hardwareInSteps(given: Model): Model {
  const steps = stepsPerUnit(given).valueOf();
  if (steps === 1) return given;
  const scaled = <Item extends object>(item: Item, ...keys: string[]): Item => ({
    ...item,
    ...Object.fromEntries(
      Object.entries(item).flatMap(([key, time]) =>
        keys.includes(key) && typeof time === "number" ? [[key, time * steps]] : [],
      ),
    ),
  });
  let model = inWholeSteps(given);
  model = { ...model, channels: model.channels.map((channel) => scaled(channel, "lag")) };
  const deadlines = peekSection(given, DEADLINES)?.map((deadline) => scaled(deadline, "within"));
  if (deadlines) model = withSection(model, DEADLINES, deadlines);
  const platform = peekSection(given, PLATFORM);
  if (!platform) return model;
  return withSection(model, PLATFORM, {
    ...platform,
    resources: platform.resources?.map((resource) => scaled(resource, "reconfigure")),
    implementations: platform.implementations?.map((row) => ({
      ...scaled(row, "time", "interval"),
      paths: row.paths?.map((path) => scaled(path, "time")),
    })),
    transfers: platform.transfers?.map((transfer) => scaled(transfer, "time")),
  });
}
