import { describe, expect, test } from "vitest";
import { ANALYSES } from "../core/analyses/table";
import { validateModel } from "../core/model/validate";
import { forRandomModels, modelOf } from "../testing/models";
import { throughput } from "../core/analyses/throughput/throughput/throughput";
import { CHAPTERS, LESSONS } from "./course/course";
import { stepKey } from "./course/lesson";
import { hiddenIn, judge, review, solve, withoutAnswers } from "./exercise";
import type { Analyse } from "./goal";
import { GOALS } from "./goals/goals";
import { GOAL_TOPICS } from "./goals/topics";
import { tokensIn, withFewestTokens } from "./goals/liveness";
import { scheduleIn } from "./goals/notation";

const analyse: Analyse = (name, model, options) => ANALYSES[name].run(model, options);

// A student's work: actors to fire, rows of the form with "|" between cells, or a field's value on every channel.
const playing = (names) => (start) => ({
  moves: names.split(" ").map((name) => start.actors.findIndex(({ id }) => id === name)),
});
const writing =
  (...rows) =>
  () => ({ answer: rows.map((row) => String(row).split("|")) });
const setting =
  (field, ...values) =>
  (start) => ({
    model: validateModel({
      ...start,
      channels: start.channels.map((channel, index) => ({ ...channel, [field]: values[index] })),
    }),
  });

const drawing =
  (...rows) =>
  (start) => ({
    model: validateModel({
      ...start,
      channels: rows
        .map((row) => row.split(" "))
        .map(([from, to, produce, consume]) => ({ from, to, produce: Number(produce), consume: Number(consume) })),
    }),
  });
const onEvery = (kind, fields) => (start) => ({
  model: { ...start, [kind]: start[kind].map((element) => ({ ...element, ...fields })) },
});

/** What a student might try without thinking. */
const CHEATS = {
  ...Object.fromEntries(
    ["", "0", "1", "9999", "yes"].map((text) => [
      `"${text}" in every cell`,
      writing(...Array(12).fill(Array(6).fill(text).join("|"))),
    ]),
  ),
  "no time": onEvery("actors", { time: 0 }),
  "no tokens": onEvery("channels", { tokens: 0 }),
  "many tokens": onEvery("channels", { tokens: 50, capacity: undefined }),
  "much room": onEvery("channels", { capacity: 999 }),
  "no capacities": onEvery("channels", { capacity: undefined }),
  "no channels": (start) => ({ model: { ...start, channels: [] } }),
  "one actor": (start) => ({ model: { ...start, actors: start.actors.slice(0, 1), channels: [] } }),
  "rates of 1": onEvery("channels", { produce: 1, consume: 1 }),
};
/** Here the cheap answer changes one rate, and is an honest one. */
const HONEST = { "consistency/bypass": ["rates of 1"] };

