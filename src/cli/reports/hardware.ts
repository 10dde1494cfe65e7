import type { HARDWARE_ANALYSES } from "../../core/hardware/analyses";
import type { Reports } from "./report";

export const HARDWARE_REPORTS: Reports<keyof typeof HARDWARE_ANALYSES> = {};
