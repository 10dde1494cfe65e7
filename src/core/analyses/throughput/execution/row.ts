import { execution } from "../../../graph/execution";
import { whole } from "../../options";
import { analysis } from "../../row";
import { executionLines, firingTable } from "./report";

export const executionRow = analysis({
  question: "When does each firing start, if all start as early as they can?",
  options: { iterations: whole(1, "run at least this many iterations") },
  run: execution,
  examples: ["graph.xml", "graph.xml --iterations 10 --json"],
  report: executionLines,
  csvFields: ["period", "periodic", "truncated"],
  // Every worker loads this row at its start, and never draws.
  figures: [
    { title: "Gantt chart", draw: async (result, model) => (await import("./figures")).ganttFigure(result, model) },
    { title: "Fill levels", draw: async (result, model) => (await import("./figures")).fillFigure(result, model) },
  ],
  table: firingTable,
  file: null,
});
