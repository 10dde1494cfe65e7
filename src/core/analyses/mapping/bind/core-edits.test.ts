import { expect, test } from "vitest";
import { modelOf } from "../../../../testing/models";
import { bind } from "./bind";
import {
  addCore,
  removeCore,
  renameCore,
  setAllowedCores,
  setCoreType,
  setTimeOnType,
  withOwnCores,
} from "./core-edits";
import { withDeployment } from "./deployment";

const listed = withOwnCores(modelOf({ a: 4, b: 6 }, ["a>b 1:1"]), 2);
const mixed = setTimeOnType(setCoreType(listed, "core1", "dsp"), "b", "dsp", 2);

test("an actor's first time by type keeps its own time on the other types", () => {
  expect(mixed.multicore.times).toEqual({ b: { cpu: 6, dsp: 2 } });
  expect(bind(mixed)).toMatchObject({ period: "4", binding: { a: "core0", b: "core1" } });
  const cleared = setTimeOnType(setTimeOnType(mixed, "b", "dsp", undefined), "b", "cpu", undefined);
  expect(cleared.multicore.times).toBeUndefined();
});

test("a new type takes over the times of the old one, or copies them if that stays in use", () => {
  expect(setCoreType(mixed, "core1", "c66").multicore.times).toEqual({ b: { cpu: 6, c66: 2 } });
  expect(setCoreType(addCore(mixed), "core2", "c66").multicore.times).toEqual({ b: { cpu: 6, dsp: 2, c66: 2 } });
  expect(setCoreType(mixed, "core1", "cpu").multicore.times).toEqual(mixed.multicore.times);
});

test("the allowed cores and the deployment follow a renamed or removed core", () => {
  const kept = setAllowedCores(mixed, "a", ["core1"]);
  const renamed = renameCore(withDeployment(kept, bind(kept)), "core1", "__proto__");
  expect(bind(renamed, { evaluate: true }).binding.a).toBe("__proto__");
  expect(renamed.multicore.allowed).toEqual({ a: ["__proto__"] });
  expect(bind(removeCore(kept, "core1")).period).toBe("10");
  expect(addCore(removeCore(kept, "core0")).multicore.cores.map(({ id }) => id)).toEqual(["core1", "core2"]);
});

test("a bad name or time is refused, with the cause", () => {
  expect(() => renameCore(mixed, "core0", "core1")).toThrow("There is a core core1 already.");
  expect(() => setTimeOnType(mixed, "a", "dsp", [1, 2])).toThrow("a has 1 phase, but 2 times");
  expect(() => setTimeOnType(mixed, "a", "dsp", "2 *")).toThrow("the time 2 * of a");
});
