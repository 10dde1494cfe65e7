import type { ViewEntry } from "../controls/view-entry";

export const THEORY_VIEWS: readonly ViewEntry[] = [];
