import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pool } from "./pool";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const workers = [];
  const pool = new Pool(1, () => {
    const worker = {
      remote: workers.length,
      isEnded: false,
      onCrash: (listener) => (worker.crash = listener),
      end: () => (worker.isEnded = true),
    };
    workers.push(worker);
    return worker;
  });
  const taking = (milliseconds) => (remote) =>
    new Promise((resolve) => setTimeout(() => resolve({ kind: "done", value: remote }), milliseconds));
  return { workers, pool, taking };
}

test("a quick stale job keeps its worker, and its answer is dropped", async () => {
  const { workers, pool, taking } = setUp();
  const heard = vi.fn();
  const stale = pool.start(taking(10));
  void stale.outcome.then(heard);
  stale.cancel();
  const fresh = pool.start(taking(10));
  await vi.runAllTimersAsync();
  expect([await fresh.outcome, heard.mock.calls, workers[0].isEnded]).toEqual([{ kind: "done", value: 0 }, [], false]);
});

test("a slow stale job loses its worker, and one that never began is skipped", async () => {
  const { workers, pool, taking } = setUp();
  const skipped = vi.fn();
  pool.start(taking(60_000)).cancel();
  pool.start(skipped).cancel();
  const fresh = pool.start(taking(10));
  await vi.advanceTimersByTimeAsync(200);
  expect([await fresh.outcome, workers[0].isEnded, skipped.mock.calls]).toEqual([{ kind: "done", value: 1 }, true, []]);
});

test("a crash is reported, and the next job gets a new worker", async () => {
  const { workers, pool, taking } = setUp();
  const doomed = pool.start(taking(60_000));
  workers[0].crash("out of memory");
  const next = pool.start(taking(10));
  await vi.advanceTimersByTimeAsync(20);
  expect([await doomed.outcome, await next.outcome]).toEqual([
    { kind: "crashed", message: "out of memory" },
    { kind: "done", value: 1 },
  ]);
});

test("a worker whose solver failed gives its answer, and is replaced", async () => {
  const { workers, pool } = setUp();
  const reply = { kind: "done", value: { stoppedBy: "solver-failure" } };
  expect(await pool.start(async () => reply).outcome).toEqual(reply);
  expect(workers[0].isEnded).toBe(true);
});
