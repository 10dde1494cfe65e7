import "../charts/charts.css";
import { type KeyboardEvent, type ReactNode, useMemo, useState } from "react";
import { arrow, outlineOf, straight } from "../../core/analyses/mapping/figures/arrows";
import { layOutColumns, routeOf, SYNC_STROKES, syncFigure } from "../../core/analyses/mapping/resync/sync-columns";
import { enforcingPath, type SyncChange } from "../../core/analyses/mapping/resync/changes";
import type { Mapping } from "../../core/model/sections/mapping";
import { NOTHING } from "../../core/model/model";
import { hover } from "../../store/selection";
import { Shapes } from "../charts/Shapes";
import { useSize } from "../controls/use-size";
import type { Firings } from "../controls/firings";

interface SyncPictureProps {
  readonly firings: Firings;
  readonly mapping: Mapping;
  readonly changes: readonly SyncChange[];
}

function Key({ changes }: Pick<SyncPictureProps, "changes">): ReactNode {
  return (["kept", "added", "removed"] as const).map((fate) => (
    <span key={fate} className="row sample">
      <svg width={26} height={12} aria-hidden>
        <Shapes shapes={arrow(straight({ x: 0, y: 6 }, { x: 25, y: 6 }), SYNC_STROKES[fate])} />
      </svg>
      {changes.filter((change) => change.fate === fate).length} {fate}
    </span>
  ));
}

export function SyncPicture({ firings, mapping, changes }: SyncPictureProps): ReactNode {
  const [measure, size] = useSize();
  const [pointed, setPointed] = useState<SyncChange>();
  const layout = useMemo(() => layOutColumns(mapping, size.width, size.height), [mapping, size]);
  const removed = changes.filter(({ fate }) => fate === "removed");
  const lit = useMemo(() => {
    if (!pointed || !changes.includes(pointed)) return undefined;
    const remaining = changes.filter(({ fate }) => fate !== "removed");
    return { sync: pointed, path: enforcingPath(mapping, remaining, pointed) };
  }, [pointed, changes, mapping]);
  const shapes = useMemo(() => syncFigure(layout, changes, lit).shapes, [layout, changes, lit]);

  const point = (sync?: SyncChange): void => {
    setPointed(sync);
    hover(sync ? firings.onCanvas({ actors: [sync.from, sync.to], channels: [] }) : NOTHING);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!step || removed.length === 0) return;
    event.preventDefault();
    point(removed.at((removed.findIndex((sync) => sync === pointed) + step) % removed.length));
  };
  const path = lit && [lit.sync.from, ...lit.path.map(({ to }) => to)].join(" → ");
  return (
    <div className="view-main column syncs full-row">
      <div className="plot-room">
        <div
          ref={measure}
          className="chart pannable"
          role="application"
          aria-label="Synchronizations. The arrow keys show what enforces each removed one."
          tabIndex={0}
          onKeyDown={onKeyDown}
          onBlur={() => point()}
        >
          <svg width={layout.width} height={layout.height}>
            <Shapes shapes={shapes} />
            {removed.map((sync, index) => {
              const curve = routeOf(layout, sync);
              return (
                curve && (
                  <path
                    key={index}
                    className="reach"
                    data-testid="removed"
                    d={outlineOf(curve)}
                    fill="none"
                    onPointerEnter={() => point(sync)}
                    onPointerLeave={() => point()}
                  />
                )
              );
            })}
          </svg>
        </div>
      </div>
      <p className="row key" aria-live="polite" data-testid="syncs">
        {lit ? (
          <span className="clipped critical" title={path}>
            Enforced by {path}
          </span>
        ) : (
          <>
            <Key changes={changes} />
            {removed.length > 0 && <span className="clipped">Point at a removed one.</span>}
          </>
        )}
      </p>
    </div>
  );
}
