import { timelineFigure } from "../../../figures/timeline";
import { columns } from "../../../text/columns";
import { choice, toggle, whole } from "../../options";
import { table } from "../../result-table";
import { type AnswerOf, search } from "../../row";
import type { UnitTimeline } from "../unit-chart";
import { lpFile } from "../lp-file";
import { platformOptions } from "../options";
import { synthesisChart } from "./figures";
import { SYNTHESIS_METHODS } from "./problem";
import { billsOf, comparedDesigns, howSynthesisWent, whatSynthesisShows } from "./sentences";
import { synthesisLp, synthesize } from "./synthesize";

function synthesisLines(result: AnswerOf<typeof synthesize>): string[] {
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

const figureOf = ({ rows, execution }: UnitTimeline) => timelineFigure(rows, execution);

export const synthesizeRow = search({
  question: "What is the cheapest hardware that meets a deadline?",
  options: {
    deadline: whole(1, "the time from an input to its last result (required)"),
    period: whole(1, "the time between inputs (default: the deadline)"),
    method: choice(
      SYNTHESIS_METHODS,
      "share units by the best of many list schedules, in the best way, or by the paper's one pass",
    ),
    propagate: toggle("off", "give the groups no budgets"),
    ...platformOptions,
  },
  run: synthesize,
  examples: ["radar.json --deadline 400 --period 200", "radar.json --deadline 400 --method exact"],
  report: synthesisLines,
  csvFields: ["cost", "selectionCost", "optimal"],
  figures: [
    {
      title: "Design",
      draw: (result, model) => (result.status === "ok" ? figureOf(synthesisChart(model, result)) : undefined),
    },
  ],
  table: (result) =>
    result.status === "ok"
      ? table("Design", ["actor", "implementation", "start", "end", "resource", "units"], () =>
          Object.entries(result.design.actors).map(([id, { implementation, start, end, resource = "", units }]) => [
            id,
            implementation,
            start,
            end,
            resource,
            units.join(" "),
          ]),
        )
      : undefined,
  file: lpFile(synthesisLp),
});
