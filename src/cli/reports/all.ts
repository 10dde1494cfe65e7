import type { AnalysisName } from "../../core/analyses";
import type { Reports } from "./report";
import { HARDWARE_REPORTS } from "./hardware";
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
  ...HARDWARE_REPORTS,
  ...THEORY_REPORTS,
};
