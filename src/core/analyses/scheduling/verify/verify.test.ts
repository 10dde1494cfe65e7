import { expect, test } from "vitest";
import { seededIntegers } from "../../../search/random";
import { withTimeLimit } from "../../../search/budget";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { propertyOutcomes, whatBroke, whatDecided } from "./sentences";
import { replays } from "../testing/slow-twins";
import { retime } from "../transformations/transformations";
import { always, atom, eventually, satisfies, until } from "./ctl";
import { VERIFY_METHODS, verify } from "./verify";

const SHAPE = { actors: 4, extraChannels: 2, mostRounds: 1, leastTime: 0, mostTime: 3, bounded: 0.3, overlapping: 0.7 };
const between = seededIntegers(7);

function randomChart(model, unfolding) {
  const period = between(2, 9) * unfolding;
  const slots = model.actors.flatMap(({ id }) => {
    const first = between(0, 9);
    return Array.from({ length: unfolding }, (_, copy) => ({
      actor: id,
      copy,
      processor: between(0, 5),
      start: first + 2 * copy,
    }));
  });
  return { period, unfolding, slots };
}

const inOrder = (model, order) => ({
  ...model,
  schedule: { period: order.length, slots: order.map((actor, start) => ({ actor, processor: 0, start })) },
});

test("all methods give the verdict of replaying the firings", () => {
  const verdicts = new Set();
  forRandomModels(150, SHAPE, (model) => {
    const schedule = randomChart(model, between(1, 2));
    const isValid = replays(model, schedule);
    for (const method of VERIFY_METHODS)
      expect(verify({ ...model, schedule }, { method })).toMatchObject({ valid: isValid, producedBy: method });
    verdicts.add(isValid);
  });
  expect(verdicts.size).toBe(2);
});

test("a retiming is found exactly when trying small ones finds one", () => {
  const verdicts = new Set();
  forRandomModels(50, { ...SHAPE, actors: 3 }, (model) => {
    const schedule = randomChart(model, 1);
    const fitsAfter = (firings) => {
      try {
        const { counts } = verify({ ...retime(model, firings), schedule });
        return counts.precedence + counts.capacity === 0;
      } catch {
        return false;
      }
    };
    const { retiming, violations } = verify({ ...model, schedule }, { retime: true });
    const petri = verify({ ...model, schedule }, { retime: true, method: "petri" });
    expect(petri.search.solution !== undefined).toBe(retiming !== undefined);
    verdicts.add(retiming !== undefined);
    if (retiming) return expect(fitsAfter(Object.entries(retiming))).toBe(true);
    expect(violations[0].holds).toBeLessThan(violations[0].needs);
    for (let code = 0; code < 64; code++)
      expect(fitsAfter(model.actors.map(({ id }, index) => [id, (code >> (2 * index)) & 3]))).toBe(false);
    return undefined;
  });
  expect(verdicts.size).toBe(2);
});

test("the search goes on below a candidate that fails", () => {
  const ring = modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "b>c", "c>a tokens=2"]);
  const { retiming, search } = verify(inOrder(ring, ["a", "c", "b"]), { retime: true, method: "petri-tree" });
  expect(retiming).toEqual({ a: 1, b: 1, c: 0 });
  expect(search.markings[0].role).toBe("candidate");
});

test("merging visits fewer markings, and both searches go deeper than one firing each", () => {
  const chart = inOrder(modelOf({ a: 1, b: 1, c: 1, d: 1 }, ["a>b", "b>c", "c>d"]), ["d", "c", "b", "a"]);
  const [merged, tree] = ["petri", "petri-tree"].map((method) => verify(chart, { retime: true, method }));
  expect([merged.retiming, tree.retiming]).toEqual(Array(2).fill({ a: 3, b: 2, c: 1, d: 0 }));
  expect(merged.search.nodes).toBeLessThan(tree.search.nodes);
});

test("each property fails on its own kind of fault, and that decides the verdict", () => {
  const model = modelOf({ a: 2, b: 2 }, ["a>b"]);
  const slot = (actor, processor, start) => ({ actor, processor, start });
  const outcomes = (period, ...slots) => {
    const result = verify({ ...model, schedule: { period, slots } }, { method: "petri" });
    expect(result.producedBy).toBe("petri");
    return [result.valid, ...propertyOutcomes(result.search.properties).map(([, outcome]) => outcome)];
  };
  const incomplete = [false, "fails", "not checked", "not checked"];
  expect(outcomes(4, slot("a", 0, 0), slot("b", 0, 2))).toEqual([true, "holds", "holds", "holds"]);
  expect(outcomes(4)).toEqual(incomplete);
  expect(outcomes(4, slot("a", 0, 0))).toEqual(incomplete);
  expect(outcomes(4, slot("a", 0, 0), slot("b", 0, 2), slot("b", 1, 2))).toEqual(incomplete);
  expect(outcomes(4, slot("a", 0, 0), slot("b", 1, 1))).toEqual([false, "holds", "fails", "holds"]);
  expect(outcomes(4, slot("a", 0, 0), slot("b", 0, 4))).toEqual([false, "holds", "holds", "fails"]);
});

