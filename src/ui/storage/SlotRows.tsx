import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { ById, Channel } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";

const MOST_SLOTS = 48;

function Slots({
  capacity,
  least,
  tokens,
}: {
  readonly capacity: number;
  readonly least: number;
  readonly tokens: number;
}): ReactNode {
  const cuts =
    capacity <= MOST_SLOTS
      ? Array.from({ length: capacity + 1 }, (_, slot) => slot)
      : [...new Set([0, Math.min(least, capacity), tokens, capacity])].sort((one, other) => one - other);
  return (
    <div className="slots" style={{ maxWidth: 18 * capacity }} title={`${tokens} of ${capacity} slots hold a token`}>
      {cuts.slice(1).map((end, index) => (
        <span
          key={end}
          className={`${end > least ? "extra" : ""} ${end <= tokens ? "full" : ""}`}
          style={{ flex: end - cuts[index] }}
        />
      ))}
    </div>
  );
}

interface SlotRowsProps {
  readonly channels: readonly Channel[];
  readonly capacities: ById<number>;
  readonly least: ById<number>;
  readonly tokens: ById<number>;
  readonly stuck: readonly string[];
  /** Absent where trying other capacities would take too long. */
  readonly onResize?: (channel: string, capacity: number) => void;
}

export function SlotRows({ channels, capacities, least, tokens, stuck, onResize }: SlotRowsProps): ReactNode {
  const { shown, pager } = usePage(channels);
  return (
    <div className="scrolling">
      <table className="slot-rows">
        <thead>
          <tr>
            <th>Channel</th>
            <th>
              <span className="row">
                <span className="slots key">
                  <span />
                </span>{" "}
                Needed on its own{" "}
                <span className="slots key">
                  <span className="extra" />
                </span>{" "}
                Extra{" "}
                <span className="slots key">
                  <span className="full" />
                </span>{" "}
                Holds a token
              </span>
            </th>
            <th className="number">Capacity</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ id, tokens: initial }) => (
            <tr key={id} {...pointingAt(aChannel(id))}>
              <td className="clipped">
                {stuck.includes(id) ? <strong className="wrong">{displayName(id)}</strong> : displayName(id)}
              </td>
              <td>
                <Slots capacity={capacities[id]} least={least[id]} tokens={tokens[id]} />
              </td>
              <td>
                <span className="row stepper">
                  {onResize && (
                    <Button
                      icon={Minus}
                      label={`Remove a slot from ${displayName(id)}`}
                      disabled={capacities[id] <= initial}
                      onClick={() => onResize(id, capacities[id] - 1)}
                    />
                  )}
                  <span>{capacities[id]}</span>
                  {onResize && (
                    <Button
                      icon={Plus}
                      label={`Add a slot to ${displayName(id)}`}
                      onClick={() => onResize(id, capacities[id] + 1)}
                    />
                  )}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </div>
  );
}
