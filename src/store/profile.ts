// Opening a program's profile sets the times of the open graph, in one step to undo.
import { decode } from "../core/formats/decode";
import { withMeasuredTimes } from "../core/formats/profile/measured-times";
import { Refusal } from "../core/model/errors";
import { currentModel, edit } from "./document";
import { notify } from "./notices";
import { objectionTo } from "./rules";

export async function openProfile(file: File): Promise<void> {
  const { text } = decode(new Uint8Array(await file.arrayBuffer()));
  const { model, notes } = withMeasuredTimes(currentModel(), text);
  const objection = !objectionTo(currentModel()) && objectionTo(model);
  if (objection) throw new Refusal("not-applicable", objection);
  edit("Set measured times", () => model);
  notify("info", `Set the times from ${file.name}`, notes);
}
