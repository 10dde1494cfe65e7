import type { LOOPING_ANALYSES } from "../../core/analyses/looping/analyses";
import { loopBoxes } from "../../core/analyses/looping/looped-schedule/loop-boxes";
import { whatLoopsNeed, whatProducedLoops, whyNoLoops } from "../../core/analyses/looping/looped-schedule/sentences";
import { firingsIn } from "../../core/analyses/looping/looped-schedule/pass-levels";
import { counted } from "../../core/text/counts";
import { columns } from "../../core/text/columns";
import { type Answer, type Reports, report } from "./report";

function scheduleLines(result: Answer<"looped-schedule">): string[] {
  if (result.status !== "ok") return [`No schedule. ${whyNoLoops(result)}`];
  const [warmup, pass] = [result.warmup, result.firings].map(firingsIn);
  return [
    whatLoopsNeed(result),
    whatProducedLoops(result),
    `Schedule: ${result.text}`,
    `A pass is ${counted(pass, "firing")}${warmup > 0 ? `, after a warm-up of ${warmup}` : ""}.`,
    ...columns([["channel", "buffer"], ...Object.entries(result.buffers)]),
  ];
}

export const LOOPING_REPORTS: Reports<keyof typeof LOOPING_ANALYSES> = {
  "looped-schedule": {
    ...report(["graph.xml --out graph.c", "graph.xml --method nested", "graph.xml --order A,C,B,D"], scheduleLines),
    figure: (result, model) => (result.status === "ok" ? loopBoxes(model, result.schedule) : undefined),
    file: { help: "write the C program there", text: (result) => (result.status === "ok" ? result.code : undefined) },
  },
};
