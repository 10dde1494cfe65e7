// The theory as LaTeX that both KaTeX and a document with amsmath accept.
import { groupIndices } from "../../graph/integers";
import type { Ratio } from "../../model/ratio";
import type { Units } from "../../model/units";
import type { Cycle } from "./constraint-graph/constraint-graph";
import { edgeTime, type Firing, type FiringGraph, idleTime } from "./firing-graph";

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

export function ratioTex(ratio: Ratio): string {
  const [top, bottom] = ratio.split("/");
  return bottom ? `\\tfrac{${top}}{${bottom}}` : top;
}

/** To stand after a time. Nothing where the model has no unit. */
export function unitTex({ time }: Units): string {
  if (!time) return "";
  return time === "us" ? "\\,\\mu\\text{s}" : `\\,\\text{${time}}`;
}

const firingTex = ({ actor, firing, of }: Firing): string => nameTex(actor) + (of > 1 ? `_{${firing}}` : "");

/** Lines under each other, aligned at their first relation. */
export function alignedTex(lines: readonly string[]): string {
  // A name is always inside braces, so the first relation outside them is the formula's own.
  const marked = lines.map((line) => line.replace(/^((?:\\text\{(?:\\.|\{\}|[^}])*\}|.)*?) (=|\\ne) /, "$1 &$2 "));
  return `\\begin{aligned}\n${marked.join(" \\\\\n")}\n\\end{aligned}`;
}

/** An array, since amsmath's matrices stop at ten columns. */
export function matrixTex(rows: readonly (readonly string[])[]): string {
  const body = rows.map((row) => row.join(" & ")).join(" \\\\\n");
  return `\\left[\\begin{array}{${"r".repeat(rows.at(0)?.length ?? 1)}}\n${body}\n\\end{array}\\right]`;
}

/** For each firing, when it ends in iteration k. */
export function equationsTex(graph: FiringGraph): string[] {
  const { firings, edges } = graph;
  const endTex = (firing: number, delays: number): string =>
    `t_{${firingTex(firings[firing])}}(k${delays > 0 ? `-${delays}` : ""})`;
  const termTex = (edge: number): string => {
    const [end, idle] = [endTex(edges[edge].from, edges[edge].delays), idleTime(graph, edge)];
    return idle === "0" ? end : `${end} \\otimes ${ratioTex(idle)}`;
  };
  return groupIndices(firings.length, edges, ({ to }) => to).map((inputs, firing) => {
    const terms = [...new Set(inputs.map(termTex))];
    const start = terms.length > 1 ? `(${terms.join(" \\oplus ")})` : (terms.at(0) ?? "0");
    return `${endTex(firing, 0)} = ${start} \\otimes ${ratioTex(firings[firing].time)}`;
  });
}

const MOST_SUMMED = 12;

/** The times of a short cycle are summed in the open. */
export function cycleRatioTex(graph: FiringGraph, cycle: Cycle, units: Units): string {
  const times = cycle.edges.length > MOST_SUMMED ? [cycle.time] : cycle.edges.map((edge) => edgeTime(graph, edge));
  return `\\frac{${times.map(ratioTex).join(" + ")}}{${cycle.delays}} = ${ratioTex(cycle.ratio)}${unitTex(units)}`;
}

export function cycleTex(graph: FiringGraph, cycle: Cycle, units: Units): string {
  const firings = [...cycle.edges, cycle.edges[0]].map((edge) => firingTex(graph.firings[graph.edges[edge].from]));
  return `${firings.join(" \\to ")}\\colon\\ ${cycleRatioTex(graph, cycle, units)}`;
}

/** Ready to paste into a document. */
export const displayedTex = (formulas: readonly string[]): string =>
  formulas.map((formula) => `\\[\n${formula}\n\\]\n`).join("");

/** What `--out` does for an analysis that has formulas. */
export const LATEX_HELP = "write the formulas there, as LaTeX";
