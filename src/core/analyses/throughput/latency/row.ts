import { columns } from "../../../text/columns";
import { unitsOf } from "../../../model/units";
import { timeWithRatio } from "../throughput/sentences";
import { name, paceOption } from "../../options";
import { analysis } from "../../row";
import { latency } from "./latency";

export const latencyRow = analysis({
  question: "How long does an iteration take from one actor to another?",
  options: {
    from: name("ACTOR", "where the iteration starts"),
    to: name("ACTOR", "where it ends"),
    pace: paceOption('the pace of the first actor, such as 5 or "48 kHz"'),
  },
  run: latency,
  examples: ["graph.xml --from source --to sink", "graph.xml --from source --to sink --pace 5"],
  report: ({ first, steady }, model) =>
    columns([
      ["First iteration", timeWithRatio(first, unitsOf(model))],
      ["Steady state", timeWithRatio(steady, unitsOf(model))],
    ]),
  csvFields: ["first", "steady"],
  figures: [],
  table: null,
  file: null,
});
