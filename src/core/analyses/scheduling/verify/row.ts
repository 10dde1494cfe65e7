import type { Figure } from "../../../figures/shapes";
import { expandToSingleRate } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import { peekSection } from "../../../model/section";
import { SCHEDULE, type Schedule } from "../../../model/sections/scheduling";
import { columns, pairs } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { withDecimal } from "../../../text/numbers";
import { choice, expand, toggle } from "../../options";
import { analysis, type AnswerOf } from "../../row";
import { chartFigure } from "../figures/chart";
import { propertyOutcomes, whatBroke, whatDecided, whatWasSearched } from "./sentences";
import { verify, VERIFY_METHODS } from "./verify";
import type { Violation } from "./violations";

function verifyLines(result: AnswerOf<typeof verify>, model: Model): string[] {
  const { valid, violations, iterationPeriod, retiming, factor, offsets, search } = result;
  const decided = whatDecided(result);
  const unfolding = peekSection(model, SCHEDULE)?.unfolding;
  return [
    valid ? "Valid." : `Not valid: ${counted(violations.length, "violation")}.`,
    ...violations.map((violation) => `  ${whatBroke(violation, unfolding)}`),
    ...(iterationPeriod ? [`The schedule's period is ${withDecimal(iterationPeriod)}.`] : []),
    ...(retiming ? [`Retiming: ${pairs(retiming)}`] : []),
    ...(offsets ? [`Unfolding factor ${factor}. Offsets: ${pairs(offsets)}`] : []),
    ...(decided ? [decided] : []),
    ...(search ? [...columns(propertyOutcomes(search.properties)), whatWasSearched(search)] : []),
  ];
}

/** Firings take the colour of their actor. */
function chartOf(
  given: Model,
  schedule: Schedule | undefined,
  periods: number,
  violations?: readonly Violation[],
): Figure | undefined {
  const { model, origins } = expandToSingleRate(given);
  const colours = new Map(model.actors.map(({ id }, firing) => [id, origins[firing].actor]));
  return schedule && chartFigure({ model, schedule, periods }, { colourOf: (id) => colours.get(id) ?? 0, violations });
}

export const verifyRow = analysis({
  question: "Is the model's schedule, or its retimed or unfolded graph, correct?",
  options: {
    method: choice(VERIFY_METHODS, "arithmetic, or a search of the Petri net with or without merging"),
    retime: toggle("switch", "accept a schedule that fits some retiming of the graph"),
    expand,
  },
  run: verify,
  examples: ["scheduled.json", "chart.json --retime --method petri"],
  report: verifyLines,
  csvFields: ["valid", "violations.length"],
  figures: [
    {
      title: "Verified schedule",
      draw: (result, model) =>
        result.status === "ok" ? chartOf(model, peekSection(model, SCHEDULE), 2, result.violations) : undefined,
    },
  ],
  table: null,
  file: null,
});
