import { writeJson } from "../../../formats/json/json";
import type { Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { unitsOf } from "../../../model/units";
import { columns, pairs } from "../../../text/columns";
import { listed } from "../../../text/counts";
import { timeText } from "../../../text/quantities";
import { names, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { search } from "../../row";
import { bind } from "./bind";
import { withDeployment } from "./deployment";
import { ganttFigure } from "./gantt";
import { loadsFigure } from "./loads-figure";
import type { Bound } from "./result";
import {
  MOST_CAPACITIES_SHOWN,
  runsText,
  shareOf,
  whatDesignShows,
  whatDesignStores,
  whatLimitsDesign,
  whatProducedDesign,
} from "./sentences";

function bindLines(result: Bound, model: Model): string[] {
  const { cores, binding, period, capacities } = result;
  const actorsOn = (core: string): string[] => Object.keys(binding).filter((actor) => binding[actor] === core);
  const loads = cores.map(({ id, type, load }) => [
    `${displayName(id)}${type === undefined ? "" : ` (${displayName(type)})`}`,
    timeText(load, unitsOf(model)),
    shareOf(load, period),
    listed(actorsOn(id), 8),
  ]);
  const orders = cores.flatMap(({ id, warmup, order }) => [
    ...(warmup.length > 0 ? [[displayName(id), "first", runsText(warmup)]] : []),
    ...(order.length > 0 ? [[displayName(id), "repeats", runsText(order)]] : []),
  ]);
  const channels = Object.keys(capacities).length;
  return [
    whatDesignShows(result, model),
    `${whatLimitsDesign(result)} ${whatDesignStores(result)}`,
    whatProducedDesign(result),
    ...columns([["core", "load", "busy", "actors"], ...loads]),
    ...columns(orders),
    ...(channels > 0 && channels <= MOST_CAPACITIES_SHOWN ? [`Capacities: ${pairs(capacities)}`] : []),
  ];
}

export const bindRow = search({
  question: "Which core runs each actor, in what order and with what buffers, for the shortest period?",
  options: {
    processors: whole(1, "so many cores that are alike (default: the model's own cores)"),
    pin: names("ACTOR=CORE", "keep these actors on these cores"),
    quick: toggle("switch", "leave out the random searches for a shorter period and less storage"),
    weighted: toggle("switch", "count each slot as its channel's token size"),
    evaluate: toggle("switch", "search nothing, and rate the model's own deployment"),
  },
  run: bind,
  examples: [
    "graph.xml --processors 4 --out deployed.json",
    "graph.json --pin adc=big --time-limit 10",
    "deployed.json --evaluate",
  ],
  report: bindLines,
  csvFields: ["period", "lowerBound", "optimal", "size", "bytes", "binding"],
  figures: [
    { title: "Cores and their loads", draw: loadsFigure },
    { title: "Gantt chart", draw: ganttFigure },
  ],
  table: ({ cores }) =>
    table("Orders", ["core", "part", "turn", "actor", "firings"], () =>
      cores.flatMap((core) =>
        (["warmup", "order"] as const).flatMap((part) =>
          core[part].map(([actor, count], turn) => [core.id, part, turn + 1, actor, count]),
        ),
      ),
    ),
  file: {
    help: "write the model with this design as its deployment",
    text: (result, model) => writeJson(withDeployment(model, result)).text,
  },
});
