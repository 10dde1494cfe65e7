import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as api from "./index";

const { analyse, read, write } = api;
const { model } = read({ actors: [{ id: "a", time: 7 }], channels: [{ from: "a", to: "a", tokens: 2 }] });

test("the package exports these and no more", () => {
  expect(Object.keys(api).toSorted()).toEqual([
    "Refusal",
    "analyse",
    "combinations",
    "read",
    "withParameters",
    "withTimes",
    "withoutOverlap",
    "write",
  ]);
});

test("a graph is written, read from text or bytes, and analysed", async () => {
  const { text } = write(model, "sdf3");
  for (const content of [text, Buffer.from(text, "utf16le")])
    expect(await analyse("throughput", read(content).model)).toMatchObject({ status: "ok", period: "7/2" });
});

test("an object means what its JSON text means, and is not changed", () => {
  const given = { actors: [{ name: "a", wcet: 1 / 3 }], channels: [{ from: "a", to: "a", production: 2, delay: 1 }] };
  const text = JSON.stringify(given);
  expect(read(given)).toEqual(read(text));
  expect(read(given).model).toMatchObject({ actors: [{ time: "1/3" }], channels: [{ produce: 2 }] });
  expect(JSON.stringify(given)).toBe(text);
});

test("a script chooses a scenario", () => {
  const { model: noisy, scenarios } = read(readFileSync("samples/formats/modes.xml"), { scenario: "noisy" });
  expect([noisy.actors[1].time, scenarios]).toEqual([9, { names: ["clear", "noisy"], opened: "noisy" }]);
  expect(() => read(model, { scenario: "noisy" })).toThrow(/has none/);
});

test("a script sets parameters and forbids overlap as the command does", async () => {
  const { model: given } = read({ parameters: { N: 1 }, actors: [{ id: "a", time: "3 * N" }] });
  const models = api.combinations("N=1..2").map((values) => api.withoutOverlap(api.withParameters(given, values)));
  const results = await Promise.all(models.map((one) => analyse("throughput", one)));
  expect(results.map(({ period }) => period)).toEqual(["3", "6"]);
});

test("mistakes are refusals that name the cause", async () => {
  expect(() => read("")).toThrow(api.Refusal);
  expect(() => write(model, "toString")).toThrow(/no format "toString"/);
  await expect(analyse("speed", model)).rejects.toThrow(/no analysis "speed"/);
  await expect(analyse("pareto", model, { maxsize: 1 })).rejects.toThrow(/no option "maxsize"/);
  await expect(analyse("throughput", { ...model, actors: [] })).rejects.toMatchObject({ code: "invalid-model" });
});
