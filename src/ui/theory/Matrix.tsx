import type { ReactNode } from "react";
import { shortened } from "../../core/figures/text";
import type { Elements } from "../../core/model/model";
import { grouped } from "../../core/model/ratio";
import { pointingAt } from "../controls/pointing";
import { LinkedRow } from "./LinkedRow";

export interface Heading {
  readonly title: string;
  readonly elements: Elements;
}

interface MatrixProps {
  readonly label: string;
  readonly rows: readonly Heading[];
  readonly columns: readonly Heading[];
  readonly entryAt: (row: number, column: number) => string;
  /** The entry that most places hold, which is set faintly. */
  readonly blank: string;
  readonly isMarked: (row: number, column: number) => boolean;
}

const MOST_ENTRIES = 2500;

/** A table rather than a formula, so that its rows and columns have names and lead to the canvas. */
export function Matrix({ label, rows, columns, entryAt, blank, isMarked }: MatrixProps): ReactNode {
  if (rows.length === 0) return <p className="muted">The matrix has no rows.</p>;
  if (rows.length * columns.length > MOST_ENTRIES) {
    return (
      <p className="muted">
        At {grouped(rows.length)} × {grouped(columns.length)}, the matrix is too large to draw.
      </p>
    );
  }
  return (
    <table className="matrix" aria-label={label}>
      <thead>
        <tr>
          <th scope="col">
            <span className="visually-hidden">Row</span>
          </th>
          {columns.map(({ title, elements }, column) => (
            <th key={column} scope="col" title={title} {...pointingAt(elements)}>
              {shortened(title, 10)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ title, elements }, row) => (
          <LinkedRow key={row} elements={elements}>
            <th scope="row" title={title}>
              {shortened(title, 26)}
            </th>
            {columns.map((_, column) => (
              <td
                key={column}
                className={isMarked(row, column) ? "marked" : entryAt(row, column) === blank ? "muted" : undefined}
              >
                {entryAt(row, column)}
              </td>
            ))}
          </LinkedRow>
        ))}
      </tbody>
    </table>
  );
}
