import { X } from "lucide-react";
import type { ReactNode } from "react";
import { type SizeUnit, sizeText } from "../../core/analyses/storage/counting";
import { seriesColour } from "../../core/figures/shapes";
import type { FullDesign } from "../../core/analyses/mapping/explore/explore";
import { whatMissesPaces } from "../../core/analyses/mapping/bind/paces";
import type { Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { processorName } from "../../core/text/processors";
import { displayName } from "../../core/model/names";
import { counted, listed } from "../../core/text/counts";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { pointingAt } from "../controls/pointing";
import { Thousands } from "../controls/Thousands";

const MOST_LISTED_CHANNELS = 200;

export function DesignDetails({
  model,
  design,
  sizeUnit,
  noun,
  onClose,
}: {
  readonly model: Model;
  readonly design?: FullDesign;
  readonly sizeUnit: SizeUnit;
  /** "core" or "processor". */
  readonly noun: string;
  readonly onClose: () => void;
}): ReactNode {
  if (!design) {
    return (
      <div className="view-side stack muted">
        <p>Click a point to see how that design runs. Apply then keeps it in the model.</p>
        <p>A faded point is dominated: fewer {noun}s do as well with no more storage.</p>
      </div>
    );
  }
  const { mapping, cores, capacities, size, period } = design;
  const missed = cores && whatMissesPaces({ period, cores }, model);
  const channels = Object.entries(capacities);
  return (
    <section className="view-side stack details" aria-label="The chosen design" tabIndex={-1}>
      <div className="row">
        <strong className="grow" data-testid="design" title={`The period is exactly ${period}`}>
          {sizeText(size, sizeUnit)}, period <Thousands>{timeText(period, unitsOf(model))}</Thousands>
        </strong>
        <Button icon={X} label="Close this design" onClick={onClose} />
      </div>
      {missed && <p className="missed">{missed}</p>}
      <ul>
        {mapping.map((order, processor) => (
          <li key={order[0]} className="row">
            <span className="swatch" style={{ background: seriesColour(processor) }} />
            {cores?.[processor].id ?? processorName(processor)}
            <span className="clipped muted">{listed(order, 8)}</span>
          </li>
        ))}
      </ul>
      <h3>Capacities</h3>
      <ul>
        {channels.slice(0, MOST_LISTED_CHANNELS).map(([id, capacity]) => (
          <li key={id} className="row" {...pointingAt(aChannel(id))}>
            <span className="clipped grow">{displayName(id)}</span>
            {capacity}
          </li>
        ))}
      </ul>
      {channels.length > MOST_LISTED_CHANNELS && (
        <p className="muted">And {counted(channels.length - MOST_LISTED_CHANNELS, "more channel")}.</p>
      )}
    </section>
  );
}
