import type { Section } from "../model/section";

export const MAPPING_SECTIONS: readonly Section[] = [];
