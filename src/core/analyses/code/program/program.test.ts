import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { compile } from "../../../graph/net";
import { movedBy, rateAt } from "../../../graph/rates";
import { validateModel } from "../../../model/validate";
import { seededIntegers } from "../../../search/random";
import { resync, withDeployment } from "../../mapping";
import { loopTable } from "./loop-table";
import { program } from "./program";
import { ringFor } from "./ring";
import { withTokenType, writtenTypeOf } from "./token-type";

const chain = modelOf({ a: 2, b: 2, c: 2, d: 2 }, ["a>b", "b>c", "c>d", "a>c", "b>d"]);
const mapping = [
  ["a", "b"],
  ["c", "d"],
];

test("the design is the deployment, or else the mapping, or else a new one", () => {
  const fresh = program(chain, { processors: 4 });
  expect(fresh).toMatchObject({ design: "bind", period: "2" });
  const both = withDeployment({ ...chain, mapping }, fresh);
  expect(program(both, { processors: 1 })).toMatchObject({
    design: "deployment",
    files: fresh.files,
    notes: [expect.stringContaining("no part")],
  });
  expect(program({ ...chain, mapping })).toMatchObject({
    design: "mapping",
    period: "4",
    binding: { b: "P0", c: "P1" },
  });
  expect(program(both, { rebind: true, processors: 3 }).design).toBe("bind");
  const multiRate = { ...modelOf({ a: 1, b: 2 }, ["a>b 1:2"]), mapping: [["a#1", "a#2"], ["b"]] };
  expect(program(multiRate)).toMatchObject({
    design: "bind",
    period: "2",
    notes: [expect.stringContaining("single firings")],
  });
});

test("one core has no threads, and a self-loop counts as memory", () => {
  const { files, memory, functions } = program({
    ...modelOf({ a: 1, b: 1 }, ["a>b 2:1 tokenSize=12", "b>b tokens=1"]),
    units: { size: "bit" },
  });
  expect(files["flowfront.c"]).not.toContain("pthread");
  expect(memory).toEqual({ total: 6, channels: { "a->b": 4, "b->b": 2 }, cores: { P0: 6 }, shared: 0 });
  expect(functions.b).toEqual({ name: "actor_b", inputs: ["a->b", "b->b"], outputs: ["b->b"] });
});

test("a mapping waits only where resync does, and once more to keep its sender from running ahead", () => {
  expect(resync({ ...chain, mapping }, {})).toMatchObject({ initialCount: 3, syncCount: 1 });
  expect(program({ ...chain, mapping }).syncCount).toBe(2);
});

test("bounding a mapping's buffers keeps its period", () => {
  let checked = 0;
  forRandomModels(60, { actors: 7, mostRounds: 1, leastTime: 0, bounded: 0.3, withHistory: 0.3 }, (model) => {
    const ids = model.actors.map(({ id }) => id);
    const mapped = { ...model, mapping: [0, 1, 2].map((core) => ids.filter((_, at) => at % 3 === core)) };
    const { status, period, syncCount } = resync(mapped, {});
    if (status !== "ok") return expect(() => program(mapped)).toThrow(/deadlock/);
    const result = program(mapped);
    expect(result.period).toBe(period);
    expect(result.syncCount - syncCount).toBeLessThan(3);
    checked++;
  });
  expect(checked).toBeGreaterThan(30);
});

test("a design that misses its paces says so", () => {
  const actors = [
    { id: "adc", time: 1, pace: 4 },
    { id: "fir", time: 4 },
  ];
  const model = validateModel({ format: 2, units: { time: "us" }, actors, channels: [{ from: "adc", to: "fir" }] });
  expect(program(model).notes).toEqual(["This design misses the paces, which need 4 µs, by 25%."]);
  expect(program(model, { processors: 2 }).notes).toEqual([]);
});

test("a deployment that deadlocks gets no program", () => {
  const cores = [
    {
      id: "P0",
      warmup: [],
      order: [
        ["b", 1],
        ["a", 1],
      ],
    },
  ];
  expect(() =>
    program({ ...modelOf({ a: 1, b: 1 }, ["a>b"]), deployment: { cores, capacities: { "a->b": 1 } } }),
  ).toThrow(/does not fit/);
});

