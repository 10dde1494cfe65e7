import type { Sections } from "./setting";

export const LOOPING_BENCH: Sections = {};
