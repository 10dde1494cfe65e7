import type { Sections } from "./setting";

export const SCHEDULING_BENCH: Sections = {};
