import type { ViewEntry } from "../controls/view-entry";

export const MAPPING_VIEWS: readonly ViewEntry[] = [];
