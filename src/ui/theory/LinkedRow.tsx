import type { ReactNode } from "react";
import type { Elements } from "../../core/model/model";
import { useSelection } from "../../store/selection";
import { pointingAt } from "../controls/pointing";

interface LinkedRowProps {
  readonly elements: Elements;
  /** Which of the elements lights the row in turn. By default a channel, if there is one. */
  readonly by?: keyof Elements;
  readonly isChosen?: boolean;
  readonly children: ReactNode;
}

/** A row that lights its elements on the canvas, and is lit when the first of them is pointed at or selected there. */
export function LinkedRow({ elements, by, isChosen, children }: LinkedRowProps): ReactNode {
  const kind = by ?? (elements.channels.length > 0 ? "channels" : "actors");
  const isPointed = useSelection(({ hovered, selected }) =>
    [hovered, selected].some((lit) => lit[kind].includes(elements[kind][0])),
  );
  return (
    <tr className={`${isPointed ? "pointed" : ""} ${isChosen ? "chosen" : ""}`} {...pointingAt(elements)}>
      {children}
    </tr>
  );
}
