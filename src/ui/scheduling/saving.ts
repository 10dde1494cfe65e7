import { withSection } from "../../core/model/section";
import { SCHEDULE, type Schedule } from "../../core/model/sections/scheduling";
import { edit } from "../../store/document";
import { changeSettings } from "./settings";

/** Nothing removes the saved schedule. */
export function saveSchedule(action: string, schedule: Schedule | undefined): void {
  edit(action, (model) => withSection(model, SCHEDULE, schedule));
  changeSettings({ showsSaved: true });
}
