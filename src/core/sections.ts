import { HARDWARE_SECTIONS } from "./hardware/sections";
import { MAPPING_SECTIONS } from "./mapping/sections";
import { IO, type Section } from "./model/section";
import { SCHEDULING_SECTIONS } from "./scheduling/sections";

/** Every optional section of the model file. */
export const SECTIONS: readonly Section[] = [IO, ...SCHEDULING_SECTIONS, ...MAPPING_SECTIONS, ...HARDWARE_SECTIONS];
