import { describe, expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { compile } from "../../../graph/net";
import { randomModel } from "../../../graph/random-model";
import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import { withTimeLimit } from "../../../search/budget";
import { minBuffers } from "../../storage/min-buffers/min-buffers";
import { untimed } from "../../storage/simplified-models";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf, withTokenSizes } from "../../../../testing/models";
import { prepare } from "../../../graph/faults";
import { orderByRule } from "./dynamic";
import { LoopGraph } from "./loop-graph";
import { LOOP_METHODS, loopedSchedule } from "./looped-schedule";
import { isFeasible, searchOrder } from "./feasible-order";
import { passLevels } from "./pass-levels";
import { runFor } from "./replay";
import { whatProducedLoops } from "./sentences";

const example = (id) => exampleNamed(id).model;
const graphOf = (ids, channels) => modelOf(Object.fromEntries(ids.split(" ").map((id) => [id, 1])), channels);
const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));
const expanded = (runs) => runs.flatMap(([id, count]) => Array.from({ length: count }, () => id));
const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));

/** Tokens on every channel, and few of them, so that head starts and starvation are both common. */
const scarce = (model) => ({
  ...model,
  channels: model.channels.map((channel, index) => ({
    ...channel,
    tokens: (channel.tokens + index * channel.produce) % (2 * (channel.produce + channel.consume)),
  })),
});

/** One firing at a time. A count is found by trying 0, 1, 2, … rounds. */
function slowPass(schedule, counters) {
  return schedule.flatMap((node) => {
    if (typeof node === "string") return node;
    let rounds = node.count;
    if (typeof rounds !== "number") {
      const { rule, produce, consume, tokens } = node.count;
      let held = (counters.get(node) ?? tokens) + (rule === "sink" ? produce : -consume);
      for (rounds = 0; rule === "sink" ? held >= consume : held < 0; rounds++)
        held += rule === "sink" ? -consume : produce;
      counters.set(node, held);
    }
    return Array.from({ length: rounds }, () => slowPass(node.body, counters)).flat();
  });
}

/** Nothing if an actor starves. */
function slowPeaks({ channels }, sequence) {
  const peaks = channels.map(({ from, to, produce, consume, tokens }) => {
    let [held, peak] = [tokens, tokens];
    for (const id of sequence) {
      if (id === to && held < consume) return undefined;
      if (id === from) peak = Math.max(peak, (held += produce));
      if (id === to) held -= consume;
    }
    return peak;
  });
  return peaks.includes(undefined) ? undefined : peaks;
}

describe("the paper's figures", () => {
  test("Fig. 3 has a dynamic schedule and no static one", () => {
    const model = graphOf("A B", ["A>B 2:3", "B>A 3:2 tokens=4"]);
    expect(loopedSchedule(model)).toMatchObject({ text: "2({2,1}A B)", total: 8, optimal: true, warmup: [] });
    for (const method of ["flat", "nested"]) expect(loopedSchedule(model, { method }).status).toBe("infeasible");
  });

  test("Fig. 6 and CD-to-DAT", () => {
    const totals = (id) => LOOP_METHODS.map((method) => loopedSchedule(example(id), { method }).total);
    expect(totals("rate-changes")).toEqual([15, 15, 255, 75]);
    expect(totals("cd-to-dat")).toEqual([32, 32, 1021, 264]);
  });

  test("Fig. 8 gains from another order than the rule's", () => {
    const model = graphOf("A B C D", ["A>C 4:9", "A>D 1:4", "B>C 4:3", "B>D 3:4"]);
    expect(orderByRule(LoopGraph.of(prepare(model)))).toEqual([0, 1, 2, 3]);
    expect(loopedSchedule(model, { order: ["A", "B", "C", "D"] }).total).toBe(40);
    expect(loopedSchedule(model).total).toBeLessThanOrEqual(32);
  });

  test("Fig. 12 starves with B before C", () => {
    const model = example("tight-loop");
    expect(loopedSchedule(model)).toMatchObject({ order: ["A", "C", "B", "D"], total: 18, optimal: false });
    expect(loopedSchedule(model, { order: ["A", "B", "C", "D"] })).toMatchObject({
      status: "infeasible",
      starved: "D->A",
    });
    expect(loopedSchedule(model, { method: "nested" }).status).toBe("infeasible");
  });
});

test("a head start makes a warm-up, unless another channel passes the same point", () => {
  const channels = ["a>b 1:1 tokens=2", "b>c 1:1"];
  expect(expanded(loopedSchedule(graphOf("a b c", channels)).warmup)).toEqual(["b", "c", "b", "c"]);
  expect(loopedSchedule(graphOf("a b c", [...channels, "a>c 1:1"])).warmup).toEqual([]);
});