test("only markings that enable the task that finishes first are candidates", () => {
  const chart = inOrder(modelOf({ a: 1, b: 1 }, ["a>b"]), ["b", "a"]);
  const { search } = verify(chart, { retime: true, method: "petri" });
  expect(search.markings.map(({ role }) => role)).toEqual(["reachable", "solution"]);
  expect(search.candidates).toBe(1);
});

const LONG_CHAIN = modelOf({ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 }, ["a>b", "b>c", "c>d", "d>e", "e>f"]);
const BACKWARDS = inOrder(LONG_CHAIN, ["f", "e", "d", "c", "b", "a"]);

test("a search that gives up leaves precedence undecided, and says that the direct method decided", () => {
  const result = verify(BACKWARDS, { retime: true, method: "petri-tree" });
  expect(result).toMatchObject({ valid: true, producedBy: "direct", stoppedBy: "size-limit", retiming: { a: 5 } });
  expect(result.search).toMatchObject({ complete: false, properties: { completion: true, precedence: null } });
  expect(whatDecided(result)).toBe("The Petri net search stopped at its limit of size. Decided by the direct method.");
});

test("a search that runs out of time still decides if another property has failed", () => {
  fakeClock();
  const atOnce = (model) => withTimeLimit(0, () => verify(model, { retime: true, method: "petri" }));
  expect(atOnce(BACKWARDS)).toMatchObject({ valid: true, producedBy: "direct", stoppedBy: "time-limit" });
  const crowded = { ...BACKWARDS, schedule: { ...BACKWARDS.schedule, period: 5 } };
  expect(atOnce(crowded)).toMatchObject({ valid: false, producedBy: "petri", stoppedBy: "time-limit" });
});

test("a schedule that is too long for the state machine gets the direct method's verdict", () => {
  const slots = [0, 1e9].map((start, processor) => ({ actor: "ab"[processor], processor, start }));
  const result = verify({ ...modelOf({ a: 1, b: 1 }, ["a>b"]), schedule: { period: 1, slots } }, { method: "petri" });
  expect(result).toMatchObject({ valid: true, producedBy: "direct", stoppedBy: "size-limit" });
});

test("the model checker quantifies over all paths", () => {
  const machine = [[1, 2], [1], [3], [3]];
  const among = (...states) => atom((state) => states.includes(state));
  expect([among(3), among(1, 3)].map((goal) => satisfies(machine, eventually(goal)))).toEqual([false, true]);
  expect([among(0, 1, 2), among(0, 1, 2, 3)].map((safe) => satisfies(machine, always(safe)))).toEqual([false, true]);
  expect([among(0), among(0, 2)].map((meanwhile) => satisfies(machine, until(meanwhile, among(1, 3))))).toEqual([
    false,
    true,
  ]);
});

test("each violation is a sentence about a real event", () => {
  const slots = [
    { actor: "a", processor: 0, start: 2 },
    { actor: "b", processor: 0, start: 0 },
  ];
  const { violations } = verify({ ...modelOf({ a: 2, b: 1 }, ["a>b"]), schedule: { period: 3, slots } });
  expect(violations.map((violation) => whatBroke(violation))).toEqual([
    "b (iteration 0) starts at 0, but its input from a is not ready until 4.",
    "a (iteration 0) and b (iteration 1) both need processor 0 at time 3.",
  ]);
});

test("a section that makes no sense is refused with its cause", () => {
  const model = modelOf({ a: 1 }, []);
  expect(() => verify(model)).toThrow("nothing to verify");
  expect(() => verify(inOrder(model, ["z"]))).toThrow('"z", which is no actor');
  expect(() => verify({ ...model, schedule: { period: 0, slots: [] } })).toThrow("schedule.period must be");
  expect(() => verify({ ...model, transformed: { actors: [{ id: "x" }] } })).toThrow('no actor "x"');
});

test("a schedule saved for fractional times is read in whole steps", () => {
  const startingAt = (start) => ({
    ...modelOf({ a: 0.5, b: "1/3" }, ["a>b"]),
    schedule: {
      period: 6,
      slots: [
        { actor: "a", processor: 0, start: 0 },
        { actor: "b", processor: 1, start },
      ],
    },
  });
  expect(verify(startingAt(3))).toMatchObject({ valid: true, step: "1/6" });
  expect(verify(startingAt(2))).toMatchObject({ valid: false, counts: { precedence: 1 } });
});
