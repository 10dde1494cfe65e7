import { createElement, type ReactNode } from "react";
import type { Shape } from "../../core/figures/shapes";

export function Shapes({ shapes }: { readonly shapes: readonly Shape[] }): ReactNode {
  return shapes.map(({ tag, attributes, text }, index) => createElement(tag, { key: index, ...attributes }, text));
}
