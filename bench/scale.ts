import type { Sections } from "./setting";

export const SCALE_BENCH: Sections = {};
