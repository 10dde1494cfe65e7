import "./charts.css";
import "./diagram.css";
import { Minimize, ZoomIn } from "lucide-react";
import { type MouseEvent, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { type Box, boxAt, overlaps } from "../../core/figures/plane";
import type { Figure } from "../../core/figures/shapes";
import { type Elements, NOTHING } from "../../core/model/model";
import { hover, select, useSelection } from "../../store/selection";
import { Shapes } from "./Shapes";
import { Button } from "../controls/Button";
import { type Size, useSize } from "../controls/use-size";
import { Scroller } from "../controls/Scroller";
import { localPoint } from "../shell/local-point";

interface DiagramProps {
  readonly label: string;
  /** Draws for the room there is. It should be memoised. */
  readonly draw: (room: Size) => Figure & { readonly boxes: readonly Box[] };
  /** What a box stands for on the canvas. */
  readonly elementsAt: (box: number) => Elements;
  /** In place of selecting those elements. */
  readonly onPick?: (box: number) => void;
  /** A box to keep in view. */
  readonly focus?: number;
  /** The box that starts in the middle, where the figure is larger than its room. */
  readonly centre?: number;
}

/** Leaves room for a scroll bar, so that one does not bring on the other. */
const GUTTER = 12;
const LEAST_LEGIBLE_SCALE = 0.75;

/** A figure that scrolls, whose boxes share hover and selection with the canvas. */
export function Diagram({ label, draw, elementsAt, onPick, focus = -1, centre = -1 }: DiagramProps): ReactNode {
  const [frame, { width, height }] = useSize();
  const scroller = useRef<HTMLElement>(null);
  const figure = useMemo(() => draw({ width: width - GUTTER, height: height - GUTTER }), [draw, width, height]);
  const shapes = useMemo(() => <Shapes shapes={figure.shapes} />, [figure]);
  const fit = Math.min(1, (width - GUTTER) / figure.width, (height - GUTTER) / figure.height);
  const [wantsFit, setWantsFit] = useState<boolean>();
  const isFitted = wantsFit ?? fit >= LEAST_LEGIBLE_SCALE;
  const scale = isFitted && fit > 0 ? fit : 1;
  const [pointed, setPointed] = useState(-1);
  const { hovered, selected } = useSelection();
  const lit = new Set([...hovered.actors, ...selected.actors]);
  const ringed = figure.boxes.filter((_, box) =>
    onPick ? box === pointed : elementsAt(box).actors.some((id) => lit.has(id)),
  );

  const { x: focusX, y: focusY } = figure.boxes[focus] ?? {};
  useEffect(() => {
    const element = scroller.current;
    if (!element || focusX === undefined || focusY === undefined) return;
    const nearest = (offset: number, at: number, room: number): number =>
      Math.min(at - 50, Math.max(offset, at + 50 - room));
    element.scrollTo(
      nearest(element.scrollLeft, focusX * scale, element.clientWidth),
      nearest(element.scrollTop, focusY * scale, element.clientHeight),
    );
  }, [focusX, focusY, scale]);

  const { x: centreX, y: centreY } = figure.boxes[centre] ?? {};
  useEffect(() => {
    if (centreX !== undefined && centreY !== undefined)
      scroller.current?.scrollTo(centreX * scale - width / 2, centreY * scale - height / 2);
  }, [centreX, centreY, scale, width, height]);

  const boxUnder = (event: MouseEvent): number => {
    const { x, y } = localPoint(event, event.currentTarget);
    return figure.boxes.findIndex((box) => overlaps(box, boxAt({ x: x / scale, y: y / scale }), 3));
  };
  const point = (box: number): void => {
    setPointed(box);
    hover(box < 0 ? NOTHING : elementsAt(box));
  };
  const pick = (box: number): void => {
    if (box >= 0) (onPick ?? ((at) => select(elementsAt(at))))(box);
  };
  return (
    <>
      <div className="chart" ref={frame}>
        <Scroller className="diagram" label={label} ref={scroller}>
          <svg
            width={figure.width * scale}
            height={figure.height * scale}
            viewBox={`0 0 ${figure.width} ${figure.height}`}
            cursor={pointed < 0 ? undefined : "pointer"}
            onPointerMove={(event) => point(boxUnder(event))}
            onPointerLeave={() => point(-1)}
            onPointerUp={(event) => pick(boxUnder(event))}
          >
            {shapes}
            {ringed.map(({ x, y, width: across, height: down }) => (
              <rect
                key={`${x} ${y}`}
                className="ring"
                x={x - across / 2 - 2}
                y={y - down / 2 - 2}
                width={across + 4}
                height={down + 4}
                rx={10}
              />
            ))}
          </svg>
        </Scroller>
      </div>
      {fit > 0 && fit < 0.88 && (
        <div className="diagram-zoom">
          <Button
            icon={isFitted ? ZoomIn : Minimize}
            look="outlined"
            label={isFitted ? "Show at full size" : "Fit the whole figure"}
            onClick={() => setWantsFit(!isFitted)}
          />
        </div>
      )}
    </>
  );
}
