import { expect, test } from "vitest";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { readText } from "../files";
import { refusalOf } from "../testing/files";
import { sampleText } from "../testing/samples";

const TASKS = sampleText("formats/tasks.tgff");

test("reads a task graph with its period, deadline, amounts of data and times by core", () => {
  const { model, notes } = readText(TASKS);
  expect(model.actors.map(({ id, time }) => `${id} ${String(time)}`)).toEqual([
    "sense 4",
    "filter 22.5",
    "act 4",
    "in_time 0",
    "release 0",
  ]);
  expect(model.channels.map(({ id, tokenSize }) => `${id} ${tokenSize}`)).toEqual([
    "raw 200",
    "command 16",
    "act->in_time 1",
    "release->sense 1",
  ]);
  expect(model.deadlines).toEqual([{ from: "release", to: "in_time", within: 40 }]);
  expect(model.multicore.times).toEqual({
    sense: { CORE_0: 4 },
    filter: { CORE_0: 22.5, CORE_1: 6 },
    act: { CORE_0: 4 },
  });
  expect(throughput(model).period).toBe("50");
  expect(notes.join("\n")).toMatch(/The others are TASK_GRAPH_1[^]*SOFT_DEADLINE[^]*@HYPERPERIOD/);
});

test("opens another task graph, in any letter case and with any line ends", () => {
  const { model } = readText(TASKS.toLowerCase().replaceAll("\n", "\r"), { scenario: "TASK_GRAPH_1" });
  expect(model.actors.map(({ id }) => id)).toEqual(["log", "release"]);
});

test("takes the tables of E3S for seconds and bits, and counts in a unit that makes them whole", () => {
  const { model } = readText(TASKS.replaceAll("exec_time", "task_time code_bits").replace("22.5", "9e-06"));
  expect([model.units, model.actors[1].time]).toEqual([{ time: "us", size: "bit" }, 9]);
});

test.each([
  ["TO act", "TO x", /^invalid-model Line 14: There is no task "x"/],
  ["act TYPE 0", "act", /^invalid-model Line 12: Expected a name after TASK, and then TYPE/],
  ["22.5", "slow", /^invalid-model Line 30: Expected a number .* the time, not "slow"/],
  ["AT 20\n}", "AT 20", /^unreadable Line 8: The block @TASK_GRAPH_0 has no "}"/],
])("is refused with line and cause: %#", (part, replacement, expected) => {
  expect(refusalOf(TASKS.replace(part, replacement))).toMatch(expected);
});

test("a core is read whatever its name, and whatever its own attributes are called", () => {
  const { model } = readText(`@TASK_GRAPH 0 {\nTASK t TYPE 0\n}
    @SPARC 0 {\n# type price\n0 70\n#---\n# type version exec_time\n0 0 10\n}
    @ARC 0 {\n# type version exec_time\n0 0 3\n}`);
  expect(model.multicore.times).toEqual({ t: { SPARC_0: 10 } });
});
