import { MATCH_ANALYSES } from "./match/analyses";
import { PIPELINE_ANALYSES } from "./pipeline/analyses";
import { SYNTHESIS_ANALYSES } from "./synthesize/analyses";

export const HARDWARE_ANALYSES = { ...MATCH_ANALYSES, ...PIPELINE_ANALYSES, ...SYNTHESIS_ANALYSES };
