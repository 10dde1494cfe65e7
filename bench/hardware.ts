import type { Sections } from "./setting";

export const HARDWARE_BENCH: Sections = {};
