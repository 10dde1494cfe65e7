// Files that hold several graphs open one at a time.
import { Refusal } from "../model/errors";
import { clipped } from "../model/names";
import { type Imported, listSome, noteOn } from "./source";

/** The index of the name wanted, in any letter case if none matches exactly. By default, the first. */
export function chooseScenario(names: readonly string[], wanted: string | undefined): number {
  if (wanted === undefined) return 0;
  const exact = names.indexOf(wanted);
  const index = exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  if (index >= 0) return index;
  const choice = names.length > 0 ? `Choose from ${listSome(names, 20)}.` : "This file has none.";
  throw new Refusal("invalid-option", `There is no scenario "${clipped(wanted)}". ${choice}`);
}

/** Adds the choice that was made. `caveat` says what one graph alone cannot show. */
export function asScenario(imported: Imported, names: readonly string[], index: number, caveat = ""): Imported {
  const opened = names[index];
  const others = names.filter((_, other) => other !== index);
  const lead = `Opened the scenario ${clipped(opened)}.${caveat && ` ${caveat}`} The others are`;
  const notes = caveat ? [...noteOn(lead, others), ...imported.notes] : [...imported.notes, ...noteOn(lead, others)];
  return { model: imported.model, notes, scenarios: { names, opened } };
}