test("only a type's name passes as a cType, and it must fit the token", () => {
  const typed = (cType) =>
    program(validateModel({ actors: [{ id: "a" }, { id: "b" }], channels: [{ from: "a", to: "b", cType }] }));
  expect(typed(" unsigned  short").files["flowfront.h"]).toContain(
    "void actor_b(unsigned phase, const unsigned short *in_a_b);",
  );
  for (const bad of ["int x; int", "char *", "return", "struct", 7])
    expect(() => typed(bad)).toThrow(/cType must name a C type/);
  expect(() => typed("double")).toThrow("a double takes 8 bytes and a token 4");
});

test("setting a type tidies it, checks it, and an empty one removes it", () => {
  const typed = withTokenType(chain, "a->b", " struct  pixel");
  expect(typed.channels.map(writtenTypeOf)).toEqual(["struct pixel", "", "", "", ""]);
  expect(withTokenType(typed, "a->b", "")).toStrictEqual(chain);
  expect(() => withTokenType(chain, "a->b", "double")).toThrow("a double takes 8 bytes");
});

test("a ring has exactly the slots that its windows reach", () => {
  forRandomModels(60, { actors: 3, mostPhases: 3, mostRounds: 7 }, (model) => {
    compile(model)
      .arcs.slice(0, model.channels.length)
      .forEach((arc, history) => {
        const capacity = history + arc.tokens + arc.produce.total + arc.consume.total;
        const { size, mirrored, slots } = ringFor(arc, history, capacity);
        const reach = (rates, offset, past) =>
          Math.max(
            size,
            ...Array.from(
              { length: size * (rates.before.length - 1) },
              (_, firing) => ((offset + movedBy(rates, firing)) % size) + past + rateAt(rates, firing),
            ),
          );
        expect(size).toBeGreaterThanOrEqual(capacity);
        expect(size + mirrored).toBe(reach(arc.consume, 0, history));
        expect(slots).toBe(Math.max(size + mirrored, reach(arc.produce, history + arc.tokens, 0)));
      });
  });
  const [arc] = compile(modelOf({ a: 1, b: 1 }, ["a>b 1:64"])).arcs;
  expect(ringFor(arc, 0, 100)).toEqual({ size: 128, mirrored: 0, slots: 128 });
});

test("within a core a buffer takes at most an eighth more than its capacity", () => {
  const model = modelOf({ a: 1, b: 1 }, ["a>b 7:8"]);
  const bytesOn = (processors) => {
    const { memory, capacities } = program(model, { processors });
    return [memory.total / 4, capacities["a->b"]];
  };
  expect(bytesOn(1)).toEqual([14, 14]);
  expect(bytesOn(2)[0]).toBeGreaterThan(bytesOn(2)[1]);
});

test("a paced output begins late enough never to run dry", () => {
  const actors = [
    { id: "adc", time: 0, pace: 3 },
    { id: "dac", time: 0, pace: 2 },
  ];
  const channels = [{ from: "adc", to: "dac", produce: 3, consume: 2 }];
  const { files } = program(validateModel({ format: 2, units: { time: "us" }, actors, channels }), { processors: 2 });
  // Its first tokens are there at 0, but those for its second firing only at 3.
  expect(files["flowfront.c"]).toContain("pace_dac, 1000u, 2000u");
});

test("a table of loops fires what its lists do, and is short for a regular order", () => {
  const between = seededIntegers(1);
  const irregular = Array.from({ length: 3000 }, () => ({ what: between(0, 2), count: between(1, 2) }));
  const regular = Array.from({ length: 20_000 }, (_, at) => ({
    what: at % 2,
    count: at % 2 ? 1 : Math.floor((at + 2) * 0.809) - Math.floor(at * 0.809),
  }));
  const fired = (bodies, body) =>
    body.map(({ what, count }) => (what < 3 ? `${what}` : fired(bodies, bodies[what - 3])).repeat(count)).join("");
  const lists = [irregular, [], regular];
  const bodies = loopTable(3, lists);
  lists.forEach((list, at) => expect(fired(bodies, bodies[at])).toBe(fired([], list)));
  expect(loopTable(3, [regular]).flat().length).toBeLessThan(80);
});
