import { expect, test } from "vitest";
import { bind } from "../core/analyses/mapping/bind/bind";
import { explore } from "../core/analyses/mapping/explore/explore";
import { map } from "../core/analyses/mapping/map/map";
import { resync } from "../core/analyses/mapping/resync/resync";
import { exampleNamed } from "./examples";

const model = (id) => exampleNamed(id).model;
const frontOf = (id, method) =>
  resync(model(id), { method, front: true }).front.map(({ latency, syncCount }) => [latency, syncCount]);

test("the radio cannot share its work evenly", async () => {
  const result = await map(model("radio"), { processors: 3 });
  expect(result).toMatchObject({ period: "117", optimal: true });
  expect(result.history[0].lowerBound).toBe("116");
});

test("on the radio, integrated needs more ratings than lbbd, and far fewer of complete mappings", async () => {
  const effortOf = async (method) => (await map(model("radio"), { processors: 3, method })).statistics;
  const [integrated, lbbd] = [await effortOf("integrated"), await effortOf("lbbd")];
  expect(integrated.theoryCalls).toBeGreaterThan(lbbd.theoryCalls);
  expect(integrated.completeMappings).toBeLessThan(lbbd.completeMappings / 10);
});

test("the resynchronization examples trade syncs for latency", () => {
  const paper = [
    [8, 4],
    [9, 3],
    [10, 2],
    [14, 1],
  ];
  expect([frontOf("two-stages", "exact"), frontOf("two-stages", "interval")]).toEqual([paper, paper]);
  const voices = frontOf("voices", "exact");
  expect([voices[0], voices.at(-1)]).toEqual([
    [31, 9],
    [72, 4],
  ]);
});

test("the camera's third processor is useless with the least storage, and useful with more", () => {
  const { designs } = explore(model("camera"), { processors: 3, maxSize: 14, expand: true }).curves[2];
  expect([designs[0].dominated, designs.at(-1).dominated]).toEqual([true, false]);
});

test("the noise filter runs both transforms on the DSP", () => {
  const binding = { mic: "little", fft: "dsp", ifft: "dsp" };
  expect(bind(model("denoiser"))).toMatchObject({ binding, optimal: true });
});
