// One stored SVG for each kind of figure, as the command and the Export menu write it. After a change to a figure,
// `npx vitest run src/core/analyses/figures.test.ts --update` rewrites the files: open them before you commit.
import { expect, test } from "vitest";
import { exampleNamed } from "../../examples/examples";
import { toSvg } from "../figures/svg";
import { ANALYSES } from "./table";

test.each([
  { kind: "graph", name: "throughput", example: "two-cycles" },
  { kind: "gantt-chart", name: "execution", example: "chain" },
  { kind: "staircase", name: "pareto", example: "chain" },
  { kind: "several-staircases", name: "explore", example: "chain", options: { processors: 2, expand: true } },
  { kind: "schedule", name: "schedule", example: "second-order-section" },
  { kind: "broken-schedule", name: "verify", example: "folded-chart" },
  { kind: "mapping", name: "map", example: "two-stages", options: { processors: 2 } },
  { kind: "core-loads", name: "bind", example: "denoiser" },
  { kind: "deployed-gantt-chart", name: "bind", example: "denoiser", figure: 1 },
  { kind: "synchronizations", name: "resync", example: "voices" },
  { kind: "loops", name: "looped-schedule", example: "cd-to-dat" },
  { kind: "hardware-units", name: "pipeline", example: "power-iteration" },
  { kind: "fill-levels", name: "execution", example: "chain", figure: 1 },
  { kind: "mapped-gantt-chart", name: "map", example: "two-stages", options: { processors: 2 }, figure: 1 },
  { kind: "search-progress", name: "map", example: "radio", options: { processors: 3, method: "lbbd" }, figure: 2 },
  { kind: "graph-with-capacities", name: "min-buffers", example: "fork-join" },
  { kind: "retimed-graph", name: "match", example: "priced-lms" },
  { kind: "synthesized-design", name: "synthesize", example: "radar", options: { method: "one-pass", deadline: 312 } },
  { kind: "wheel", name: "pipeline", example: "power-iteration", figure: 1 },
  { kind: "markings", name: "verify", example: "folded-chart", options: { method: "petri", retime: true }, figure: 1 },
  { kind: "single-rate-graph", name: "single-rate", example: "chain" },
  { kind: "constraint-graph", name: "constraint-graph", example: "chain" },
  { kind: "state-space", name: "state-space", example: "chain" },
])("$name draws the stored $kind", async ({ kind, name, example, options = {}, figure = 0 }) => {
  const { model } = exampleNamed(example);
  const { run, figures } = ANALYSES[name];
  const drawn = await figures[figure].draw(await run(model, options), model);
  await expect(toSvg(drawn)).toMatchFileSnapshot(`testing/figures/${kind}.svg`);
});

test.each([
  { name: "verify", example: "folded-chart", options: {}, isDrawn: false },
  { name: "verify", example: "folded-chart", options: { method: "petri", retime: true }, isDrawn: true },
  { name: "resync", example: "voices", options: {}, isDrawn: false },
  { name: "resync", example: "voices", options: { front: true }, isDrawn: true },
])("$name with $options offers its second figure only if it draws it", async ({ name, example, options, isDrawn }) => {
  const { model } = exampleNamed(example);
  const { run, figures } = ANALYSES[name];
  const result = await run(model, options);
  expect(figures[1].isAvailable(result)).toBe(isDrawn);
  expect((await figures[1].draw(result, model)) !== undefined).toBe(isDrawn);
});
