import { describe, expect, test } from "vitest";
import { WRITERS } from "../../formats/writers";
import { readText } from "../../formats/files";
import { decodeLink, encodeLink } from "../../formats/link/link";
import { withText } from "../../formats/text-edit";
import { editableText } from "../../formats/workbench/workbench-writer";
import { extract, insert } from "../edits";
import { readPhases, readTypedPhases, typedPhasesText } from "../field-text";
import { emptyModel } from "../model";
import { inTimeUnit, withUnits } from "../unit-edits";
import { validateModel } from "../validate";
import { removeParameter, renameParameter, setParameter, withWritten } from "./rewrite";
import { parseRange, rangeText } from "./settings";
import { writtenModel } from "./written";

const FILE = {
  format: 2,
  units: { time: "us", size: "byte", clock: "200 MHz" },
  parameters: { N: 64, NN: "N / 2", unused: 1 },
  ranges: { N: { min: 2, max: 128, step: 2 } },
  actors: [
    { id: "adc", time: 5, pace: "48 kHz" },
    { id: "fir", time: ["40 * NN cycles", "NN - 2"] },
  ],
  channels: [{ id: "in", from: "adc", to: "fir", consume: "N", history: 7, capacity: "max(N, NN)+N", tokenSize: 2 }],
};
const model = validateModel(FILE);
const ORIGIN = { x: 0, y: 0 };
const numbers = ({ actors, channels }) => [...actors, ...channels].map(({ formulas: _, ...fields }) => fields);

test("a product is a formula in the page and phases in a file", () => {
  expect(readTypedPhases("2*512")).toBe("2*512");
  expect(readPhases("2*512")).toEqual([512, 512]);
  expect(readTypedPhases("2×32, 2x N, max(1, 2)")).toEqual([32, 32, "N", "N", "max(1, 2)"]);
  const phases = [0, ...Array(4).fill("N / 2")];
  expect(typedPhasesText(phases)).toBe("0, 4×N / 2");
  expect(readTypedPhases(typedPhasesText(phases))).toEqual(phases);
});

test("a number typed over a formula replaces it, even if it is the formula's value", () => {
  const plain = withWritten(model, "channels", ["in"], "consume", 64);
  expect(setParameter(plain, "N", 100).channels[0]).toMatchObject({ consume: 64, capacity: 200 });
});

test("a plain number keeps format 1, and a formula moves to format 2", () => {
  const old = validateModel({ parameters: { by: "the author" }, actors: [{ id: "a" }, { id: "b" }] });
  const edited = withWritten(old, "actors", ["a"], "time", "1/3");
  expect([edited.format, edited.actors[1]]).toEqual([1, old.actors[1]]);
  expect(withWritten(old, "actors", ["a", "b"], "time", "2*512")).toMatchObject({
    format: 2,
    ownParameters: { by: "the author" },
    actors: [{ time: 1024 }, { time: 1024 }],
  });
});

describe("parameters", () => {
  test("renaming rewrites the uses and the range, and no longer name", () => {
    const renamed = renameParameter(model, "N", "frame");
    expect(writtenModel(renamed)).toMatchObject({
      parameters: { frame: 64, NN: "frame / 2" },
      ranges: { frame: FILE.ranges.N },
      actors: FILE.actors,
      channels: [{ consume: "frame", capacity: "max(frame, NN)+frame" }],
    });
    expect(numbers(renamed)).toEqual(numbers(model));
    expect(() => renameParameter(model, "N", "NN")).toThrow("Another parameter");
    expect(() => renameParameter(model, "N", "2N")).toThrow("no digit first");
  });

  test("a name that is also a unit or a function is renamed only where it is a parameter", () => {
    const tricky = validateModel({
      ...FILE,
      parameters: { ms: 1, max: 2 },
      actors: [{ id: "a", time: "max(max, ms) ms" }],
      channels: [],
    });
    const renamed = renameParameter(renameParameter(tricky, "ms", "a"), "max", "__proto__");
    expect(writtenModel(validateModel(renamed)).actors[0].time).toBe("max(__proto__, a) ms");
  });

  test("deleting one leaves its value", () => {
    const removed = removeParameter(model, "N");
    expect(numbers(removed)).toEqual(numbers(model));
    expect([removed.parameters, removed.ranges]).toEqual([{ NN: "64 / 2", unused: 1 }, undefined]);
    expect(writtenModel(removed).channels[0].consume).toBe(64);
  });

  test.each(["1..8", "0..1:0.25", "64|128|256"])("the range %s reads back", (text) => {
    expect(rangeText(parseRange(text))).toBe(text);
  });
});

test("another unit of time converts the times, or gives the numbers a new meaning", () => {
  const converted = inTimeUnit(model, "ms");
  expect(converted.actors).toMatchObject([{ time: 0.005, pace: "1/48" }, { time: ["4/625", "3/100"] }]);
  expect(numbers(inTimeUnit(converted, "us"))).toEqual(numbers(model));
  expect(withUnits(model, { time: "ns" }).actors).toMatchObject([{ time: 5 }, { time: [6400, 30] }]);
  expect(inTimeUnit(validateModel({ actors: [{ id: "a" }] }), "ms")).toBeUndefined();
});

describe("copies", () => {
  const part = readText(WRITERS.json.write(extract(model, ["adc", "fir"])).text).model;

  test("bring the parameters and units that they need", () => {
    const pasted = validateModel(insert(emptyModel(), part, ORIGIN));
    expect(pasted).toMatchObject({ units: FILE.units, ranges: FILE.ranges, channels: model.channels });
    expect(pasted.parameters).toEqual({ N: 64, NN: "N / 2" });
  });

  test("take the parameters of their new home, and keep their durations and sizes in its units", () => {
    const home = validateModel({
      units: { time: "ns", size: "bit" },
      parameters: { N: 10 },
      actors: [{ id: "a", pace: "own" }],
    });
    expect(validateModel(insert(home, part, ORIGIN))).toMatchObject({
      actors: [{ time: 1, ownPace: "own" }, { time: 5000 }, { time: [1000, 3000] }],
      channels: [{ consume: 10, tokenSize: 16 }],
    });
  });

  test("from format 1 do not turn an author's field into a pace", () => {
    const pasted = insert(model, validateModel({ actors: [{ id: "a", pace: 9 }] }), ORIGIN);
    expect(pasted.actors[2]).toEqual({ id: "a", time: 1, ownPace: 9 });
  });
});

test("a link and the text view keep the formulas", () => {
  expect(decodeLink(encodeLink({ model })).model).toEqual(model);
  const edited = withText(model, editableText(model).replace("adc[5]", "adc[6]")).model;
  expect(writtenModel(edited)).toMatchObject({ ...FILE, actors: [{ time: 6, pace: "48 kHz" }, FILE.actors[1]] });
});

test.each(["sdf3", "sdf", "csv", "dot"])("%s holds the values, and says what it lacks", (format) => {
  const { text, notes } = WRITERS[format].write(model);
  expect(readText(text).model.channels[0]).toMatchObject({ produce: 1, capacity: 121 });
  expect(notes.join("\n")).toMatch(/present values, for adc, fir, in\.\n.*pace of adc\.\n.*less the history for in\./);
  expect(notes.join()).not.toContain("'s formulas");
});

test("a reader says when a pace has no effect, and when it has a new name", () => {
  const notesOf = (time) => readText(JSON.stringify({ actors: [{ id: "a", time, pace: 9 }] })).notes.join(" ");
  expect(notesOf(1)).toContain('"pace" is kept but has no effect');
  expect(notesOf("1 + 1")).toContain('own "pace" is kept as "ownPace"');
});
