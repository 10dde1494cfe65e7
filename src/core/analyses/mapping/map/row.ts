import { writeJson } from "../../../formats/json/json";
import { withSection } from "../../../model/section";
import { MAPPING, type Mapping } from "../../../model/sections/mapping";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { processorName } from "../../../text/processors";
import { choice, expand, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import { ganttFigure, mappingFigure, searchFigure } from "./figures";
import { whatBreaksMapping } from "../bad-mapping";
import { ratingsIn, whatMappingShows, whatProducedMapping } from "./sentences";
import { map, MAP_METHODS } from "./map";

const orderLines = (mapping: Mapping): string[] =>
  columns(mapping.map((order, processor) => [processorName(processor), order.join(" ")]));

function mapLines(result: AnswerOf<typeof map>): string[] {
  if (result.status !== "ok") return [whatBreaksMapping(result)];
  const { mapping, criticalCycle, splits, statistics } = result;
  return [
    whatMappingShows(result),
    whatProducedMapping(result),
    ...orderLines(mapping),
    ...(criticalCycle.length > 0 ? [`Critical cycle: ${criticalCycle.join(" ")}`] : []),
    ...Object.entries(splits).map(
      ([id, [sender, receiver]]) => `${id}: ${sender} at the sender, ${receiver} at the receiver`,
    ),
    `${ratingsIn(statistics)}, ${counted(statistics.cuts, "cut")}, ${counted(statistics.conflicts, "conflict")}.`,
  ];
}

export const mapRow = search({
  question: "Which actor goes on which processor, and in what order, for the highest throughput?",
  options: {
    processors: whole(1, "use at most this many"),
    method: choice(MAP_METHODS, "rate partial mappings inside the solver, or only complete ones"),
    evaluate: toggle("switch", "search nothing, and rate the model's own mapping"),
    symmetry: toggle("off", "do not break the symmetry between processors"),
    loadCuts: toggle("off", "do not cut off a processor that has too much work in any order"),
    warmStart: toggle("off", "do not look for mappings by list scheduling and annealing"),
    bounds: toggle("off", "do not compute lower bounds, or stop at them"),
    eagerOrders: toggle("off", "do not order two actors as soon as they share a processor"),
    rateEvery: whole(1, "assignments between ratings of a partial mapping (default: the number of actors)"),
    expand,
  },
  run: map,
  examples: [
    "graph.json --processors 3 --out mapped.json",
    "graph.xml --processors 4 --expand --time-limit 10",
    "mapped.json --evaluate",
  ],
  report: mapLines,
  csvFields: ["period", "lowerBound", "optimal", "mapping"],
  figures: [
    { title: "Mapping", draw: mappingFigure },
    { title: "Gantt chart", draw: ganttFigure },
    { title: "Search progress", draw: searchFigure },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Mapping", ["processor", "turn", "actor"], () =>
          Object.entries(result.mapping).flatMap(([processor, order]) =>
            order.map((actor, turn) => [processor, turn + 1, actor]),
          ),
        )
      : undefined,
  file: {
    help: "write the model with this mapping, ready for resync",
    text: (result, model) =>
      result.status === "ok" ? writeJson(withSection(model, MAPPING, result.mapping)).text : undefined,
  },
});
