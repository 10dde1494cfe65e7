// Each step of Wang and Hu's method, against its definition.
import { expect, test } from "vitest";
import { modulo } from "../../../../graph/integers";
import { LongestPaths } from "../../../../graph/longest-paths";
import { seededIntegers } from "../../../../search/random";
import { singleRateNet } from "../../../../graph/single-rate";
import { indicesOf } from "../../../../graph/lists";
import { forRandomModels, modelOf } from "../../../../../testing/models";
import { FixedPeriodProblem } from "../../problem";
import { schedule } from "../schedule";
import { tasksOf } from "../../tasks";
import { colour } from "./colouring";

const SHAPE = { actors: 6, mostRounds: 1, leastTime: 1, mostTime: 4, bounded: 0.3, overlapping: 0.5, feedback: 0.6 };

function forEachStep(check) {
  forRandomModels(30, SHAPE, (model) => {
    const { planning, cutoff, schedule: found } = schedule(model, { method: "cutoff", unfolding: 1 });
    const problem = new FixedPeriodProblem(tasksOf(singleRateNet(model), 1), found.period);
    const starts = found.slots.map(({ start }) => start);
    planning.forEach((step, index) => {
      const placed = planning.slice(0, index).map(({ task }) => task);
      const choices = (task) => step.latest[task] - step.earliest[task] + 1;
      check({ ...step, problem, cutoff, starts, placed, choices });
    });
  });
}

test("the cutoff time grows along the edges between components", () => {
  // At period 3, a starts by 2 and ends by 4. Then b starts by 6, or a period sooner with a token, and takes 3.
  const cutoffOf = (channel) => schedule(modelOf({ a: 2, b: 3 }, [channel], true), { period: "3" }).cutoff;
  expect(["a>b", "a>b tokens=1"].map(cutoffOf)).toEqual([9, 6]);
});

test("a window holds the starts that the cutoff time and the tasks already placed allow", () => {
  forEachStep(({ problem: { times, edges }, cutoff, starts, placed, earliest, latest }) => {
    const paths = new LongestPaths(times.length, edges).allPairs();
    const first = (task) => (placed.includes(task) ? starts[task] : 0);
    const last = (task) => (placed.includes(task) ? starts[task] : cutoff - times[task]);
    const tasks = [...times.keys()];
    expect(earliest).toEqual(tasks.map((to) => Math.max(...tasks.map((from) => first(from) + paths[from][to]))));
    expect(latest).toEqual(tasks.map((from) => Math.min(...tasks.map((to) => last(to) - paths[from][to]))));
  });
});

test("the task with the most time for each start goes first", () => {
  forEachStep(({ problem: { times }, task, placed, choices }) => {
    const open = [...times.keys()].filter((other) => !placed.includes(other));
    expect(times[task] / choices(task)).toBe(Math.max(...open.map((other) => times[other] / choices(other))));
  });
});

test("a task takes the earliest start at which the others' demand is least", () => {
  forEachStep(({ problem: { times, period }, task, starts, earliest, choices }) => {
    const columnsOf = (item, late) => indicesOf(times[item]).map((step) => (earliest[item] + late + step) % period);
    const demand = Array(period).fill(0);
    for (const other of [...times.keys()].filter((item) => item !== task))
      for (const late of indicesOf(choices(other)))
        for (const column of columnsOf(other, late)) demand[column] += 1 / choices(other);
    const impacts = indicesOf(choices(task)).map((late) =>
      columnsOf(task, late).reduce((total, column) => total + demand[column], 0),
    );
    const least = Math.min(...impacts);
    expect(starts[task]).toBe(earliest[task] + impacts.findIndex((impact) => impact < least + 1e-9));
  });
});

/** The paper's rule: remove a slot of the highest remaining degree, and give it the lowest free processor. */
function slowColouring(arcs, period) {
  const covers = (arc, column) => modulo(column - arc.start, period) < arc.time;
  const neighbours = (arc, among) =>
    among.filter((other) => other !== arc && (covers(arc, other.start) || covers(other, arc.start)));
  const rows = new Map();
  for (let left = arcs; left.length > 0; left = left.filter((arc) => !rows.has(arc))) {
    const degrees = left.map((arc) => neighbours(arc, left).length);
    const next = left[degrees.indexOf(Math.max(...degrees))];
    const taken = neighbours(next, arcs).map((arc) => rows.get(arc));
    rows.set(
      next,
      indicesOf(arcs.length).find((row) => !taken.includes(row)),
    );
  }
  return arcs.map((arc) => rows.get(arc));
}

test("the colouring is the paper's, unless a sweep saves a processor", () => {
  const between = seededIntegers(3);
  let saved = 0;
  for (let run = 0; run < 30; run++) {
    const arcs = indicesOf(30).map(() => ({ start: between(0, 23), time: between(1, 9) }));
    const [found, published] = [colour(arcs, 24), slowColouring(arcs, 24)];
    if (Math.max(...found) < Math.max(...published)) saved++;
    else expect(found).toEqual(published);
  }
  expect(saved).toBeGreaterThan(0);
});
