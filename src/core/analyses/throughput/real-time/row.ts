import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { table } from "../../result-table";
import { analysis } from "../../row";
import { timeWithRatio } from "../throughput/sentences";
import { realTime } from "./real-time";
import { verdictOf, whatVerdictMeans } from "./sentences";

export const realTimeRow = analysis({
  question: "Can every paced actor keep its pace for ever, and with what delay?",
  options: {},
  run: realTime,
  examples: ["graph.json", "graph.json --set N=1..8 --csv"],
  report: (result, model) => {
    const times = [
      ["Needed period", result.neededPeriod],
      ["Period", result.period],
      ...Object.entries(result.status === "ok" ? result.starts : {}).map(([id, at]) => [`First start of ${id}`, at]),
    ];
    const mend = result.status === "late" && result.lacksOnlyRoom ? "pareto --full-speed" : "advice";
    return [
      `${verdictOf(model, result)}. ${whatVerdictMeans(model, result)}`,
      ...columns(times.map(([label, time]) => [label, timeWithRatio(time, unitsOf(model))])),
      ...(result.status === "late" ? [`For what mends it, run flowfront ${mend}.`] : []),
    ];
  },
  csvFields: ["neededPeriod", "period", "delay.time", "sparePercent"],
  figures: [],
  table: (result) =>
    result.status === "ok" ? table("First starts", ["actor", "start"], () => Object.entries(result.starts)) : undefined,
  file: null,
});