/** For each exercise, a right answer and then wrong ones with the hint that each must get. */
const ATTEMPTS = {
  "firing/ring": [playing("read scale write"), [playing("read"), "scale and write have not fired"]],
  "firing/rates": [
    playing("sample sample pair send send send"),
    [playing("sample sample pair send"), "pair→send holds 2 tokens, and began with 0"],
    [playing("sample sample sample"), "sample has fired more often"],
  ],
  "repetition/chain": [
    writing(3, 2, 1),
    [writing(2, 3, 1), "a→b does not balance: a writes 4 tokens in 2 firings, and b reads 9 in 3"],
    [writing(6, 4, 2), "smaller counts"],
    [writing(3, "two", 1), "firings of b as a whole number"],
  ],
  "repetition/diamond": [writing(4, 6, 1, 3), [writing(2, 3, 1, 3), "a→c does not balance"]],
  "consistency/bypass": [setting("consume", 2, 1, 2), [setting("consume", 2, 2, 1), "disagree"]],
  "consistency/feedback": [setting("consume", 2, 1, 3), [setting("consume", 2, 1, 4), "disagree"]],
  "deadlock/stuck": [playing("a a b c a"), [playing("a a b"), "c can still fire"]],
  "deadlock/fewest": [
    setting("tokens", 0, 4, 2, 0),
    [setting("tokens", 0, 4, 0, 4), "fewer than 8 tokens will do"],
    [setting("tokens", 0, 3, 2, 0), "It deadlocks"],
  ],
  "period/pipeline": [
    writing(9),
    [writing(5), "slower than that. Limited by write"],
    [writing("1/9"), "That is the throughput"],
  ],
  "period/feedback": [writing("10.0"), [writing(11), "faster than that"], [writing("ten"), "as a number"]],
  "cycle-ratio/critical": [
    writing("x", "x", "", "x"),
    [writing("x", "x", "x", ""), "c could take 1 longer"],
    [writing("x", "x"), "left out 1 actor"],
  ],
  "cycle-ratio/fraction": [writing("11/2"), [writing(4), "slower than that"]],
  "cycle-ratio/tokens": [
    setting("tokens", 1, 0, 1, 0, 2),
    [setting("tokens", 0, 0, 3, 0, 3), "has 6 initial tokens"],
    [setting("tokens", 0, 0, 3, 0, 2), "The period is 13/2"],
  ],
  "capacities/ratio": [writing(7), [writing(5), "the room on a→b"]],
  "capacities/live": [
    setting("capacity", 7, 8),
    [setting("capacity", 8, 8), "Try less on a→b."],
    [setting("capacity", 6, 8), "It deadlocks"],
    [setting("capacity", 7), "Without a capacity, b→c"],
  ],
  "pareto/budget": [
    setting("capacity", 6, 3),
    [setting("capacity", 7, 3), "add up to 10"],
    [setting("capacity", 7, 2), "The period is 6"],
  ],
  "pareto/point": [
    setting("capacity", 2, 2, 2, 3),
    [setting("capacity", 2, 2, 2, 2), "the room on fork→join"],
    [setting("capacity", 3, 2, 2, 3), "Try less on fork→slow"],
  ],
  "order/frugal": [
    playing("a a b c a b c c"),
    [playing("a a a b c b c c"), "needs 10 tokens of storage. Let fewer pile up on a→b."],
  ],
  "loops/flat": [
    writing("3a 2b 5c"),
    [writing("2b 3a 5c"), "b would fire before a→b"],
    [writing("3a 2(b 5c)"), "fire c 10 times"],
    [writing("a 2a 2b 5c"), "more than once"],
    [writing("3a 2b"), "c is missing"],
  ],
  "loops/nested": [
    writing("2a 3(2(b 2c) d)"),
    [writing("2(a 3(b 2c)) 3d"), "less piles up on c→d."],
    [writing("2a 6b 12c 3d"), "add up to 30"],
  ],
  "schedules/two": [
    writing("0|0", "0|1", "1|4", "1|6"),
    [writing("0|0", "0|1", "1|3", "1|5"), "its input from b is not ready until 4"],
    [writing("0|0", "0|1", "0|4", "1|6"), "both need processor 0"],
    [writing("0|0", "2|1"), "Choose a processor for b"],
  ],
  "schedules/three": [
    writing("0|0", "0|1", "1|4", "1|6", "2|4", "2|7"),
    [writing("0|0", "0|1", "1|4", "1|6", "2|4", "2|8"), "both need processor 2"],
  ],
  "unfolding/whole": [writing(3), [writing(2), "whole number of steps"], [writing(6), "a smaller factor"]],
  "unfolding/long": [writing(6), [writing(2), "longest actor does not fit"]],
  "mapping/chain": [
    writing("a b", "c d"),
    [writing("a d", "b c"), "The period is 14"],
    [writing("b a", "c d"), "wait for each other"],
    [writing("ab", "c d"), 'no actor "ab"'],
  ],
  "mapping/fork": [writing("a, b", "c d", "e f"), [writing("a f", "b e", "c d"), "it can be shorter"]],
  "retiming/ring": [
    setting("tokens", 0, 1, 0, 1),
    [setting("tokens", 0, 1, 0, 2), "no retiming"],
    [setting("tokens", 1, 0, 0, 1), "The clock period is 7"],
    [playing("a"), "The clock period is 7"],
  ],
  "retiming/filter": [setting("tokens", 0, 1, 1, 3, 1), [setting("tokens", 0, 1, 1, 1, 1), "no retiming"]],
  "hardware/choose": [
    writing("array mul", "ripple add", "serial scale", "fast clip"),
    [writing("array mul", "ripple add", "array scale", "small clip"), "spends less on scale"],
    [writing("serial mul", "lookahead add", "serial scale", "fast clip"), "The clock period is 10"],
    [writing("array mul"), "Choose how to build add"],
  ],
  "hardware/share": [
    writing(6),
    [writing(3), "A cycle of the graph"],
    [writing(5), "One kind of unit"],
    [writing(15), "A shorter period works"],
  ],
  "topology/matrix": [
    writing("2|-3|", "0|1|−2", "+1|0|-3"),
    [writing("2|3|0"), "b in the row of a→b: it reads"],
    [writing("2|-3|1"), "does not touch"],
  ],
  "topology/rank": [writing(3), [writing(4), "Fewer rows"], [writing(5), "at most the number of columns"]],
  "topology/changed": [writing(4), [writing(3), "More rows"]],
  "expansion/chain": [writing(1, 2, 3, 3), [writing(1, 2, 2, 3), "b #3 on a→b reads up to token 9"]],
  "expansion/ring": [writing("2|0", "3|0", "2|1", "2|1", "1|0"), [writing("2|0", "3|0", "2|0"), "a #1 on b→a"]],
  "expansion/period": [writing(10), [writing(6), "slower than that"]],
  "max-plus/ring": [
    writing("|3", "4|-inf"),
    [writing("|4", "3|"), "from the token of b→a to that of a→b"],
    [writing("0|3", "4|0"), "Look again"],
  ],
  "max-plus/coupled": [writing("5|3", "10|8"), [writing("5|", "|8"), "Look again"]],
  "state-space/transient": [
    writing(2, 5),
    [writing(0, 3), "has not settled"],
    [writing(5, 8), "an earlier state"],
    [writing(2, 4), "No state"],
  ],
  "state-space/rates": [writing(0, 7), [writing(0, 14), "No state"]],
  "latency/fork": [writing(7), [writing(6), "not done by then"], [writing(11), "done sooner"]],
  "latency/blocks": [writing(12), [writing(7), "not done by then"]],
  "latency/pace": [
    setting("capacity", 3, 3),
    [setting("capacity", 2, 3), "The period is"],
    [setting("capacity", 4, 3), "Try less on adc→filter"],
  ],
  "cyclo-static/deal": [writing(4, 4, 1, 2), [writing(4, 2, 1, 2), "does not balance"]],
  "cyclo-static/period": [writing(5), [writing(4), "slower than that"], [writing(8), "faster than that"]],
  "cyclo-static/tokens": [setting("tokens", 0, 1), [setting("tokens", 0, 3), "fewer than 3"]],
  "to-c/draw": [
    drawing("mic filter 2 3", "filter level 1 1", "level speaker 1 1"),
    [drawing("mic filter 1 1", "filter level 1 1", "level speaker 1 1"), "They must agree"],
    [drawing("mic speaker 2 3"), "passes filter and level"],
    [drawing("mic filter 2 1", "filter level 1 3", "level speaker 1 1"), "the graph needs 18"],
  ],
  "to-c/size": [setting("capacity", 1, 2, 4), [setting("capacity", 1, 1, 4), "The period is"]],
  "to-c/bind": [
    writing(1, 1, 0, 0),
    [writing(0, 1, 1, 0), "a load of 9 + 6 = 15"],
    [writing(0, 0, 1), "Choose a core for speaker"],
  ],
  "to-c/program": [writing(28), [writing(3), "They take more"]],
};