test("firings and buffers are those of a run one firing at a time", () => {
  forRandomModels(120, { actors: 6, mostRounds: 6 }, (plain) => {
    const model = withTokenSizes(plain);
    const least = minBuffers(model).total;
    for (const method of LOOP_METHODS) {
      const result = loopedSchedule(model, { method });
      const wanted = [result.warmup, result.firings, result.firings].flatMap(expanded);
      const [sequence, counters] = [[], new Map()];
      while (sequence.length < wanted.length) sequence.push(...slowPass(result.schedule, counters));
      expect(sequence).toEqual(wanted);
      expect(Object.values(result.buffers)).toEqual(slowPeaks(model, sequence));
      expect(result.total).toBeGreaterThanOrEqual(least);
      if (result.optimal) expect(result.total).toBe(least);
      const step = Math.ceil(wanted.length / 3);
      expect(model.actors[runFor(compile(untimed(model)), result.schedule, step).last].id).toBe(wanted[step - 1]);
    }
  });
});

test("on a chain the source form gives every channel its least size", () => {
  forRandomModels(100, { actors: 7, extraChannels: 0, mostRounds: 12 }, (tree) => {
    const { repetition } = loopedSchedule(tree);
    const channels = tree.channels.map(({ to, tokens }, index) => {
      const from = tree.actors[index].id;
      return `${from}>${to} ${repetition[to]}:${repetition[from]} tokens=${tokens}`;
    });
    const chain = graphOf(tree.actors.map(({ id }) => id).join(" "), channels);
    expect(loopedSchedule(chain).buffers).toEqual(minBuffers(chain).capacities);
  });
});

test("infeasible means that every order fails", () => {
  const seen = { infeasible: 0, searched: 0 };
  forRandomModels(500, { actors: 4, mostRounds: 7, extraChannels: 3, feedback: 0.8 }, (plain) => {
    const model = scarce(plain);
    if (loopedSchedule(model, { method: "flat" }).status === "deadlock") return;
    const graph = LoopGraph.of(prepare(model));
    for (const method of LOOP_METHODS) {
      const rule = method.split("-").at(1);
      const orders = ordersOf([...graph.ids.keys()]);
      const worksIn = (order) => {
        const { status } = loopedSchedule(model, { method, order: order.map((actor) => graph.ids[actor]) });
        if (rule) expect(isFeasible(graph, rule, order)).toBe(status === "ok");
        return status === "ok";
      };
      // A rule's own test of feasibility is compared on every order. For the others, one that works is enough.
      const works = rule ? orders.filter(worksIn).length > 0 : orders.some(worksIn);
      expect(loopedSchedule(model, { method }).status).toBe(works ? "ok" : "infeasible");
      if (rule && !isFeasible(graph, rule, orderByRule(graph))) seen[works ? "searched" : "infeasible"]++;
    }
  });
  expect(Math.min(seen.infeasible, seen.searched)).toBeGreaterThan(5);
});

test("a core that loses its head start is searched with its neighbours, not with the whole graph", () => {
  const core = ["u>v 6:10", "v>u 5:3 tokens=7", "u>w 2:5", "w>u 5:2 tokens=6"];
  expect(loopedSchedule(graphOf("u w v", core)).status).toBe("ok");
  const fed = [...core, "s>u 5:4", "s>t 1:1", "t>w 1:2", "t>v 3:4"];
  const small = graphOf("s t u w v", fed);
  const works = ordersOf(["s", "t", "u", "w", "v"]).some((order) => loopedSchedule(small, { order }).status === "ok");
  const far = Array.from({ length: 30 }, (_, at) => `x${at}`);
  const large = graphOf(`s t u w v y ${far.join(" ")}`, [...fed, "s>y", ...far.map((id) => `y>${id}`)]);
  expect([works, loopedSchedule(large).status]).toEqual([false, "infeasible"]);
});

test("DPPO finds the best of all bracketings", () => {
  forRandomModels(80, { actors: 5, mostRounds: 8 }, (plain) => {
    const model = withTokenSizes(plain);
    const order = model.actors.map(({ id }) => id);
    const { total, repetition } = loopedSchedule(model, { method: "nested", order });
    const bracketings = (ids, enclosing) => {
      const shared = ids.map((id) => repetition[id]).reduce(gcd);
      const splits = ids
        .slice(1)
        .flatMap((_, at) =>
          bracketings(ids.slice(0, at + 1), shared).flatMap((left) =>
            bracketings(ids.slice(at + 1), shared).map((right) => [left, right]),
          ),
        );
      return (ids.length === 1 ? [ids] : splits).map((body) => ({ count: shared / enclosing, body }));
    };
    const totals = bracketings(order, 1).map(
      (loop) =>
        slowPeaks(model, slowPass([loop]))?.reduce(
          (all, peak, index) => all + peak * model.channels[index].tokenSize,
          0,
        ) ?? Infinity,
    );
    expect(total).toBe(Math.min(...totals));
  });
});

