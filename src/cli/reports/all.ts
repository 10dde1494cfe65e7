import type { AnalysisName } from "../../core/analyses/table";
import type { Reports } from "./report";
import { MATCH_REPORTS } from "./match";
import { PIPELINE_REPORTS } from "./pipeline";
import { SYNTHESIS_REPORTS } from "./synthesize";
import { LOOPING_REPORTS } from "./looping";
import { MAPPING_REPORTS } from "./mapping";
import { SCHEDULING_REPORTS } from "./scheduling";
import { STORAGE_REPORTS } from "./storage";
import { THEORY_REPORTS } from "./theory";
import { THROUGHPUT_REPORTS } from "./throughput";

export const REPORTS: Reports<AnalysisName> = {
  ...THROUGHPUT_REPORTS,
  ...STORAGE_REPORTS,
  ...SCHEDULING_REPORTS,
  ...MAPPING_REPORTS,
  ...LOOPING_REPORTS,
  ...MATCH_REPORTS,
  ...PIPELINE_REPORTS,
  ...SYNTHESIS_REPORTS,
  ...THEORY_REPORTS,
};
