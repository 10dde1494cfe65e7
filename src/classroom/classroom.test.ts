import fc from "fast-check";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readText } from "../core/formats/files";
import { encodeLink } from "../core/formats/link/link";
import { toCsv } from "../core/formats/table/csv";
import { attempt } from "../core/model/errors";
import { modelOf } from "../testing/models";
import { assignmentFrom, readAssignmentFile, storedAssignment } from "./assignment";
import { handInsIn } from "./collecting";
import { drawFor, fitnessOf } from "./draws";
import { giveawaysOf } from "./giveaways";
import { commonMistakes, gradeBook, withDuplicatesFlagged } from "./grade-book";
import { mark } from "./marking";
import { workKey } from "./pages";
import { jsonText, linkPayloadOf } from "./stored";
import { analyse, handInOf, mistaken, sampleAssignment } from "./testing/class";
import { variantOf } from "./variant";
import { fixedNumbersIn, withVaried } from "./varying";

const graph = {
  format: 2,
  autoConcurrency: false,
  parameters: { T: 2 },
  ranges: { T: { min: 1, max: 9 } },
  actors: [
    { id: "a", time: "T" },
    { id: "b", time: 3 },
  ],
  channels: [{ from: "a", to: "b", capacity: 1 }],
};
// With T above 5, period 5 is out of reach. With T below 3, it is met as it is.
const REACH = {
  id: "reach",
  points: 3,
  goal: "reach-period",
  limits: { period: 5, storage: "T - T + 2" },
  graph: { ...graph, parameters: { T: 4 } },
};
const PERIOD = { id: "period", points: 0.5, goal: "period", text: "Twice {{T}} is {{2 * T}}, $x^{{y}}$", graph };
const STORED = { kind: "assignment", version: 1, id: "w1", title: "Week 1", questions: [PERIOD, REACH] };
const assignment = assignmentFrom(STORED);
const [period, reach] = assignment.questions;

const bytesOf = (stored) => strToU8(jsonText(stored));
const linkOf = (stored) => `https://example.org/app/#${encodeLink(linkPayloadOf("Week 1", stored))}`;
const marked = (stored, file = "file") => mark(assignment, handInsIn(file, bytesOf(stored))[0], analyse);
const plain = async (...args: Parameters<typeof handInOf>) => JSON.parse(jsonText(await handInOf(...args)));
const STUDENTS = Array.from({ length: 12 }, (_, index) => `Student ${index + 1}`);

describe("the lecturer is told", () => {
  const fixed = modelOf({ a: 1, b: 2 }, ["a>b"]);
  const asking = (goal, more = {}) => ({ ...period, goal, text: "", graph: fixed, ...more });

  test("which question shows the answer to another", () => {
    const [slow, counts, played] = ["period", "repetition", "play-iteration"].map((goal) => asking(goal));
    const all = [slow, counts, played];
    expect(all.map((question) => giveawaysOf(question, all))).toEqual([
      [{ result: "repetition", askedIn: 1 }],
      [],
      [{ result: "period", askedIn: 0 }],
    ]);
    expect(giveawaysOf({ ...played, hidden: ["period"] }, all)).toEqual([]);
    expect(giveawaysOf({ ...played, graph: modelOf({ a: 1, b: 3 }, ["a>b"]) }, all)).toEqual([]);
    expect(giveawaysOf({ ...played, graph: period.graph }, [period])).toEqual([]);
  });

  test.each(["schedule", "unfolding", "retiming"])("that the goal %s needs another graph", async (goal) => {
    const channels = [{ from: "a", to: "b", produce: 2 }];
    const question = { ...PERIOD, goal, limits: { period: 9, processors: 2 }, graph: { ...graph, channels } };
    const [multirate] = assignmentFrom({ ...STORED, questions: [question] }).questions;
    expect((await fitnessOf(multirate, analyse)).text).toMatch(/all rates 1.*Change the graph, or the goal/);
  });

  test("that a hand-in is not the assignment", async () => {
    const handIn = await plain(assignment, "Student 1");
    expect(() => assignmentFrom(handIn)).toThrow("This is a student's hand-in");
  });
});

