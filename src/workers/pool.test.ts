import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pool } from "./pool";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp() {
  const hands = [];
  const pool = new Pool(1, () => {
    const hand = {
      remote: hands.length,
      isEnded: false,
      onCrash: (listener) => (hand.crash = listener),
      end: () => (hand.isEnded = true),
    };
    hands.push(hand);
    return hand;
  });
  const taking = (milliseconds) => (remote) =>
    new Promise((resolve) => setTimeout(() => resolve({ kind: "done", value: remote }), milliseconds));
  return { hands, pool, taking };
}

test("a quick stale job keeps its worker, and its answer is dropped", async () => {
  const { hands, pool, taking } = setUp();
  const heard = vi.fn();
  const stale = pool.start(taking(10));
  void stale.outcome.then(heard);
  stale.cancel();
  const fresh = pool.start(taking(10));
  await vi.runAllTimersAsync();
  expect([await fresh.outcome, heard.mock.calls, hands[0].isEnded]).toEqual([{ kind: "done", value: 0 }, [], false]);
});

test("a slow stale job loses its worker, and one that never began is skipped", async () => {
  const { hands, pool, taking } = setUp();
  const skipped = vi.fn();
  pool.start(taking(60_000)).cancel();
  pool.start(skipped).cancel();
  const fresh = pool.start(taking(10));
  await vi.advanceTimersByTimeAsync(200);
  expect([await fresh.outcome, hands[0].isEnded, skipped.mock.calls]).toEqual([{ kind: "done", value: 1 }, true, []]);
});

test("a crash is reported, and the next job gets a new worker", async () => {
  const { hands, pool, taking } = setUp();
  const doomed = pool.start(taking(60_000));
  hands[0].crash("out of memory");
  const next = pool.start(taking(10));
  await vi.advanceTimersByTimeAsync(20);
  expect([await doomed.outcome, await next.outcome]).toEqual([
    { kind: "crashed", message: "out of memory" },
    { kind: "done", value: 1 },
  ]);
});

test("a worker whose solver failed gives its answer, and is replaced", async () => {
  const { hands, pool } = setUp();
  const reply = { kind: "done", value: { stoppedBy: "solver-failure" } };
  expect(await pool.start(async () => reply).outcome).toEqual(reply);
  expect(hands[0].isEnded).toBe(true);
});
