import { Lock, LockOpen, X } from "lucide-react";
import type { ReactNode } from "react";
import { lookUp } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import type { Units } from "../../core/model/units";
import { exactSizeText, type SizeUnit } from "../../core/analyses/storage/counting";
import type { ThroughputAxis } from "../../core/analyses/storage/pareto/throughput-axis";
import { apply } from "../../store/commands";
import { currentModel } from "../../store/document";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";
import { Thousands } from "../controls/Thousands";
import { headlineOf, type ShownDistribution, whatIsKnownOf } from "./distributions";
import { paretoSettings } from "./pareto-settings";
import type { Check } from "./use-check";

const CHECK_TEXTS: Readonly<Record<Check, string>> = {
  passed: "Checked by simulation",
  running: "Checking by simulation…",
  "too-long": "Not checked: the simulation takes too long to repeat.",
  failed: "A simulation did not confirm this period. Please report this graph.",
};

/** A lock holds the graph's own capacity, so locking a point's value puts it there. */
function setLock(channel: string, capacity: number | undefined): void {
  const own = currentModel().channels.find(({ id }) => id === channel)?.capacity;
  if (capacity !== undefined && capacity !== own) apply("Lock capacity", [{ channel, set: { capacity } }]);
  const others = paretoSettings.get().lock.filter((id) => id !== channel);
  paretoSettings.change({ lock: capacity === undefined ? others : [...others, channel] });
}

interface Measures {
  readonly sizeUnit: SizeUnit;
  readonly units: Units;
  readonly axis: ThroughputAxis;
}

interface ChosenProps extends Measures {
  readonly check: Check;
  readonly distribution: ShownDistribution;
  readonly onClose: () => void;
}

function Chosen({ check, distribution, sizeUnit, units, axis, onClose }: ChosenProps): ReactNode {
  const { size, period } = distribution;
  return (
    <div>
      <div className="row">
        <strong
          className="grow"
          data-testid="design"
          title={`${exactSizeText(size, sizeUnit)}, period ${period} ${units.time ?? ""}`}
        >
          <Thousands>{headlineOf(distribution, sizeUnit, units)}</Thousands>
        </strong>
        <Button icon={X} label="Close this point" onClick={onClose} />
      </div>
      {axis.isInHertz && <p>{axis.textOf(period)}</p>}
      <p className="muted">{whatIsKnownOf(distribution, sizeUnit)}</p>
      <p className={check === "failed" ? "cause problem" : "muted"} data-testid="check">
        {CHECK_TEXTS[check]}
      </p>
    </div>
  );
}

interface PointCardProps extends Measures {
  readonly check: Check;
  /** Where the curve comes from, and how much of it was checked. */
  readonly summary: string;
  readonly distribution?: ShownDistribution;
  /** The channels that the curve sizes, with the graph's own capacities. */
  readonly channels: readonly { readonly id: string; readonly capacity?: number }[];
  readonly locked: readonly string[];
  readonly onClose: () => void;
}

export function PointCard({
  check,
  summary,
  distribution,
  channels,
  locked,
  onClose,
  ...measures
}: PointCardProps): ReactNode {
  const { shown, pager } = usePage(channels);
  return (
    <section className="view-side stack design" aria-label="Chosen point">
      {distribution ? (
        <Chosen {...{ check, distribution, onClose }} {...measures} />
      ) : (
        <div className="stack">
          <p className="muted">Click a point, or set a target period, to see its capacities and its Gantt chart.</p>
          <p className="muted" data-testid="provenance">
            {summary}
          </p>
        </div>
      )}
      <table>
        <thead>
          <tr>
            <th>Channel</th>
            <th className="number">In graph</th>
            {distribution && <th className="number">Point</th>}
            <th className="number">Lock</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ id, capacity: own }) => {
            const capacity = lookUp(distribution?.capacities, id);
            const [isLocked, binds] = [locked.includes(id), distribution?.binding?.includes(id)];
            return (
              <tr key={id} {...pointingAt(aChannel(id))}>
                <td className="clipped" title={id}>
                  {displayName(id)}
                </td>
                <td className="number muted">{own ?? "∞"}</td>
                {distribution && (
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
