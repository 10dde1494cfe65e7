import { grouped } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { TimeWriter } from "../sentences";
import type { Cycles } from "./cycles";

export function whatCyclesShow({ cycles, complete, period }: Cycles, time: TimeWriter = String): string {
  if (cycles.length === 0) return "There is no cycle, so nothing limits the throughput.";
  const count = complete ? counted(cycles.length, "cycle") : `${grouped(cycles.length)} of many cycles`;
  return `${count}. The largest ratio of all is ${time(period)}, the period.`;
}
