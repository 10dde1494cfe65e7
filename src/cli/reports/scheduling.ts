import type { SCHEDULING_ANALYSES } from "../../core/scheduling/analyses";
import type { Reports } from "./report";

export const SCHEDULING_REPORTS: Reports<keyof typeof SCHEDULING_ANALYSES> = {};
