import type { Model } from "../../../model/model";
import { channelNamer } from "../../../text/channels";
import { columns, pairs } from "../../../text/columns";
import { analysis } from "../../row";
import { displayedTex, LATEX_HELP } from "../latex";
import { balanceFormulas, hasSmallTopology } from "./latex";
import { whatBalanceShows, whatStepDoes } from "./sentences";
import { balance, type BalanceSolution, type BalanceStep, topologyEntry } from "./balance";

function stepOutcome(step: BalanceStep): string {
  if (step.kind === "check") return "";
  return step.kind === "scale"
    ? `q = (${step.rounds.join(", ")})`
    : `q(${step.actor}) = ${step.kind === "start" ? 1 : step.value}`;
}

function balanceLines(solution: BalanceSolution, model: Model): string[] {
  const { equations, steps, repetition } = solution;
  const ids = model.actors.map(({ id }) => id);
  const channelName = channelNamer(model);
  const matrix = (): string[] =>
    columns([
      ["", ...ids],
      ...equations.map((row) => [channelName(row.channel), ...ids.map((id) => topologyEntry(row, id))]),
    ]);
  return [
    whatBalanceShows(solution, ids.length),
    ...(hasSmallTopology(model) ? matrix() : []),
    ...columns(steps.map((step) => [whatStepDoes(step, equations, channelName), stepOutcome(step)])),
    ...(repetition ? [`Firings in one iteration: ${pairs(repetition)}`] : []),
  ];
}

export const balanceRow = analysis({
  question: "What is the topology matrix, and how are its balance equations solved?",
  options: {},
  run: balance,
  examples: ["graph.xml", "graph.xml --out balance.tex"],
  report: balanceLines,
  csvFields: ["rank", "repetition"],
  figures: [],
  table: null,
  file: {
    help: LATEX_HELP,
    text: (solution, model) => displayedTex(balanceFormulas(model, solution)),
  },
});