describe("draws", () => {
  const numbersOf = async (question, student) => (await drawFor("w1", question, student, analyse)).numbers.T;

  test("stay as they were released, however a name is spaced", async () => {
    expect(await Promise.all(STUDENTS.map((student) => numbersOf(period, student)))).toMatchInlineSnapshot(`
      [
        5,
        9,
        1,
        7,
        2,
        5,
        6,
        4,
        5,
        9,
        6,
        3,
      ]
    `);
    expect(await numbersOf(period, " STUDENT\u00a0 3 ")).toBe(await numbersOf(period, "Student 3"));
  });

  test("skip numbers that are unsolvable, or solved already", async () => {
    expect(new Set(await Promise.all(STUDENTS.map((student) => numbersOf(reach, student))))).toEqual(
      new Set([3, 4, 5]),
    );
    expect(await fitnessOf(reach, analyse)).toMatchObject({
      isFit: true,
      draws: expect.stringContaining("no student gets those"),
    });
    const hopeless = { ...reach, graph: { ...reach.graph, ranges: { T: { min: 6, max: 9 } } } };
    expect(await fitnessOf(hopeless, analyse)).toMatchObject({ isFit: false });
  });

  test("fail on a slow machine, and never move on to other numbers", async () => {
    let calls = 0;
    const slowAtFirst = async (...args) => ({
      ...(await analyse(...args)),
      ...(calls++ === 0 && { stoppedBy: "time-limit" }),
    });
    await expect(drawFor("w1", reach, "Student 1", slowAtFirst)).rejects.toThrow("did not finish");
  });

  test("fill in the text, and leave no parameter in the graph", () => {
    const { text, exercise } = variantOf(period, { T: 7 });
    expect(text).toBe("Twice 7 is 14, $x^{{y}}$");
    expect(exercise.start.actors[0].time).toBe(7);
    expect(JSON.stringify(exercise.start)).not.toMatch(/parameters|ranges|formulas/);
    expect(() => variantOf({ ...period, text: "{{U}}" }, {})).toThrow('"U"');
  });

  test("can vary any number of a plain graph", () => {
    const model = modelOf({ "1 a": 1, b: 2 }, ["b>b tokens=1"]);
    const varied = fixedNumbersIn(model).reduce(withVaried, model);
    expect(fixedNumbersIn(varied)).toEqual([]);
    expect(variantOf({ ...period, text: "", graph: varied }, { time_1_a: 5 }).exercise.start.actors).toMatchObject([
      { time: 5 },
      { time: 2 },
    ]);
  });
});

test("work outlasts new words and points, and no new task", () => {
  const keyWith = (fields) => workKey(assignment, "Student 1", { ...reach, ...fields });
  expect(keyWith({ text: "Mended", points: 9 })).toBe(keyWith({}));
  expect(keyWith({ limits: { period: 6 } })).not.toBe(keyWith({}));
});

describe("marking", () => {
  test("gives points for right answers only", async () => {
    expect(await marked(await plain(assignment, "Student 1"))).toMatchObject({
      student: "Student 1",
      score: 3.5,
      outOf: 3.5,
      flags: [],
    });
    const wrong = await marked(await plain(assignment, "Student 2", mistaken));
    expect(wrong).toMatchObject({
      score: 0,
      marks: [{ status: "wrong" }, { status: "wrong", given: "a→b: capacity 3" }],
    });
    const blank = await marked({ ...(await plain(assignment, "Student 2")), questions: [] });
    expect(blank).toMatchObject({ score: 0, marks: [{ status: "blank" }, { status: "blank" }] });
  });

  test.each([
    ["a limit", (entry) => (entry.limits.storage = 3), "other numbers or limits"],
    ["the numbers", (entry) => (entry.numbers.T = 1), "other numbers or limits"],
    ["a verdict", (entry) => Object.assign(entry, { status: "right", isRight: true, points: 3 }), ""],
    ["the times", (entry) => ((entry.graph.channels[0].capacity = 1), (entry.graph.actors[0].time = 0)), ""],
    ["the damage", (entry) => (entry.graph.channels[0].to = "gone"), "was not marked"],
  ])("gives nothing for %s in a hand-in", async (_, edit, flag) => {
    const handIn = await plain(assignment, "Student 1", (work, question) => (question === 1 ? mistaken(work) : work));
    edit(handIn.questions[1]);
    const { score, flags } = await marked({ ...handIn, score: 3.5 });
    expect([score, flags.join()]).toEqual([0.5, expect.stringContaining(flag)]);
  });

  test("takes only the edits from a student's graph", async () => {
    const handIn = await plain(assignment, "Student 1");
    Object.assign(handIn.questions[1].graph, { autoConcurrency: true, units: { time: "ns" } });
    const { model } = (await marked(handIn)).marks[1].work ?? {};
    expect(model).toMatchObject({ autoConcurrency: false, channels: [{ capacity: 2 }] });
    expect(model).not.toHaveProperty("units");
  });

  test("flags a copied hand-in, a duplicate and another assignment, and keeps names as text", async () => {
    const handIn = await plain(assignment, "Student 1");
    const rows = withDuplicatesFlagged([
      await marked(handIn, "one"),
      await marked({ ...handIn, student: "student  1" }, "two"),
      await marked({ ...handIn, student: "=SUM(A1)" }),
      await marked({ ...handIn, assignment: "w2", title: "Week 2" }),
    ]);
    expect(rows[0].flags).toEqual(["Duplicate: also handed in as two, with the same answers."]);
    expect(rows[2].flags[0]).toContain("other numbers");
    expect(rows[3]).toMatchObject({ problem: expect.stringContaining('another assignment, "Week 2"') });
    expect(toCsv(gradeBook(assignment, rows))).toMatch(
      /^student,score,outOf,q1,q2,file,notes\nStudent 1,3.5,3.5,0.5,3,one,.*\n'=SUM\(A1\),.*\nStudent 1,,3.5,,,/s,
    );
  });

  test("groups a mistake across different numbers", async () => {
    const inverse = (work, question) => (question === 0 ? { ...work, answer: [[`1/${work.answer[0][0]}`]] } : work);
    const rows = await Promise.all(
      STUDENTS.slice(0, 4).map(async (student) => marked(await plain(assignment, student, inverse))),
    );
    expect(commonMistakes([...rows, rows[0]], 0)).toMatchObject([{ count: 4 }]);
    expect(commonMistakes(rows, 1)).toEqual([]);
  });
});

