// The one table of analyses. The command line, the workers and the views all derive from it.
import type { Analysis } from "./row";
import { HARDWARE_ANALYSES } from "./hardware/analyses";
import { LOOPING_ANALYSES } from "./looping/analyses";
import { MAPPING_ANALYSES } from "./mapping/analyses";
import { SCHEDULING_ANALYSES } from "./scheduling/analyses";
import { STORAGE_ANALYSES } from "./storage/analyses";
import { THEORY_ANALYSES } from "./theory/analyses";
import { THROUGHPUT_ANALYSES } from "./throughput/analyses";

const TABLE = {
  ...THROUGHPUT_ANALYSES,
  ...STORAGE_ANALYSES,
  ...SCHEDULING_ANALYSES,
  ...MAPPING_ANALYSES,
  ...LOOPING_ANALYSES,
  ...HARDWARE_ANALYSES,
  ...THEORY_ANALYSES,
};

export type AnalysisName = keyof typeof TABLE;
export type OptionsOf<Name extends AnalysisName> = Parameters<(typeof TABLE)[Name]["run"]>[1];
export type ResultOf<Name extends AnalysisName> = Awaited<ReturnType<(typeof TABLE)[Name]["run"]>>;

export const ANALYSES: { readonly [Name in AnalysisName]: Analysis<OptionsOf<Name>, ResultOf<Name>> } = TABLE;
