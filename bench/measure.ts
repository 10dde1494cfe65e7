import { columns } from "../src/core/text/columns";

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}

export function timed<T>(work: () => T): { value: T; milliseconds: number } {
  const started = performance.now();
  const value = work();
  return { value, milliseconds: performance.now() - started };
}

/** The median of the runs that fit in `budget` milliseconds after a first one, which stands alone if it takes seconds. */
export function warmTime<T>(work: () => T, budget = 200): { value: T; milliseconds: number } {
  const first = timed(work);
  if (first.milliseconds > 2000) return first;
  const times: number[] = [];
  for (const end = performance.now() + budget; times.length < 3 || performance.now() < end; )
    times.push(timed(work).milliseconds);
  return { value: first.value, milliseconds: percentile(times, 0.5) };
}

export const rounded = (value: number): string => String(Number(value.toPrecision(value >= 100 ? 3 : 2)));

export function printSection(
  title: string,
  rows: readonly (readonly (string | number)[])[],
  conclusions: readonly string[] = [],
): void {
  console.log(["", `## ${title}`, ...columns(rows), ...conclusions].join("\n"));
}
