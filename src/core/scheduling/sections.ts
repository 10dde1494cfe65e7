import type { Section } from "../model/section";

export const SCHEDULING_SECTIONS: readonly Section[] = [];
