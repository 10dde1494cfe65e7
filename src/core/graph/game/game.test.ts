import { describe, expect, test } from "vitest";
import { compile } from "../net";
import { SelfTimedRun } from "../self-timed";
import { forRandomModels, modelOf } from "../../../testing/models";
import { execution } from "../execution";
import { throughput } from "../../analyses/throughput/throughput/throughput";
import { flightsOf } from "./flights";
import { iterationsDone, positionAfter, suggestedMove } from "./position";
import { Replay } from "./replay";

const after = (model, moves) => positionAfter(model, compile(model), moves);
const chain = modelOf({ a: 1, b: 2 }, ["a>b 2:3 capacity=4"]);

function replayOf(model) {
  const run = execution(model);
  if (run.status === "inconsistent") throw new Error("The model must be consistent.");
  return { run, replay: new Replay({ model, net: compile(model), execution: run }) };
}

describe("without time", () => {
  test("a blocked actor says whether it lacks tokens or room", () => {
    expect(after(chain, [0]).actors[1].lacks).toMatchObject([{ lacks: "tokens", needs: 3, has: 2, on: "a" }]);
    expect(after(chain, [0, 0]).actors[0].lacks).toMatchObject([{ lacks: "room", needs: 2, has: 0, on: "b" }]);
    expect(() => after(chain, [1])).toThrow("enabled");
  });

  test("an iteration restores the tokens", () => {
    expect(after(chain, []).isRestored).toBe(false);
    expect(after(chain, [0, 0, 1, 0])).toMatchObject({ isRestored: false, tokens: [3] });
    expect(after(chain, [0, 0, 1, 0, 1])).toMatchObject({ isRestored: true, tokens: [0], peaks: [4] });
  });

  test("a ring is stuck even while a source fires on, and so is what it feeds", () => {
    const model = modelOf({ s: 1, a: 1, b: 1, c: 1, d: 1 }, ["s>a", "a>b", "b>a", "b>c", "s>d"]);
    expect(after(model, []).actors.map(({ isStuck }) => isStuck)).toEqual([false, true, true, true, false]);
  });

  test("suggested moves complete an iteration exactly where the analysis finds no deadlock", () => {
    forRandomModels(150, { actors: 5, live: false, bounded: 0.4, mostPhases: 2 }, (model) => {
      const result = throughput(model);
      if (result.status === "inconsistent") throw new Error("Random models are consistent.");
      const moves: number[] = [];
      let position = after(model, moves);
      while (
        iterationsDone(model, position, result.repetition) < 1 &&
        !position.actors.some(({ isStuck }) => isStuck)
      ) {
        moves.push(suggestedMove(model, position, result.repetition) ?? -1);
        position = after(model, moves);
      }
      expect(position.isRestored).toBe(result.status === "ok");
    });
  });
});

describe("with time", () => {
  test("the tokens at every event are the simulator's", () => {
    forRandomModels(60, { actors: 5, bounded: 1, mostPhases: 2, overlapping: 0.3 }, (model) => {
      const { run, replay } = replayOf(model);
      const twin = new SelfTimedRun(compile(model));
      do {
        twin.startAll();
        const shown = model.channels.map((_, channel) => replay.tokensOn(channel, twin.now));
        expect(shown).toEqual(twin.marking.tokens.slice(0, shown.length));
      } while (twin.advance() && twin.now < run.horizon);
    });
  });

  test("it steps from event to event, and knows who runs and who waits", () => {
    const { replay } = replayOf(chain);
    expect([replay.eventAfter(2), replay.eventBefore(4), replay.eventBefore(0), replay.latestEvent(3.5)]).toEqual([
      4,
      2,
      undefined,
      2,
    ]);
    expect(replay.running(3)).toEqual([{ actor: 1, number: 0, progress: 0.5 }]);
    expect(replay.lacks(0, 3)).toMatchObject([{ lacks: "room", needs: 2, has: 0 }]);
  });
});

test("tokens travel into a firing and then out of it", () => {
  const net = compile(modelOf({ a: 1, b: 1, c: 1 }, ["a>b 2:3 capacity=6", "b>c 4:1"]));
  const at = (progress) => flightsOf(net, { actor: 1, number: 0, progress });
  expect(at(0.225)).toEqual([{ actor: 1, channel: 0, count: 3, along: 0.75 }]);
  expect(at(0.775)).toMatchObject([{ channel: 1, count: 4, along: expect.closeTo(0.25) }]);
  expect([at(0), at(0.5), at(1)]).toEqual([[], [], []]);
});
