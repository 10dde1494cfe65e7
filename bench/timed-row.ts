// A row of a table for one run of a search.
import type { RunContext } from "../src/core/search/progress";
import { rounded } from "./measure";
import { now, withTimeLimit } from "../src/core/search/budget";

export const TIMES = ["first answer ms", "total ms", "CPU ms"];

export type Row = (string | number)[];
type Context = RunContext<{ readonly status: string }>;

export const percent = (part: number, whole: number): string => `${Math.round((100 * part) / whole)}%`;

/** A row of `figures` for an answer, with its times. */
export async function timedRow<Result extends { readonly status: string }>(
  name: string,
  seconds: number,
  search: (context: Context) => Promise<Result>,
  figures: (result: Result) => Row | false,
): Promise<Row> {
  const [started, usage] = [now(), process.cpuUsage()];
  let first = Infinity;
  const progress: Context["progress"] = ({ status }) => {
    if (status === "ok") first = Math.min(first, now());
  };
  const result = await withTimeLimit(seconds, () => search({ progress }));
  const times = [first - started, now() - started, process.cpuUsage(usage).user / 1000];
  return [name, ...times.map(rounded), ...(figures(result) || [result.status])];
}
