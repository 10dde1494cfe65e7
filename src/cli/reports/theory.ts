import type { THEORY_ANALYSES } from "../../core/theory/analyses";
import type { Reports } from "./report";

export const THEORY_REPORTS: Reports<keyof typeof THEORY_ANALYSES> = {};
