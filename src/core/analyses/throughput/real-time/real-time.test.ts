import { expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { forRandomModels } from "../../../../testing/models";
import { slowPacedStarts, slowRepetition } from "../../../../testing/slow-period";
import { applyChanges, withCapacities } from "../../../model/edits";
import { withParameters } from "../../../model/formulas/settings";
import { listOf } from "../../../model/model";
import { validateModel } from "../../../model/validate";
import { advice } from "../advice/advice";
import { latency } from "../latency/latency";
import { throughput } from "../throughput/throughput";
import { realTime } from "./real-time";
import { verdictOf, whatVerdictMeans } from "./sentences";

const filter = (fir = "0.5 ms", dac = "8 kHz") =>
  validateModel({
    format: 2,
    autoConcurrency: false,
    units: { time: "us" },
    actors: [
      { id: "adc", time: 1, pace: "16 kHz" },
      { id: "fir", time: fir },
      { id: "dac", time: 1, pace: dac },
    ],
    channels: [
      { id: "in", from: "adc", to: "fir", consume: 16 },
      { id: "out", from: "fir", to: "dac", produce: 8 },
    ],
  });

const said = (model) => `${verdictOf(model, realTime(model))}. ${whatVerdictMeans(model, realTime(model))}`;

test("a graph that keeps its paces has a delay and time to spare", () => {
  // Fifteen paces of 62.5, the converter's own 1, and the filter's 500.
  expect(realTime(filter())).toMatchObject({ neededPeriod: "1000", starts: { adc: "0", dac: "2877/2" } });
  expect(said(filter())).toBe("Keeps 8 kHz. With 50% to spare; 1.44 ms from adc to dac.");
});

test("a late graph says what it reaches, and whether room alone mends it", () => {
  const tight = withCapacities(filter(), { in: 16 });
  expect(realTime(tight)).toMatchObject({ status: "late", lacksOnlyRoom: true, critical: { room: ["in"] } });
  expect(realTime(filter("2 ms"))).toMatchObject({ status: "late", lacksOnlyRoom: false });
  expect(said(filter("2 ms"))).toMatch(/^Misses 8 kHz. dac reaches only 4 kHz. Limited by fir/);
});

test("paces that disagree are named", () => {
  expect(said(filter("0.5 ms", "10 kHz"))).toBe(
    "The paces disagree. With adc at 16 kHz, the rates of the channels give dac 8 kHz, not 10 kHz.",
  );
});

test("rates are blamed only where channels join the paced actors", () => {
  expect(said({ ...filter(), channels: [] })).toBe(
    "The paces disagree. No channels join dac and adc, and their paces ask for different periods: 125 µs and 62.5 µs.",
  );
  const joined = filter("0.5 ms", "10 kHz");
  const withLoner = validateModel({ ...joined, actors: [{ id: "led", time: 1, pace: "1 Hz" }, ...joined.actors] });
  expect(said(withLoner)).toBe(said(joined));
});

test("advice leaves paced actors alone", () => {
  const changes = advice(withCapacities(filter(), { in: 16 })).suggestions.flatMap((item) => item.changes);
  expect(changes.map((change) => change.actor ?? change.channel)).toEqual(["fir", "in"]);
  expect(advice(filter()).suggestions).toEqual([]);
});

test("a pace gives latency a steady state", () => {
  const unpaced = applyChanges(filter(), [{ actor: "adc", set: { pace: undefined } }]);
  expect(latency(unpaced, { from: "adc", to: "fir" }).steady).toBe("infinity");
  expect(latency(unpaced, { from: "adc", to: "fir", pace: "125/2" }).steady).toBe("2877/2");
  expect(() => latency(unpaced, { from: "adc", to: "fir", pace: "1/2" })).toThrow(/longer than its pace/);
});

test("the starts are the least that keep each pace exactly, and the spare is the most", () => {
  const shape = { actors: 4, mostRounds: 3, mostPhases: 2, bounded: 0.3, overlapping: 0.3 };
  forRandomModels(40, shape, (free) => {
    const counts = slowRepetition(free);
    const ends = [0, free.actors.length - 1];
    const longest = Math.max(1, ...free.actors.flatMap(({ time }) => listOf(time)));
    const pacedAt = (scale) =>
      validateModel(
        applyChanges(
          free,
          ends.map((end, side) => ({
            actor: free.actors[end].id,
            set: { pace: `${scale} * ${counts[ends[1 - side]]}` },
          })),
        ),
      );
    const scale = 40 * longest;
    const result = realTime(pacedAt(scale));
    if (result.status !== "ok") return expect(result.period).not.toBe(result.neededPeriod);
    const isKeptWith = (percent) => {
      const faster = pacedAt(`${scale} * ${100 - percent} / 100`);
      return realTime(faster).status === "ok";
    };
    const { sparePercent, starts, neededPeriod } = result;
    expect(isKeptWith(sparePercent)).toBe(true);
    if (sparePercent < 97) expect(isKeptWith(sparePercent + 1)).toBe(false);

    const slow = slowPacedStarts(pacedAt(scale), Number(neededPeriod));
    expect(Object.values(starts).map(Number)).toEqual(ends.map((end) => slow[end]));
  });
});

test.each([
  ["resampler", "Keeps 44.1 kHz"],
  ["ofdm", "Keeps 9.6 MHz"],
  ["line-buffers", "Keeps 6.25 MHz"],
])("the example %s keeps its pace", (id, verdict) => {
  const { model } = exampleNamed(id);
  expect(verdictOf(model, realTime(model))).toBe(verdict);
  expect(throughput(model).period).toBe(realTime(model).neededPeriod);
});

test("the receiver's FFT is too slow at its largest size", () => {
  expect(realTime(withParameters(exampleNamed("ofdm").model, { N: 2048 })).status).toBe("late");
});
