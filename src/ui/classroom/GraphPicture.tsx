import { type ReactNode, useMemo } from "react";
import { graphFigure } from "../../core/figures/graph-figure";
import type { Model } from "../../core/model/model";
import { Shapes } from "../charts/Shapes";

/** An assignment's graphs are at most this large, and a larger one would take long to draw. */
const MOST_ELEMENTS = 400;

export function GraphPicture({ model }: { readonly model: Model }): ReactNode {
  const figure = useMemo(
    () =>
      model.actors.length > 0 && model.actors.length + model.channels.length <= MOST_ELEMENTS
        ? graphFigure(model)
        : undefined,
    [model],
  );
  return (
    figure && (
      <figure className="graph-picture" aria-label={`The graph ${model.name}`}>
        <svg width={figure.width} viewBox={`0 0 ${figure.width} ${figure.height}`} aria-hidden>
          <Shapes shapes={figure.shapes} />
        </svg>
      </figure>
    )
  );
}
