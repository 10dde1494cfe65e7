import { expandToSingleRate } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import { peekSection } from "../../../model/section";
import { SCHEDULE } from "../../../model/sections/scheduling";
import { unitsOf } from "../../../model/units";
import { inWholeSteps } from "../../../model/whole-steps";
import { columns, pairs } from "../../../text/columns";
import { counted } from "../../../text/counts";
import { withDecimal } from "../../../text/numbers";
import { timeText } from "../../../text/quantities";
import { choice, expand, toggle } from "../../options";
import { analysis, type AnswerOf } from "../../row";
import { scheduleFigure } from "../figures/schedule-figure";
import { reachabilityFigure } from "./reachability-figure";
import { propertyOutcomes, whatBroke, whatDecided, whatWasSearched } from "./sentences";
import { verify, VERIFY_METHODS } from "./verify";

function verifyLines(result: AnswerOf<typeof verify>, model: Model): string[] {
  const { valid, violations, iterationPeriod, retiming, factor, offsets, search, step } = result;
  const decided = whatDecided(result);
  const unfolding = peekSection(model, SCHEDULE)?.unfolding;
  return [
    valid ? "Valid." : `Not valid: ${counted(violations.length, "violation")}.`,
    ...(step ? [`Times here count steps of ${timeText(step, unitsOf(model))}.`] : []),
    ...violations.map((violation) => `  ${whatBroke(violation, unfolding)}`),
    ...(iterationPeriod ? [`The schedule's period is ${withDecimal(iterationPeriod)}.`] : []),
    ...(retiming ? [`Retiming: ${pairs(retiming)}`] : []),
    ...(offsets ? [`Unfolding factor ${factor}. Offsets: ${pairs(offsets)}`] : []),
    ...(decided ? [decided] : []),
    ...(search ? [...columns(propertyOutcomes(search.properties)), whatWasSearched(search)] : []),
  ];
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
        result.status === "ok"
          ? scheduleFigure(inWholeSteps(model), peekSection(model, SCHEDULE), 2, result.violations)
          : undefined,
    },
    {
      title: "Markings reached",
      isAvailable: ({ search }) => Boolean(search?.nodes),
      draw: ({ search }, model) =>
        search?.nodes
          ? reachabilityFigure(search.markings, expandToSingleRate(model).model.actors, 900, 360)
          : undefined,
    },
  ],
  table: null,
  file: null,
});
