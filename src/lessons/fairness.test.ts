import { describe, expect, test } from "vitest";
import { ANALYSES } from "../core/analyses/table";
import { validateModel } from "../core/model/validate";
import { modelOf } from "../testing/models";
import { LESSONS } from "./course/course";
import { hiddenIn, judge, solve, untouched } from "./exercise";
import type { Analyse } from "./goal";
import { chartOfOrders, chartOfStarts } from "./goals/charted";
import { rulesOf } from "./statement";
import { givesAway } from "./views";

const analyse: Analyse = (name, model, options) => ANALYSES[name].run(model, options);
const verdictOn = (exercise, work) => judge(exercise, { ...untouched(exercise), ...work }, analyse);
const stepOf = (lesson, step) => LESSONS.filter(({ id }) => id === lesson)[0].steps.filter(({ id }) => id === step)[0];
const changed = (start, kind, field, ...values) => ({
  model: validateModel({
    ...start,
    [kind]: start[kind].map((element, index) => ({ ...element, [field]: values[index] })),
  }),
});
const ring = validateModel({
  autoConcurrency: false,
  actors: [
    { id: "a", time: 3 },
    { id: "b", time: 4 },
  ],
  channels: [
    { from: "a", to: "b" },
    { from: "b", to: "a", tokens: 2 },
  ],
});

test("a task states the rule on overlap, and the answer that ignores it is told so", async () => {
  const exercise = { goal: "period", start: ring } as const;
  expect(rulesOf(exercise)).toEqual([expect.stringContaining("No actor may overlap")]);
  expect(rulesOf({ ...exercise, start: { ...ring, autoConcurrency: true } })).toEqual([
    expect.stringContaining("An actor may overlap"),
  ]);
  expect((await verdictOn(exercise, { answer: [["7/2"]] })).text).toContain("if all actors could overlap");
  expect((await solve(exercise, analyse)).steps).toEqual(
    expect.arrayContaining(["b, waiting for itself: 4 ÷ 1 = 4.", "The cycle through a and b: (3 + 4) ÷ 2 = 7/2."]),
  );
});

test.each(["(2a)(3(2b(2c))d)", "(2 a) (3 (2 b (2 c)) d)", "2a3(2(b2c)d)", "(2a) 3(2(b 2c) d)"])(
  "%s is a looped schedule",
  async (text) => {
    expect(await verdictOn(stepOf("loops", "nested"), { answer: [[text]] })).toMatchObject({ isRight: true });
  },
);

test("a retiming may be played in the token game", async () => {
  expect(await verdictOn(stepOf("retiming", "ring"), { moves: [0, 1] })).toMatchObject({ isRight: true });
  expect((await solve(stepOf("retiming", "ring"), analyse)).steps).toContain("Fire a and b.");
});

describe("edits have ranges", () => {
  const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]);
  const times = { goal: "reach-period", limits: { period: "3" }, editable: ["times"], start: ring } as const;
  const budget = { ...times, limits: { period: "3", cost: 1 } };
  const far = { ...times, limits: { period: "1" } };
  const anything = { ...times, editable: ["structure"] };
  const room = { goal: "reach-period", limits: { period: "5" }, start: chain } as const;
  const paced = { ...anything, start: validateModel({ ...changed(ring, "actors", "pace", 9).model, format: 2 }) };
  const byParameter = validateModel({
    ...ring,
    format: 2,
    parameters: { t: 0 },
    actors: ["a", "b"].map((id) => ({ id, time: "3 * t" })),
  });

  test.each([
    [times, changed(ring, "actors", "time", 0, 0), "a must be at least 3/2"],
    [times, { model: byParameter }, "a must be at least 3/2"],
    [times, changed(ring, "actors", "time", 3, 3), "The period is 3."],
    [far, changed(ring, "actors", "time", 1, 1), "The period is 1."],
    [far, changed(ring, "actors", "time", 0.5, 1), "a must be at least 3/4"],
    [budget, changed(ring, "actors", "time", 2, 3), "taken 2 off the times, and may take 1"],
    [anything, { model: { ...ring, autoConcurrency: true, channels: [] } }, "a→b is gone"],
    [paced, changed(paced.start, "actors", "pace"), "pace of a must stay"],
    [{ ...paced, editable: ["times"] }, changed(paced.start, "actors", "pace"), "Only times"],
    [room, { model: { ...changed(chain, "channels", "history", 1).model, format: 2 } }, "Only capacities"],
    [room, changed(chain, "channels", "capacity"), "must keep a capacity"],
    [room, changed(chain, "channels", "capacity", 999, 999), "a tenth of what you added"],
    [room, changed(chain, "channels", "capacity", 9, 6), "The period is 4."],
    [{ ...room, editable: ["rates"] }, changed(chain, "channels", "consume", 1, 1), "halved or doubled"],
  ])("%#: $2", async (exercise, work, text) => {
    expect(await verdictOn(exercise, work)).toMatchObject({
      isRight: text.startsWith("The period is"),
      text: expect.stringContaining(text),
    });
  });

  test.each([times, budget, far, room])("that are stated, and leave a solution: %#", async (exercise) => {
    expect(rulesOf(exercise).at(-1)).toMatch(/time|tenth/);
    expect(await judge(exercise, (await solve(exercise, analyse)).work, analyse)).toMatchObject({ isRight: true });
  });
});

