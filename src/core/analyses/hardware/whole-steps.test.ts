import { expect, test } from "vitest";
import { modelOf } from "../../../testing/models";
import { match } from "./match/match";
import { whatMatchShows } from "./match/sentences";
import { hardwareInSteps } from "./whole-steps";

const pair = modelOf({ a: "1/2", b: 9 }, ["a>b", "b>a tokens=1"]);

test("an implementation's time is counted in the same steps as the actors'", async () => {
  const model = { ...pair, platform: { implementations: [{ id: "fast", actor: "b", time: 3 }] } };
  expect(whatMatchShows(await match(hardwareInSteps(model)))).toBe("Clock period 7 at cost 0, proved best.");
});

test("every time of the hardware is scaled, and nothing else", () => {
  const hardware = (time) => ({
    channels: pair.channels.map((channel) => ({ ...channel, lag: time, carry: 1 })),
    deadlines: [{ from: "a", to: "b", within: time }],
    platform: {
      resources: [{ id: "unit", count: 1, cost: 5, reconfigure: time }],
      implementations: [{ id: "row", actor: "b", time, interval: time, paths: [{ from: "a->b", to: "b->a", time }] }],
      transfers: [{ id: "bus", channel: "a->b", time, cost: 5 }],
    },
  });
  expect(hardwareInSteps({ ...pair, ...hardware(3) })).toMatchObject(hardware(6));
});
