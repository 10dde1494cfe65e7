import type { ViewEntry } from "../controls/view-entry";

export const CODE_VIEWS: readonly ViewEntry[] = [];