const STEPS = LESSONS.flatMap((lesson) => lesson.steps.map((step) => ({ key: stepKey(lesson, step), step })));
const verdictOn = (exercise, work) =>
  judge(exercise, { model: exercise.start, answer: [], moves: [], ...work(exercise.start) }, analyse);

test("there are twelve lessons or more, which set every goal, and every exercise is tried here", () => {
  expect(LESSONS.length).toBeGreaterThanOrEqual(12);
  expect(new Set(STEPS.map(({ step }) => step.goal))).toEqual(new Set(Object.keys(GOALS)));
  expect(STEPS.map(({ key }) => key)).toEqual(Object.keys(ATTEMPTS));
});

test("every goal is offered once, under a chapter's title", () => {
  expect(Object.values(GOAL_TOPICS).flat().toSorted()).toEqual(Object.keys(GOALS).toSorted());
  expect(Object.keys(GOAL_TOPICS)).toEqual(Object.keys(CHAPTERS));
});

describe.each(STEPS)("$key", ({ key, step }) => {
  const [right, ...wrong] = ATTEMPTS[key];
  test("is solved by a right answer", async () => {
    expect(await verdictOn(step, right)).toMatchObject({ isRight: true, text: expect.any(String) });
  });
  test("is failed by wrong ones, each with its hint", async () => {
    expect(wrong.length).toBeGreaterThan(0);
    for (const [work, hint] of wrong)
      expect(await verdictOn(step, work)).toMatchObject({ isRight: false, text: expect.stringContaining(hint) });
  });
  test("is not solved by a cheap cheat", async () => {
    const passed: string[] = [];
    for (const [name, cheat] of Object.entries(CHEATS)) if ((await verdictOn(step, cheat)).isRight) passed.push(name);
    expect(passed).toEqual(HONEST[key] ?? []);
  });
  test("has a worked solution that is right", async () => {
    const { work, steps } = await solve(step, analyse);
    expect(await judge(step, work, analyse)).toMatchObject({ isRight: true });
    expect(steps.length).toBeGreaterThan(1);
    expect(steps.join(" ")).not.toMatch(/undefined|NaN|\[object/);
  });
  test("has an answer, and is not solved as it stands", async () => {
    expect(await review(step, analyse)).toMatchObject({ isRight: true, text: expect.any(String) });
  });
});

describe("an exercise of one's own", () => {
  const start = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]);

  test("is not solved by an edit that it forbids", async () => {
    const exercise = { goal: "reach-period", limits: { period: "5" }, start };
    const faster = () => ({ model: { ...start, actors: start.actors.map((actor) => ({ ...actor, time: 1 })) } });
    expect(await verdictOn(exercise, faster)).toMatchObject({
      isRight: false,
      text: expect.stringContaining("Only capacities"),
    });
    expect(await verdictOn({ ...exercise, editable: ["times"] }, faster)).toMatchObject({ isRight: true });
  });

  test.each([
    [{ goal: "reach-period", limits: { period: "5", storage: 8 } }, "needs 9 tokens"],
    [{ goal: "reach-period", limits: { period: "3" } }, "Unbounded channels give 4"],
    [{ goal: "reach-period", limits: { period: "7" } }, "meets this goal as it is"],
    [{ goal: "reach-period", limits: { period: "5" }, editable: [] }, "change something"],
    [{ goal: "play-deadlock" }, "for ever"],
    [{ goal: "consistent" }, "consistent already"],
  ])("is not fit to hand out: %j", async (fields, reason) => {
    expect(await review({ ...fields, start }, analyse)).toMatchObject({
      isRight: false,
      text: expect.stringContaining(reason),
    });
  });

  test("is handed out without the answers that its author applied", () => {
    const actors = start.actors.map((actor) => ({ ...actor, built: { implementation: "fast" } }));
    const solved = {
      ...start,
      actors,
      mapping: [["a", "b", "c"]],
      schedule: { period: 9, slots: [] },
      deployment: { cores: [], capacities: {} },
      variants: [{ name: "Solved" }],
      network: { time: 2 },
    };
    expect(withoutAnswers(solved)).toEqual({ ...start, network: { time: 2 } });
  });

  test("hides what states its answer, and never the game that it is played in", () => {
    expect(hiddenIn({ goal: "period" })).toEqual(
      expect.arrayContaining(["period", "advice", "execution", "storage", "theory"]),
    );
    expect(hiddenIn({ goal: "repetition" })).toEqual(
      expect.arrayContaining(["repetition", "execution", "code", "theory"]),
    );
    expect(hiddenIn({ goal: "play-deadlock", hidden: ["game"] })).not.toContain("game");
  });
});

