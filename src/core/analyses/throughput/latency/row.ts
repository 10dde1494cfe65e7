import { columns } from "../../../text/columns";
import { withDecimal } from "../../../text/numbers";
import { name } from "../../options";
import { analysis } from "../../row";
import { latency } from "./latency";

export const latencyRow = analysis({
  question: "How long does an iteration take from one actor to another?",
  options: { from: name("ACTOR", "where the iteration starts"), to: name("ACTOR", "where it ends") },
  run: latency,
  examples: ["graph.xml --from source --to sink"],
  report: ({ first, steady }) =>
    columns([
      ["First iteration", withDecimal(first)],
      ["Steady state", withDecimal(steady)],
    ]),
  csvFields: ["first", "steady"],
  figures: [],
  table: null,
  file: null,
});
