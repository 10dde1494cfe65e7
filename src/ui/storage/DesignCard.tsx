import { Lock, LockOpen, X } from "lucide-react";
import type { ReactNode } from "react";
import { lookUp } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { decimalSuffix } from "../../core/model/ratio";
import { apply } from "../../store/commands";
import { currentModel } from "../../store/document";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";
import { ApplyCapacities } from "./ApplyCapacities";
import { type Design, standingOf } from "./designs";
import { useParetoSettings } from "./pareto-settings";

/** A lock holds the graph's own capacity, so locking a point's value puts it there. */
function setLock(channel: string, capacity: number | undefined): void {
  const own = currentModel().channels.find(({ id }) => id === channel)?.capacity;
  if (capacity !== undefined && capacity !== own) apply("Lock capacity", [{ channel, set: { capacity } }]);
  useParetoSettings.setState(({ lock }) => ({
    lock: [...lock.filter((id) => id !== channel), ...(capacity === undefined ? [] : [channel])],
  }));
}

interface DesignCardProps {
  readonly design?: Design;
  /** The channels that the curve sizes, with the graph's own capacities. */
  readonly channels: readonly { readonly id: string; readonly capacity?: number }[];
  readonly locked: readonly string[];
  readonly onClose: () => void;
}

export function DesignCard({ design, channels, locked, onClose }: DesignCardProps): ReactNode {
  const { shown, pager } = usePage(channels);
  return (
    <section className="view-side stack design" aria-label="Chosen point">
      {design ? (
        <div>
          <div className="row">
            <strong className="grow" data-testid="design" title={decimalSuffix(design.period)}>
              Size {design.size}, period {design.period}
            </strong>
            <ApplyCapacities capacities={design.capacities} />
            <Button icon={X} label="Close this point" onClick={onClose} />
          </div>
          <p className="muted">{standingOf(design)}</p>
        </div>
      ) : (
        <p className="muted">Click a point, or set a target period, to see its capacities and its Gantt chart.</p>
      )}
      <table>
        <thead>
          <tr>
            <th>Channel</th>
            <th className="number">In graph</th>
            {design && <th className="number">Point</th>}
            <th className="number">Lock</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ id, capacity: own }) => {
            const capacity = lookUp(design?.capacities, id);
            const [isLocked, binds] = [locked.includes(id), design?.binding?.includes(id)];
            return (
              <tr key={id} {...pointingAt(aChannel(id))}>
                <td className="clipped" title={id}>
                  {displayName(id)}
                </td>
                <td className="number muted">{own ?? "∞"}</td>
                {design && (
                  <td className="number">
                    {binds ? (
                      <strong className="critical" title="Its room limits the period">
                        {capacity}
                      </strong>
                    ) : (
                      capacity
                    )}
                  </td>
                )}
                <td className="number">
                  <Button
                    icon={isLocked ? Lock : LockOpen}
                    label={`Lock ${displayName(id)}`}
                    title={isLocked ? "Let the curve choose again" : "Keep this capacity all along the curve"}
                    aria-pressed={isLocked}
                    disabled={(capacity ?? own) === undefined}
                    onClick={() => setLock(id, isLocked ? undefined : (capacity ?? own))}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {pager}
    </section>
  );
}
