import { columns } from "../../../text/columns";
import type { NoSynthesis, Synthesis } from "./result";
import { billsOf, comparedDesigns, howSynthesisWent, whatSynthesisShows } from "./sentences";

export function synthesisLines(result: Synthesis | NoSynthesis): string[] {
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