describe("reading", () => {
  const summary = (file, bytes) =>
    handInsIn(file, bytes).map((one) => `${one.file}: ${"handIn" in one ? one.handIn.student : one.problem}`);

  test("a zip gives a row for each file and link, damaged or not", async () => {
    const [one, two] = [await plain(assignment, "Student 1"), await plain(assignment, "Student 2")];
    const mailed = linkOf(two).replace(/.{72}/g, "$&\r\n> ");
    const zip = zipSync({
      "a/1.json": bytesOf(one),
      "__MACOSX/a/._1.json": strToU8("x"),
      "cut.json": bytesOf(one).slice(0, 99),
      "links.txt": strToU8(`Here: ${linkOf(one)}.\n${mailed}\n\n${linkOf(one).slice(0, -9)}\n`),
      "page.html": strToU8(`<a href="${linkOf(two)}">${linkOf(two)}</a>`),
      "own.json": bytesOf(STORED),
      "large.json": new Uint8Array(5_000_001),
      "inner.zip": zipSync({ a: bytesOf(one) }),
    });
    expect(summary("z", zip)).toEqual(
      [
        "a/1.json: Student 1",
        "cut.json: The file is damaged",
        "links.txt, link 1: Student 1",
        "link 2: Student 2",
        "link 3: This link was cut short",
        "page.html: Student 2",
        "own.json: This is an assignment",
        "above the limit of 5,000,000",
        "inside another",
      ].map((part) => expect.stringContaining(part)),
    );
  });

  test("an assignment comes back from its file and its link, and a graph from a file that holds its link", () => {
    const sample = sampleAssignment();
    expect(readAssignmentFile(bytesOf(storedAssignment(sample)))).toEqual(sample);
    expect(readAssignmentFile(strToU8(linkOf(storedAssignment(sample))))).toEqual(sample);
    expect(readText(`https://example.org/#${encodeLink({ model: period.graph })}\r\n`).model).toEqual(period.graph);
    expect(() => readText(linkOf(STORED))).toThrow("holds an assignment");
  });

  test.each([
    [{ version: 2 }, "has version 2"],
    [{ questions: [PERIOD, PERIOD] }, 'Two questions have the id "period"'],
    [{ questions: [{ ...PERIOD, points: -1 }] }, "questions[0].points must be a number from 0"],
    [{ questions: [{ ...PERIOD, goal: "constructor" }] }, 'the goal "constructor"'],
    [{ questions: [{ ...PERIOD, graph: { actors: 3 } }] }, "graph of question 1 cannot be used"],
  ])("a bad assignment is refused with its cause: %j", (fields, cause) => {
    expect(() => assignmentFrom({ ...STORED, ...fields })).toThrow(cause);
  });

  test("any value in any place of a file gets an answer or a cause, and never more points", async () => {
    const pathsIn = (value) =>
      value instanceof Object
        ? Object.keys(value).flatMap((key) => [[key], ...pathsIn(value[key]).map((path) => [key, ...path])])
        : [];
    const mutations = (stored) =>
      fc
        .sample(
          fc.tuple(
            fc.constantFrom(...pathsIn(stored)),
            fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("__proto__", 1e12, undefined)),
          ),
          { seed: 7, numRuns: 150 },
        )
        .map(([path, value]) => {
          const copy = structuredClone(stored);
          path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
          return copy;
        });
    for (const stored of mutations(STORED))
      expect(() =>
        attempt(() => readAssignmentFile(bytesOf(stored)).questions.map((one) => variantOf(one, {}))),
      ).not.toThrow();
    for (const stored of mutations(await plain(assignment, "Student 1", (work) => mistaken(mistaken(work))))) {
      const { score = 0, flags } = await marked(stored);
      expect([score <= 0.5, flags.join()]).toEqual([
        true,
        expect.not.stringMatching(/Internal|Cannot read prop|is not a function/),
      ]);
    }
  });
});

test("what is handed out holds no answer that the author applied to a graph", () => {
  const assignment = sampleAssignment();
  const applied = { mapping: [["secret"]], deployment: { cores: [{ id: "secret" }] }, variants: [{ name: "secret" }] };
  const questions = assignment.questions.map((one) => ({ ...one, graph: { ...one.graph, ...applied } }));
  expect(JSON.stringify(storedAssignment({ ...assignment, questions }))).not.toContain("secret");
});
