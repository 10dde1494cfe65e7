import { ArrowDown, ArrowUp, ListOrdered } from "lucide-react";
import type { ReactNode } from "react";
import { anActor } from "../../store/selection";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { usePage } from "../controls/Pager";
import { pointingAt } from "../controls/pointing";

interface OrderFlyoutProps {
  readonly order: readonly string[];
  readonly isOwn: boolean;
  /** Nothing leaves the choice to each method. */
  readonly onChange: (order: readonly string[] | undefined) => void;
}

export function OrderFlyout({ order, isOwn, onChange }: OrderFlyoutProps): ReactNode {
  const { shown, first, pager } = usePage(order);
  const move = (place: number, by: number) => () =>
    onChange(order.toSpliced(place, 1).toSpliced(place + by, 0, order[place]));
  return (
    <Flyout icon={ListOrdered} title={isOwn ? "Your order" : "Order"}>
      <p className="muted">
        The order in which the actors are written. Once you change it, all four methods keep to yours.
      </p>
      <ol className="actor-order">
        {shown.map((id, index) => (
          <li key={id} className="row" {...pointingAt(anActor(id))}>
            <span className="grow clipped">{id}</span>
            <Button
              icon={ArrowUp}
              label={`Move ${id} earlier`}
              disabled={first + index === 0}
              onClick={move(first + index, -1)}
            />
            <Button
              icon={ArrowDown}
              label={`Move ${id} later`}
              disabled={first + index === order.length - 1}
              onClick={move(first + index, 1)}
            />
          </li>
        ))}
      </ol>
      {pager}
      {isOwn && (
        <Button look="outlined" onClick={() => onChange(undefined)}>
          Let each method choose
        </Button>
      )}
    </Flyout>
  );
}
