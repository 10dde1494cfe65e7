import type { Figure } from "../../core/figures/shapes";
import { WRITERS } from "../../core/formats/files";
import { groupIndices } from "../../core/graph/integers";
import type { Model } from "../../core/model/model";
import type { THEORY_ANALYSES } from "../../core/analyses/theory/analyses";
import { type BalanceSolution, type BalanceStep, topologyEntry } from "../../core/analyses/theory/balance/balance";
import { type ColumnStyle, firingColumns, isDrawable } from "../../core/analyses/theory/firing-columns";
import { type FiringGraph, firingName } from "../../core/analyses/theory/firing-graph";
import {
  balanceFormulas,
  cyclesTex,
  displayedTex,
  hasSmallTopology,
  maxPlusFormulas,
} from "../../core/analyses/theory/latex";
import {
  cyclePath,
  tokenName,
  whatBalanceShows,
  whatConstraintsShow,
  whatCyclesShow,
  whatExpansionShows,
  whatMatrixShows,
  whatRuns,
  whatStatesShow,
  whatStepDoes,
} from "../../core/analyses/theory/sentences";
import { MOST_DRAWN_STATES, stateChain } from "../../core/analyses/theory/state-space/state-chain";
import { columns } from "../../core/text/columns";
import { type Answer, type Reports, report } from "./report";
import { pairs } from "../../core/text/columns";

const FIGURE_WIDTH = 800;
const LATEX_HELP = "write the formulas there, as LaTeX";

function columnsFigure(graph: FiringGraph, style: Partial<ColumnStyle> = {}): Figure | undefined {
  return graph.firings.length > 0 && isDrawable(graph)
    ? firingColumns(graph, { width: FIGURE_WIDTH, height: 300, ...style })
    : undefined;
}

function stepOutcome(step: BalanceStep): string {
  if (step.kind === "check") return "";
  return step.kind === "scale"
    ? `q = (${step.rounds.join(", ")})`
    : `q(${step.actor}) = ${step.kind === "start" ? 1 : step.value}`;
}

function balanceLines(solution: BalanceSolution, model: Model): string[] {
  const { equations, steps, repetition } = solution;
  const ids = model.actors.map(({ id }) => id);
  const matrix = (): string[] =>
    columns([["", ...ids], ...equations.map((row) => [row.channel, ...ids.map((id) => topologyEntry(row, id))])]);
  return [
    whatBalanceShows(solution, ids.length),
    ...(hasSmallTopology(model) ? matrix() : []),
    ...columns(steps.map((step) => [whatStepDoes(step, equations), stepOutcome(step)])),
    ...(repetition ? [`Firings in one iteration: ${pairs(repetition)}`] : []),
  ];
}

function waitLines({ firings, edges }: FiringGraph): string[] {
  const rows = groupIndices(firings.length, edges, ({ to }) => to).map((inputs, node) => [
    firingName(firings[node]),
    firings[node].time,
    inputs
      .map(
        (edge) =>
          `${firingName(firings[edges[edge].from])}(k${edges[edge].delays > 0 ? `-${edges[edge].delays}` : ""})`,
      )
      .join(" "),
  ]);
  return columns([["firing", "time", "waits for"], ...rows]);
}

export const THEORY_REPORTS: Reports<keyof typeof THEORY_ANALYSES> = {
  balance: {
    examples: ["graph.xml", "graph.xml --out balance.tex"],
    lines: balanceLines,
    file: {
      help: LATEX_HELP,
      text: (solution, model) => displayedTex(balanceFormulas(model, solution)),
    },
  },
  "single-rate": {
    ...report(["graph.xml", "graph.xml --out expanded.json"], (result: Answer<"single-rate">) => [
      whatExpansionShows(result),
      ...waitLines(result),
    ]),
    figure: (result) => (result.status === "ok" ? columnsFigure(result) : undefined),
    file: {
      help: "write the expansion there, as a model",
      text: (result) => (result.status === "ok" ? WRITERS.json.write(result.model).text : undefined),
    },
  },
  "constraint-graph": {
    ...report(["graph.xml"], (result: Answer<"constraint-graph">) => [
      whatConstraintsShow(result),
      ...(result.critical.length > 0 ? [`Critical: ${cyclePath(result, result.critical)}`] : []),
      ...waitLines(result),
    ]),
    figure: (result) =>
      result.status === "ok" ? columnsFigure(result, { kept: result.reduced, critical: result.critical }) : undefined,
  },
  "max-plus": {
    ...report(["graph.xml", "graph.xml --out max-plus.tex"], (result: Answer<"max-plus">) => {
      const { tokens = [], rows = [] } = result.matrix ?? {};
      return [
        whatMatrixShows(result),
        ...columns(rows.map((row, token) => [tokenName(tokens[token]), ...row.map((entry) => entry ?? "-inf")])),
        ...waitLines(result),
      ];
    }),
    file: {
      help: LATEX_HELP,
      text: (result) => (result.status === "ok" ? displayedTex(maxPlusFormulas(result)) : undefined),
    },
  },
  "state-space": {
    ...report(["graph.xml"], (space: Answer<"state-space">) => [
      whatStatesShow(space),
      ...columns([
        ["state", "time", ...space.channels, "running"],
        ...space.states.map((state, index) => [index, state.time, ...state.tokens, whatRuns(state)]),
      ]),
      ...(space.cycle ? [`Then back to state ${space.cycle.from}.`] : []),
    ]),
    figure: (space) =>
      space.status !== "inconsistent" && space.states.length <= MOST_DRAWN_STATES
        ? stateChain(space, FIGURE_WIDTH)
        : undefined,
  },
  cycles: {
    ...report(["graph.xml", "graph.xml --most 20"], (result: Answer<"cycles">) => [
      whatCyclesShow(result),
      ...columns([
        ["ratio", "time", "delays", "firings"],
        ...result.cycles.map(({ ratio, time, delays, edges }) => [ratio, time, delays, cyclePath(result, edges)]),
      ]),
    ]),
    file: {
      help: LATEX_HELP,
      text: (result) => (result.status === "ok" ? displayedTex([cyclesTex(result)]) : undefined),
    },
  },
};
