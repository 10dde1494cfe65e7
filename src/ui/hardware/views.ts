import type { ViewEntry } from "../controls/view-entry";

export const HARDWARE_VIEWS: readonly ViewEntry[] = [];
