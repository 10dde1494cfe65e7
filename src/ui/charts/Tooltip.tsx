import type { ReactNode } from "react";
import type { Point } from "../../core/model/model";
import type { Size } from "../controls/use-size";

/** Stands beside a point of a chart, on whichever side has more room. */
export function Tooltip({
  at,
  within,
  lines,
}: {
  readonly at: Point;
  readonly within: Size;
  readonly lines: readonly string[];
}): ReactNode {
  const horizontal = at.x < within.width / 2 ? { left: at.x + 14 } : { right: within.width - at.x + 14 };
  const vertical = at.y < within.height / 2 ? { top: at.y + 10 } : { bottom: within.height - at.y + 10 };
  return (
    <div className="floating tooltip" role="tooltip" style={{ ...horizontal, ...vertical }}>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  );
}