describe("the time limit", () => {
  /** Each reading of the clock takes a tenth of a second. Returns the result, and the seconds that passed. */
  const underSlowClock = (seconds, work) => {
    const clock = fakeClock(100);
    return [withTimeLimit(seconds, work), clock.time / 1000];
  };

  test("an order that needs no search is given at once, and a search says that it stopped", () => {
    const model = example("tight-loop");
    expect(withTimeLimit(0, () => loopedSchedule(model)).total).toBe(18);
    expect(withTimeLimit(0, () => searchOrder(LoopGraph.of(prepare(model)), "source"))).toBe("unknown");
  });

  test("an order that there was no time to improve says so", () => {
    const model = graphOf("A B C D", ["A>C 4:9", "A>D 1:4", "B>C 4:3", "B>D 3:4"]);
    expect(withTimeLimit(0, () => loopedSchedule(model))).toMatchObject({
      total: 40,
      producedBy: "dynamic-source",
      stoppedBy: "time-limit",
    });
    expect(loopedSchedule(model)).not.toHaveProperty("stoppedBy");
  });

  test("a flat schedule that stands in for a nested one carries its own name", () => {
    const model = randomModel(1, { actors: 200, extraChannels: 0 });
    const [result] = underSlowClock(1, () => loopedSchedule(model, { method: "nested" }));
    expect(result).toMatchObject({ status: "ok", method: "nested", producedBy: "flat", stoppedBy: "time-limit" });
    expect(result.total).toBe(loopedSchedule(model, { method: "flat" }).total);
    expect(whatProducedLoops(result)).toBe("Found by the flat method. Stopped at the time limit.");
  });

  test.each([
    ["the ordering rule", randomModel(1, { actors: 1500, mostRounds: 1 })],
    ["the replay", graphOf("a b", ["a>b 900001:900000"])],
  ])("%s is interrupted", (_, model) => {
    const [result, seconds] = underSlowClock(1, () => loopedSchedule(model));
    expect(result).toEqual({
      status: "unknown",
      method: "dynamic-source",
      producedBy: "none",
      stoppedBy: "time-limit",
    });
    expect(seconds).toBeLessThan(2.3);
  });
});

test("token sizes t·K + 0..2 give the same schedule for K = 100 and K = 10^9, and the bound never passes it", () => {
  for (const seed of indicesOf(60)) {
    const plain = randomModel(seed, { actors: 5, mostRounds: 4 });
    const weighed = (scale) => {
      const between = seededIntegers(seed);
      const channels = plain.channels.map((one) => ({ ...one, tokenSize: between(1, 3) * scale + between(0, 2) }));
      return { ...plain, channels };
    };
    for (const method of LOOP_METHODS) {
      const [small, large] = [100, 1e9].map((scale) => loopedSchedule(weighed(scale), { method }));
      const { status, text, buffers, optimal } = small;
      expect(large, `seed ${seed}, ${method}`).toMatchObject({ status, text, buffers, optimal });
      expect(large.lowerBound).toBeLessThanOrEqual(large.total);
    }
  }
});

test("the ordering rule prefers the last actor's count, and then the largest", () => {
  const graph = LoopGraph.of(prepare(graphOf("s few same many", ["s>few 1:2", "s>same 1:1", "s>many 2:1"])));
  expect(orderByRule(graph).map((actor) => graph.ids[actor])).toEqual(["s", "same", "many", "few"]);
});

test("APGAN merges the neighbours that share the most firings first", () => {
  const model = graphOf("s x y z", ["s>x 1:6", "s>y 1:1", "s>z 1:2"]);
  expect(loopedSchedule(model, { method: "nested" }).text).toBe("3(2(s y) z) x");
});

test("bad orders, phases and huge graphs are refused with the cause", () => {
  const model = graphOf("a b", ["a>b"]);
  expect(() => loopedSchedule(model, { order: ["a"] })).toThrow("leaves out b");
  expect(() => loopedSchedule(model, { order: ["a", "a"] })).toThrow('"a" twice');
  expect(() => loopedSchedule(model, { order: ["a", "x"] })).toThrow('"x", which is not an actor');
  expect(() => loopedSchedule(graphOf("a b", ["a>b 1,2:3"]))).toThrow("cyclo-static");
  expect(() => loopedSchedule(graphOf("a", ["a>a 1,1:1,1 tokens=1"]))).toThrow('"a" has cyclo-static');
  expect(() => loopedSchedule(randomModel(1, { actors: 3001, mostRounds: 1 }))).toThrow("above the limit");
  expect(loopedSchedule({ ...model, actors: [], channels: [] })).toMatchObject({
    status: "ok",
    schedule: [],
    total: 0,
  });
});

test("the levels over a pass reach each buffer's size", () => {
  const model = untimed(example("cd-to-dat"));
  for (const method of LOOP_METHODS) {
    const result = loopedSchedule(model, { method });
    const levels = passLevels(compile(model), result, [...model.channels.keys()]);
    expect(levels.map((row) => Math.max(...row))).toEqual(Object.values(result.buffers));
  }
});
