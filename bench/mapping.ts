import type { Sections } from "./setting";

export const MAPPING_BENCH: Sections = {};
