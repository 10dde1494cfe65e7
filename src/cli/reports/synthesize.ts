import { synthesisChart } from "../../core/analyses/hardware/synthesize/figures";
import {
  billsOf,
  comparedDesigns,
  howSynthesisWent,
  whatSynthesisShows,
} from "../../core/analyses/hardware/synthesize/sentences";
import { figureOf, lpFile } from "./hardware";
import { synthesisLp } from "../../core/analyses/hardware/synthesize/synthesize";
import { columns } from "../../core/text/columns";
import { type Answer, type Reports, report } from "./report";

function synthesisLines(result: Answer<"synthesize">): string[] {
  if (result.status !== "ok") return [whatSynthesisShows(result)];
  const { design, budgets = {} } = result;
  const designs = comparedDesigns(result);
  return [
    whatSynthesisShows(result),
    howSynthesisWent(result),
    ...columns([
      ["item", ...designs.flatMap(({ title }) => [title.toLowerCase(), "cost"])],
      ...billsOf(designs).map(({ item, lines }) => [
        item,
        ...lines.flatMap((line) => [line?.count ?? 0, line?.cost ?? 0]),
      ]),
    ]),
    "",
    ...columns([
      ["actor", "implementation", "start", "end", "units"],
      ...Object.entries(design.actors).map(([id, { implementation, start, end, resource = "", units }]) => [
        id,
        implementation,
        start,
        end,
        `${resource} ${units.join(",")}`,
      ]),
    ]),
    ...Object.entries(design.transfers).map(([channel, transfer]) => `${channel} uses ${transfer}.`),
    ...Object.entries(budgets).map(([group, budget]) => `The budget of ${group} is ${budget}.`),
  ];
}

export const SYNTHESIS_REPORTS: Reports<"synthesize"> = {
  synthesize: {
    ...report(["radar.json --deadline 400 --period 200", "radar.json --deadline 400 --method exact"], synthesisLines),
    file: lpFile(synthesisLp),
    figure: (result, model) => (result.status === "ok" ? figureOf(synthesisChart(model, result)) : undefined),
  },
};
