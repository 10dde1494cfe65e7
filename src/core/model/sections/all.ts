import { HARDWARE_SECTIONS } from "./hardware";
import { MAPPING_SECTIONS } from "./mapping";
import { DEPLOYMENT, MULTICORE } from "./multicore";
import { NOTES } from "./notes";
import { RANGES } from "./ranges";
import { VARIANTS } from "./variants";
import { SUBSYSTEMS } from "./subsystems";
import { IO, type Section } from "../section";
import { SCHEDULING_SECTIONS } from "./scheduling";

/** Every optional section of the model file. */
export const SECTIONS: readonly Section[] = [
  IO,
  ...SCHEDULING_SECTIONS,
  ...MAPPING_SECTIONS,
  ...HARDWARE_SECTIONS,
  RANGES,
  VARIANTS,
  SUBSYSTEMS,
  NOTES,
  MULTICORE,
  DEPLOYMENT,
];
