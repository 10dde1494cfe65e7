// Where a refusal leads in the page: to the view of the analysis that it names, or else to one that takes larger graphs.
import type { AnalysisName } from "../../core/analyses/table";
import type { Run } from "../../store/results";

export type OptionRemedies = Readonly<
  Record<string, { readonly label: string; readonly take: () => void } | undefined>
>;

export type OtherView = "bind" | "pareto" | "execution";

/** Each of these places single firings, or explains the period firing by firing. */
const FOR_LARGER_GRAPHS: Readonly<Partial<Record<AnalysisName, OtherView>>> = {
  schedule: "bind",
  "processor-front": "bind",
  verify: "bind",
  map: "bind",
  resync: "bind",
  explore: "bind",
  match: "bind",
  "match-front": "bind",
  pipeline: "bind",
  synthesize: "bind",
  "single-rate": "execution",
  "constraint-graph": "execution",
  "max-plus": "execution",
  "state-space": "execution",
  cycles: "execution",
};

export function otherViewFor(
  name: AnalysisName,
  { code, remedy }: Pick<Run<AnalysisName>, "code" | "remedy">,
): OtherView | undefined {
  const named = remedy && "analysis" in remedy ? remedy.analysis : undefined;
  if (named !== name && (named === "bind" || named === "pareto")) return named;
  return code === "too-large" || code === "not-homogeneous" ? FOR_LARGER_GRAPHS[name] : undefined;
}
