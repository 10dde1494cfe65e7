import type { Section } from "../model/section";

export const HARDWARE_SECTIONS: readonly Section[] = [];
