// The one table of analyses. The command line, the API, the workers and the exports all derive from it.
import { isSingleRate } from "../graph/single-rate";
import { ignoringPaces } from "./ignoring-paces";
import type { Row } from "./row";
import { programRow } from "./code/program/row";
import { keyFiguresRow } from "./comparing/key-figures/row";
import { matchFrontRow } from "./hardware/match-front/row";
import { matchRow } from "./hardware/match/row";
import { pipelineRow } from "./hardware/pipeline/row";
import { synthesizeRow } from "./hardware/synthesize/row";
import { loopedScheduleRow } from "./looping/looped-schedule/row";
import { offeringBind } from "./mapping/bind/remedy";
import { bindRow } from "./mapping/bind/row";
import { exploreRow } from "./mapping/explore/row";
import { mapRow } from "./mapping/map/row";
import { resyncRow } from "./mapping/resync/row";
import { expandRow } from "./scheduling/expand/row";
import { processorFrontRow } from "./scheduling/processor-front/row";
import { retimeRow } from "./scheduling/retime/row";
import { scheduleRow } from "./scheduling/schedule/row";
import { unfoldRow } from "./scheduling/unfold/row";
import { verifyRow } from "./scheduling/verify/row";
import { compareBuffersRow } from "./storage/compare-buffers/row";
import { fpgaBuffersRow } from "./storage/fpga-buffers/row";
import { minBuffersRow } from "./storage/min-buffers/row";
import { paretoRow } from "./storage/pareto/row";
import { balanceRow } from "./theory/balance/row";
import { constraintGraphRow } from "./theory/constraint-graph/row";
import { cyclesRow } from "./theory/cycles/row";
import { maxPlusRow } from "./theory/max-plus/row";
import { singleRateRow } from "./theory/single-rate/row";
import { stateSpaceRow } from "./theory/state-space/row";
import { adviceRow } from "./throughput/advice/row";
import { executionRow } from "./throughput/execution/row";
import { latencyRow } from "./throughput/latency/row";
import { realTimeRow } from "./throughput/real-time/row";
import { sensitivityRow } from "./throughput/sensitivity/row";
import { throughputRow } from "./throughput/throughput/row";

const TABLE = {
  throughput: throughputRow,
  "real-time": realTimeRow,
  advice: adviceRow,
  sensitivity: sensitivityRow,
  latency: latencyRow,
  execution: executionRow,
  "key-figures": keyFiguresRow,
  pareto: paretoRow,
  "min-buffers": minBuffersRow,
  "fpga-buffers": ignoringPaces(fpgaBuffersRow),
  "compare-buffers": compareBuffersRow,
  schedule: offeringBind(ignoringPaces(scheduleRow)),
  "processor-front": ignoringPaces(processorFrontRow),
  verify: ignoringPaces(verifyRow),
  retime: retimeRow,
  unfold: ignoringPaces(unfoldRow, { printsModel: true }),
  expand: ignoringPaces(expandRow, { unless: isSingleRate, printsModel: true }),
  bind: bindRow,
  map: offeringBind(ignoringPaces(mapRow)),
  resync: ignoringPaces(resyncRow),
  explore: exploreRow,
  program: programRow,
  "looped-schedule": loopedScheduleRow,
  match: ignoringPaces(matchRow),
  "match-front": ignoringPaces(matchFrontRow),
  pipeline: ignoringPaces(pipelineRow),
  synthesize: ignoringPaces(synthesizeRow),
  balance: balanceRow,
  "single-rate": ignoringPaces(singleRateRow),
  "constraint-graph": constraintGraphRow,
  "max-plus": maxPlusRow,
  "state-space": stateSpaceRow,
  cycles: cyclesRow,
};

export type AnalysisName = keyof typeof TABLE;
export type OptionsOf<Name extends AnalysisName> = Parameters<(typeof TABLE)[Name]["run"]>[1];
export type ResultOf<Name extends AnalysisName> = Awaited<ReturnType<(typeof TABLE)[Name]["run"]>>;

export const ANALYSES: { readonly [Name in AnalysisName]: Row<OptionsOf<Name>, ResultOf<Name>> } = TABLE;
