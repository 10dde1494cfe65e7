import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { validateModel } from "../model/validate";
import { forRandomModels, modelOf } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { WRITERS } from "./writers";
import { readFile, readText } from "./files";
import { gistOf } from "./testing/files";
import { editableText } from "./workbench/workbench-writer";

const AWKWARD = [
  ["__proto__", "constructor", "<img onerror=alert(1)>", "=1+1", "'=1", "@x", 'a"];', "a\\", "\\N", "&amp;"],
  ["inputs", "node", "from", "to", "# x", "a,b", "a;b", "a\nb", "a\tb", "*/", "//", "é", "e", "1", "😀"],
  ["a", "b", "a b", "a_b", "a->b", "a->b#2", "a->b#3"],
].flat();
const name = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ unit: "grapheme", minLength: 1, maxLength: 4 }).filter((text) => text === text.trim()),
);
const time = fc.oneof(fc.nat(2000), fc.constantFrom(0.5, 1.125, 1e-3, "1/3", "22/7"));
const actor = fc.record({
  id: name,
  times: fc.array(time, { minLength: 1, maxLength: 5 }),
  autoConcurrency: fc.boolean(),
});
const rates = fc.array(fc.constantFrom(0, 1, 2, 100), { minLength: 5, maxLength: 5 });
const channel = fc.record({
  id: fc.option(name, { nil: undefined, freq: 2 }),
  ends: fc.tuple(fc.nat(), fc.nat()),
  rates: fc.tuple(rates, rates),
  tokens: fc.nat(6),
  room: fc.option(fc.nat(5), { freq: 2 }),
  tokenSize: fc.constantFrom(1, 1, 512),
});
const anyModel = fc
  .record({
    name,
    actors: fc.uniqueArray(actor, { selector: ({ id }) => id, minLength: 1, maxLength: 4 }),
    channels: fc.uniqueArray(channel, { selector: (item) => item.id ?? item, maxLength: 6 }),
  })
  .map(({ name: title, actors, channels }) =>
    validateModel({
      name: title,
      actors: actors.map(({ times, ...rest }) => ({ ...rest, time: times.length > 1 ? times : times[0] })),
      channels: channels.map(({ ends, rates: both, room, ...rest }) => {
        const [from, to] = ends.map((end) => actors[end % actors.length]);
        const [produce, consume] = [from, to].map(({ times }, end) => {
          const own = both[end].slice(0, times.length);
          return own.some(Boolean) ? own : 3;
        });
        return {
          ...rest,
          from: from.id,
          to: to.id,
          produce,
          consume,
          capacity: room === null ? null : rest.tokens + room,
        };
      }),
    }),
  );

// Without its marks, SDF3 XML keeps the period only.
describe.each(Object.keys(WRITERS).filter((format) => format !== "sdf3-plain"))("a graph written as %s", (format) => {
  const reopened = (model) => readFile(new TextEncoder().encode(WRITERS[format].write(model).text)).model;

  test("comes back with its names, times, rates, tokens, capacities and overlap", () => {
    fc.assert(
      fc.property(anyModel, (model) => {
        expect(gistOf(reopened(model))).toEqual(gistOf(model));
      }),
      { seed: 9, numRuns: 150 },
    );
  });

  test("comes back with its period", () => {
    forRandomModels(20, { actors: 5, mostPhases: 3, bounded: 0.5, overlapping: 0.5 }, (model) => {
      expect(throughput(reopened(model)).period).toBe(throughput(model).period);
    });
  });

  test("keeps parallel channels apart, each with its own capacity", () => {
    const channels = ["a>b capacity=1", "b>c capacity=2", "a>c capacity=3", "a>c 2:2 capacity=8"];
    const model = modelOf({ a: 1, b: 2, c: 3 }, channels);
    expect(reopened(model).channels).toEqual(model.channels);
  });

  test("keeps a section, or says that it does not", () => {
    const model = { ...modelOf({ a: 1 }, []), io: { input: "a", output: "a" } };
    const isNoted = WRITERS[format].write(model).notes.join().includes('leaves out "io"');
    expect(isNoted).toBe(reopened(model).io === undefined);
  });
});

test("the text view's text holds all but capacities and overlap", () => {
  const said = (model) => {
    const { actors, channels } = gistOf(model);
    const times = new Map([...actors].map(([id, [phases]]) => [id, phases]));
    return [model.name, times, channels.map(({ id: _id, capacity: _capacity, ...rest }) => rest)];
  };
  fc.assert(
    fc.property(anyModel, (model) => {
      expect(said(readText(editableText(model)).model)).toEqual(said(model));
    }),
    { seed: 9, numRuns: 100 },
  );
});

test("Workbench text has our period without its comments", () => {
  forRandomModels(40, { actors: 5, bounded: 0.5, overlapping: 0.5 }, (model) => {
    const plain = WRITERS.sdf.write(model).text.replace(/\/\/.*/g, "");
    expect(plain).not.toMatch(/["(]/);
    expect(throughput(readText(plain).model).period).toBe(throughput(model).period);
  });
});

test("names stay text in every export", () => {
  const model = validateModel({ actors: ["=1+1", 'a"];', "<img onerror=x>&lt;"].map((id) => ({ id })) });
  expect(WRITERS.csv.write(model).text).toContain(",'=1+1,");
  expect(WRITERS.dot.write(model).text).toContain(String.raw`"a\"];" [time=1`);
  expect(WRITERS.dot.write(model).text).toContain('label="<img onerror=x>&amp;lt; (1)"');
  expect(WRITERS.sdf3.write(model).text).not.toContain("<img");
  expect(WRITERS.sdf.write(model).text).toContain('//@alias _1_1 "=1+1"');
});
