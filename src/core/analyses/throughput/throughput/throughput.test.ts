import { describe, expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { slowPeriod, slowRepetition } from "../../../../testing/slow-period";
import { runToRecurrence } from "../../../graph/state-space";
import { prepareTimed } from "../../../graph/timing";
import { applyChanges } from "../../../model/edits";
import { mapPhases } from "../../../model/model";
import { validateModel } from "../../../model/validate";
import { withTimeLimit } from "../../../search/budget";
import { periodOf, chain } from "../testing/periods";
import { throughput } from "./throughput";

const SHAPES = {
  "single-rate": { actors: 9, mostRounds: 1, bounded: 0.3, overlapping: 0.7, live: false },
  "multi-rate": { actors: 5, mostRounds: 6, bounded: 0.4, overlapping: 0.7, live: false },
  "wide enough to be folded": { actors: 5, mostRounds: 30, bounded: 0.5, overlapping: 0.6, live: false },
  "cyclo-static": { actors: 5, mostRounds: 9, mostPhases: 3, bounded: 0.4, overlapping: 0.7, live: false },
  "zero times": {
    actors: 5,
    mostRounds: 20,
    mostPhases: 2,
    leastTime: 0,
    mostTime: 1,
    bounded: 0.5,
    overlapping: 0.7,
    live: false,
  },
  "times that outgrow doubles": {
    actors: 5,
    mostRounds: 25,
    leastTime: 1e12 - 9,
    mostTime: 1e12,
    bounded: 0.6,
    overlapping: 0.9,
  },
};

describe("the period", () => {
  test("of Stuijk's example is 4, 7 and 6", () => {
    expect([chain(), chain(4, 2), chain(6, 2)].map((model) => periodOf(model))).toEqual(["4", "7", "6"]);
  });

  test("of de Groote's example is 9", () => {
    const model = modelOf(
      { a: 2, b: 2, c: 3 },
      ["a>b 1:2", "b>a 2:1 tokens=2", "b>b tokens=1", "b>c 3:2", "c>b 2:3 tokens=6"],
      true,
    );
    expect(throughput(model)).toMatchObject({ period: "9", throughput: "1/9", repetition: { a: 4, b: 2, c: 3 } });
  });

  // The slow twin follows every token, so shapes with many rounds get fewer runs.
  test.each(Object.entries(SHAPES))("matches the full expansion: %s", (_, shape) => {
    forRandomModels(shape.mostRounds >= 20 ? 40 : 120, shape, (model) =>
      expect(periodOf(model)).toBe(slowPeriod(model)),
    );
  });

  test.each(Object.entries(SHAPES).slice(0, 5))("is the same by state space: %s", (_, shape) => {
    forRandomModels(200, shape, (model) => expect(periodOf(model, { method: "state-space" })).toBe(periodOf(model)));
  });

  test("keeps fractional times exact", () => {
    expect(periodOf(modelOf({ a: 0.1, b: "1/3", c: "0.2" }, ["a>b", "b>c", "c>a tokens=1"]))).toBe("19/30");
  });

  test("tells apart ratios that doubles cannot", () => {
    const loops = ["a>a tokens=99999999999", "b>b tokens=99999999998", "a>b", "b>a tokens=900000000000"];
    const result = throughput(modelOf({ a: 1e11, b: 1e11 - 1 }, loops, true));
    expect(result).toMatchObject({ period: "99999999999/99999999998", critical: { channels: ["b->b"] } });
  });

  test("needs no expansion where a cycle with 10^10 firings is not critical", () => {
    const model = modelOf({ a: 1, b: 1, c: 1 }, ["a>b 100003:1 capacity=500000", "b>c 100019:1 capacity=500000"]);
    expect(periodOf(model)).toBe(String(100_003 * 100_019));
  });

  test("refuses firing counts past 2^53", () => {
    const model = modelOf({ a: 1, b: 1, c: 1 }, ["a>b 1000000007:1", "b>c 1000000009:1"]);
    expect(() => throughput(model)).toThrow(expect.objectContaining({ code: "too-large" }));
  });

  test("of a ring of 20,000 actors needs no deep recursion", () => {
    const actors = Array.from({ length: 20_000 }, (_, index) => ({ id: `a${index}` }));
    const channels = actors.map(({ id }, index) => ({
      from: id,
      to: `a${(index + 1) % 20_000}`,
      tokens: index === 0 ? 3 : 0,
    }));
    expect(periodOf(validateModel({ actors, channels }))).toBe("20000/3");
  });

  test("counts firings under any name", () => {
    const { repetition } = throughput(
      validateModel({
        actors: [{ id: "__proto__" }, { id: "b" }],
        channels: [{ from: "__proto__", to: "b", consume: 2 }],
      }),
    );
    expect(JSON.stringify(repetition)).toBe('{"__proto__":2,"b":1}');
  });
});

describe("the explanation", () => {
  test("counts firings as the balance equations do", () => {
    forRandomModels(100, SHAPES["cyclo-static"], (model) =>
      expect(Object.values(throughput(model).repetition)).toEqual(slowRepetition(model)),
    );
  });

  test("marks exactly the actors whose time the period depends on", () => {
    forRandomModels(150, { actors: 6, mostRounds: 16, mostTime: 3, bounded: 0.5, overlapping: 0.5 }, (model) => {
      const { period, critical } = throughput(model);
      const matters = ({ id, time }) =>
        periodOf(applyChanges(model, [{ actor: id, set: { time: time + 1e-5 } }].map(rounded))) !== period;
      const rounded = ({ actor, set }) => ({ actor, set: { time: set.time.toFixed(5) } });
      expect(critical.actors).toEqual(model.actors.filter(matters).map(({ id }) => id));
    });
  });

  test("says which channels bind by room", () => {
    expect(throughput(chain(4, 9)).critical).toMatchObject({ actors: ["a", "b"], room: ["a->b"] });
    expect(throughput(chain()).critical).toMatchObject({ actors: ["b"], channels: [], serial: ["b"] });
  });

  test("lists the channels that fill without bound", () => {
    expect(throughput(chain()).growing).toEqual(["a->b"]);
    expect(throughput(chain(6)).growing).toEqual([]);
  });

  test("of a deadlock names what each actor lacks", () => {
    expect(throughput(modelOf({ a: 1, b: 1 }, ["a>b 2:3", "b>a 3:2 tokens=3"]))).toMatchObject({
      status: "deadlock",
      ring: [
        { actor: "a", channel: "b->a", lacks: "tokens", needs: 2, has: 1, on: "b" },
        { actor: "b", channel: "a->b", lacks: "tokens", needs: 3, has: 2, on: "a" },
      ],
      mend: [{ channel: "b->a", set: { tokens: 4 } }],
    });
    expect(throughput(chain(3)).mend).toEqual([{ channel: "a->b", set: { capacity: 4 } }]);
  });

  test("of a deadlock has a mend that makes the graph live", () => {
    let deadlocks = 0;
    forRandomModels(400, SHAPES["cyclo-static"], (model) => {
      const result = throughput(model);
      if (result.status !== "deadlock") return;
      deadlocks++;
      expect(throughput(validateModel(applyChanges(model, result.mend))).status).toBe("ok");
    });
    expect(deadlocks).toBeGreaterThan(20);
  });

  test("of an inconsistency has a cycle that disagrees, and rates that mend it", () => {
    let inconsistent = 0;
    forRandomModels(200, SHAPES["cyclo-static"], (sound) => {
      const { id, produce } = sound.channels[0];
      const model = applyChanges(sound, [{ channel: id, set: { produce: mapPhases(produce, (rate) => 5 * rate) } }]);
      const result = throughput(model);
      if (result.status !== "inconsistent") return;
      inconsistent++;
      const cycleAlone = {
        ...model,
        channels: model.channels.filter((channel) => result.cycle.channels.includes(channel.id)),
      };
      expect(throughput(cycleAlone).status).toBe("inconsistent");
      expect(throughput(validateModel(applyChanges(model, result.mend))).status).not.toBe("inconsistent");
    });
    expect(inconsistent).toBeGreaterThan(20);
  });
});

test("a long iteration recurs in the state space with the period of the constraint graph", () => {
  const { net, rounds, timing } = prepareTimed(modelOf({ a: 3, b: 2 }, ["a>b 500009:500029 capacity=1000100"]));
  expect(runToRecurrence(net, rounds).period).toEqual(timing.period);
});

test("an iteration too long to repeat is refused without a run, whatever time there is", () => {
  const model = modelOf({ a: 3, b: 2 }, ["a>b 999999937:999999929 capacity=1999999865"]);
  expect(() => withTimeLimit(3600, () => throughput(model))).toThrow(/needs a constraint graph above the limit/);
});