describe("what is hidden", () => {
  const RELEASED_TABS = {
    execution: ["gantt", "fill"],
    game: ["game"],
    storage: ["pareto", "min-buffers", "fpga-buffers"],
    processors: ["schedule", "verify", "map", "resync", "explore"],
    hardware: ["match", "pipeline", "synthesize", "platform"],
    code: ["looped-schedule"],
    theory: ["balance", "single-rate", "constraint-graph", "max-plus", "state-space", "cycles"],
  };
  test.each(Object.entries(RELEASED_TABS))("under the name %s is at least what it was", (name, views) => {
    expect(views.filter((view) => !givesAway(view, [name]))).toEqual([]);
  });

  test.each([
    ["least-storage", ["explore", "map", "program", "sweep", "variants", "a view of a later release"]],
    ["reach-period", ["explore", "map", "program", "looped-schedule"]],
    ["retiming", ["schedule", "match"]],
    ["period", ["program", "gantt"]],
  ] as const)("by %s is every view that computes its answer", (goal, views) => {
    expect([...views, "table", "game"].filter((view) => !givesAway(view, hiddenIn({ goal })))).toEqual([
      "table",
      "game",
    ]);
  });

  test("includes the period, until it has been taught", () => {
    for (const step of LESSONS.slice(0, 4).flatMap(({ steps }) => steps)) expect(hiddenIn(step)).toContain("period");
  });
});

test("a chart writes the answer that it shows", () => {
  const { start } = stepOf("mapping", "chain");
  const starts = chartOfStarts(start, { processors: 2, period: "7" });
  const answer = [["0", "0"], [], ["1", "9"], []];
  expect(starts?.write(starts.read(answer), "a", answer)).toEqual(answer);

  const orders = chartOfOrders(start, { processors: 2 });
  const before = [["a b c"], ["d"]];
  const moving = (actor, fields) => {
    const { slots, ...rest } = orders.read(before);
    return orders.write(
      { ...rest, slots: slots.map((slot) => (slot.actor === actor ? { ...slot, ...fields } : slot)) },
      actor,
      before,
    );
  };
  expect(moving("c", { processor: 1, start: 0 })).toEqual([["a b"], ["c d"]]);
  expect(moving("a", { start: 8 })).toEqual([["b c a"], ["d"]]);
  expect(moving("b", { start: 3 })).toEqual([["a c b"], ["d"]]);
  expect(moving("b", { start: 1 })).toEqual([["b a c"], ["d"]]);
});

describe("the program's bytes", () => {
  const exercise = { goal: "program", start: ring };

  test("are those of the Code tab, which starts with two cores", async () => {
    const asked = [];
    await solve(exercise, (name, model, options) => {
      asked.push(options);
      return analyse(name, model, options);
    });
    expect(asked).toMatchObject([{ processors: 2 }]);
  });

  test("are not judged by a design that the clock cut short", async () => {
    const { work } = await solve(exercise, analyse);
    const hurried = async (name, model, options) => ({
      ...(await analyse(name, model, options)),
      stoppedBy: "time-limit",
    });
    expect(await judge(exercise, work, analyse)).toMatchObject({ isRight: true });
    expect(await judge(exercise, work, hurried)).toMatchObject({ isRight: false, isUndecided: true });
  });
});