test("no placement of fewer tokens than the search finds is live", async () => {
  const models: ReturnType<typeof modelOf>[] = [];
  forRandomModels(25, { actors: 3, extraChannels: 2, mostRounds: 3, feedback: 1, bounded: 0.3 }, (model) =>
    models.push(model),
  );
  const placements = (total, places) =>
    places === 1
      ? [[total]]
      : Array.from({ length: total + 1 }, (_, first) =>
          placements(total - first, places - 1).map((rest) => [first, ...rest]),
        ).flat();
  for (const model of models) {
    const isLive = (tokens) =>
      model.channels.every(({ capacity = Infinity }, index) => tokens[index] <= capacity) &&
      throughput({
        ...model,
        channels: model.channels.map((channel, index) => ({ ...channel, tokens: tokens[index] })),
      }).status === "ok";
    let fewest = 0;
    while (!placements(fewest, model.channels.length).some(isLive)) fewest++;
    const found = await withFewestTokens(model, analyse);
    expect(found && tokensIn(found)).toBe(fewest);
  }
});

test("a looped schedule is read with its nesting, or refused with the reason", () => {
  expect(scheduleIn('2(a1 3"b c") (d)')).toEqual([{ count: 2, body: ["a1", { count: 3, body: ["b c"] }] }, "d"]);
  for (const [text, reason] of [
    ["2(a", "not closed"],
    ["a)", "not opened"],
    ["a 2", "followed by"],
    ["0a", "1 or more"],
    ["9()", "empty"],
    ["(".repeat(999), "too deeply"],
  ])
    expect(() => scheduleIn(text)).toThrow(reason);
});
