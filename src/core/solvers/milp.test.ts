import { expect, test } from "vitest";
import { exampleNamed } from "../../examples/examples";
import { match, matchLp } from "../analyses/hardware/match/match";
import { pipeline, pipelineLp } from "../analyses/hardware/pipeline/pipeline";
import { synthesisLp, synthesize } from "../analyses/hardware/synthesize/synthesize";
import { withTimeLimit } from "../search/budget";
import { loadHighs, solveMilp } from "./highs";
import { lpText } from "./lp-text";
import { Milp } from "./milp";

const solvedText = async (text) => (await loadHighs()).solve(text, { output_flag: false, mip_rel_gap: 0 });

/** Minimises 10 − 3x − 2y with 2x + 2y ≤ 7 and x ≤ 2. */
function knapsack(name = "x") {
  const milp = new Milp();
  const [x, y] = [milp.integer(name, -1, 2), milp.integer(name, 0, Infinity)];
  milp.atLeast(
    [7],
    [
      [1, x],
      [2, y],
      [1, x],
    ],
  );
  milp.minimise([10, [-3, x], [-2, y]]);
  return milp;
}

test("a program is solved, from a start or without, with repeated variables merged", async () => {
  for (const start of [undefined, [[0, 0]]]) {
    let last;
    const verdict = await solveMilp(knapsack(), { start, onSolution: (values) => (last = [...values]) });
    expect([verdict, last]).toEqual([{ status: "optimal", bound: 2 }, [2, 1]]);
  }
});

test("infeasibility is found in constant rows and by the solver, and a passed time limit proves nothing", async () => {
  const [constant, odd] = [knapsack(), knapsack()];
  constant.atLeast(
    [
      [1, 0],
      [-1, 0],
    ],
    [1],
  );
  odd.equal(
    [
      [2, 0],
      [2, 1],
    ],
    [5],
  );
  for (const milp of [constant, odd]) {
    expect((await solveMilp(milp, { onSolution: () => {} })).status).toBe("infeasible");
    expect((await solvedText(lpText(milp, ""))).Status).toBe("Infeasible");
  }
  expect(await withTimeLimit(0, () => solveMilp(odd, { onSolution: () => {} }))).toEqual({
    status: "stopped",
    bound: -Infinity,
    stoppedBy: "time-limit",
  });
});

test("names stay text in an LP file", async () => {
  const name = "x\nEnd\n\\ >= 3 ü";
  expect((await solvedText(lpText(knapsack(name), name))).ObjectiveValue).toBe(2);
});

test("each exported program has the optimum that its analysis reports", async () => {
  const [lms, loop, radar] = ["priced-lms", "power-iteration", "radar"].map((id) => exampleNamed(id).model);
  const matched = await match(lms);
  const scheduled = await pipeline(loop, { minStored: true });
  const bought = await synthesize(radar, { deadline: 700, method: "one-pass" });
  const texts = [matchLp(lms, matched), pipelineLp(loop, scheduled), synthesisLp(radar, bought)];
  const optima = await Promise.all(texts.map(async (text) => Math.round((await solvedText(text)).ObjectiveValue)));
  expect(optima).toEqual([matched.cost, scheduled.stored, bought.selectionCost]);
});
