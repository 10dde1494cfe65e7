import { onTestFinished, vi } from "vitest";

/** Replaces the clock for the rest of the test. It starts at 0, and moves on by `perReading` each time it is read. */
export function fakeClock(perReading = 0): { time: number } {
  const clock = { time: 0 };
  const spy = vi.spyOn(performance, "now").mockImplementation(() => (clock.time += perReading));
  onTestFinished(() => spy.mockRestore());
  return clock;
}
