import { lookUp, type Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { unitsOf } from "../../../model/units";
import { columns } from "../../../text/columns";
import { listed } from "../../../text/counts";
import { bytesText, timeText } from "../../../text/quantities";
import { whatProducedDesign } from "../../mapping";
import { toggle, whole } from "../../options";
import { table } from "../../result-table";
import { search } from "../../row";
import { isUsersFile } from "./files";
import { misplacedParameters } from "./kept-actors";
import { type Program, program } from "./program";
import { howCoresWait, whatProgramRuns } from "./sentences";

function programLines(result: Program, model: Model): string[] {
  const { cores, binding, memory, files, notes, design } = result;
  const rows = cores
    .filter(({ order }) => order.length > 0)
    .map(({ id, load }) => [
      displayName(id),
      timeText(load, unitsOf(model)),
      bytesText(lookUp(memory.cores, id) ?? 0),
      listed(
        Object.keys(binding).filter((actor) => binding[actor] === id),
        8,
      ),
    ]);
  return [
    `${whatProgramRuns(result, model)} ${howCoresWait(result)}`,
    ...(design === "bind" ? [whatProducedDesign(result)] : []),
    ...notes,
    ...columns([
      ["core", "load", "buffers", "actors"],
      ...rows,
      ...(memory.shared > 0 ? [["shared", "", bytesText(memory.shared)]] : []),
    ]),
    `Files: ${Object.keys(files).join(", ")}.`,
  ];
}

export const programRow = search({
  question: "What is the C program that runs this graph on one core or several?",
  options: {
    processors: whole(1, "bind to so many cores, if the model has no design (default: its own cores, or one)"),
    rebind: toggle("switch", "make a new design, even if the model has a deployment or a mapping"),
  },
  run: program,
  examples: [
    "graph.xml --processors 4 --out build",
    "deployed.json --out build",
    "graph.json --times build/profile.csv --rebind --processors 2 --out build",
  ],
  report: programLines,
  csvFields: ["design", "period", "memory.total", "memory.shared", "syncCount"],
  figures: [],
  table: ({ memory }) => table("Memory by channel", ["channel", "bytes"], () => Object.entries(memory.channels)),
  file: null,
  folder: {
    help: "write the program there. Your actors.c, main.c and Makefile are never overwritten",
    files: ({ files }) =>
      Object.entries(files).map(([name, text]) => ({
        name,
        text,
        isUsers: isUsersFile(name),
        warningsFor: name === "actors.c" ? (kept) => misplacedParameters(kept, text) : undefined,
      })),
  },
});
