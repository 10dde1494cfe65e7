import "../charts/charts.css";
import "./scheduling.css";
import type { ReactNode } from "react";
import type { Figure } from "../../core/figures/shapes";
import { Shapes } from "../charts/Shapes";
import { useSize } from "../controls/use-size";

interface PictureProps {
  readonly label: string;
  readonly draw: (width: number, height: number) => Figure;
}

/** A figure drawn to the size of its box, which scrolls if the figure needs more. */
export function Picture({ label, draw }: PictureProps): ReactNode {
  const [measure, { width, height }] = useSize();
  const figure = width > 0 ? draw(width, height) : undefined;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
    <figure ref={measure} className="chart scrolling-chart" aria-label={label} tabIndex={0}>
      {figure && (
        <svg width={figure.width} height={figure.height} aria-hidden>
          <Shapes shapes={figure.shapes} />
        </svg>
      )}
    </figure>
  );
}
