import type { MAPPING_ANALYSES } from "../../core/mapping/analyses";
import type { Reports } from "./report";

export const MAPPING_REPORTS: Reports<keyof typeof MAPPING_ANALYSES> = {};
