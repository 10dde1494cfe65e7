import type { LOOPING_ANALYSES } from "../../core/looping/analyses";
import type { Reports } from "./report";

export const LOOPING_REPORTS: Reports<keyof typeof LOOPING_ANALYSES> = {};
