import type { Model } from "../../../model/model";
import { columns } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { choice, names } from "../../options";
import { type AnswerOf, search } from "../../row";
import { loopBoxes } from "./loop-boxes";
import { LOOP_METHODS, loopedSchedule } from "./looped-schedule";
import { firingsIn } from "./pass-levels";
import { whatLoopsIgnore, whatLoopsNeed, whatProducedLoops, whyNoLoops } from "./sentences";

function scheduleLines(result: AnswerOf<typeof loopedSchedule>, model: Model): string[] {
  if (result.status !== "ok") return [`No schedule. ${whyNoLoops(result)}`];
  const [warmup, pass] = [result.warmup, result.firings].map(firingsIn);
  const ignored = whatLoopsIgnore(result);
  return [
    whatLoopsNeed(result, model),
    whatProducedLoops(result),
    ...(ignored ? [ignored] : []),
    `Schedule: ${result.text}`,
    `A pass is ${counted(pass, "firing")}${warmup > 0 ? `, after a warm-up of ${warmup}` : ""}.`,
    ...columns([["channel", "buffer"], ...Object.entries(result.buffers)]),
  ];
}

export const loopedScheduleRow = search({
  question: "With each actor's code written once, which loops keep the buffers small, and what is the C?",
  options: {
    method: choice(LOOP_METHODS, "loops with counters, or with fixed counts"),
    order: names("ACTOR", "write the actors in this order"),
  },
  run: loopedSchedule,
  examples: ["graph.xml --out graph.c", "graph.xml --method nested", "graph.xml --order A,C,B,D"],
  report: scheduleLines,
  csvFields: ["total", "lowerBound", "optimal", "text"],
  figures: [
    {
      title: "Loops",
      draw: (result, model) => (result.status === "ok" ? loopBoxes(model, result.schedule) : undefined),
    },
  ],
  table: null,
  file: { help: "write the C program there", text: (result) => (result.status === "ok" ? result.code : undefined) },
});
