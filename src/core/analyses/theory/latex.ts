// The theory as LaTeX that both KaTeX and a document with amsmath accept.
import { groupIndices } from "../../graph/integers";
import type { Model } from "../../model/model";
import type { Ratio } from "../../model/ratio";
import { type BalanceEquation, type BalanceSolution, type BalanceStep, topologyEntry } from "./balance/balance";
import type { Cycle } from "./constraint-graph/constraint-graph";
import type { Cycles } from "./cycles/cycles";
import type { Firing, FiringGraph } from "./firing-graph";
import type { MaxPlus, TokenMatrix } from "./max-plus/max-plus";
import type { StateSpace } from "./state-space/state-space";

const SPELLED_OUT: Readonly<Record<string, string | undefined>> = {
  "\\": "textbackslash",
  "^": "textasciicircum",
  "~": "textasciitilde",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
};

/** A single letter is set as a variable, and any other name as text. */
export function nameTex(name: string): string {
  if (/^[A-Za-z]$/.test(name)) return name;
  const escaped = name
    .normalize("NFC")
    .replace(/[\p{C}\p{M}\p{Zl}\p{Zp}]/gu, "?")
    .replace(/[\\^~<>|{}$&#%_]/g, (mark) => (SPELLED_OUT[mark] ? `\\${SPELLED_OUT[mark]}{}` : `\\${mark}`))
    .replace(/([-'`])(?=\1)/g, "$1{}");
  return `\\text{${escaped}}`;
}

function ratioTex(ratio: Ratio): string {
  const [top, bottom] = ratio.split("/");
  return bottom ? `\\tfrac{${top}}{${bottom}}` : top;
}

const countTex = (actor: string): string => `q_{${nameTex(actor)}}`;
const firingTex = ({ actor, firing, of }: Firing): string => nameTex(actor) + (of > 1 ? `_{${firing}}` : "");

/** Lines under each other, aligned at their first relation. */
export function alignedTex(lines: readonly string[]): string {
  // A name is always inside braces, so the first relation outside them is the formula's own.
  const marked = lines.map((line) => line.replace(/^((?:\\text\{(?:\\.|\{\}|[^}])*\}|.)*?) (=|\\ne) /, "$1 &$2 "));
  return `\\begin{aligned}\n${marked.join(" \\\\\n")}\n\\end{aligned}`;
}

/** An array, since amsmath's matrices stop at ten columns. */
function matrixTex(rows: readonly (readonly string[])[]): string {
  const body = rows.map((row) => row.join(" & ")).join(" \\\\\n");
  return `\\left[\\begin{array}{${"r".repeat(rows.at(0)?.length ?? 1)}}\n${body}\n\\end{array}\\right]`;
}

function topologyTex({ actors }: Model, { equations }: BalanceSolution): string {
  return `\\Gamma = ${matrixTex(equations.map((equation) => actors.map(({ id }) => String(topologyEntry(equation, id)))))}`;
}

export function balanceTex({ from, to, produce, consume }: BalanceEquation): string {
  const side = (rate: number, actor: string): string => `${rate === 1 ? "" : `${rate}\\,`}${countTex(actor)}`;
  return `${side(produce, from)} = ${side(consume, to)}`;
}

export function stepTex(step: BalanceStep, equations: readonly BalanceEquation[]): string {
  if (step.kind === "start") return `${countTex(step.actor)} = 1`;
  if (step.kind === "scale")
    return `(${step.actors.map(countTex).join(",\\allowbreak ")}) = (${step.rounds.join(",\\allowbreak ")})`;
  const { to, produce, consume } = equations[step.equation];
  if (step.kind === "check") {
    return `${produce} \\cdot ${ratioTex(step.ends[0])} ${step.holds ? "=" : "\\ne"} ${consume} \\cdot ${ratioTex(step.ends[1])}`;
  }
  const factor = step.actor === to ? `\\tfrac{${produce}}{${consume}}` : `\\tfrac{${consume}}{${produce}}`;
  return `${countTex(step.actor)} = ${factor} \\cdot ${ratioTex(step.known)} = ${ratioTex(step.value)}`;
}

/** For each firing, when it ends in iteration k. */
export function equationsTex({ firings, edges }: FiringGraph): string[] {
  const endTex = (firing: number, delays: number): string =>
    `t_{${firingTex(firings[firing])}}(k${delays > 0 ? `-${delays}` : ""})`;
  return groupIndices(firings.length, edges, ({ to }) => to).map((inputs, firing) => {
    const terms = [...new Set(inputs.map((edge) => endTex(edges[edge].from, edges[edge].delays)))];
    const start = terms.length > 1 ? `(${terms.join(" \\oplus ")})` : (terms.at(0) ?? "0");
    return `${endTex(firing, 0)} = ${start} \\otimes ${ratioTex(firings[firing].time)}`;
  });
}

export const RECURRENCE_TEX = "x(k+1) = M \\otimes x(k)";

export function eigenvalueTex({ eigenvalue }: TokenMatrix): string {
  return `\\lambda = ${eigenvalue === null ? "-\\infty" : ratioTex(eigenvalue)}`;
}

function tokenMatrixTex(matrix: TokenMatrix): string {
  const rows = matrix.rows.map((row) => row.map((entry) => (entry === null ? "-\\infty" : ratioTex(entry))));
  return `${RECURRENCE_TEX}, \\quad M = ${matrixTex(rows)}, \\quad ${eigenvalueTex(matrix)}`;
}

export function quotientTex(time: Ratio, divisor: Ratio, result: Ratio): string {
  return `\\frac{${ratioTex(time)}}{${ratioTex(divisor)}} = ${ratioTex(result)}`;
}

const MOST_SUMMED = 12;

/** The times of a short cycle are summed in the open. */
export function cycleRatioTex({ firings, edges }: FiringGraph, cycle: Cycle): string {
  const times =
    cycle.edges.length > MOST_SUMMED ? [cycle.time] : cycle.edges.map((edge) => firings[edges[edge].from].time);
  return `\\frac{${times.map(ratioTex).join(" + ")}}{${cycle.delays}} = ${ratioTex(cycle.ratio)}`;
}

export function cycleTex(graph: FiringGraph, cycle: Cycle): string {
  const firings = [...cycle.edges, cycle.edges[0]].map((edge) => firingTex(graph.firings[graph.edges[edge].from]));
  return `${firings.join(" \\to ")}\\colon\\ ${cycleRatioTex(graph, cycle)}`;
}

export const cyclesTex = (graph: Cycles): string => alignedTex(graph.cycles.map((cycle) => cycleTex(graph, cycle)));

export function statesTex({ states }: StateSpace): string {
  return alignedTex(
    states.map(({ time, tokens, running }, index) => {
      const firings = running.map(
        ({ actor, count, remaining }) =>
          `${count > 1 ? `${count} \\times ` : ""}${nameTex(actor)}\\colon ${ratioTex(remaining)}`,
      );
      return `s_{${index}} = ((${tokens.join(", ")}), \\{${firings.join(",\\ ")}\\}) && t = ${ratioTex(time)}`;
    }),
  );
}

/** Above this the topology matrix is nearly all zeros, and the equations say the same. */
const MOST_TOPOLOGY_ENTRIES = 10_000;

export const hasSmallTopology = ({ actors, channels }: Model): boolean =>
  channels.length > 0 && actors.length * channels.length <= MOST_TOPOLOGY_ENTRIES;

export function balanceFormulas(model: Model, solution: BalanceSolution): string[] {
  const { equations, steps } = solution;
  return [
    ...(hasSmallTopology(model) ? [topologyTex(model, solution)] : []),
    alignedTex(equations.map(balanceTex)),
    alignedTex(steps.map((step) => stepTex(step, equations))),
  ];
}

export function maxPlusFormulas(system: MaxPlus): string[] {
  return [alignedTex(equationsTex(system)), ...(system.matrix ? [tokenMatrixTex(system.matrix)] : [])];
}

/** Ready to paste into a document. */
export const displayedTex = (formulas: readonly string[]): string =>
  formulas.map((formula) => `\\[\n${formula}\n\\]\n`).join("");
