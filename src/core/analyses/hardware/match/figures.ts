// The graph of a design, with its implementations and the chain that sets its period.
import { laidOutGraphFigure } from "../../../figures/laid-out-graph";
import type { Figure } from "../../../figures/shapes";
import type { ById, Model } from "../../../model/model";
import { shortImplementationName } from "../notes";
import { DEFAULT_IMPLEMENTATION, platformOf } from "../platform";
import type { CircuitOptions } from "./circuit";
import type { MatchDesign } from "./match";
import { retimingSteps } from "./retiming-steps";

export const chosenImplementations = ({ implementations }: MatchDesign): ById<string> =>
  Object.fromEntries(
    Object.entries(implementations).flatMap(([actor, implementation]) =>
      implementation === DEFAULT_IMPLEMENTATION ? [] : [[actor, shortImplementationName(actor, implementation)]],
    ),
  );

function designFigure(given: Model, options: CircuitOptions, design: MatchDesign): Promise<Figure> {
  const { model } = platformOf(given, options);
  const annotations = { tokens: design.tokens, notes: [{ actors: chosenImplementations(design) }] };
  return laidOutGraphFigure(model, annotations, design.critical);
}

export const DESIGN_FIGURES: readonly { readonly title: string; readonly draw: typeof designFigure }[] = [
  { title: "Retimed graph", draw: designFigure },
  {
    title: "Graph before retiming",
    draw: (model, options, design) => designFigure(model, options, retimingSteps(model, options, design)[0]),
  },
];
