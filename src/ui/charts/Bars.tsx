import "./charts.css";
import { Fragment, type ReactNode } from "react";
import { Thousands } from "../controls/Thousands";

export interface Bar {
  readonly label: string;
  /** Absent where the method does not apply. */
  readonly value?: number;
  readonly isChosen?: boolean;
}

export function Bars({ bars }: { readonly bars: readonly Bar[] }): ReactNode {
  const longest = Math.max(1, ...bars.map(({ value }) => value ?? 0));
  return (
    <div className="bars">
      {bars.map(({ label, value, isChosen }) => (
        <Fragment key={label}>
          <span className={isChosen ? undefined : "muted"}>{label}</span>
          {value === undefined ? (
            <span />
          ) : (
            <span className={`bar ${isChosen ? "chosen" : ""}`} style={{ width: `${(100 * value) / longest}%` }} />
          )}
          <span>
            <Thousands>{String(value ?? "–")}</Thousands>
          </span>
        </Fragment>
      ))}
    </div>
  );
}
