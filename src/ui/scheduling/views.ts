import type { ViewEntry } from "../controls/view-entry";

export const SCHEDULING_VIEWS: readonly ViewEntry[] = [];
