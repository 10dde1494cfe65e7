import { expect, test } from "vitest";
import { writtenModel } from "../../model/formulas/written";
import { validateModel } from "../../model/validate";
import { withMeasuredTimes } from "./measured-times";
import { isProfile, PROFILE_HEADER } from "./profile-header";

const graph = (fields) =>
  validateModel({
    format: 2,
    units: { time: "us" },
    parameters: { N: 4 },
    actors: [
      { id: "a", time: "2 * N", pace: "1 kHz" },
      { id: "b", time: 7 },
    ],
    channels: [{ from: "a", to: "b", consume: [1, 2] }],
    ...fields,
  });
const timesAfter = (model, table) => withMeasuredTimes(model, table).model.actors.map(({ time }) => time);
const PROFILE = `${PROFILE_HEADER}\na,0,dsp,1250,9000,10\nb,1,big,30,40,5\n`;

test("a profile sets each phase in the model's unit, and replaces a formula", () => {
  const { model } = withMeasuredTimes(graph(), PROFILE);
  expect(writtenModel(model).actors).toMatchObject([{ time: 1.25, pace: "1 kHz" }, { time: [7, 0.03] }]);
  expect(timesAfter(graph({ units: { time: "cycles", clock: "50 MHz" } }), PROFILE)).toEqual([63, [7, 2]]);
});

test("a measurement changes the time on its own type of core only", () => {
  const multicore = {
    cores: [
      { id: "big", type: "a72" },
      { id: "dsp", type: "c66" },
    ],
    times: { a: { a72: 9, c66: 5 } },
  };
  expect(withMeasuredTimes(graph({ multicore }), PROFILE).model.multicore.times).toEqual({ a: { a72: 9, c66: 1.25 } });
});

test("a spreadsheet's copy is read, and what does not match is noted", () => {
  const saved = '\uFEFF"Actor";"Phase";"Core";"Time (ms)"\r\nb;;;0,5\r\nc;;;1\r\n';
  expect([saved, PROFILE, "from,to,time"].map(isProfile)).toEqual([true, true, false]);
  expect(timesAfter(graph(), saved)).toEqual([8, [500, 500]]);
  expect(withMeasuredTimes(graph(), saved).notes.join(" ")).toMatch(/no time for .?a.*lacks: .?c/);
});

test.each([
  ["from,to\na,b", 'needs the columns "actor" and "time"'],
  ["actor,time\na,-1", 'Row 2 of the times: the time "-1"'],
  ["actor,phase,time\nb,2,1", 'phase 2 of "b", which has 2 phases'],
  ["actor,time\nz,1", "names no actor"],
  ["actor,time (s)\na,1", "longer than its pace"],
])("%j is refused", (table, message) => expect(() => withMeasuredTimes(graph(), table)).toThrow(message));
