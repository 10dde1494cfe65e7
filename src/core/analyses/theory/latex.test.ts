import katex from "katex";
import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { validateModel } from "../../model/validate";
import { balance } from "./balance/balance";
import { cycles } from "./cycles/cycles";
import { equationsTex, nameTex } from "./latex";
import { cyclesTex } from "./cycles/latex";
import { statesTex } from "./state-space/latex";
import { maxPlusFormulas } from "./max-plus/latex";
import { balanceFormulas } from "./balance/latex";
import { maxPlus } from "./max-plus/max-plus";
import { stateSpace } from "./state-space/state-space";

const NAMES = ["fft_1 & <x>", "a = b", "\\input{x}", "50% #1 $", "}{", "^~|", "a--b", "\\ = }"];
const render = (tex) => katex.renderToString(tex, { output: "mathml", strict: "error" });

test("equation 1 of de Groote et al.", () => {
  expect(equationsTex(maxPlus(exampleNamed("two-cycles").model))[4]).toBe(
    "t_{b_{1}}(k) = (t_{a_{2}}(k) \\oplus t_{b_{2}}(k-1) \\oplus t_{c_{2}}(k-1)) \\otimes 2",
  );
});

test("a name stays text", () => {
  const shown = (name) =>
    render(nameTex(name))
      .replace(/<annotation.*|<[^>]*>/g, "")
      .replace(/&(\w+);/g, (_, entity) => ({ amp: "&", lt: "<", gt: ">" })[entity])
      .replace(/\s/g, " ");
  expect(NAMES.map(shown)).toEqual(NAMES);
});

test("every formula parses, whatever the names", () => {
  const model = validateModel({
    autoConcurrency: false,
    actors: NAMES.map((id) => ({ id, time: "1/3" })),
    channels: NAMES.map((from, at) => ({
      from,
      to: NAMES[(at + 1) % NAMES.length],
      produce: 1 + (at % 2),
      consume: 2 - (at % 2),
      tokens: 2,
    })),
  });
  const formulas = [
    ...balanceFormulas(model, balance(model)),
    ...maxPlusFormulas(maxPlus(model), { time: "us" }),
    cyclesTex(cycles(model, { most: 5 }), { time: "cycles" }),
    statesTex(stateSpace(model)),
  ];
  for (const formula of formulas) expect(render(formula)).toContain("<mtable");
});
