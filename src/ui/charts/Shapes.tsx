import { createElement, type ReactNode } from "react";
import type { Shape } from "../../core/figures/shapes";

export function Shapes({ shapes }: { readonly shapes: readonly Shape[] }): ReactNode {
  return shapes.map(({ tag, attributes, text, testId }, index) =>
    createElement(tag, { key: index, "data-testid": testId, ...attributes }, text),
  );
}
