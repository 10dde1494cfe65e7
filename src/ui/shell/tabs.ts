import type { Result } from "../../lessons/rules";
import { givesAway } from "../../lessons/views";
import type { ViewEntry } from "../controls/view-entry";
import { CODE_VIEWS } from "../code/views";
import { COMPARE_VIEWS } from "../compare/views";
import { EXECUTION_VIEWS } from "../execution/views";
import { HARDWARE_VIEWS } from "../hardware/views";
import { MAPPING_VIEWS } from "../mapping/views";
import { SCHEDULING_VIEWS } from "../scheduling/views";
import { STORAGE_VIEWS } from "../storage/views";
import { TABLE_VIEWS } from "../table/views";
import { THEORY_VIEWS } from "../theory/views";

/** Tabs are named after the user's question, never after a paper. */
const TABS: readonly { readonly title: string; readonly views: readonly ViewEntry[] }[] = [
  { title: "Execution", views: EXECUTION_VIEWS },
  { title: "Storage", views: STORAGE_VIEWS },
  // Mapping comes first: it suits every graph, keeps paces and units, and leads to the program.
  { title: "Processors", views: [...MAPPING_VIEWS, ...SCHEDULING_VIEWS] },
  { title: "Hardware", views: HARDWARE_VIEWS },
  { title: "Code", views: CODE_VIEWS },
  { title: "Compare", views: COMPARE_VIEWS },
  { title: "Theory", views: THEORY_VIEWS },
  { title: "Table", views: TABLE_VIEWS },
].filter(({ views }) => views.length > 0);

/** The tabs and views that compute nothing that the open exercise hides. */
export function tabsWithout(hidden: readonly Result[]): typeof TABS {
  return TABS.map(({ title, views }) => ({
    title,
    views: views.filter(({ name }) => !givesAway(name, hidden)),
  })).filter(({ views }) => views.length > 0);
}
